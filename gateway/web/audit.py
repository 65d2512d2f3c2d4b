"""The audit trail's pages: activity, one event, totals and exports."""

from dataclasses import replace
from datetime import timedelta
from typing import Annotated, Any
from urllib.parse import urlencode

from fastapi import Form as FormField
from fastapi import Path, Request, Response

from gateway.audit_exports import Form, declare_trail
from gateway.http.audit_parameters import Format, Selecting, trail_response
from gateway.http.caller import Caller, Calling
from gateway.http.downloads import download_headers
from gateway.http.failures import failure_of
from gateway.http.parameters import After
from gateway.views.audit_facts import facts_of
from gateway.views.audit_sentences import actor_in_words, sentence_of
from gateway.web.forms import CORRECTABLE, Field
from gateway.web.menu import Area, MenuEntry
from gateway.web.periods import SelectingByTime
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.access.groups import group_names
from repository.audit.rounds import latest_check
from repository.audit.selection import Selection, topic_of
from repository.audit.totals import Step, totals_of
from repository.audit.trail import AuditEvent, find_events, get_event
from repository.fileplan.folders import folder_named
from repository.intake import Route
from repository.work import ActorKind, Event, Permission, Work
from repository.work.events import Use

router = page_router()

MANAGE = [
    MenuEntry(
        Area.OVERSIGHT, "Audit trail", "/audit", "Who did what, and when.", Permission.READ_AUDIT
    )
]

_SHOWN = 50
_DAYS_TOTALLED = 30
_PAGES = {"item": "/items/", "folder": "/folders/", "class": "/plan/"}


def _query(selection: Selection, **more: object) -> str:
    fields = {
        name: getattr(selection, name) for name in ("about", "user", "group", "since", "until")
    }
    given = fields | {"action": list(selection.actions)} | more
    return urlencode({name: value for name, value in given.items() if value}, doseq=True)


def _trail_of(event: AuditEvent) -> str | None:
    """The address of all activity on the item, folder or class that an event is about."""
    about = event.object_id if event.action.partition(".")[0] in _PAGES else event.folder_id
    return about and f"/audit?about={about}"


def _common(work: Work, selection: Selection) -> dict[str, Any]:
    is_auditor = work.actor.may(Permission.READ_AUDIT)
    kinds: dict[str, list[Event]] = {}
    for event in sorted(Event):
        kinds.setdefault(event.partition(".")[0], []).append(event)
    return {
        "selection": selection,
        "query_with": lambda **more: _query(selection, **more),
        "is_auditor": is_auditor,
        "groups": group_names(work) if is_auditor else [],
        "kinds": kinds,
        "topic": None,
    }


def _wording() -> dict[str, Any]:
    return {"sentence_of": sentence_of, "facts_of": facts_of, "trail_of": _trail_of}


@router.get("/audit")
def read_the_audit_trail(
    request: Request, caller: Calling, selection: SelectingByTime, after: After = None
) -> Response:
    return _activity(request, caller, selection, after)


def _activity(
    request: Request,
    caller: Caller,
    selection: Selection,
    after: int | None = None,
    status: int = 200,
    **more: Any,
) -> Response:
    with caller.read() as work:
        values, events = _common(work, selection) | _wording(), []
        try:
            values["topic"] = selection.about and topic_of(work, selection.about)
            use = None if selection.actions else Use.AUDIT
            events = find_events(
                work, selection, newest_first=True, after=after, limit=_SHOWN + 1, use=use
            )
        except CORRECTABLE as error:
            if not values["is_auditor"]:
                raise
            caller.refusals.append(error)
            status, values["wrong"] = failure_of(error).status, error
        values["check"] = latest_check(work) if values["is_auditor"] else None
    older = events[_SHOWN - 1].sequence if len(events) > _SHOWN else None
    return render(
        request, "audit.html", status, events=events[:_SHOWN], older=older, **values, **more
    )


@router.get("/audit/events/{sequence}")
def read_an_audit_event(
    request: Request, caller: Calling, sequence: Annotated[int, Path(ge=1, le=2**53)]
) -> Response:
    with caller.read() as work:
        event = get_event(work, sequence)
    return render(
        request,
        "audit_event.html",
        event=event,
        who=actor_in_words(event),
        is_known=event.actor_kind is not ActorKind.ANONYMOUS,
        **_wording(),
    )


@router.get("/audit/totals")
def read_the_audit_totals(
    request: Request, caller: Calling, selection: SelectingByTime, by: Step = Step.DAY
) -> Response:
    with caller.read() as work:
        work.require(Permission.READ_AUDIT)
        if not (selection.since or selection.until or "by" in request.query_params):
            start = work.today - timedelta(days=_DAYS_TOTALLED - 1)
            selection = replace(selection, since=start.isoformat())
        values, totals, status = _common(work, selection), [], 200
        try:
            values["topic"] = selection.about and topic_of(work, selection.about)
            totals = totals_of(work, selection, by)
        except CORRECTABLE as error:
            caller.refusals.append(error)
            status, values["wrong"] = failure_of(error).status, error
    return render(request, "audit_totals.html", status, totals=totals, by=by, **values)


@router.get("/audit/export")
def export_the_audit_trail(caller: Calling, selection: Selecting, form: Format) -> Response:
    return trail_response(caller, selection, form)


@router.get("/audit/public-key")
def get_the_public_key(caller: Calling) -> Response:
    headers = download_headers("public-key.pem", "application/x-pem-file")
    return Response(caller.repository.checkpoints.public_pem, headers=headers)


@router.post("/audit/records")
def declare_the_audit_trail(
    request: Request,
    caller: Calling,
    selection: Selecting,
    folder: Field = "",
    form: Annotated[Form, FormField(alias="format")] = Form.JSON,
) -> Response:
    try:
        with caller.read() as work:
            folder_id = folder_named(work, folder).stamp.id
        by = caller.repository, caller.actor, caller.preparer
        record = declare_trail(*by, selection, form, folder_id, Route.UPLOAD)
    except CORRECTABLE as error:
        status, typed = failure_of(error).status, {"folder": folder, "format": form}
        return _activity(request, caller, selection, None, status, error=error, typed=typed)
    return redirect(request, f"/items/{record.stamp.id}", f"Declared: {record.title}")
