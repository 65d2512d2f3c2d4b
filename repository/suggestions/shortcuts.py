"""The folders that a user may file into, and those that they are likely to want again."""

from sqlalchemy import ColumnElement, and_, exists, false, or_, select

from repository.fileplan.favourites import favourites
from repository.fileplan.folders import TAKES_RECORDS, Folder, folders_where
from repository.fileplan.own_views import contents_of, list_views
from repository.fileplan.parts import parts_of
from repository.fileplan.plan_class import in_branch
from repository.fileplan.tables import folders, parts
from repository.records.tables import placements
from repository.suggestions.tables import automatic_filings
from repository.work import Actor, Permission, Work

_RECENT = 10
_REOPENED = 10
_FILINGS_CONSIDERED = 500


def takes_filings(actor: Actor) -> ColumnElement[bool]:
    """A condition on folders: it takes records, its part is open, and the actor may file."""
    later = parts.alias()
    is_last = ~exists().where(
        later.c.folder_number == parts.c.folder_number, later.c.ordinal > parts.c.ordinal
    )
    open_part = exists().where(
        parts.c.folder_number == folders.c.number,
        or_(parts.c.closed_at.is_(None), and_(parts.c.reopened_at.is_not(None), is_last)),
    )
    return and_(TAKES_RECORDS, open_part) if actor.may(Permission.DECLARE) else false()


def open_folders(work: Work, limit: int) -> list[Folder]:
    """The first that the actor may file into, in path order."""
    return folders_where(work, takes_filings(work.actor), limit=limit)


def open_folders_in_view(work: Work, limit: int) -> list[Folder]:
    """`open_folders`, kept to the view of the plan that the actor has chosen, if any."""
    if (view := next((each for each in list_views(work) if each.is_shown), None)) is None:
        return open_folders(work, limit)
    chosen = contents_of(work, view)
    named = folders.c.number.in_([each.stamp.number for each in chosen.folders])
    within = or_(named, *map(in_branch, chosen.classes))
    return folders_where(work, within, takes_filings(work.actor), limit=limit)


def reopened_parts(work: Work) -> list[tuple[Folder, int]]:
    """Some that wait for late records, as folder and ordinal, if the actor may file."""
    if not work.actor.may(Permission.DECLARE):
        return []
    reopened = select(parts.c.folder_number).where(parts.c.reopened_at.is_not(None))
    found = folders_where(work, folders.c.number.in_(reopened), TAKES_RECORDS, limit=_REOPENED)
    return [
        (folder, part.ordinal)
        for folder in found
        for part in parts_of(work, folder)[:-1]
        if part.reopened_at
    ]


def open_favourites(work: Work) -> list[Folder]:
    theirs = select(favourites.c.folder_number).filter_by(user_number=work.actor.user_number)
    return folders_where(work, folders.c.number.in_(theirs), takes_filings(work.actor))


def recent_folders(work: Work) -> list[Folder]:
    """Those that the actor has filed in lately and still may, the last used first."""
    guess = automatic_filings.c
    unreviewed = exists().where(
        guess.item_number == placements.c.item_number,
        guess.folder_number == placements.c.folder_number,
        guess.was_right.is_(None),
    )
    latest = (
        select(placements.c.folder_number)
        .where(placements.c.placer_number == (work.actor.user_number or -1), ~unreviewed)
        .order_by(placements.c.placed_at.desc())
    )
    numbers = list(dict.fromkeys(work.db.scalars(latest.limit(_FILINGS_CONSIDERED))))
    found = folders_where(work, folders.c.number.in_(numbers), takes_filings(work.actor))
    return sorted(found, key=lambda folder: numbers.index(folder.stamp.number))[:_RECENT]
