"""Keeping the paths, codes and references under a class true when it changes or moves.

A folder stores neither its path nor its reference, so the work grows only with the classes.
Everything here acts on what the actor cannot see as well.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from sqlalchemy import ColumnElement, Table, bindparam, select, update

from repository.fileplan.classes import class_from_row
from repository.fileplan.folder import Folder
from repository.fileplan.folders import all_folders_where
from repository.fileplan.numbering import Numbering
from repository.fileplan.paths import checked_key
from repository.fileplan.plan_class import Place, PlanClass, in_branch
from repository.fileplan.schemes import Scheme
from repository.fileplan.tables import classes, folders
from repository.work import Event, Work

_PLACING = ("title", "path", "scheme_number", "parent_number", "code", "reference")


def all_classes_where(work: Work, condition: ColumnElement[bool]) -> list[PlanClass]:
    """Parents first, and then oldest first. The access rule is not applied."""
    rows = work.db.execute(select(classes).where(condition).order_by(classes.c.number))
    return sorted(map(class_from_row, rows), key=lambda each: each.path.count("/"))


def placed_at(place: Place, plan_class: PlanClass) -> PlanClass:
    return replace(
        plan_class,
        path=place.path_of(plan_class.title),
        scheme_number=place.scheme.stamp.number,
        parent_number=place.parent.stamp.number if place.parent else None,
        reference=place.reference_of(plan_class.code),
    )


def rewrite_branch(work: Work, place: Place, top: PlanClass) -> PlanClass:
    """Store `top`, with the title and code that it has, at `place`. Those below it follow."""
    below = all_classes_where(work, in_branch(top))[1:]
    new = placed_at(place, top)
    _store(work, place.scheme, [new], below)
    work.db.execute(update(classes).filter_by(number=top.stamp.number).values(work.modified()))
    return new


def rewrite_scheme(work: Work, scheme: Scheme) -> None:
    held = all_classes_where(work, classes.c.scheme_number == scheme.stamp.number)
    tops = [placed_at(Place(scheme), each) for each in held if each.parent_number is None]
    _store(work, scheme, tops, held[len(tops) :])


def _store(work: Work, scheme: Scheme, tops: list[PlanClass], below: list[PlanClass]) -> None:
    new: dict[int | None, PlanClass] = {each.stamp.number: each for each in tops}
    for each in below:
        new[each.stamp.number] = placed_at(Place(scheme, new[each.parent_number]), each)
    rows = [
        {name: getattr(each, name) for name in _PLACING}
        | {"this": number, "path_key": checked_key(each.path)}
        for number, each in new.items()
    ]
    if rows:
        work.db.execute(update(classes).where(classes.c.number == bindparam("this")), rows)


def complete_codes(work: Work, scheme: Scheme) -> None:
    """Replace each code that the scheme cannot join, and add any that it needs. Oldest go first."""
    in_scheme = classes.c.scheme_number == scheme.stamp.number

    def lacking(table: Table) -> ColumnElement[bool]:
        unfit = table.c.code.contains(scheme.naming.separator, autoescape=True)
        return unfit | table.c.code.is_(None) if scheme.naming.uses_codes else unfit

    parents: dict[int | None, PlanClass] = {
        each.stamp.number: each for each in all_classes_where(work, in_scheme)
    }
    waiting: dict[tuple[Table, int | None], list[PlanClass | Folder]] = defaultdict(list)
    for each in all_classes_where(work, in_scheme & lacking(classes)):
        waiting[classes, each.parent_number].append(each)
    for folder in all_folders_where(work, in_scheme, lacking(folders)):
        waiting[folders, folder.class_number].append(folder)
    for (table, parent), members in waiting.items():
        _give_codes(work, Place(scheme, parents.get(parent)), table, members)
    rewrite_scheme(work, scheme)


def _give_codes(
    work: Work, place: Place, table: Table, members: Sequence[PlanClass | Folder]
) -> None:
    dates = [each.opened_at if isinstance(each, Folder) else work.now for each in members]
    codes = Numbering(work, place, table).chosen([(None, at.year) for at in dates])
    event, rows = Event.FOLDER_AMENDED if table is folders else Event.CLASS_AMENDED, []
    for each, code in zip(members, codes, strict=True):
        rows.append({"this": each.stamp.number, "code": code, **work.modified()})
        work.record(event, each, before={"code": each.code}, after={"code": code})
    work.db.execute(update(table).where(table.c.number == bindparam("this")), rows)
