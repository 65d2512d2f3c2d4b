"""The account of each source, for administrators."""

from gateway.api.routing import api_router
from gateway.http.caller import Calling
from gateway.http.parameters import Limit
from gateway.views.administration import SourceView, source_view
from gateway.views.quarantine import QuarantinedView, quarantined_view
from repository.sources import decisions, quarantine, registry

router = api_router("Sources")


@router.get("/sources")
def list_sources(caller: Calling) -> list[SourceView]:
    with caller.read() as work:
        return list(map(source_view, registry.list_sources(work)))


@router.get("/sources/{name}/quarantine")
def list_quarantine(caller: Calling, name: str, limit: Limit = 100) -> list[QuarantinedView]:
    """What the source could not capture, and why. Oldest first."""
    with caller.read() as work:
        held = quarantine.quarantine_of(work, registry.get_source(work, name), limit)
    return list(map(quarantined_view, held))


@router.post("/sources/{name}/retry", status_code=202)
def retry_quarantine(caller: Calling, name: str) -> dict[str, int]:
    """Have the service try everything in the source's quarantine now."""
    with caller.write() as work:
        return {"retrying": decisions.ask_for_retry(work, name)}
