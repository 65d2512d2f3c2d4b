"""A user's own views of the plan: named choices of classes and folders.

They are private, give no access, and change nothing in the plan.
"""

import uuid
from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy import (
    Boolean,
    Column,
    ForeignKey,
    Table,
    Text,
    UniqueConstraint,
    delete,
    insert,
    select,
    update,
)

from repository.errors import Conflict, Invalid, NotFound
from repository.fileplan.classes import PlanClass, classes_where, get_class
from repository.fileplan.folders import Folder, folders_where, get_folders
from repository.fileplan.tables import classes, folders
from repository.storage.schema import Number, metadata
from repository.text import checked_name, name_key
from repository.work import Event, Work

MOST_VIEWS = 20
MOST_IN_A_VIEW = 100

plan_views = Table(
    "plan_views",
    metadata,
    Column("id", Text, primary_key=True),
    Column("user_number", Number, ForeignKey("users.number", ondelete="CASCADE"), nullable=False),
    Column("name", Text, nullable=False),
    Column("name_key", Text, nullable=False),
    Column("is_shown", Boolean, nullable=False),
    UniqueConstraint("user_number", "name_key"),
)

#: Each row has a class or a folder.
plan_view_entries = Table(
    "plan_view_entries",
    metadata,
    Column(
        "view_id", Text, ForeignKey("plan_views.id", ondelete="CASCADE"), nullable=False, index=True
    ),
    Column("class_number", Number, ForeignKey("classes.number", ondelete="CASCADE"), index=True),
    Column("folder_number", Number, ForeignKey("folders.number", ondelete="CASCADE"), index=True),
)


@dataclass(frozen=True, slots=True)
class PlanView:
    id: str
    name: str
    #: Whether the pages show it in place of the whole plan.
    is_shown: bool


@dataclass(frozen=True, slots=True)
class Contents:
    classes: list[PlanClass]
    folders: list[Folder]

    @property
    def all(self) -> list[PlanClass | Folder]:
        return [*self.classes, *self.folders]


def list_views(work: Work) -> list[PlanView]:
    """The actor's, by name."""
    own = select(plan_views).filter_by(user_number=work.actor.user_number).order_by("name_key")
    return [PlanView(row.id, row.name, row.is_shown) for row in work.db.execute(own)]


def find_view(work: Work, name: str) -> PlanView | None:
    return next((v for v in list_views(work) if name_key(v.name) == name_key(name)), None)


def get_view(work: Work, name: str) -> PlanView:
    if view := find_view(work, name):
        return view
    raise NotFound("You have no view of that name.")


def contents_of(work: Work, view: PlanView) -> Contents:
    """As much of it as the actor now sees, in path order."""
    entry = plan_view_entries.c
    in_classes, in_folders = (
        select(column).where(entry.view_id == view.id)
        for column in (entry.class_number, entry.folder_number)
    )
    return Contents(
        classes_where(work, classes.c.number.in_(in_classes)),
        folders_where(work, folders.c.number.in_(in_folders)),
    )


def save_view(
    work: Work, name: str, class_ids: Sequence[str], folder_ids: Sequence[str]
) -> PlanView:
    """Make a view, or replace what the one of that name holds."""
    if len({*class_ids, *folder_ids}) > MOST_IN_A_VIEW:
        raise Invalid(f"A view holds at most {MOST_IN_A_VIEW} classes and folders.")
    chosen = {(get_class(work, each).stamp.number, None) for each in set(class_ids)} | {
        (None, each.stamp.number) for each in get_folders(work, folder_ids)
    }
    view = find_view(work, name) or _new_view(work, name)
    work.db.execute(delete(plan_view_entries).filter_by(view_id=view.id))
    if chosen:
        rows = [{"view_id": view.id, "class_number": c, "folder_number": f} for c, f in chosen]
        work.db.execute(insert(plan_view_entries), rows)
    _record(work, "saved")
    return view


def _new_view(work: Work, typed: str) -> PlanView:
    if work.actor.user_number is None:
        raise Invalid("Only a user has views of the plan.")
    name = checked_name(typed, "A view's name", 60)
    if "/" in name or not name.strip("."):
        raise Invalid("A view's name cannot have a slash, or be only dots.")
    if len(list_views(work)) >= MOST_VIEWS:
        raise Conflict(f"You have {MOST_VIEWS} views. Delete one first.")
    view = PlanView(str(uuid.uuid4()), name, is_shown=False)
    row = {"id": view.id, "name": name, "name_key": name_key(name), "is_shown": False}
    work.db.execute(insert(plan_views).values(user_number=work.actor.user_number, **row))
    return view


def set_in_view(work: Work, name: str, thing: PlanClass | Folder, wanted: bool) -> PlanView:
    """Put one class or folder in a view, which is made if it is new, or take it out."""
    view = find_view(work, name) if wanted else get_view(work, name)
    present = contents_of(work, view).all if view else []
    kept = [each for each in present if each.stamp.id != thing.stamp.id] + [thing] * wanted
    return save_view(
        work,
        name,
        [each.stamp.id for each in kept if isinstance(each, PlanClass)],
        [each.stamp.id for each in kept if isinstance(each, Folder)],
    )


def show_view(work: Work, name: str | None) -> None:
    """Have the pages show this view, or with None the whole plan."""
    is_it = plan_views.c.id == get_view(work, name).id if name else False
    own = update(plan_views).filter_by(user_number=work.actor.user_number)
    work.db.execute(own.values(is_shown=is_it))
    _record(work, "switched")


def delete_view(work: Work, name: str) -> None:
    work.db.execute(delete(plan_views).filter_by(id=get_view(work, name).id))
    _record(work, "deleted")


def _record(work: Work, what: str) -> None:
    """Without the name, which could tell an auditor of something that they may not see."""
    work.record(Event.USER_PREFERENCES_CHANGED, view_of_the_plan=what)
