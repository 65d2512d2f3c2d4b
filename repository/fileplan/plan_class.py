"""The class as a value, and the places where classes and folders can be."""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import ColumnElement, FromClause

from repository.access.tree import branches
from repository.fileplan.cut_off_rule import NO_CUT_OFF, CutOff
from repository.fileplan.paths import path_key
from repository.fileplan.schemes import Scheme
from repository.fileplan.tables import classes
from repository.work import Stamp


@dataclass(frozen=True, slots=True)
class PlanClass:
    stamp: Stamp
    title: str
    path: str
    marking: str
    scheme_number: int
    parent_number: int | None
    code: str | None = None
    #: The codes from the top of the scheme down to its own, if all those classes have one.
    reference: str | None = None
    inactive_at: datetime | None = None
    #: What the titles of the classes or folders directly in it must follow.
    title_pattern: str | None = None
    #: The rule that new classes and folders in it start with.
    cut_off: CutOff = NO_CUT_OFF

    @property
    def label(self) -> str:
        return self.path

    @property
    def key(self) -> str:
        return path_key(self.path.split("/"))

    @property
    def is_active(self) -> bool:
        return self.inactive_at is None


def in_branch(top: PlanClass) -> ColumnElement[bool]:
    """Holds for the row of `top`, and for those of all classes below it."""
    return classes.c.number.in_(branches([top.stamp.number]))


@dataclass(frozen=True, slots=True)
class Place:
    """A class, or the top of a scheme."""

    scheme: Scheme
    parent: PlanClass | None = None

    @property
    def number(self) -> int:
        return (self.parent or self.scheme).stamp.number

    @property
    def level(self) -> int:
        """That of the classes in it. The top is 0."""
        return self.parent.path.count("/") + 1 if self.parent else 0

    @property
    def cut_off(self) -> CutOff:
        return self.parent.cut_off if self.parent else NO_CUT_OFF

    def holds(self, table: FromClause) -> ColumnElement[bool]:
        """For the classes directly in it."""
        if self.parent:
            return table.c.parent_number == self.number
        return table.c.parent_number.is_(None) & (table.c.scheme_number == self.number)

    def path_of(self, title: str) -> str:
        return f"{self.parent.path}/{title}" if self.parent else f"{self.scheme.prefix}{title}"

    def reference_of(self, code: str | None) -> str | None:
        return self.scheme.naming.joined(self.parent.reference, code) if self.parent else code
