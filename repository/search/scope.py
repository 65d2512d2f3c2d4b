"""One kind of thing to search among, and the elements that all kinds have."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any, ClassVar

from sqlalchemy import ColumnElement, Table, and_, false, or_, true

from repository.errors import Invalid
from repository.metadata.catalogue import Catalogue, find
from repository.metadata.model import Field
from repository.metadata.spelling import quoted
from repository.search import elements
from repository.search.elements import Condition
from repository.search.syntax import (
    MOST_TERMS,
    And,
    Node,
    Not,
    Or,
    Term,
    leaves,
    parse,
    rewritten,
)
from repository.search.terms import ZONES_OF, Query, Words, meaning
from repository.text import name_key
from repository.work import Work

Tests = Mapping[str, Callable[[Term], Condition]]

#: Keys that only some kinds of thing have. No thing of another kind matches them.
_OWN_KEYS = frozenset(
    {
        *("folder", "class", "part", "code", "opened", "closed", "declared", "declared-by"),
        *("sent", "received", "size", "format", "type", "sha256", "message-id"),
    }
)
_STATES = ("record", "document", "message", "encrypted", "open", "closed")
_HOLDINGS = ("attachment", "attachments", "warning")
_FIELD = "field."


class Scope(ABC):
    table: ClassVar[Table]

    def __init__(self, work: Work) -> None:
        self.work = work
        self.number: ColumnElement[int] = self.table.c.number

    @property
    def date(self) -> ColumnElement[Any]:
        """What `date:` tests, and results are ordered by. It is never NULL."""
        return self.table.c.created_at

    @abstractmethod
    def having(self, wanted: Words) -> Condition: ...

    @abstractmethod
    def own_tests(self) -> Tests: ...

    def flags(self) -> Mapping[str, Condition]:
        """What `is:` and `has:` can ask of this kind."""
        return {}

    @cached_property
    def catalogue(self) -> Catalogue:
        return Catalogue(self.work)

    @cached_property
    def _tests(self) -> Tests:
        work, c = self.work, self.table.c
        return {
            "id": lambda term: c.id == term.text.lower(),
            "number": lambda term: elements.counted(c.number, term),
            "date": lambda term: elements.dated(work, self.date, term),
            "before": lambda term: elements.dated(work, self.date, replace(term, how="<")),
            "after": lambda term: elements.dated(work, self.date, replace(term, how=">")),
            "created": lambda term: elements.dated(work, c.created_at, term),
            "captured": lambda term: elements.dated(work, c.created_at, term),
            "modified": lambda term: elements.dated(work, c.modified_at, term),
            "created-by": lambda term: elements.named(work, c.created_by, term),
            "modified-by": lambda term: elements.named(work, c.modified_by, term),
            "department": lambda term: elements.named(work, c.department, term),
            "institution": lambda term: elements.named(work, c.institution_code, term),
            "marking": lambda term: c.marking == name_key(term.text).replace(" ", "-"),
            "is": lambda term: self._flag(term, _STATES),
            "has": self._has,
            **self.own_tests(),
        }

    def _flag(self, term: Term, names: tuple[str, ...]) -> Condition:
        return elements.chosen(term, {name: self.flags().get(name, false()) for name in names})

    def _has(self, term: Term) -> Condition:
        if term.text.lower() not in _HOLDINGS and self._field(term.text):
            return self._test(Term("*", _FIELD + term.text))
        return self._flag(term, _HOLDINGS)

    def _field(self, key: str) -> Field | None:
        return find(self.catalogue.fields, key.removeprefix(_FIELD))

    def _is_key(self, key: str) -> bool:
        if key in ZONES_OF or key in _OWN_KEYS or key in self._tests or key.startswith(_FIELD):
            return True
        return self._field(key) is not None

    def parsed(self, query: str) -> Node[Term]:
        return parse(query, self._is_key)

    def understood(self, typed: Node[Term]) -> Query:
        """A query that has no words to look for, such as `@@@`, matches nothing."""
        query: Query | None = rewritten(typed, meaning)
        if sum(1 for _ in leaves(typed)) > MOST_TERMS:
            raise Invalid(f"A search can have {MOST_TERMS} words or phrases at most.")
        return Or(()) if query is None else query

    def _test(self, term: Term) -> Condition:
        if term.key in self._tests:
            return self._tests[term.key](term)
        if term.key in _OWN_KEYS:
            return false()
        if (field := self._field(term.key)) is None:
            raise Invalid(f"There is no field {quoted(term.key.removeprefix(_FIELD))}.")
        return elements.in_field(self.catalogue, self.number, field, term)

    def condition(self, query: Query) -> Condition:
        """It is true or false and never NULL, so that NOT gives exactly the rest."""
        if isinstance(query, And):
            return and_(true(), *map(self.condition, query.parts))
        if isinstance(query, Or):
            return or_(false(), *map(self.condition, query.parts))
        if isinstance(query, Not):
            return ~self.condition(query.part)
        return self._test(query) if isinstance(query, Term) else self.having(query)
