"""Reading what due dates depend on, for many folders, parts or records at once.

The access rule is not applied: a date must not depend on who asks.
"""

from collections import defaultdict
from collections.abc import Collection, Sequence
from contextlib import suppress
from datetime import date, datetime
from typing import NamedTuple

from sqlalchemy import func, select

from repository.metadata.tables import field_values
from repository.records.tables import placements
from repository.retention.activity import ADDED, RETRIEVED
from repository.retention.model import Action, Kind, Stage, Trigger
from repository.retention.reckoning import Done, Facts
from repository.retention.rulebook import Rulebook
from repository.retention.tables import activity, notices, reviews, stages_done
from repository.retention.targets import Target
from repository.work import Work
from repository.work.rows import rows_for


class _Notice(NamedTuple):
    effective_on: date
    reported_at: datetime
    number: int


def holders_by_record(work: Work, numbers: Collection[int]) -> dict[int, list[int]]:
    found: dict[int, list[int]] = defaultdict(list)
    query = select(placements.c.item_number, placements.c.folder_number)
    for record, folder in rows_for(work, query, placements.c.item_number, numbers):
        found[record].append(folder)
    return found


def _latest(*moments: datetime | None) -> datetime | None:
    return max(filter(None, moments), default=None)


class FactFinder:
    """The facts about `targets`. Of date fields and external events, only those with these keys."""

    def __init__(
        self,
        book: Rulebook,
        targets: Sequence[Target],
        fields: Collection[str],
        events: Collection[str],
    ) -> None:
        self.work = book.work
        folders = {each.folder.stamp.number for each in targets if each.folder}
        numbers = folders | {each.number for each in targets}
        self._read_activity(numbers, folders)
        self._read_progress(book, numbers)
        self._read_fields(numbers, set(fields))
        self.events = events
        records = [each.number for each in targets if each.kind is Kind.RECORD and self.events]
        self.holders = holders_by_record(self.work, records)
        self._read_notices(folders.union(*self.holders.values()))

    def _read_activity(self, numbers: set[int], folders: set[int]) -> None:
        rows = rows_for(self.work, select(activity), activity.c.subject_number, numbers)
        self.last: dict[tuple[int, str], datetime] = {(n, kind): at for n, kind, at in rows}
        place = placements.c.folder_number, placements.c.part_number
        query = select(*place, func.max(placements.c.placed_at)).group_by(*place)
        for folder, part, at in rows_for(self.work, query, place[0], folders):
            self.last[part, ADDED] = at
            self.last[folder, ADDED] = max(at, self.last.get((folder, ADDED), at))

    def _read_progress(self, book: Rulebook, numbers: set[int]) -> None:
        self.done: dict[int, list[Done]] = defaultdict(list)
        for row in rows_for(self.work, select(stages_done), stages_done.c.subject_number, numbers):
            code, stage = book.schedules[row.schedule_number].code, Action(row.action)
            self.done[row.subject_number].append(Done(code, Stage(stage, row.months), row.done_at))
        self.reviewed: dict[int, dict[str, datetime]] = defaultdict(dict)
        query = select(*reviews.c["subject_number", "schedule", "reviewed_at"])
        query = query.order_by(reviews.c.reviewed_at)
        for number, code, at in rows_for(self.work, query, reviews.c.subject_number, numbers):
            self.reviewed[number][code] = at

    def _read_fields(self, numbers: set[int], keys: set[str]) -> None:
        """Of a repeatable field's dates, the latest counts."""
        self.fields: dict[int, dict[str, date]] = defaultdict(dict)
        column = field_values.c
        query = select(column.object_number, column.field, column.value)
        query = query.where(column.field.in_(sorted(keys)), column.value.is_not(None))
        for number, key, value in rows_for(
            self.work, query, column.object_number, numbers if keys else ()
        ):
            with suppress(ValueError):
                day = date.fromisoformat(value)
                self.fields[number][key] = max(day, self.fields[number].get(key, day))

    def _read_notices(self, folders: set[int]) -> None:
        """A later report for the same folders corrects an earlier one."""
        self.notices: dict[tuple[int | None, str], _Notice] = {}
        if not self.events:
            return
        query = select(notices).where(notices.c.event_key.in_(sorted(self.events)))
        query, folder = query.order_by(notices.c.number), notices.c.folder_number
        general = self.work.db.execute(query.where(folder.is_(None))).all()
        for row in (*general, *rows_for(self.work, query, folder, folders)):
            notice = _Notice(date.fromisoformat(row.effective_on), row.created_at, row.number)
            self.notices[row.folder_number, row.event_key] = notice

    def _notice(self, target: Target, event: str) -> _Notice | None:
        """The latest date that reaches it. A record needs one for each of its folders."""
        general = self.notices.get((None, event))
        reaching = [general] if general and general.number > target.number else []
        holders = [target.folder.stamp.number] if target.folder else self.holders[target.number]
        chosen = [self.notices[n, event] for n in holders if (n, event) in self.notices]
        if reaching or len(chosen) == len(holders):
            return max(reaching + chosen, default=None)
        return None

    def about(self, target: Target) -> Facts:
        folder, part, number = target.folder, target.part, target.number
        whole = folder.stamp.number if folder else number
        added = self.last.get((whole, ADDED)) if folder else target.declared_at
        moments = {
            Trigger.DECLARED: target.declared_at,
            Trigger.LAST_ADDITION: added,
            # Filing a record counts as a use, so what nobody has read still comes due.
            Trigger.LAST_RETRIEVAL: _latest(added, self.last.get((whole, RETRIEVED))),
            Trigger.LAST_REVIEW: _latest(
                *self.reviewed[number].values(), *self.reviewed[whole].values()
            ),
        }
        began = target.declared_at or target.stamp.created_at
        for place, opened, closed in (
            (folder, Trigger.FOLDER_OPENED, Trigger.FOLDER_CLOSED),
            (part, Trigger.PART_OPENED, Trigger.PART_CLOSED),
        ):
            if place:
                moments[opened] = began = place.opened_at
                moments[closed] = place.closed_at if place.is_closed else None
        told = {key: notice for key in self.events if (notice := self._notice(target, key))}
        return Facts(
            moments,
            began,
            self.last.get((number, ADDED)),
            events={key: each.effective_on for key, each in told.items()},
            reported={key: each.reported_at for key, each in told.items()},
            fields=self.fields[whole] | self.fields[number],
            done=self.done[number],
            reviewed=self.reviewed[number],
        )
