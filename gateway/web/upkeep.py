"""The buttons on an item's page that work on its stored bytes."""

from typing import Annotated

from fastapi import Form, Request, Response

from connectors.formats.choices import Choice
from connectors.sending import capture_from_item
from connectors.upkeep import text
from connectors.upkeep.checking import check_again
from gateway.http.caller import Calling
from gateway.web.rendering import redirect
from gateway.web.routing import page_router
from gateway.web.wording import receipts_notice

router = page_router()


@router.post("/items/{item_id}/checks")
def run_checks(request: Request, caller: Calling, item_id: str) -> Response:
    _, new = check_again(caller.repository, caller.actor, caller.preparer, item_id)
    notice = "Checked again, with new findings." if new else "Checked again. Nothing has changed."
    return redirect(request, f"/items/{item_id}", notice)


@router.post("/items/{item_id}/reindex")
def reindex(request: Request, caller: Calling, item_id: str) -> Response:
    changed = text.reindex(caller.repository, caller.actor, caller.settings.limits, item_id)
    notice = "The text has been read again." if changed else "Reading again gave nothing new."
    return redirect(request, f"/items/{item_id}", notice)


@router.post("/items/{item_id}/captures")
def capture_part(
    request: Request, caller: Calling, item_id: str, choice: Annotated[Choice, Form()]
) -> Response:
    receipts = capture_from_item(
        caller.repository, caller.actor, caller.preparer, item_id, [choice]
    )
    return redirect(request, "/inbox", receipts_notice(receipts))
