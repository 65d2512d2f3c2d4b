"""Reads what a person typed. A stray quote, bracket or operator is never a syntax error."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Generic, TypeAlias, TypeVar

from repository.errors import Invalid
from repository.text import storable

LONGEST_QUERY = 10_000
MOST_TERMS = 50
#: Much deeper, and the statement would overflow the stack of SQLite's parser.
DEEPEST = 6

Leaf = TypeVar("Leaf", covariant=True)
Other = TypeVar("Other")


@dataclass(frozen=True, slots=True)
class Term:
    """One word, address or quotation, with the `key:` and the comparison before it, if any."""

    text: str
    key: str = ""
    how: str = ""
    quoted: bool = False


@dataclass(frozen=True, slots=True)
class And(Generic[Leaf]):
    """With no parts, it is always true."""

    parts: tuple["Node[Leaf]", ...]


@dataclass(frozen=True, slots=True)
class Or(Generic[Leaf]):
    """With no parts, it is never true."""

    parts: tuple["Node[Leaf]", ...]


@dataclass(frozen=True, slots=True)
class Not(Generic[Leaf]):
    part: "Node[Leaf]"


Node: TypeAlias = And[Leaf] | Or[Leaf] | Not[Leaf] | Leaf

_KEY = re.compile(r"([A-Za-z][\w.-]{0,99})(?::\s*|(?=[<>]))([<>]=?|=)?\s*(?=[^\s)])")
_QUOTATION = re.compile(r'["“”„]([^"“”„]*)["“”„](\*?)')
_BARE = re.compile(r'[^\s"“”„()]+')
_OPERATORS = ("AND", "OR", "NOT")

Token = Term | str


def _tokens(query: str, is_key: Callable[[str], bool]) -> Iterator[Token]:
    """Terms, operators and brackets. A key before a bracket comes as a term with no text."""
    at, blank = 0, Term("")
    start = blank
    while at < len(query):
        if start is blank and (found := _KEY.match(query, at)) and is_key(found[1].lower()):
            start = Term("", found[1].lower(), found[2] or "")
        elif found := _QUOTATION.match(query, at):
            yield replace(start, text=found[1] + found[2], quoted=True)
            start = blank
        elif found := _BARE.match(query, at):
            is_operator = start is blank and found[0] in _OPERATORS
            yield found[0] if is_operator else replace(start, text=found[0])
            start = blank
        elif query[at] in "()":
            if start is not blank and query[at] == "(":
                yield start
            yield query[at]
            start = blank
        at = found.end() if found else at + 1


def _is_opener(token: Token) -> bool:
    return isinstance(token, Term) and not token.text and not token.quoted


def _operands(tokens: Iterator[Token], outer: Term, depth: int) -> Iterator[Node[Term] | str]:
    """Up to the closing bracket. An opening one that has none runs to the end."""
    if depth > DEEPEST:
        raise Invalid(f"A search can have brackets {DEEPEST} deep at most.")
    inner = outer
    for token in tokens:
        if token == ")":
            if depth:
                return
        elif token == "(":
            if (group := _group(tokens, inner, depth + 1)) != And(()):
                yield group
            inner = outer
        elif isinstance(token, str):
            yield token
        elif _is_opener(token):
            inner = token
        else:
            yield token if token.key else replace(token, key=outer.key, how=outer.how)


def _group(tokens: Iterator[Token], outer: Term, depth: int) -> Node[Term]:
    """NOT binds most tightly, and OR least. An operator with nothing to act on is a word."""
    found = list(_operands(tokens, outer, depth))
    choices: list[list[Node[Term]]] = [[]]
    negated, wants_operand = False, True
    for position, each in enumerate(found, 1):
        acts = position < len(found) and (each == "NOT" or not wants_operand)
        if isinstance(each, str) and acts:
            negated, wants_operand = negated != (each == "NOT"), True
            if each == "OR":
                choices.append([])
        else:
            operand = replace(outer, text=each) if isinstance(each, str) else each
            choices[-1].append(Not(operand) if negated else operand)
            negated = wants_operand = False
    return joined(Or, [joined(And, parts) for parts in choices])


def joined(kind: type[And[Other]] | type[Or[Other]], parts: list[Node[Other]]) -> Node[Other]:
    flat = [each for part in parts for each in (part.parts if isinstance(part, kind) else [part])]
    return flat[0] if len(flat) == 1 else kind(tuple(flat))


def parse(query: str, is_key: Callable[[str], bool]) -> Node[Term]:
    """`is_key` tells `from:` and its like from the `Re:` or `https:` of ordinary text."""
    if len(query) > LONGEST_QUERY:
        raise Invalid(f"A search can have {LONGEST_QUERY:,} characters at most.")
    return _group(_tokens(storable(query), is_key), Term(""), 0)


def leaves(node: object, wanted: bool = True) -> Iterator[tuple[object, bool]]:
    """Each leaf, and whether it is wanted or stands under a NOT."""
    if isinstance(node, And | Or):
        for part in node.parts:
            yield from leaves(part, wanted)
    elif isinstance(node, Not):
        yield from leaves(node.part, not wanted)
    else:
        yield node, wanted


def rewritten(node: Node[Term], change: Callable[[Term], Node[Other] | None]) -> Node[Other] | None:
    """With each term changed. One that becomes None drops out, as does what it leaves empty."""
    if isinstance(node, Term):
        return change(node)
    if isinstance(node, Not):
        part = rewritten(node.part, change)
        return None if part is None else part.part if isinstance(part, Not) else Not(part)
    parts = [new for part in node.parts if (new := rewritten(part, change)) is not None]
    if node.parts and not parts:
        return None
    return joined(And, parts) if isinstance(node, And) else joined(Or, parts)
