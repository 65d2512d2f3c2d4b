"""One kind of thing to search among, and the elements that all kinds have."""

from abc import ABC, abstractmethod
from dataclasses import replace
from functools import cached_property
from typing import Any, ClassVar

from sqlalchemy import ColumnElement, Table, and_, false, or_, true

from repository.errors import Invalid
from repository.metadata.catalogue import Catalogue, find
from repository.metadata.model import Field
from repository.metadata.spelling import quoted
from repository.search import elements, keys
from repository.search.controls import PASSED_DOWN, control_flags, control_tests
from repository.search.elements import Condition, Flags, Tests
from repository.search.keys import FIELD, PROPERTY, SYSTEM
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
from repository.work import Work


class Scope(ABC):
    table: ClassVar[Table]

    def __init__(self, work: Work) -> None:
        self.work = work
        self.number: ColumnElement[int] = self.table.c.number

    @property
    def date(self) -> ColumnElement[Any]:
        """What `date:` tests, and results are ordered by. It is never NULL."""
        return self.table.c.created_at

    @property
    def is_timed(self) -> Condition:
        """Whether `date` is surely a time, even at midnight, and not a bare day."""
        return false()

    def _dated(self, term: Term) -> Condition:
        return elements.dated(self.work, self.date, term, self.is_timed)

    @abstractmethod
    def having(self, wanted: Words) -> Condition: ...

    @abstractmethod
    def own_tests(self) -> Tests: ...

    @abstractmethod
    def flags(self) -> Flags:
        """What `is:` and `has:` can ask of this kind."""

    def further_tests(self) -> Tests:
        """Those of `FURTHER_KEYS` that this kind has, besides its controls."""
        return {}

    def with_property(self, name: str, term: Term) -> Condition:
        return false()

    def by_place(self, place: str, term: Term) -> Condition:
        """Whether a class, folder or part of the thing's, which the actor sees, meets the term."""
        return false()

    def in_field(self, field: Field, term: Term) -> Condition:
        return elements.in_field(self.catalogue, self.number, field, term)

    def passed_down(self, own: Condition, term: Term) -> Condition:
        """For a control that the thing can have itself, or from what is above it."""
        return own

    @cached_property
    def catalogue(self) -> Catalogue:
        return Catalogue(self.work)

    @cached_property
    def _tests(self) -> Tests:
        work, c = self.work, self.table.c
        return {
            "id": lambda term: c.id == term.text.lower(),
            "number": lambda term: elements.counted(c.number, term),
            "date": lambda term: self._dated(term),
            "before": lambda term: self._dated(replace(term, how="<")),
            "after": lambda term: self._dated(replace(term, how=">")),
            "created": lambda term: elements.dated(work, c.created_at, term),
            "captured": lambda term: elements.dated(work, c.created_at, term),
            "modified": lambda term: elements.dated(work, c.modified_at, term),
            "created-by": lambda term: elements.named(work, c.created_by, term),
            "modified-by": lambda term: elements.named(work, c.modified_by, term),
            "department": lambda term: elements.named(work, c.department, term),
            "institution": lambda term: elements.named(work, c.institution_code, term),
            "is": lambda term: self._flag(term, keys.STATES),
            "has": self._has,
            **self.own_tests(),
        }

    def _flag(self, term: Term, names: tuple[str, ...]) -> Condition:
        flags = {**control_flags(self.number), **self.flags()}
        return elements.chosen(term, {name: flags.get(name, false) for name in names})()

    def _has(self, term: Term) -> Condition:
        if term.text.lower() not in keys.HOLDINGS and self._field(term.text):
            return self._test(Term("*", FIELD + term.text))
        return self._flag(term, keys.HOLDINGS + keys.FURTHER_HOLDINGS)

    def _field(self, key: str) -> Field | None:
        return find(self.catalogue.fields, key.removeprefix(FIELD))

    def _is_key(self, key: str) -> bool:
        if key in ZONES_OF or key in keys.OWN_KEYS or key in self._tests:
            return True
        if key.removeprefix(SYSTEM) in keys.FURTHER_KEYS or key.startswith((FIELD, PROPERTY)):
            return True
        place, _, inner = key.partition(".")
        return self._field(key) is not None or (place in keys.PLACES and self._is_key(inner))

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
        if term.key in keys.OWN_KEYS:
            return false()
        if field := self._field(term.key):
            return self.in_field(field, term)
        if (key := term.key.removeprefix(SYSTEM)) in keys.FURTHER_KEYS:
            return self._further(replace(term, key=key))
        prefix, _, rest = term.key.partition(".")
        if term.key.startswith(PROPERTY):
            return self.with_property(rest, term)
        if prefix in keys.PLACES:
            return self.by_place(prefix, replace(term, key=rest))
        raise Invalid(f"There is no field {quoted(term.key.removeprefix(FIELD))}.")

    def _further(self, term: Term) -> Condition:
        test = {**control_tests(self.work, self.number), **self.further_tests()}.get(term.key)
        own = test(term) if test else false()
        if term.key in PASSED_DOWN:
            return self.passed_down(own, replace(term, key=SYSTEM + term.key))
        return own

    def condition(self, query: Query) -> Condition:
        """It is true or false and never NULL, so that NOT gives exactly the rest."""
        if isinstance(query, And):
            return and_(true(), *map(self.condition, query.parts))
        if isinstance(query, Or):
            return or_(false(), *map(self.condition, query.parts))
        if isinstance(query, Not):
            return ~self.condition(query.part)
        return self._test(query) if isinstance(query, Term) else self.having(query)
