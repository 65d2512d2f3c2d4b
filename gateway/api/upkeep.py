"""The checks on an item's files, and its derived text."""

from datetime import datetime
from typing import Any

from pydantic import Field

from connectors.upkeep import text
from connectors.upkeep.checking import check_again
from gateway.api.routing import api_router
from gateway.http.caller import Calling
from gateway.views.base import View
from repository.audit.provenance import latest_findings
from repository.records.items import get_item

router = api_router("Upkeep")


class FindingView(View):
    check: str
    component: int = Field(description="Its position, or 0 for the original.")
    outcome: dict[str, Any]
    tool: str
    since: datetime


@router.get("/items/{item_id}/checks")
def list_checks(caller: Calling, item_id: str) -> list[FindingView]:
    """The latest finding of each check on each of the item's files."""
    with caller.read() as work:
        findings = latest_findings(work, get_item(work, item_id))
    return [FindingView.of(each, component=each.position, since=at) for each, at in findings]


@router.post("/items/{item_id}/checks")
def run_checks(caller: Calling, item_id: str) -> list[FindingView]:
    """Check again. Only a new outcome, or a new version of a tool, adds an event."""
    check_again(caller.repository, caller.actor, caller.preparer, item_id)
    return list_checks(caller, item_id)


@router.post("/items/{item_id}/reindex")
def reindex(caller: Calling, item_id: str) -> dict[str, bool]:
    """Derive the text again with today's readers."""
    return {
        "changed": text.reindex(caller.repository, caller.actor, caller.settings.limits, item_id)
    }
