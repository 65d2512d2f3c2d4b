"""The list of what was filed automatically, and the user's verdict on each."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime

from sqlalchemy import ColumnElement, select, update

from repository.access.rule import sees_folder
from repository.errors import Invalid, NotFound
from repository.fileplan.folders import Folder, folders_where, get_folder
from repository.fileplan.tables import folders
from repository.records.item import Item
from repository.records.items import Page, count_items, get_items, page_of
from repository.records.moving import move_records
from repository.records.tables import items, placements
from repository.suggestions.accepting import MOST_ACCEPTED
from repository.suggestions.habits import habits_of, save_habits
from repository.suggestions.tables import automatic_filings
from repository.work import Event, Permission, Work

_guess = automatic_filings.c


@dataclass(frozen=True, slots=True)
class Guess:
    item: Item
    folder: Folder
    confidence: float
    filed_at: datetime


def _unreviewed(work: Work) -> tuple[ColumnElement[bool], ...]:
    """The actor's, that are still where they were put."""
    return (
        _guess.user_number == work.actor.user_number,
        _guess.was_right.is_(None),
        placements.c.item_number == _guess.item_number,
        placements.c.folder_number == _guess.folder_number,
        folders.c.number == _guess.folder_number,
        sees_folder(work.actor, folders),
    )


def _awaits_review(work: Work) -> ColumnElement[bool]:
    return items.c.number.in_(select(_guess.item_number).where(*_unreviewed(work)))


def _guesses(work: Work, records: Sequence[Item]) -> list[Guess]:
    these = _guess.item_number.in_([each.stamp.number for each in records])
    query = select(automatic_filings).where(these, *_unreviewed(work))
    rows = {row.item_number: row for row in work.db.execute(query)}
    holders = folders.c.number.in_({row.folder_number for row in rows.values()})
    seen = {folder.stamp.number: folder for folder in folders_where(work, holders)}
    guesses = []
    for record in records:
        if (row := rows.get(record.stamp.number)) is None:
            raise NotFound(f"'{record.title}' is not waiting for your review.")
        guesses.append(Guess(record, seen[row.folder_number], row.confidence, row.filed_at))
    return guesses


def count_to_review(work: Work) -> int:
    return count_items(work, _awaits_review(work))


def to_review(work: Work, *, limit: int = 50, after: int | None = None) -> tuple[Page, list[Guess]]:
    """Newest first, with a guess for each item of the page."""
    page = page_of(work, _awaits_review(work), limit=limit, after=after)
    return page, _guesses(work, page.items)


def confirm(work: Work, item_ids: Sequence[str]) -> list[Guess]:
    """Agree with where these were filed. From now on they count as the user's own filings."""
    if not 0 < len(item_ids) <= MOST_ACCEPTED:
        raise Invalid(f"Choose between 1 and {MOST_ACCEPTED} records to confirm.")
    work.require(Permission.DECLARE)
    guesses = _guesses(work, get_items(work, item_ids))
    _judge(work, guesses, was_right=True)
    return guesses


def correct(work: Work, item_id: str, folder_id: str) -> Item:
    """Move an unreviewed record to where it belongs. This needs no right to move records."""
    [guess], folder = _guesses(work, get_items(work, [item_id])), get_folder(work, folder_id)
    work.require(Permission.DECLARE)
    was_right = folder.stamp.id == guess.folder.stamp.id
    _judge(work, [guess], was_right)
    if was_right:
        return guess.item
    user, moving = work.actor, {Permission.MOVE_RECORD}
    work.actor = replace(
        user,
        permissions=user.permissions | moving,
        local_permissions=user.local_permissions - moving,
    )
    try:
        reason = "Corrected an automatic filing"
        return move_records(work, [item_id], guess.folder.stamp.id, folder.stamp.id, reason)[0]
    finally:
        work.actor = user


def _judge(work: Work, guesses: Sequence[Guess], was_right: bool) -> None:
    these = _guess.item_number.in_([each.item.stamp.number for each in guesses])
    work.db.execute(update(automatic_filings).where(these).values(was_right=was_right))
    verdict = "confirmed" if was_right else "corrected"
    for each in guesses:
        work.record(Event.ITEM_FILING_REVIEWED, each.item, folder=each.folder, verdict=verdict)
    habits = habits_of(work)
    outcomes = [*habits.outcomes, *((each.confidence, was_right) for each in guesses)]
    save_habits(work, replace(habits, outcomes=outcomes))
