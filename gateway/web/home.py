"""The home page: a panel for each kind of work that the user may do.

Each reads a few rows and a count. Only `count_all` goes through the whole plan.
"""

from typing import Any

from fastapi import Request, Response

from gateway.http.caller import Calling
from gateway.views.audit_sentences import sentence_of
from gateway.views.sources import source_view
from gateway.web.home_due import count_due, due_panel
from gateway.web.rendering import render
from gateway.web.routing import page_router
from repository.audit.rounds import latest_check
from repository.audit.selection import Selection
from repository.audit.trail import find_events
from repository.fileplan.favourites import favourite_folders
from repository.holds.counting import count_held_folders
from repository.records.items import inbox
from repository.sources.registry import list_sources
from repository.suggestions import suggest_folders
from repository.suggestions.review import count_to_review
from repository.suggestions.shortcuts import recent_folders
from repository.work import Permission, Work
from repository.work.events import Use

router = page_router()

_SHOWN = 5


def _inbox(work: Work) -> dict[str, Any]:
    page = inbox(work, limit=_SHOWN)
    suggestions = suggest_folders(work, page.items)
    return {"page": page, "suggestions": suggestions, "to_review": count_to_review(work)}


def _sources(work: Work) -> dict[str, Any]:
    """Those in trouble come first."""
    found = list_sources(work)
    ailing = [each for each in found if not each.paused and (each.last_error or each.alert)]
    first = sorted(found, key=lambda each: (each not in ailing, not each.paused))[:_SHOWN]
    views = [source_view(work, each) for each in first]
    return {"first": views, "count": len(found), "ailing": len(ailing)}


def _audit(work: Work) -> dict[str, Any]:
    events = find_events(work, Selection(), newest_first=True, limit=_SHOWN, use=Use.AUDIT)
    return {"events": [(sentence_of(e), e) for e in events], "check": latest_check(work)}


@router.get("/")
def home_page(request: Request, caller: Calling, count_all: bool = False) -> Response:
    may, somewhere = caller.actor.may, caller.actor.may_somewhere
    disposes = somewhere(Permission.SCHEDULE_FOLDER) or somewhere(Permission.DISPOSE)
    if disposes and count_all:
        count_due(caller)
    with caller.read() as work:
        files = may(Permission.CAPTURE) or may(Permission.DECLARE)
        panels: dict[str, Any] = {
            "inbox": _inbox(work) if files else None,
            "favourites": favourite_folders(work),
            "recent": recent_folders(work),
            "due": due_panel(caller, work) if disposes else None,
            "held": count_held_folders(work) if somewhere(Permission.PLACE_HOLD) else None,
            "sources": _sources(work) if may(Permission.MANAGE_SOURCES) else None,
            "audit": _audit(work) if may(Permission.READ_AUDIT) else None,
        }
    return render(request, "home.html", **panels)
