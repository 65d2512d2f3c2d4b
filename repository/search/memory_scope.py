"""Scopes whose words are matched in memory, and the simplest of them: that of parts."""

from abc import abstractmethod
from functools import cached_property
from typing import Any

from sqlalchemy import ColumnElement, Table, and_, select

from repository.access.rule import sees_folder
from repository.fileplan.tables import folders, parts
from repository.metadata.tables import field_values
from repository.search import elements
from repository.search.elements import Condition, Flags, Tests, among
from repository.search.finding import finder
from repository.search.paper_facts import part_paper_tests
from repository.search.scope import Scope
from repository.search.syntax import Term
from repository.search.terms import Words
from repository.storage.fulltext.words import lowered

Texts = list[tuple[int, str | None]]


class InMemoryScope(Scope):
    @property
    @abstractmethod
    def seen(self) -> Condition: ...

    @abstractmethod
    def texts(self) -> dict[str, Texts]:
        """By zone, each text with the number of what it describes."""

    def field_texts(self) -> Texts:
        wordy = [key for key, field in self.catalogue.fields.items() if field.kind.is_words]
        values = select(field_values.c.object_number, field_values.c.value).where(
            field_values.c.object_number.in_(select(self.number).where(self.seen)),
            # Put this way, the index on fields is not used, which would go through all items too.
            (field_values.c.field + "").in_(wordy),
        )
        return list(self.work.db.execute(values))

    @cached_property
    def _lowered(self) -> dict[str, list[tuple[int, str]]]:
        zones = self.texts().items()
        return {zone: [(n, lowered(text)) for n, text in texts if text] for zone, texts in zones}

    def having(self, wanted: Words) -> Condition:
        find = finder(wanted).search
        texts = (each for zone in wanted.zones for each in self._lowered.get(zone, ()))
        return among(self.number, {number for number, text in texts if find(text)})

    def meeting(self, term: Term) -> set[int]:
        """Those that the actor sees and that the term finds."""
        condition = self.condition(self.understood(term))
        return set(self.work.db.scalars(select(self.number).where(self.seen, condition)))


class PartScope(InMemoryScope):
    table = parts

    @property
    def date(self) -> ColumnElement[Any]:
        return parts.c.opened_at

    @property
    def seen(self) -> Condition:
        seen = select(folders.c.number).where(sees_folder(self.work.actor, folders))
        return parts.c.folder_number.in_(seen.correlate(None))

    def texts(self) -> dict[str, Texts]:
        return {"details": self.field_texts()}

    def flags(self) -> Flags:
        return closing_flags(parts)

    def own_tests(self) -> Tests:
        return {
            "part": lambda term: elements.counted(parts.c.ordinal, term),
            "opened": lambda term: elements.dated(self.work, parts.c.opened_at, term),
            "closed": lambda term: elements.dated(self.work, parts.c.closed_at, term),
        }

    def further_tests(self) -> Tests:
        return {
            "reopened": lambda term: elements.dated(self.work, parts.c.reopened_at, term),
            "cut-off": lambda term: elements.dated(self.work, parts.c.cut_off_at, term),
            **part_paper_tests(self.work),
        }


def closing_flags(table: Table) -> Flags:
    closed = and_(table.c.closed_at.is_not(None), table.c.reopened_at.is_(None))
    return {"closed": lambda: closed, "open": lambda: ~closed}
