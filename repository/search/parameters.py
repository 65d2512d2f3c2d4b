"""The `{parameters}` of a saved search."""

import re
from collections.abc import Mapping
from dataclasses import replace

from repository.errors import Invalid
from repository.metadata.spelling import quoted
from repository.search.syntax import LONGEST_QUERY, Node, Term, rewritten
from repository.text import one_line

_PARAMETER = re.compile(r"\{(\w{1,40})\}")


def parameters_of(query: str) -> list[str]:
    return list(dict.fromkeys(_PARAMETER.findall(query)))


def check_names(query: str, values: Mapping[str, str]) -> None:
    if unknown := sorted(values.keys() - parameters_of(query)):
        raise Invalid(f"This search has no parameter {quoted(unknown[0])}.")


def filled(typed: Node[Term], values: Mapping[str, str]) -> Node[Term]:
    """The query has been read already, so a value stays inside its term whatever it holds."""

    def value(found: re.Match[str]) -> str:
        if not (given := one_line(values.get(found[1], ""))):
            raise Invalid(f"Give a value for {quoted(found[1])}.")
        if len(given) > LONGEST_QUERY:
            raise Invalid(f"A value can have {LONGEST_QUERY:,} characters at most.")
        return given

    def fill(term: Term) -> Term:
        return replace(term, text=_PARAMETER.sub(value, term.text))

    return rewritten(typed, fill) or typed


def values_among(fields: Mapping[str, str]) -> dict[str, str]:
    """Those that a form or an address gives as `with.NAME`."""
    return {k.removeprefix("with."): v for k, v in fields.items() if k.startswith("with.")}
