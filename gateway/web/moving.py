"""Moving records out of a folder."""

from typing import Annotated, Any

from fastapi import Form, Query, Request, Response

from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.web.filing import FOLDERS_OFFERED
from gateway.web.forms import CORRECTABLE, Field, optional_number
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.access.sections import require_in
from repository.errors import Invalid
from repository.fileplan.folders import folder_named, get_folder, list_folders
from repository.records.items import get_items
from repository.records.moving import move_records, remove_placement
from repository.records.placements import placements_of
from repository.text import counted
from repository.work import Permission

router = page_router()


@router.get("/folders/{folder_id}/move-records")
def move_records_page(
    request: Request,
    caller: Calling,
    folder_id: str,
    item: Annotated[list[str] | None, Query()] = None,
    to: str = "",
) -> Response:
    if not item:
        return redirect(request, f"/folders/{folder_id}", "Select the records to move first.")
    return _page(request, caller, folder_id, item, typed={"folder": to})


def _page(
    request: Request,
    caller: Caller,
    folder_id: str,
    item_ids: list[str],
    status: int = 200,
    **more: Any,
) -> Response:
    with caller.read() as work:
        folder, records = get_folder(work, folder_id), get_items(work, item_ids)
        require_in(work, Permission.MOVE_RECORD, folder)
        holders = placements_of(work, records[:1])[records[0].stamp.id]
        return render(
            request,
            "move_records.html",
            status,
            folder=folder,
            records=records,
            can_take_out=len(records) == 1 and len(holders) > 1,
            choices=list_folders(work, only_open=True, limit=FOLDERS_OFFERED),
            **more,
        )


@router.post("/folders/{folder_id}/move-records")
def move_chosen_records(
    request: Request,
    caller: Calling,
    folder_id: str,
    item: Annotated[list[str], Form()],
    folder: Field = "",
    part: Field = "",
    reason: Field = "",
    take_out: Field = "",
) -> Response:
    try:
        with caller.write() as work:
            if take_out:
                record = remove_placement(work, item[0], folder_id, reason)
                address = f"/items/{record.stamp.id}"
                notice = f"Taken out of {get_folder(work, folder_id).path}."
            elif not folder.strip():
                raise Invalid("Choose a folder first.", field="folder")
            else:
                to = folder_named(work, folder)
                moved = move_records(
                    work, item, folder_id, to.stamp.id, reason, part=optional_number(part, "part")
                )
                address = f"/folders/{to.stamp.id}"
                notice = f"Moved {counted(len(moved), 'record')} to {to.path}."
    except CORRECTABLE as error:
        typed = {"folder": folder, "part": part, "reason": reason}
        status = failure_of(error).status
        return _page(request, caller, folder_id, item, status, error=error, typed=typed)
    return redirect(request, address, notice)
