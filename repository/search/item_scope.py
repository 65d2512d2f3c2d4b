"""Searching among items, with as much of a query as can be left to the full-text index."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from sqlalchemy import JSON, ColumnElement, Select, Text, and_, cast, exists, func, select

from repository.capture import ComponentRole
from repository.errors import Invalid, NotFound
from repository.fileplan.tables import parts
from repository.metadata.conditions import is_of_type
from repository.records.tables import components, items, placements
from repository.search import elements
from repository.search.elements import COMPARE, Condition, among
from repository.search.periods import day_comparisons
from repository.search.plan_scopes import FolderScope
from repository.search.scope import Scope, Tests
from repository.search.syntax import And, Not, Or, Term
from repository.search.terms import Query, Words
from repository.storage.fulltext import Index, index_of
from repository.storage.fulltext.index import Every, Expression, Phrase, Some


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

    def flags(self) -> Mapping[str, Condition]:
        attached = exists().where(
            components.c.item_number == self.number, components.c.role == ComponentRole.ATTACHMENT
        )
        return {
            "record": items.c.state == "record",
            "document": items.c.state == "document",
            "message": items.c.message.is_not(None),
            "encrypted": items.c.encrypted,
            "attachment": attached,
            "attachments": attached,
            "warning": items.c.warnings.is_not(None),
        }

    def own_tests(self) -> Tests:
        work, c = self.work, items.c
        return {
            "folder": lambda term: self._filed(self._folders.at(term)),
            "class": lambda term: self._filed(self._folders.in_class(term)),
            "part": self._in_part,
            "declared": lambda term: elements.dated(work, c.declared_at, term),
            "declared-by": lambda term: elements.named(work, c.declared_by, term),
            "sent": self._transmitted,
            "received": self._transmitted,
            "size": lambda term: elements.counted(c.size, term),
            "format": lambda term: elements.named(work, c.media_type, term),
            "type": self._of_type,
            "sha256": self._with_digest,
            "message-id": lambda term: self._of_message("message_id").in_(
                [f"<{term.text.strip('<>')}>", term.text.strip("<>") or "<>"]
            ),
        }

    @cached_property
    def _folders(self) -> FolderScope:
        """A record's place in a folder that the actor does not see counts for nothing."""
        return FolderScope(self.work)

    def _filed(self, folders: set[int]) -> Condition:
        inside = among(placements.c.folder_number, folders)
        return self.number.in_(select(placements.c.item_number).where(inside))

    def _in_part(self, term: Term) -> Condition:
        seen = self.work.db.scalars(select(self._folders.number).where(self._folders.seen))
        placed = select(placements.c.item_number).join(parts)
        return self.number.in_(
            placed.where(
                elements.counted(parts.c.ordinal, term), among(parts.c.folder_number, seen)
            )
        )

    def _of_message(self, name: str) -> ColumnElement[str]:
        if self.work.db.dialect.name == "sqlite":
            value = func.json_extract(items.c.message, f"$.{name}")
        else:
            value = func.json_extract_path_text(cast(items.c.message, JSON), name)
        return func.coalesce(value, "", type_=Text)

    def _transmitted(self, term: Term) -> Condition:
        day = func.substr(self._of_message(term.key), 1, 10)
        limits = day_comparisons(term, self.work.now.date())
        return and_(day != "", *(COMPARE[how](day, limit.isoformat()) for how, limit in limits))

    def _of_type(self, term: Term) -> Condition:
        try:
            return is_of_type(self.number, self.catalogue.record_type(term.text))
        except NotFound as error:
            raise Invalid(f"{error} For a kind of file, write format:pdf.") from error

    def _with_digest(self, term: Term) -> Condition:
        digest = term.text.lower()
        holding = select(components.c.item_number).where(components.c.sha256 == digest)
        return self.number.in_(holding.union(select(self.number).where(items.c.sha256 == digest)))
