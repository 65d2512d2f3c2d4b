"""Searching among folders and classes.

They are few beside items, and their paths and inherited values change in bulk. So they have no
index to keep true: their words are matched in memory, against what the actor sees.
"""

from abc import abstractmethod
from collections.abc import Mapping
from functools import cached_property
from typing import Any

from sqlalchemy import ColumnElement, and_, select

from repository.access.rule import sees_class, sees_folder
from repository.fileplan.classes import classes_where
from repository.fileplan.folder import Folder
from repository.fileplan.folders import folders_where
from repository.fileplan.paths import path_key
from repository.fileplan.plan_class import PlanClass
from repository.fileplan.tables import classes, folders
from repository.metadata.tables import field_values
from repository.search import elements
from repository.search.elements import Condition, among, having_words
from repository.search.finding import finder
from repository.search.scope import Scope, Tests
from repository.search.syntax import Term
from repository.search.terms import Words
from repository.storage.fulltext.words import lowered
from repository.text import name_key


class PlanScope(Scope):
    @property
    @abstractmethod
    def seen(self) -> Condition: ...

    @abstractmethod
    def load(self, *conditions: Condition) -> list[Any]: ...

    @cached_property
    def _all(self) -> list[Folder | PlanClass]:
        return self.load()

    @cached_property
    def _texts(self) -> dict[str, list[tuple[int, str]]]:
        """By zone, each lowered text with the number of what it describes."""
        titles = select(self.number, self.table.c.title, self.table.c.code).where(self.seen)
        rows = self.work.db.execute(titles).all()
        wordy = [key for key, field in self.catalogue.fields.items() if field.kind.is_words]
        values = select(field_values.c.object_number, field_values.c.value).where(
            field_values.c.object_number.in_(titles.with_only_columns(self.number)),
            # Put this way, the index on fields is not used, which would go through all items too.
            (field_values.c.field + "").in_(wordy),
        )
        details = [*self.work.db.execute(values), *((row.number, row.code) for row in rows)]
        return {
            "title": [(row.number, lowered(row.title)) for row in rows],
            "details": [(number, lowered(text)) for number, text in details if text],
        }

    def having(self, wanted: Words) -> Condition:
        find = finder(wanted).search
        texts = (each for zone in wanted.zones for each in self._texts.get(zone, ()))
        return among(self.number, {number for number, text in texts if find(text)})

    def coded(self, term: Term) -> Condition:
        key = name_key(term.text)

        def fits(code: str) -> bool:
            return code.startswith(key[:-1]) if key.endswith("*") else code == key

        codes = ((e.stamp.number, code) for e in self._all for code in (e.code, e.reference))
        return among(self.number, {n for n, code in codes if code and fits(name_key(code))})

    def at(self, term: Term, paths: Mapping[int, str] | None = None) -> set[int]:
        """What has this id or lies at or under this path, or else has these words in its path."""
        paths = paths or {each.stamp.number: each.path for each in self._all}
        key = path_key(term.text.strip().strip("/").split("/")) + "/"
        exact = {n for n, path in paths.items() if f"{path_key(path.split('/'))}/".startswith(key)}
        exact |= {each.stamp.number for each in self._all if each.stamp.id == term.text.lower()}
        return exact or having_words(term, paths.items())


class FolderScope(PlanScope):
    table = folders

    @property
    def date(self) -> ColumnElement[Any]:
        return folders.c.opened_at

    @property
    def seen(self) -> Condition:
        return sees_folder(self.work.actor, folders)

    def load(self, *conditions: Condition) -> list[Folder]:
        return folders_where(self.work, *conditions)

    def in_class(self, term: Term) -> set[int]:
        return self.at(term, {e.stamp.number: e.path.rpartition("/")[0] for e in self._all})

    def flags(self) -> Mapping[str, Condition]:
        closed = and_(folders.c.closed_at.is_not(None), folders.c.reopened_at.is_(None))
        return {"closed": closed, "open": ~closed}

    def own_tests(self) -> Tests:
        return {
            "folder": lambda term: among(self.number, self.at(term)),
            "class": lambda term: among(self.number, self.in_class(term)),
            "code": self.coded,
            "opened": lambda term: elements.dated(self.work, folders.c.opened_at, term),
            "closed": lambda term: elements.dated(self.work, folders.c.closed_at, term),
        }


class ClassScope(PlanScope):
    table = classes

    @property
    def seen(self) -> Condition:
        return sees_class(self.work.actor, classes)

    def load(self, *conditions: Condition) -> list[PlanClass]:
        return classes_where(self.work, *conditions)

    def flags(self) -> Mapping[str, Condition]:
        inactive = classes.c.inactive_at.is_not(None)
        return {"closed": inactive, "open": ~inactive}

    def own_tests(self) -> Tests:
        return {"class": lambda term: among(self.number, self.at(term)), "code": self.coded}
