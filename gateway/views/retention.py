"""Schedules, external events, and what is to become of things."""

from datetime import date, datetime

from pydantic import Field

from gateway.views.base import StampedView, View
from repository.retention.allocation import exceptions_under
from repository.retention.conflicts import Severity
from repository.retention.external import Notice
from repository.retention.history import history_of
from repository.retention.model import Action, How, Kind, Schedule, Terms, Trigger
from repository.retention.outlook import Outlook
from repository.retention.progress import reviews_of
from repository.retention.rulebook import code_of
from repository.retention.standing import standing_of
from repository.retention.targets import Target
from repository.work import Work


class StageView(View):
    action: Action
    years: int
    months: int


class TermsView(View):
    code: str
    name: str
    trigger: Trigger
    event: str | None
    field: str | None
    stages: list[StageView] = Field(description="Each period counts from the trigger.")
    description: str
    authority: str


class ScheduleView(TermsView, StampedView):
    pass


class RevisionView(View):
    revision: int
    terms: TermsView
    made_at: datetime
    made_by: str
    reason: str | None


class ScheduleImportView(View):
    preview: bool
    added: list[str]
    amended: list[str]
    unchanged: list[str]
    events: list[str] = Field(description="External events that were defined for them.")
    notes: list[str]


class ExternalEventView(StampedView):
    name: str
    description: str


class EventNoticeView(StampedView):
    event: str
    effective_on: date
    folder_id: str | None = Field(description="Null if it was reported for everything.")
    folder: str | None
    note: str | None


class SubjectView(View):
    kind: Kind
    id: str
    name: str
    schedule: str | None = Field(description="The code of the schedule that governs it.")


class OutlookView(SubjectView):
    sentence: str
    inherited: bool
    action: Action | None = None
    stage: int | None = None
    starts_on: date | None = None
    due_on: date | None = None
    is_due: bool = False
    is_held: bool = False


class ClashView(View):
    severity: Severity
    rule: str
    message: str


class ScheduleChangeView(View):
    schedule: str | None
    how: How
    made_at: datetime
    made_by: str
    reason: str | None


class ReviewView(View):
    schedule: str
    reviewed_at: datetime
    reviewed_by: str
    reason: str


class RetentionView(OutlookView):
    overridden: list[str] = Field(description="The codes of the schedules above that one.")
    conflicts: list[ClashView]
    parts: list[OutlookView] = Field(description="Those that are disposed of separately.")
    exceptions: list[SubjectView] = Field(description="Below a class, with their own. Up to 200.")
    history: list[ScheduleChangeView]
    reviews: list[ReviewView]


def terms_view(terms: Terms) -> TermsView:
    stages = [StageView.of(s, years=s.months // 12, months=s.months % 12) for s in terms.stages]
    return TermsView.of(terms, stages=stages, event=terms.event or None, field=terms.field or None)


def schedule_view(schedule: Schedule) -> ScheduleView:
    return ScheduleView.of(schedule, **dict(terms_view(schedule.terms)))


def notice_view(notice: Notice) -> EventNoticeView:
    folder = notice.folder
    return EventNoticeView.of(
        notice, folder_id=folder and folder.stamp.id, folder=folder and folder.path
    )


def _subject(target: Target, code: str | None) -> SubjectView:
    return SubjectView.of(target, name=target.label, schedule=code)


def outlook_view(outlook: Outlook) -> OutlookView:
    step = outlook.step
    return OutlookView.of(
        outlook,
        **dict(_subject(outlook.target, code_of(outlook.chain))),
        inherited=bool(outlook.chain) and not outlook.is_own,
        stage=step and step.ordinal,
        starts_on=step and step.starts_on,
    )


def retention_view(work: Work, target: Target) -> RetentionView:
    standing = standing_of(work, target)
    chain, outlook = standing.chain, standing.outlook
    exceptions = exceptions_under(work, target) if target.kind is Kind.CLASS else []
    fields = dict(outlook_view(outlook) if outlook else _subject(target, code_of(chain))) | {
        "inherited": bool(chain) and not standing.is_own,
        "overridden": [each.schedule.code for each in chain[1:]],
        "conflicts": standing.clashes,
        "parts": list(map(outlook_view, standing.parts)),
        "exceptions": [_subject(each, own.schedule.code) for each, own in exceptions],
        "history": history_of(work, target),
        "reviews": reviews_of(work, target),
    }
    return RetentionView.of(standing, **fields)
