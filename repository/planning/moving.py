"""Moving classes and folders, with all that they hold.

A move never lets anybody in: markings are kept or raised, and the lists that guarded the old
place go along. What the actor cannot see moves with its class.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from sqlalchemy import bindparam, update

from repository.access import inheritance
from repository.access.sections import require_in
from repository.access.tree import chain_of
from repository.describing.following import records_following
from repository.errors import Conflict, Invalid
from repository.fileplan import amending
from repository.fileplan.adding import require_free_titles, require_room_for_folders
from repository.fileplan.branches import all_classes_where, complete_codes, rewrite_branch
from repository.fileplan.classes import (
    free_key,
    get_class,
    place_above,
    place_in,
    place_numbered,
    require_room_for_classes,
    require_somewhere,
)
from repository.fileplan.folders import Folder, all_folders_where, get_folders
from repository.fileplan.history import note_moves
from repository.fileplan.numbering import Numbering
from repository.fileplan.plan_class import Place, PlanClass, in_branch
from repository.fileplan.tables import classes, folders
from repository.fileplan.titles import require_fit_for, title_after
from repository.metadata.catalogue import Catalogue
from repository.metadata.inheritance import inherit_again
from repository.metadata.model import Level
from repository.protection.upgrades import after_move
from repository.retention.moves import carrying_schedules
from repository.retention.targets import class_target, folder_target
from repository.storage.schema import in_groups
from repository.text import checked_name, name_key
from repository.work import Event, Permission, Work


def move_folders(
    work: Work, folder_ids: Sequence[str], class_id: str, reason: str = "", *, inherit: bool = False
) -> list[Folder]:
    """All of them move, or none. `inherit` gives the new class's metadata, cut-off and schedule."""
    chosen, why = get_folders(work, folder_ids), _checked_reason(reason)
    parent = get_class(work, class_id, permission=Permission.MOVE_FOLDER)
    if not chosen:
        raise Invalid("Choose at least one folder to move.")
    moving = [each for each in chosen if each.class_number != parent.stamp.number]
    if not moving:
        raise Conflict(f"There is nothing to move: {chosen[0].title} is in {parent.path} already.")
    require_room_for_folders(work, parent)
    place = place_in(work, parent)
    origins = _leave_classes(work, moving, place, why)
    arrivals = [(each.code, each.opened_at.year) for each in moving]
    codes = Numbering(work, place, folders).kept(arrivals)
    titles = [title_after(f.title, f.code, code) for f, code in zip(moving, codes, strict=True)]
    require_free_titles(work, place, titles)
    rows = [
        {"this": each.stamp.number, "code": code, "title": title, "title_key": name_key(title)}
        for each, code, title in zip(moving, codes, titles, strict=True)
    ]
    these = update(folders).where(folders.c.number == bindparam("this"))
    with carrying_schedules(work, list(map(folder_target, moving)), parent, inherit=inherit):
        work.db.execute(these.values(class_number=place.number, **work.modified()), rows)
    moved = _reread(work, moving)
    for each in moved:
        _record(work, Event.FOLDER_MOVED, each, origins[each.stamp.number], why)
    if inherit:
        catalogue = Catalogue(work)
        with records_following(catalogue, (each.stamp.number for each in moved)):
            for each in moved:
                inherit_again(catalogue, Level.FOLDER, each, parent, each.medium)
        following = [f for f in moved if f.cut_off == origins[f.stamp.number].cut_off]
        amending.give_rule(work, following, parent.cut_off)
    after_move(work, moved)
    return _reread(work, chosen)


def _leave_classes(
    work: Work, moving: list[Folder], to: Place, reason: str | None
) -> dict[int, Place]:
    """Returns where each folder is, by its number."""
    origins: dict[int, Place] = {}
    by_class: dict[int, list[Folder]] = defaultdict(list)
    for each in moving:
        by_class[each.class_number].append(each)
    for number, leaving in by_class.items():
        origin, above = place_numbered(work, number), chain_of(work, number)
        require_in(work, Permission.MOVE_FOLDER, origin.parent)
        inheritance.leaving(work, leaving, origin.parent, to.parent)
        note_moves(work, ((each, above) for each in leaving), reason)
        origins |= {each.stamp.number: origin for each in leaving}
    return origins


def move_classes(
    work: Work, class_ids: Sequence[str], to: Place, reason: str = "", *, inherit: bool = False
) -> list[PlanClass]:
    """The same for classes. They go under another class, or to the top of a scheme."""
    require_somewhere(work, Permission.MOVE_FOLDER)
    ids, why = list(dict.fromkeys(class_ids)), _checked_reason(reason)
    if not ids:
        raise Invalid("Choose at least one class to move.")
    numbers = [
        _move_class(work, get_class(work, each), to, why, inherit).stamp.number for each in ids
    ]
    return [all_classes_where(work, classes.c.number == number)[0] for number in numbers]


def _move_class(
    work: Work, top: PlanClass, to: Place, reason: str | None, inherit: bool
) -> PlanClass:
    origin = place_above(work, top)
    for end in (origin, to):
        require_in(work, Permission.MOVE_FOLDER, end.parent)
    if origin.number == to.number:
        raise Conflict(f"There is nothing to move: {top.path} is there already.")
    if to.parent and top.stamp.number in chain_of(work, to.number):
        raise Conflict(f"{top.path} cannot be moved into itself.")
    require_room_for_classes(work, to)
    [code] = Numbering(work, to, classes).kept([(top.code, work.now.year)])
    title = title_after(top.title, top.code, code)
    require_fit_for(to, title)
    free_key(work, to.path_of(title))
    inheritance.leaving(work, [top], origin.parent, to.parent)
    _note_branch(work, top, reason)
    with carrying_schedules(work, [class_target(top)], to.parent, inherit=inherit):
        moved = rewrite_branch(work, to, replace(top, title=title, code=code))
    _record(work, Event.CLASS_MOVED, moved, origin, reason)
    if origin.scheme != to.scheme:
        complete_codes(work, to.scheme)
    if inherit:
        catalogue, below = Catalogue(work), all_folders_where(work, in_branch(moved))
        with records_following(catalogue, (each.stamp.number for each in below)):
            inherit_again(catalogue, Level.CLASS, moved, to.parent)
        amending.give_rule_below(work, moved, to.cut_off, in_place_of=origin.cut_off)
    after_move(work, [moved])
    return moved


def _note_branch(work: Work, top: PlanClass, reason: str | None) -> None:
    below = all_classes_where(work, in_branch(top))[1:]
    paths: dict[int | None, list[int]] = {top.stamp.number: chain_of(work, top.stamp.number)}
    for each in below:
        paths[each.stamp.number] = [each.stamp.number, *paths[each.parent_number]]
    note_moves(work, [(top, paths[top.stamp.number])], reason)
    note_moves(work, ((c, paths[c.stamp.number]) for c in below), reason, with_class=True)
    held = all_folders_where(work, in_branch(top))
    note_moves(work, ((f, paths[f.class_number]) for f in held), reason, with_class=True)


def _checked_reason(reason: str) -> str | None:
    return checked_name(reason, "A reason", 1000, field="reason") if reason.strip() else None


def _record(
    work: Work, event: Event, moved: PlanClass | Folder, origin: Place, reason: str | None
) -> None:
    """Through `other_id`, the trail keeps the event from those who cannot see the old place."""
    old = origin.parent
    details: dict[str, Any] = {"other": old.path if old else origin.scheme.name}
    if old:
        details["other_id"] = old.stamp.id
    if reason:
        details["reason"] = reason
    work.record(event, moved, **details)


def _reread(work: Work, chosen: Sequence[Folder]) -> list[Folder]:
    groups = in_groups(each.stamp.number for each in chosen)
    return [
        each for group in groups for each in all_folders_where(work, folders.c.number.in_(group))
    ]
