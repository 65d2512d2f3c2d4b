"""The pages of the rule base: listing, defining, amending, importing and exporting schedules."""

from functools import partial
from typing import Any

from fastapi import Request, Response, UploadFile

from connectors.schedule_sheets import export_sheet, import_sheet
from connectors.sheets import Format
from gateway.http.caller import Caller, Calling, takes_files
from gateway.http.failures import failure_of
from gateway.http.sheets import sheet_bytes, sheet_response
from gateway.web.forms import CORRECTABLE
from gateway.web.menu import Area, MenuEntry
from gateway.web.plan_forms import Typed
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.errors import Invalid, concerning
from repository.metadata.built_in import RECORD_TYPES
from repository.metadata.model import Kind
from repository.retention import schedules
from repository.retention.external import list_events
from repository.retention.model import Action, Stage, Terms, Trigger
from repository.retention.periods import months_from, period_words
from repository.retention.rulebook import Rulebook
from repository.retention.spelling import choice_from
from repository.retention.wording import terms_words
from repository.work import Permission

router = page_router()

MANAGE = [
    MenuEntry(
        Area.RETENTION,
        "Retention schedules",
        "/schedules",
        "How long things are kept, and what happens to them then.",
        Permission.DEFINE_SCHEDULES,
    )
]
_STAGES = range(1, schedules.MOST_STAGES + 1)


def _list(request: Request, caller: Caller, status: int = 200, **more: Any) -> Response:
    with caller.read() as work:
        book = Rulebook(work)
        types = book.catalogue.record_types.values()
        values = {
            "schedules": book.schedules.values(),
            "in_words": partial(terms_words, book.catalogue),
            "types": [(t, book.types.get(t.key)) for t in types if t.key not in RECORD_TYPES],
            "outcome": None,
        }
        return render(request, "schedules.html", status, **values | more)


@router.get("/schedules")
def schedules_page(request: Request, caller: Calling) -> Response:
    return _list(request, caller)


@router.post("/schedules")
@takes_files
def import_schedules(request: Request, caller: Calling, typed: Typed, file: UploadFile) -> Response:
    reason, preview = typed.get("reason", ""), "preview" in typed
    try:
        outcome, notes = import_sheet(
            caller.repository, caller.actor, sheet_bytes(file), reason=reason, preview=preview
        )
    except CORRECTABLE as error:
        return _list(request, caller, failure_of(error).status, error=error, typed=typed)
    return _list(request, caller, outcome=outcome, notes=notes, preview=preview, typed=typed)


@router.get("/schedule-export")
def export_schedules(caller: Calling, format: Format = Format.XLSX) -> Response:
    with caller.read() as work:
        return sheet_response(export_sheet(work, format), format, "schedules")


def _as_typed(terms: Terms) -> dict[str, str]:
    named = terms.event or terms.field
    typed = {name: getattr(terms, name) for name in ("name", "description", "authority")}
    typed["trigger"] = f"{terms.trigger}:{named}" if named else terms.trigger
    for n, stage in enumerate(terms.stages, 1):
        typed |= {f"action{n}": stage.action, f"period{n}": period_words(stage.months)}
    return typed


def _terms_typed(typed: dict[str, str], code: str) -> Terms:
    stages = []
    for n in _STAGES:
        action, period = typed.get(f"action{n}", ""), typed.get(f"period{n}", "").strip()
        if action and period:
            with concerning("stages"):
                stages.append(Stage(choice_from(Action, action), months_from(period)))
        elif action or period:
            raise Invalid(f"Stage {n} needs both an action and a period.", field="stages")
    kind, _, named = typed.get("trigger", "").partition(":")
    trigger = choice_from(Trigger, kind)
    return Terms(
        code,
        typed.get("name", ""),
        trigger,
        tuple(stages),
        event=named if trigger is Trigger.EVENT else "",
        field=named if trigger is Trigger.FIELD else "",
        description=typed.get("description", ""),
        authority=typed.get("authority", ""),
    )


def _form(request: Request, caller: Caller, code: str, status: int = 200, **more: Any) -> Response:
    with caller.read() as work:
        if not code:
            work.require(Permission.DEFINE_SCHEDULES)
        schedule = schedules.get_schedule(work, code) if code else None
        catalogue = Rulebook(work).catalogue
        dates = [each for each in catalogue.fields.values() if each.kind is Kind.DATE]
        inner = [each for each in Trigger if each not in (Trigger.EVENT, Trigger.FIELD)]
        values = {
            "schedule": schedule,
            "typed": _as_typed(schedule.terms) if schedule else {},
            "revisions": schedules.revisions_of(work, schedule) if schedule else [],
            "in_words": partial(terms_words, catalogue),
            "actions": list(Action),
            "stages": _STAGES,
            "triggers": {
                "Something that happens here": {t.value: t.wording.capitalize() for t in inner},
                "An external event": {f"event:{e.name}": e.name for e in list_events(work)},
                "The date in a field": {f"field:{each.key}": each.name for each in dates},
            },
        }
        return render(request, "schedule.html", status, **values | more)


@router.get("/new-schedule")
def new_schedule_page(request: Request, caller: Calling) -> Response:
    return _form(request, caller, "")


@router.post("/new-schedule")
def define(request: Request, caller: Calling, typed: Typed) -> Response:
    try:
        with caller.write() as work:
            made = schedules.define_schedule(work, _terms_typed(typed, typed.get("code", "")))
    except CORRECTABLE as error:
        return _form(request, caller, "", failure_of(error).status, error=error, typed=typed)
    return redirect(request, "/schedules", f"Schedule {made.label} is added.")


@router.get("/schedules/{code}")
def schedule_page(request: Request, caller: Calling, code: str) -> Response:
    return _form(request, caller, code)


@router.post("/schedules/{code}")
def amend(request: Request, caller: Calling, code: str, typed: Typed) -> Response:
    try:
        with caller.write() as work:
            if "delete" in typed:
                schedules.delete_schedule(work, code)
            else:
                schedules.amend_schedule(work, _terms_typed(typed, code), typed.get("reason", ""))
    except CORRECTABLE as error:
        return _form(request, caller, code, failure_of(error).status, error=error, typed=typed)
    done = "deleted" if "delete" in typed else "saved"
    return redirect(request, "/schedules", f"The schedule is {done}.")
