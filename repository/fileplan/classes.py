"""Classes: the branches of the file plan."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from sqlalchemy import Row, Select, exists, insert, select

from repository.access.markings import get_markings
from repository.access.rule import sees_class
from repository.errors import Conflict, Forbidden, NotFound
from repository.fileplan.paths import path_key, split_path
from repository.fileplan.tables import classes, folders
from repository.text import one_line
from repository.work import Event, Permission, Stamp, Work


@dataclass(frozen=True, slots=True)
class PlanClass:
    stamp: Stamp
    title: str
    path: str
    marking: str

    @property
    def label(self) -> str:
        return self.path


def _seen(work: Work) -> Select[*tuple[Any, ...]]:
    return select(classes).where(sees_class(work.actor, classes))


def _from_row(row: Row[*tuple[Any, ...]]) -> PlanClass:
    return PlanClass(Stamp.of(row), row.title, row.path, row.marking)


def get_class(work: Work, class_id: str) -> PlanClass:
    if row := work.db.execute(_seen(work).where(classes.c.id == one_line(class_id))).first():
        return _from_row(row)
    raise NotFound("There is no such class.")


def list_classes(work: Work, parent: PlanClass | None = None) -> list[PlanClass]:
    """The classes directly under `parent`, or at the top, in the order of their titles."""
    under = classes.c.parent_number == (parent.stamp.number if parent else None)
    rows = work.db.execute(_seen(work).where(under)).all()
    return [_from_row(row) for row in sorted(rows, key=lambda row: row.path_key)]


def classes_along(work: Work, titles: Sequence[str]) -> list[PlanClass]:
    """The classes that lie on a path, from the top down, as far as they exist."""
    keys = [path_key(titles[: depth + 1]) for depth in range(len(titles))]
    rows = work.db.execute(_seen(work).where(classes.c.path_key.in_(keys)))
    return sorted(map(_from_row, rows), key=lambda found: len(found.path))


def create_class(work: Work, path: str, marking: str | None = None) -> PlanClass:
    """Add a class, and any that are missing above it. It is marked no lower than its parent."""
    work.require(Permission.CREATE_CLASS)
    *above, title = split_path(path)
    return _add_class(work, ensure_classes(work, above) if above else None, title, marking)


def ensure_classes(work: Work, titles: Sequence[str]) -> PlanClass:
    """The class at the end of a path, created with those above it if the actor may do that."""
    found = classes_along(work, titles)
    for title in titles[len(found) :]:
        if not work.actor.may(Permission.CREATE_CLASS):
            missing = "/".join(titles[: len(found) + 1])
            raise Forbidden(f"There is no class {missing}, and only a records manager can add one.")
        found.append(_add_class(work, found[-1] if found else None, title, None))
    return found[-1]


def _add_class(work: Work, parent: PlanClass | None, title: str, marking: str | None) -> PlanClass:
    path = f"{parent.path}/{title}" if parent else title
    key = path_key(path.split("/"))
    if work.db.scalar(select(exists().where(classes.c.path_key == key))):
        raise Conflict(f"The name {path} is taken.")
    markings = get_markings(work)
    marking = markings.chosen_by(work.actor, marking)
    if parent is not None:
        if work.db.scalar(select(exists().where(folders.c.class_number == parent.stamp.number))):
            raise Conflict(f"{parent.path} holds folders, so it cannot also hold classes.")
        marking = markings.higher(marking, parent.marking)
    added = PlanClass(work.new_stamp(), title, path, marking)
    work.db.execute(
        insert(classes).values(
            **added.stamp.columns(),
            parent_number=parent.stamp.number if parent else None,
            title=title,
            path=path,
            path_key=key,
            marking=marking,
        )
    )
    work.record(Event.CLASS_CREATED, added, marking=marking)
    return added
