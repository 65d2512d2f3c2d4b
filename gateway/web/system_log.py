"""The system log's page."""

from urllib.parse import urlencode

from fastapi import Request, Response

from gateway.http.audit_parameters import Format, LogFiltering, log_response
from gateway.http.caller import Calling
from gateway.system_log import view_log
from gateway.web.menu import Area, MenuEntry
from gateway.web.periods import LogFilteringByTime
from gateway.web.rendering import render
from gateway.web.routing import page_router
from repository.errors import Invalid
from repository.work import Permission

router = page_router()

MANAGE = [
    MenuEntry(
        Area.OVERSIGHT,
        "System log",
        "/logs",
        "What the service has reported as it runs.",
        Permission.READ_LOG,
    )
]

_SHOWN = 200


@router.get("/logs")
def read_the_system_log(request: Request, caller: Calling, wanted: LogFilteringByTime) -> Response:
    entries, wrong = [], None
    try:
        with caller.read() as work:
            entries = view_log(work, caller.repository.data, wanted, _SHOWN + 1)
    except Invalid as error:
        wrong = error
    return render(
        request,
        "system_log.html",
        422 if wrong else 200,
        entries=entries[:_SHOWN],
        goes_on=len(entries) > _SHOWN,
        wanted=wanted,
        asked=urlencode(wanted.given),
        error=wrong,
    )


@router.get("/logs/export")
def export_the_system_log(caller: Calling, wanted: LogFiltering, form: Format) -> Response:
    return log_response(caller, wanted, form)
