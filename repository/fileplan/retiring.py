"""Taking an empty class out of use: making it inactive, or deleting it."""

from sqlalchemy import column, delete, exists, insert, select, table, update

from repository.access import inheritance
from repository.errors import Conflict
from repository.fileplan.branches import all_classes_where
from repository.fileplan.classes import classes_where, get_class, place_above
from repository.fileplan.numbering import forget_counters
from repository.fileplan.plan_class import PlanClass, in_branch
from repository.fileplan.tables import classes, deleted_classes, folders
from repository.metadata.values import forget
from repository.work import Event, Permission, Work

# Named here, not imported, because the package of stubs is above this one.
_stubs = table("stubs", column("kind"), column("class_number"))


def set_active(work: Work, class_id: str, active: bool) -> PlanClass:
    """It holds for the classes below as well. An inactive class takes no classes or folders."""
    top = get_class(work, class_id, permission=Permission.AMEND_CLASS)
    if top.is_active == active:
        return top
    if not active:
        _require_empty(work, top, "made inactive")
    elif (parent := place_above(work, top).parent) and not parent.is_active:
        raise Conflict(f"{parent.path} is inactive. Make that active first.")
    state = classes.c.inactive_at
    changing = in_branch(top) & (state.is_not(None) if active else state.is_(None))
    for each in all_classes_where(work, changing):
        work.record(
            Event.CLASS_AMENDED, each, before={"active": not active}, after={"active": active}
        )
    these = update(classes).where(changing)
    work.db.execute(these.values(inactive_at=None if active else work.now, **work.modified()))
    return get_class(work, class_id)


def delete_class(work: Work, class_id: str) -> PlanClass:
    """Delete a class and those below it, if none of them has a folder or the stub of one."""
    top = get_class(work, class_id, permission=Permission.DELETE_CLASS)
    _require_empty(work, top, "deleted")
    going = all_classes_where(work, in_branch(top))
    if len(classes_where(work, in_branch(top))) < len(going):
        raise Conflict(f"{top.path} is not empty, so it cannot be deleted.")
    remembered = (_stubs.c.kind == "folder", _stubs.c.class_number == classes.c.number)
    if work.db.scalar(select(exists().where(*remembered, in_branch(top)))):
        raise Conflict(f"{top.path} still has stubs of destroyed folders. Delete those first.")
    for each in reversed(going):
        last = inheritance.last_access(work, each)
        remains = {"number": each.stamp.number, "marking": each.marking}
        work.db.execute(insert(deleted_classes).values(**remains, had_lists=last["listed"]))
        work.db.execute(delete(classes).filter_by(number=each.stamp.number))
        work.record(Event.CLASS_DELETED, each, **last)
    numbers = [each.stamp.number for each in going]
    inheritance.deleted(work, numbers)
    forget(work, numbers)
    forget_counters(work, numbers)
    return top


def _require_empty(work: Work, top: PlanClass, what: str) -> None:
    held = exists().where(folders.c.class_number == classes.c.number, in_branch(top))
    if work.db.scalar(select(held)):
        raise Conflict(f"{top.path} is not empty, so it cannot be {what}.")
