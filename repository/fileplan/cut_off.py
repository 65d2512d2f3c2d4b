"""Which part takes a record. Cut-off is applied at the moment of filing, and as time passes."""

from collections.abc import Sequence
from dataclasses import replace

from sqlalchemy import bindparam, column, func, select, table, update

from repository.errors import Conflict
from repository.fileplan.cut_off_rule import CutOff
from repository.fileplan.folders import Folder, folders_where, require_takes_records
from repository.fileplan.parts import Part, add_part, get_part, newest_part, save_part, shut
from repository.fileplan.tables import folders, parts
from repository.storage.schema import Moment, in_groups
from repository.work import Work

# Named, and not imported, because its package imports this one.
_placements = table(
    "placements", column("folder_number"), column("part_number"), column("placed_at", Moment)
)
_IN_THE_PART = (
    _placements.c.folder_number == parts.c.folder_number,
    _placements.c.part_number == parts.c.number,
)
_HELD = select(func.count()).select_from(_placements).where(*_IN_THE_PART).scalar_subquery()
_LAST_FILED = select(func.max(_placements.c.placed_at)).where(*_IN_THE_PART).scalar_subquery()


def parts_for(work: Work, folder: Folder, count: int, ordinal: int | None = None) -> list[Part]:
    """The part for each of `count` records that the caller is about to place in `folder`.

    Parts are closed and opened on the way, as the folder's rule says. `ordinal` asks for one part,
    such as an earlier one that has been reopened. Raises `Conflict` unless all of them have room.
    """
    require_takes_records(folder)
    part, rule = newest_part(work, folder), folder.cut_off
    if ordinal is not None and ordinal != part.ordinal:
        part = get_part(work, folder, ordinal)
    if not rule or part.closed_at is not None:
        return [_open(folder, part)] * count
    part = _cut_if_due(work, folder, part)
    held = _held(work, part) if rule.records else 0
    chosen: list[Part] = []
    while left := count - len(chosen):
        taken = min(left, max(rule.records - held, 0)) if rule.records else left
        chosen += [_open(folder, part)] * taken
        if rule.records and held + taken >= rule.records:
            part, held = _cut(work, folder, part), 0
        elif rule.days_idle:
            part = save_part(work, part, cut_off_at=rule.due(work.now, part.opened_at, work.now))
    return chosen


def _open(folder: Folder, part: Part) -> Part:
    if part.is_closed:
        raise Conflict(
            f"Part {part.ordinal} of {folder.path} was closed on {part.closed_at:%d %B %Y}. "
            "A records officer can reopen it, or start a new part."
        )
    return part


def _held(work: Work, part: Part) -> int:
    query = select(_HELD).select_from(parts).where(parts.c.number == part.stamp.number)
    return int(work.db.execute(query).scalar_one())


def _cut(work: Work, folder: Folder, part: Part) -> Part:
    due = min(part.cut_off_at or work.now, work.now)
    closed = shut(work, folder, replace(part, cut_off_at=due))
    return add_part(work, folder) if folder.cut_off.open_next else closed


def _cut_if_due(work: Work, folder: Folder, part: Part) -> Part:
    if part.cut_off_at is None or part.cut_off_at > work.now:
        return part
    rule = folder.cut_off
    # A folder that nobody uses must not grow a row of empty parts. Paper is added unseen.
    if rule.open_next and not folder.medium.has_paper and not _held(work, part):
        return save_part(work, part, cut_off_at=rule.due(work.now, part.opened_at, None))
    return _cut(work, folder, part)


def due_for_cut_off(work: Work, limit: int = 200) -> list[Folder]:
    due = select(parts.c.folder_number).where(
        parts.c.closed_at.is_(None), parts.c.cut_off_at <= work.now
    )
    return folders_where(work, folders.c.number.in_(due.limit(limit)))


def cut_off_due_parts(work: Work) -> int:
    """Deal with some of the parts whose time has come, and say how many."""
    due = due_for_cut_off(work)
    for folder in due:
        _cut_if_due(work, folder, newest_part(work, folder))
    return len(due)


def store_rule(work: Work, chosen: Sequence[Folder], rule: CutOff) -> None:
    """Give folders a rule, and their open parts the time at which it closes them."""
    for numbers in in_groups(folder.stamp.number for folder in chosen):
        these = update(folders).where(folders.c.number.in_(numbers))
        work.db.execute(these.values(cut_off=rule.stored, **work.modified()))
        open_parts = select(parts.c.number, parts.c.opened_at, _HELD, _LAST_FILED).where(
            parts.c.folder_number.in_(numbers), parts.c.closed_at.is_(None)
        )
        times = [
            {
                "this": number,
                "cut_off_at": work.now
                if rule.is_past(work.now, opened_at, held)
                else rule.due(work.now, opened_at, last_filed),
            }
            for number, opened_at, held, last_filed in work.db.execute(open_parts)
        ]
        if times:
            work.db.execute(update(parts).where(parts.c.number == bindparam("this")), times)
