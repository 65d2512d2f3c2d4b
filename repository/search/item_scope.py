"""Searching among items, with as much of a query as can be left to the full-text index."""

from dataclasses import replace
from functools import cached_property
from typing import Any

from sqlalchemy import JSON, ColumnElement, Select, Text, and_, cast, func, select

from repository.errors import Invalid, NotFound
from repository.metadata.conditions import is_of_type
from repository.records.tables import folder_documents, items, placements
from repository.search import elements, item_facts
from repository.search.elements import COMPARE, Condition, Flags, Tests, among
from repository.search.keys import SYSTEM
from repository.search.memory_scope import PartScope
from repository.search.periods import day_comparisons
from repository.search.plan_scopes import FolderScope
from repository.search.retention_facts import (
    Outlooks,
    retention_flags,
    retention_tests,
)
from repository.search.scope import Scope
from repository.search.signature_facts import signature_flags, signature_tests
from repository.search.syntax import And, Not, Or, Term
from repository.search.terms import Query, Words
from repository.storage.fulltext import Index, index_of
from repository.storage.fulltext.index import Every, Expression, Phrase, Some
from repository.text import utc_text


def _parts(query: Query) -> tuple[Query, ...]:
    return query.parts if isinstance(query, And) else (query,)


def _split(parts: tuple[Query, ...]) -> tuple[Expression | None, list[Query]]:
    """Of parts that must all hold: those that the index can answer at once, and the others."""
    wanted: list[Expression] = []
    unwanted: list[Expression] = []
    rest: list[Query] = []
    for part in parts:
        if isinstance(part, Not) and (found := _expression(part.part)):
            unwanted.append(found)
        elif found := _expression(part):
            wanted.append(found)
        else:
            rest.append(part)
    if not wanted:
        return None, list(parts)
    return Every(tuple(wanted), tuple(unwanted)) if wanted[1:] or unwanted else wanted[0], rest


def _expression(query: Query) -> Expression | None:
    if isinstance(query, And):
        expression, rest = _split(query.parts)
        return None if rest else expression
    if isinstance(query, Or):
        choices = tuple(filter(None, map(_expression, query.parts)))
        return Some(choices) if choices and len(choices) == len(query.parts) else None
    return query if isinstance(query, Phrase) else None


class ItemScope(Scope):
    table = items

    @property
    def date(self) -> ColumnElement[Any]:
        return func.coalesce(items.c.dated, items.c.created_at)

    @property
    def is_timed(self) -> Condition:
        return items.c.message.is_not(None)

    @cached_property
    def _index(self) -> Index:
        return index_of(self.work.db)

    def having(self, wanted: Words) -> Condition:
        index = self._index
        found = index.hits(wanted) if isinstance(wanted, Phrase) else index.fitting(wanted)
        return self.number.in_(found)

    def condition(self, query: Query) -> Condition:
        if expression := _expression(query):
            return self.number.in_(self._index.hits(expression))
        return super().condition(query)

    def matches(self, query: Query) -> Select[Any]:
        """The numbers of all that match, seen or not. It reads no item's row unless it must."""
        expression, rest = _split(_parts(query))
        conditions = [self.condition(part) for part in rest]
        if expression is None:
            return select(self.number).where(*conditions)
        hits = self._index.hits(expression)
        if not conditions:
            return hits
        # With + 0, SQLite cannot run the whole search again for each item.
        return hits.join(items, self.number == hits.selected_columns[0] + 0).where(*conditions)

    def hits_besides(self, query: Query, phrase: Phrase) -> Select[Any] | None:
        """Every match of the query that has the phrase, and perhaps others. None if all have it."""
        required = [part for part in _parts(query) if isinstance(part, Phrase)]
        if phrase in required:
            return None
        # The rarest of them then sets the pace, however common the phrase is.
        others = [each for each in required if each.words != phrase.words]
        return self._index.hits(Every((phrase, *others)) if others else phrase)

    def flags(self) -> Flags:
        held = Term("held", "is")
        return {
            "held": lambda: self.by_place("folder", held),
            **item_facts.flags(self.work),
            **signature_flags(self.work),
            **retention_flags(self.work, self._retained),
        }

    def own_tests(self) -> Tests:
        work, c = self.work, items.c
        return {
            "folder": lambda term: self._filed(self._folders.at(term)),
            "class": lambda term: self._filed(self._folders.in_class(term)),
            "part": lambda term: self.by_place("part", term),
            "code": lambda term: self.by_place("folder", term),
            "marking": lambda term: elements.marked(c.marking, term),
            "declared": lambda term: elements.dated(work, c.declared_at, term),
            "declared-by": lambda term: elements.named(work, c.declared_by, term),
            "sent": lambda term: self._transmitted("sent", term),
            "received": lambda term: self._transmitted("received", term),
            "size": lambda term: elements.counted(c.size, term),
            "format": lambda term: elements.named(work, c.media_type, term),
            "type": self._of_type,
            "sha256": item_facts.with_digest,
            "message-id": lambda t: self._of_message("message_id").in_(item_facts.bracketed(t)),
        }

    def further_tests(self) -> Tests:
        work, placed = self.work, placements.c
        return {
            "warning": lambda term: self._in_zone("warnings", term),
            "envelope": lambda term: self._in_zone("envelope", term),
            "acquired": self._acquired,
            "filed": lambda term: self._placed(elements.dated(work, placed.placed_at, term)),
            "filed-by": lambda term: self._placed(elements.named(work, placed.placed_by, term)),
            "hold": self._by_folder,
            "scheme": self._by_folder,
            "made-from": lambda term: item_facts.made_from(work, term),
            **item_facts.origin_tests(work),
            **item_facts.component_tests(work),
            **item_facts.version_tests(work),
            **item_facts.link_tests(work),
            **signature_tests(work),
            **retention_tests(work, self.number, self._retained),
        }

    def with_property(self, name: str, term: Term) -> Condition:
        return item_facts.with_property(self.work, name, term)

    def by_place(self, place: str, term: Term) -> Condition:
        if place == "part":
            inside = among(placements.c.part_number, PartScope(self.work).meeting(term))
            return self.number.in_(select(placements.c.item_number).where(inside))
        return self._filed(self._folders.meeting(replace(term, key=f"{place}.{term.key}")))

    def passed_down(self, own: Condition, term: Term) -> Condition:
        return own | self.by_place("folder", term)

    def _by_folder(self, term: Term) -> Condition:
        return self.by_place("folder", replace(term, key=SYSTEM + term.key))

    def _in_zone(self, zone: str, term: Term) -> Condition:
        return self.condition(elements.words_of(term, (zone,)))

    @cached_property
    def _folders(self) -> FolderScope:
        """A record's place in a folder that the actor does not see counts for nothing."""
        return FolderScope(self.work)

    def _filed(self, folders: set[int]) -> Condition:
        """As a record, or kept there as a document."""
        filed, kept = (
            select(each.c.item_number).where(among(each.c.folder_number, folders))
            for each in (placements, folder_documents)
        )
        return self.number.in_(filed.union_all(kept))

    def _placed(self, condition: Condition) -> Condition:
        seen = self.work.db.scalars(select(self._folders.number).where(self._folders.seen))
        inside = among(placements.c.folder_number, seen)
        return self.number.in_(select(placements.c.item_number).where(inside, condition))

    def _retained(self, found: Outlooks) -> Condition:
        """A record that has no schedule follows its part, and a part that has none its folder."""
        placed, (separate, matching) = placements.c, found
        by_folder = among(placed.folder_number, matching) & ~among(placed.part_number, separate)
        inside = select(placed.item_number).where(by_folder | among(placed.part_number, matching))
        following = self.number.in_(inside) & ~among(self.number, separate)
        return among(self.number, matching) | following

    def _of_message(self, name: str) -> ColumnElement[str]:
        if self.work.db.dialect.name == "sqlite":
            value = func.json_extract(items.c.message, f"$.{name}")
        else:
            value = func.json_extract_path_text(cast(items.c.message, JSON), name)
        return func.coalesce(value, "", type_=Text)

    def _transmitted(self, name: str, term: Term) -> Condition:
        at, limits = self._of_message(name), day_comparisons(term, self.work.today)
        edges = ((how, utc_text(elements.edge(self.work, how, day))) for how, day in limits)
        return and_(at != "", *(COMPARE[how](at, edge) for how, edge in edges))

    def _acquired(self, term: Term) -> Condition:
        captured = elements.dated(self.work, items.c.created_at, term)
        return self._transmitted("received", term) | (
            captured & (self._of_message("received") == "")
        )

    def _of_type(self, term: Term) -> Condition:
        try:
            return is_of_type(self.number, self.catalogue.record_type(term.text))
        except NotFound as error:
            raise Invalid(f"{error} For a kind of file, write format:pdf.") from error
