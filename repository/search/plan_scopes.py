"""Searching among folders and classes.

They are few beside items, and their paths and inherited values change in bulk. So they have no
index to keep true: their words are matched in memory, against what the actor sees.
"""

from abc import abstractmethod
from collections.abc import Collection, Mapping
from functools import cached_property
from typing import Any

from sqlalchemy import ColumnElement, Select, false, select

from repository.access.control_tables import controls
from repository.access.rule import sees_class, sees_folder
from repository.access.tree import branches
from repository.fileplan.classes import classes_where
from repository.fileplan.folder import Folder
from repository.fileplan.folders import folders_where
from repository.fileplan.paths import path_key
from repository.fileplan.plan_class import PlanClass
from repository.fileplan.tables import classes, folder_links, folders, parts, schemes
from repository.holds.placing import list_holds
from repository.metadata.model import Field, Level
from repository.search import elements
from repository.search.elements import Condition, Flags, Tests, among, having_words
from repository.search.memory_scope import InMemoryScope, PartScope, Texts, closing_flags
from repository.search.paper_facts import folder_paper_tests, location_texts
from repository.search.plan_facts import cut_off_tests, move_tests
from repository.search.retention_facts import (
    Outlooks,
    classes_scheduled,
    retention_flags,
    retention_tests,
)
from repository.search.syntax import Term
from repository.text import name_key


class PlanScope(InMemoryScope):
    @abstractmethod
    def load(self, *conditions: Condition) -> list[Any]: ...

    @abstractmethod
    def in_classes(self, numbers: Select[Any]) -> Condition:
        """For what is one of these classes, or is directly in one."""

    @cached_property
    def _all(self) -> list[Folder | PlanClass]:
        return self.load()

    def texts(self) -> dict[str, Texts]:
        c, db = self.table.c, self.work.db
        query = select(self.number, c.title, c.code, controls.c.descriptors).where(self.seen)
        rows = db.execute(query.outerjoin(controls, controls.c.object_number == self.number)).all()
        return {
            "title": [(row.number, row.title) for row in rows],
            "details": [*self.field_texts(), *((row.number, row.code) for row in rows)],
            "notes": [(row.number, each) for row in rows for each in row.descriptors or ()],
        }

    def _under(self, tops: Condition) -> Condition:
        """`tops` is about classes, and holds only for those that the actor sees."""
        found = self.work.db.scalars(select(classes.c.number).where(tops)).all()
        top = classes.alias()
        return self.in_classes(branches(select(top.c.number).where(among(top.c.number, found))))

    def by_place(self, place: str, term: Term) -> Condition:
        if place != "class":
            return false()
        return self._under(among(classes.c.number, ClassScope(self.work).meeting(term)))

    def further_tests(self) -> Tests:
        work, number = self.work, self.number

        def of_scheme(term: Term) -> Condition:
            named = select(schemes.c.number).where(elements.named(work, schemes.c.name, term))
            inside = classes.alias()
            return self.in_classes(select(inside.c.number).where(inside.c.scheme_number.in_(named)))

        return {
            "scheme": of_scheme,
            **move_tests(work, number, lambda: self._all),
            **cut_off_tests(number, lambda: self._all),
        }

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

    def in_classes(self, numbers: Select[Any]) -> Condition:
        return folders.c.class_number.in_(numbers)

    def texts(self) -> dict[str, Texts]:
        texts, db = super().texts(), self.work.db
        coded = select(self.number, classes.c.reference + " " + folders.c.code).join(classes)
        texts["notes"] += db.execute(coded.where(self.seen, folders.c.code.is_not(None)))
        texts["notes"] += location_texts(self.work)
        if of_parts := PartScope(self.work).field_texts():
            holders = dict(db.execute(select(parts.c.number, parts.c.folder_number)).all())
            texts["notes"] += [(holders[number], text) for number, text in of_parts]
        return texts

    def _with_part(self, condition: Condition) -> Condition:
        return self.number.in_(select(parts.c.folder_number).where(condition))

    def by_place(self, place: str, term: Term) -> Condition:
        if place == "part":
            return self._with_part(among(parts.c.number, PartScope(self.work).meeting(term)))
        if place == "folder":
            return among(self.number, self.meeting(term))
        return super().by_place(place, term)

    def in_field(self, field: Field, term: Term) -> Condition:
        own = super().in_field(field, term)
        if Level.PART not in field.levels:
            return own
        return own | self._with_part(elements.in_field(self.catalogue, parts.c.number, field, term))

    def passed_down(self, own: Condition, term: Term) -> Condition:
        return own | self.by_place("class", term)

    def _retained(self, found: Outlooks) -> Condition:
        of_a_part = self._with_part(among(parts.c.number, found.matching))
        return among(self.number, found.matching) | of_a_part

    def _held(self, term: Term | None = None) -> Condition:
        reasons = [(f.stamp.number, e.reason) for e in list_holds(self.work) for f in e.folders]
        return among(self.number, having_words(term, reasons) if term else dict(reasons))

    def _linked(self, others: Collection[int]) -> Condition:
        first, second = folder_links.c
        forth, back = select(first).where(among(second, others)), among(first, others)
        return self.number.in_(forth.union(select(second).where(back)))

    def flags(self) -> Flags:
        return {
            "held": self._held,
            "link": lambda: self._linked([each.stamp.number for each in self._all]),
            **closing_flags(folders),
            **retention_flags(self.work, self._retained),
        }

    def further_tests(self) -> Tests:
        work = self.work
        return {
            "hold": self._held,
            "link": lambda term: self._linked(self.at(term)),
            "reopened": lambda term: elements.dated(work, folders.c.reopened_at, term),
            "cut-off": lambda t: self._with_part(elements.dated(work, parts.c.cut_off_at, t)),
            **retention_tests(work, self.number, self._retained),
            **folder_paper_tests(work),
            **super().further_tests(),
        }

    def own_tests(self) -> Tests:
        return {
            "folder": lambda term: among(self.number, self.at(term)),
            "class": lambda term: among(self.number, self.in_class(term)),
            "part": lambda term: self._with_part(elements.counted(parts.c.ordinal, term)),
            "code": self.coded,
            "marking": lambda term: elements.marked(folders.c.marking, term),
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

    def in_classes(self, numbers: Select[Any]) -> Condition:
        return self.number.in_(numbers)

    def texts(self) -> dict[str, Texts]:
        texts = super().texts()
        coded = select(self.number, classes.c.reference).where(self.seen)
        texts["notes"] += self.work.db.execute(coded)
        return texts

    def passed_down(self, own: Condition, term: Term) -> Condition:
        return self._under(own & self.seen)

    def flags(self) -> Flags:
        inactive = classes.c.inactive_at.is_not(None)
        return {"closed": lambda: inactive, "open": lambda: ~inactive}

    def own_tests(self) -> Tests:
        return {
            "class": lambda term: among(self.number, self.at(term)),
            "code": self.coded,
            "marking": lambda term: elements.marked(classes.c.marking, term),
            "closed": lambda term: elements.dated(self.work, classes.c.inactive_at, term),
        }

    def further_tests(self) -> Tests:
        def scheduled(term: Term) -> Condition:
            numbers = (each.stamp.number for each in self._all)
            return among(self.number, classes_scheduled(self.work, numbers, term))

        return {
            "schedule": scheduled,
            "title-pattern": lambda term: elements.named(self.work, classes.c.title_pattern, term),
            **super().further_tests(),
        }
