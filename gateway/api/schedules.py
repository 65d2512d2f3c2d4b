"""The rule base of schedules, and the external events that they can wait for."""

from datetime import date
from typing import Annotated, Literal

from fastapi import Form, Response, UploadFile
from pydantic import Field

from connectors.schedule_sheets import export_sheet, import_sheet
from connectors.sheets import Format
from gateway.api.routing import Body, api_router
from gateway.http.caller import Calling, takes_files
from gateway.http.parameters import Limit
from gateway.http.sheets import GIVES_A_SHEET, sheet_bytes, sheet_response
from gateway.views import retention as views
from repository.errors import Invalid
from repository.retention import external, schedules
from repository.retention.model import Action, Stage, Terms, Trigger

router = api_router("Schedules")


class StageTerms(Body):
    """Give `years`, `months` or both. For no wait at all, say 0."""

    action: Action
    years: Annotated[int, Field(ge=0, strict=True)] | None = None
    months: Annotated[int, Field(ge=0, strict=True)] | None = None

    def stage(self) -> Stage:
        if self.years is None and self.months is None:
            raise Invalid("Give each stage its years or months. For no wait at all, say 0.")
        return Stage(self.action, (self.years or 0) * 12 + (self.months or 0))


class ScheduleTerms(Body):
    name: str
    trigger: Trigger
    stages: list[StageTerms]
    event: str | None = None
    field: str | None = None
    description: str = ""
    authority: str = ""

    def terms(self, code: str) -> Terms:
        stages = tuple(each.stage() for each in self.stages)
        words = self.event or "", self.field or "", self.description, self.authority
        return Terms(code, self.name, self.trigger, stages, *words)


class NewSchedule(ScheduleTerms):
    code: str


class ScheduleAmendment(ScheduleTerms):
    reason: str


class NewExternalEvent(Body):
    name: str
    description: str = ""


class NewEventNotice(Body):
    effective_on: date
    folder_ids: list[str] | Literal["all"]
    note: str = ""


@router.get("/schedules")
def list_schedules(caller: Calling) -> list[views.ScheduleView]:
    with caller.read() as work:
        return list(map(views.schedule_view, schedules.list_schedules(work)))


@router.post("/schedules", status_code=201)
def define_schedule(caller: Calling, body: NewSchedule) -> views.ScheduleView:
    with caller.write() as work:
        return views.schedule_view(schedules.define_schedule(work, body.terms(body.code)))


@router.get("/schedules/{schedule}")
def get_schedule(caller: Calling, schedule: str) -> views.ScheduleView:
    """By its code or its id."""
    with caller.read() as work:
        return views.schedule_view(schedules.get_schedule(work, schedule))


@router.put("/schedules/{schedule}")
def amend_schedule(caller: Calling, schedule: str, body: ScheduleAmendment) -> views.ScheduleView:
    """Replace its terms. All that it governs follows at once."""
    with caller.write() as work:
        amended = schedules.amend_schedule(work, body.terms(schedule), body.reason)
    return views.schedule_view(amended)


@router.delete("/schedules/{schedule}", status_code=204)
def delete_schedule(caller: Calling, schedule: str) -> None:
    """Only one that is not in use."""
    with caller.write() as work:
        schedules.delete_schedule(work, schedule)


@router.get("/schedules/{schedule}/revisions")
def list_schedule_revisions(caller: Calling, schedule: str) -> list[views.RevisionView]:
    with caller.read() as work:
        found = schedules.revisions_of(work, schedules.get_schedule(work, schedule))
    return [views.RevisionView.of(each, terms=views.terms_view(each.terms)) for each in found]


@router.post("/schedule-imports")
@takes_files
def import_schedules(
    caller: Calling,
    file: UploadFile,
    reason: Annotated[str, Form()] = "",
    preview: Annotated[bool, Form()] = False,
    encoding: Annotated[str | None, Form()] = None,
) -> views.ScheduleImportView:
    """All of a sheet's schedules or none. Those that exist are amended only with a `reason`."""
    store, data = caller.repository, sheet_bytes(file)
    outcome, notes = import_sheet(
        store, caller.actor, data, reason=reason, encoding=encoding, preview=preview
    )
    return views.ScheduleImportView.of(outcome, notes=notes, preview=preview)


@router.get("/schedule-export", **GIVES_A_SHEET)
def export_schedules(caller: Calling, format: Format = Format.CSV) -> Response:
    """In the form that an import takes."""
    with caller.read() as work:
        return sheet_response(export_sheet(work, format), format, "schedules")


@router.get("/external-events")
def list_external_events(caller: Calling) -> list[views.ExternalEventView]:
    with caller.read() as work:
        return list(map(views.ExternalEventView.of, external.list_events(work)))


@router.post("/external-events", status_code=201)
def define_external_event(caller: Calling, body: NewExternalEvent) -> views.ExternalEventView:
    with caller.write() as work:
        return views.ExternalEventView.of(external.define_event(work, body.name, body.description))


@router.get("/external-events/{event}/notices")
def list_event_notices(
    caller: Calling, event: str, limit: Limit = 200
) -> list[views.EventNoticeView]:
    """The newest reports of an event, which is given by its name or its id."""
    with caller.read() as work:
        found = external.notices_of(work, external.get_event(work, event), limit)
    return list(map(views.notice_view, found))


@router.post("/external-events/{event}/notices", status_code=201)
def notify_event(caller: Calling, event: str, body: NewEventNotice) -> list[views.EventNoticeView]:
    """Report that it has happened, which starts the periods that wait for it."""
    chosen = None if body.folder_ids == "all" else body.folder_ids
    with caller.write() as work:
        made = external.notify_event(work, event, body.effective_on, chosen, body.note)
    return list(map(views.notice_view, made))


@router.delete("/event-notices/{notice_id}", status_code=204)
def withdraw_event_notice(caller: Calling, notice_id: str, reason: str) -> None:
    with caller.write() as work:
        external.withdraw_notice(work, notice_id, reason)
