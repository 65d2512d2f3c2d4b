"""An administrator's decisions on what could not be captured."""

from connectors.sync.deciding import Result, try_again
from gateway.api.routing import Body, api_router
from gateway.http.caller import Calling
from gateway.http.parameters import Limit
from gateway.views.base import View
from gateway.views.quarantine import QuarantinedView, quarantined_view
from repository.sources import decisions, quarantine

router = api_router("Quarantine")


class Reasoned(Body):
    reason: str


class TriedView(View):
    result: Result
    detail: str


@router.get("/quarantine")
def list_all_quarantine(caller: Calling, limit: Limit = 100) -> list[QuarantinedView]:
    """That of every source, and of uploads and imports. Oldest first."""
    with caller.read() as work:
        return list(map(quarantined_view, quarantine.list_quarantine(work, limit)))


@router.post("/quarantine/{quarantined_id}/retry")
def retry_quarantined(caller: Calling, quarantined_id: str) -> TriedView:
    return TriedView.of(try_again(caller.repository, caller.actor, caller.preparer, quarantined_id))


@router.post("/quarantine/{quarantined_id}/accept")
def accept_quarantined(caller: Calling, quarantined_id: str, body: Reasoned) -> TriedView:
    """Capture it despite a failed check or a size limit."""
    repository, actor, preparer = caller.repository, caller.actor, caller.preparer
    return TriedView.of(try_again(repository, actor, preparer, quarantined_id, body.reason))


@router.post("/quarantine/{quarantined_id}/reject", status_code=204)
def reject_quarantined(caller: Calling, quarantined_id: str, body: Reasoned) -> None:
    """Give it up. It stays at its source, and the gateway's own copy is erased."""
    with caller.write() as work:
        decisions.reject(work, quarantined_id, body.reason)
