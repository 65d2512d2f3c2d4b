"""What a search finds, asked for as the search page asks."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from enum import StrEnum
from typing import Any, TypeVar

from connectors.sheets.listing import Listing
from gateway.lists.items import AT_ONCE, item_listing
from gateway.lists.plan import place_listing
from gateway.web.search_form import Asked
from repository.errors import Invalid
from repository.metadata.model import Level
from repository.search.choices import Kind, Order
from repository.search.defaults import filters_offered
from repository.search.parameters import values_among
from repository.search.results import Search, search
from repository.search.saved import get_saved
from repository.text import one_line
from repository.work import Work

Chosen = TypeVar("Chosen", bound=StrEnum)


def _chosen(fields: Mapping[str, str], name: str, otherwise: Chosen) -> Chosen:
    choices = type(otherwise)
    try:
        return choices(fields.get(name) or otherwise)
    except ValueError:
        raise Invalid(f"The {name} of a search is one of: {', '.join(choices)}.") from None


def search_asked(work: Work, fields: Mapping[str, str]) -> tuple[Search, Order, dict[str, str]]:
    """The search, its order, and how the trail is to describe it."""
    asked = Asked(fields, filters_offered(work))
    if unknown := [name for name in fields if fields[name].strip() and name not in asked.in_force]:
        raise Invalid(f"A search has no filter '{one_line(unknown[0])[:40]}'.")
    wanted, order = Search(fields.get("q", "")), Order.CAPTURED
    if fields.get("saved"):
        saved = get_saved(work, fields["saved"])
        wanted, order = Search(saved.query, saved.kind, values_among(fields)), saved.order
    kind = _chosen(fields, "kind", wanted.kind)
    given = (f"{{{name}}}={value}" for name, value in (wanted.values or {}).items())
    described = {"query": " ".join([asked.written(wanted.query), *given])}
    wanted = replace(wanted, kind=kind, filters=tuple(asked.filters()))
    return wanted, _chosen(fields, "order", order), described


def results(work: Work, **fields: str) -> Listing:
    wanted, order, described = search_asked(work, fields)

    def batches() -> Iterator[list[Any]]:
        page = search(work, wanted, order=order, limit=AT_ONCE)
        yield page.items
        while page.next_after is not None:
            page = search(work, wanted, order=order, limit=AT_ONCE, after=page.next_after)
            yield page.items

    if wanted.kind is Kind.ITEMS:
        return item_listing(work, "Search results", batches(), described)
    level = Level.FOLDER if wanted.kind is Kind.FOLDERS else Level.CLASS
    return place_listing(work, level, batches(), described)


LISTS = {"search": results}
