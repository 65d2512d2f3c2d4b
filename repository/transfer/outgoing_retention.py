"""Describes what governs the disposal of the exported objects, and what has been done so far."""

from collections.abc import Collection, Sequence
from typing import Any

from sqlalchemy import func, select

from repository.records.tables import placements
from repository.retention import tables
from repository.retention.activity import ADDED, RETRIEVED
from repository.retention.external import list_events
from repository.retention.model import Action, How
from repository.retention.progress import Review
from repository.retention.rulebook import Rulebook, code_of
from repository.retention.schedules import revisions_of
from repository.transfer import model
from repository.transfer.selection import grouped
from repository.work import Stamp, Work


def retention_of(work: Work, numbers: Collection[int]) -> dict[int, model.Retention]:
    """By number. Every number has an entry."""
    codes = {number: each.code for number, each in Rulebook(work).schedules.items()}
    own, changes, done, reviews, activity = (
        grouped(work, select(table).order_by(*table.primary_key), table.c.subject_number, numbers)
        for table in (
            tables.allocations,
            tables.allocation_history,
            tables.stages_done,
            tables.reviews,
            tables.activity,
        )
    )

    def retention(number: int) -> model.Retention:
        given = [model.Allocation(codes[r.schedule_number], How(r.how)) for r in own[number]]
        last = {row.kind: row.at for row in activity[number]}
        return model.Retention(
            next(iter(given), None),
            tuple(
                model.ScheduleChange(r.before, r.after, How(r.how), r.made_at, r.made_by, r.reason)
                for r in changes[number]
            ),
            tuple(
                model.StageDone(codes[r.schedule_number], Action(r.action), r.months, r.done_at)
                for r in done[number]
            ),
            tuple(
                Review(r.schedule, r.reviewed_at, r.reviewed_by, r.reason) for r in reviews[number]
            ),
            last.get(ADDED),
            last.get(RETRIEVED),
        )

    return {number: retention(number) for number in numbers}


def notices_for(work: Work, numbers: Sequence[int]) -> dict[int, tuple[model.Notice, ...]]:
    """By folder number: its own, and the latest of each event that was reported for everything."""
    notices, events = tables.notices, tables.external_events
    query = select(notices, events.c.name).join(events).order_by(notices.c.number)
    own = grouped(work, query, notices.c.folder_number, numbers)
    general = {
        row.name: row for row in work.db.execute(query.where(notices.c.folder_number.is_(None)))
    }
    filling = select(func.max(placements.c.number).label("last")).group_by(
        placements.c.folder_number
    )
    filled = grouped(work, filling, placements.c.folder_number, numbers if general else ())

    def notice(row: Any, folder: int) -> model.Notice:
        for_all = row.folder_number is None
        predates = for_all and any(each.last > row.number for each in filled[folder])
        return model.Notice(Stamp.of(row), row.name, row.effective_on, row.note, for_all, predates)

    return {
        number: tuple(
            notice(row, number)
            for row in (*own[number], *(r for r in general.values() if r.number > number))
        )
        for number in numbers
    }


def rules_for(
    work: Work, codes: Collection[str], events: Collection[str], record_types: Collection[str]
) -> model.Rules:
    book = Rulebook(work)
    types = {key: code_of(chain) for key, chain in book.types.items() if key in record_types}
    wanted = {*codes, *types.values()}
    schedules = [each for each in book.schedules.values() if each.code in wanted]
    events = {*events, *(each.terms.event for each in schedules)}
    return model.Rules(
        tuple(model.Schedule(s.stamp, s.terms, tuple(revisions_of(work, s))) for s in schedules),
        tuple(
            model.ExternalEvent(each.name, each.description)
            for each in list_events(work)
            if each.name in events
        ),
        tuple(model.ScheduledType(*each) for each in sorted(types.items())),
    )
