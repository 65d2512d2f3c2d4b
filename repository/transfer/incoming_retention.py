"""Keeps what is imported on the schedule that it was on, as far along as it was."""

from collections.abc import Iterable, Sequence
from dataclasses import asdict, replace
from itertools import count

from sqlalchemy import insert

from repository.metadata.model import DEFAULT_TYPE, RECORD_TYPE
from repository.retention import activity, tables
from repository.retention.allocation import allocate
from repository.retention.external import define_event, find_event
from repository.retention.history import note_changes
from repository.retention.model import How, Kind, Schedule, Terms
from repository.retention.rulebook import Chain, code_of
from repository.retention.schedules import checked_terms, find_schedule
from repository.retention.targets import get_target
from repository.text import name_key
from repository.transfer import model
from repository.transfer.incoming_definitions import Glossary
from repository.transfer.renumbering import renumbered
from repository.transfer.report import ImportReport
from repository.work import Event, Work


def type_of(metadata: Iterable[model.FieldValue]) -> str:
    keys = (value for each in metadata if each.field == RECORD_TYPE for value in each.values)
    return next(keys, DEFAULT_TYPE)


def first_given(lineage: Iterable[model.Described]) -> str | None:
    return next((own.schedule for each in lineage if (own := each.retention.allocation)), None)


class Schedules:
    """A schedule is the same as ours only if it has the same code and leads to the same dates."""

    def __init__(
        self, work: Work, sent: model.Rules, glossary: Glossary, report: ImportReport
    ) -> None:
        self._glossary, self._report = glossary, report
        for event in sent.external_events:
            if not find_event(work, event.name):
                define_event(work, event.name, event.description)
        self._ours = {each.terms.code: self._match(work, each) for each in sent.schedules}
        #: The sender's codes, by the key of the record type.
        self.of_types = {each.record_type: each.schedule for each in sent.scheduled_types}
        for key, code in self.of_types.items():
            if key in glossary.added_types:
                allocate(work, get_target(work, Kind.RECORD_TYPE, key), self._code(code))

    def _code(self, sent: str | None) -> str | None:
        return self._ours[sent].code if sent in self._ours else sent

    def _terms(self, sent: Terms, code: str) -> Terms:
        return replace(sent, code=code, field=self._glossary.key_of(sent.field))

    def _match(self, work: Work, sent: model.Schedule) -> Schedule:
        for number in count(1):
            code = f"{sent.terms.code[:35]}-{number}" if number > 1 else sent.terms.code
            terms = checked_terms(work, self._terms(sent.terms, code))
            if (ours := find_schedule(work, code)) is None:
                break
            if ours.terms.rule == terms.rule:
                return ours
        is_free = find_schedule(work, sent.stamp.id) is None
        new = Schedule(renumbered(work, sent.stamp, keep_id=is_free), terms)
        row = {"code_key": name_key(code), "terms": asdict(terms)}
        work.db.execute(insert(tables.schedules), new.stamp.columns() | row)
        for each in sent.revisions:
            revision = asdict(replace(each, terms=self._terms(each.terms, code)))
            mine = {"schedule_number": new.stamp.number}
            work.db.execute(insert(tables.schedule_revisions), revision | mine)
        work.record(Event.SCHEDULE_DEFINED, new, **asdict(terms))
        self._report.note(f"The schedule {new.label} was added.")
        return new

    def keep(
        self,
        work: Work,
        kind: Kind,
        number: int,
        sent: model.Retention,
        there: str | None = None,
        here: Chain = (),
    ) -> None:
        """`there` and `here` are what it inherits. If they differ, it keeps the first."""
        subject, own = {"subject_number": number}, sent.allocation
        for change in sent.changes:
            codes = {"before": self._code(change.before), "after": self._code(change.after)}
            work.db.execute(insert(tables.allocation_history), asdict(change) | codes | subject)
        if own is None and there and (code := self._code(there)) != code_of(here):
            own = model.Allocation(there, How.KEPT)
            note_changes(work, [(number, (code, code))], How.KEPT)
        if own:
            row = {"kind": kind.value, "how": own.how.value} | self._numbered(own.schedule)
            work.db.execute(insert(tables.allocations), row | subject)
        for done in sent.stages_done:
            stage = {"action": done.action.value, "months": done.months, "done_at": done.done_at}
            work.db.execute(
                insert(tables.stages_done), stage | self._numbered(done.schedule) | subject
            )
        for review in sent.reviews:
            outcome = {"schedule": self._code(review.schedule)}
            work.db.execute(insert(tables.reviews), asdict(review) | outcome | subject)
        for use, at in (
            (activity.ADDED, sent.last_added),
            (activity.RETRIEVED, sent.last_retrieved),
        ):
            if at:
                activity.note(work, use, [number], at)

    def _numbered(self, sent: str) -> dict[str, int]:
        return {"schedule_number": self._ours[sent].stamp.number}

    def keep_notices(self, work: Work, number: int, sent: model.Folder) -> None:
        """One that was for everything there becomes the folder's own, and reaches nothing else."""
        kept: list[model.Notice] = []
        for each in sent.notices:
            if each.predates_records:
                # As the folder's own it would start the periods of those later records too.
                self._report.note(f"Report '{each.event}' again for {sent.path}, if it applies.")
            elif not each.for_everything or _is_latest(each, kept):
                kept.append(each)
        for each in kept:
            stamp = renumbered(work, each.stamp, keep_id=False)
            row = {"event_key": name_key(each.event), "folder_number": number}
            told = {"effective_on": each.effective_on, "note": each.note}
            work.db.execute(insert(tables.notices), stamp.columns() | row | told)


def _is_latest(general: model.Notice, own: Sequence[model.Notice]) -> bool:
    dates = [each.effective_on for each in own if each.event == general.event]
    return not dates or general.effective_on > dates[-1]
