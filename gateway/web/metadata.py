"""Editing the metadata of a class, a folder, a part, or several folders at once."""

from typing import Annotated, Any

from fastapi import Form, Request, Response

from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.web.field_forms import REFUSALS, Entered, Entries, controls
from gateway.web.forms import Field
from gateway.web.metadata_panel import lines_of
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.access.sections import require_in
from repository.describing import plan
from repository.describing.sheets import Sheet, sheet_of, sheets_of_parts
from repository.errors import Invalid
from repository.fileplan.classes import get_class
from repository.metadata.audience import may_amend
from repository.metadata.catalogue import Catalogue
from repository.metadata.model import Level
from repository.text import counted
from repository.work import Permission

router = page_router()

_SAVED = "The metadata is saved."


def _form(
    request: Request,
    sheet: Sheet,
    entries: Entries | None = None,
    error: Exception | None = None,
    **more: Any,
) -> Response:
    needed = [f.key for f in sheet.editable if f.mandatory and sheet.level is not Level.PART]
    editable = {each.name for each in sheet.editable}
    return render(
        request,
        "metadata.html",
        failure_of(error).status if error else 200,
        sheet=sheet,
        controls=controls(sheet.catalogue, sheet.editable, needed, sheet.values, entries, error),
        locked=[line for line in lines_of(sheet) if line.name not in editable],
        inherit=entries.inherit if entries else (),
        error=error,
        **more,
    )


def _class_form(request: Request, caller: Caller, class_id: str, **more: Any) -> Response:
    with caller.read() as work:
        plan_class = get_class(work, class_id)
        require_in(work, Permission.AMEND_CLASS, plan_class)
        sheet, back = sheet_of(Catalogue(work), plan_class), f"/plan/{plan_class.stamp.id}"
        return _form(request, sheet, label=plan_class.path, back=back, **more)


@router.get("/metadata/class/{class_id}")
def class_page(request: Request, caller: Calling, class_id: str) -> Response:
    return _class_form(request, caller, class_id, retrospective=True)


@router.post("/metadata/class/{class_id}")
def amend_class(
    request: Request, caller: Calling, class_id: str, entries: Entered, retrospective: Field = ""
) -> Response:
    downward = bool(retrospective)
    try:
        with caller.write() as work:
            plan.describe_class(
                work, class_id, entries.given, inherit=entries.inherit, retrospective=downward
            )
    except REFUSALS as error:
        return _class_form(
            request, caller, class_id, entries=entries, error=error, retrospective=downward
        )
    return redirect(request, f"/plan/{class_id}", _SAVED)


def _folder_form(
    request: Request, caller: Caller, folder_id: str, ordinal: int | None, **more: Any
) -> Response:
    with caller.read() as work:
        [folder], catalogue = plan.folders_to_amend(work, [folder_id]), Catalogue(work)
        if ordinal is None:
            sheet, label = sheet_of(catalogue, folder), folder.path
        else:
            [sheet] = sheets_of_parts(catalogue, folder, [plan.get_part(work, folder, ordinal)])
            label = f"{folder.path}, part {ordinal}"
        return _form(request, sheet, label=label, back=f"/folders/{folder.stamp.id}", **more)


@router.get("/metadata/folder/{folder_id}")
@router.get("/metadata/folder/{folder_id}/parts/{ordinal}")
def folder_page(
    request: Request, caller: Calling, folder_id: str, ordinal: int | None = None
) -> Response:
    return _folder_form(request, caller, folder_id, ordinal)


@router.post("/metadata/folder/{folder_id}")
@router.post("/metadata/folder/{folder_id}/parts/{ordinal}")
def amend_folder(
    request: Request, caller: Calling, folder_id: str, entries: Entered, ordinal: int | None = None
) -> Response:
    try:
        with caller.write() as work:
            if ordinal is None:
                plan.describe_folders(work, [folder_id], entries.given, inherit=entries.inherit)
            else:
                plan.describe_part(work, folder_id, ordinal, entries.given)
    except REFUSALS as error:
        return _folder_form(request, caller, folder_id, ordinal, entries=entries, error=error)
    return redirect(request, f"/folders/{folder_id}", _SAVED)


def _amend_all(
    caller: Caller, folder_ids: list[str], key: str, action: str, entries: Entries
) -> int:
    given = {key: entries.given.get(key, []) if action == "set" else []}
    if action == "set" and not given[key]:
        raise Invalid("Enter a value first.")
    with caller.write() as work:
        if action == "inherit":
            return plan.describe_folders(work, folder_ids, {}, inherit=[key])
        return plan.describe_folders(work, folder_ids, given)


@router.post("/metadata/folders")
def amend_folders(
    request: Request,
    caller: Calling,
    entries: Entered,
    folder: Annotated[list[str], Form(default_factory=list)],
    key: Field = "",
    action: Field = "",
) -> Response:
    """Asks which field, then for its value, and then amends the folders that were ticked."""
    error = None
    if action in ("set", "clear", "inherit"):
        try:
            changed = _amend_all(caller, folder, key, action, entries)
        except REFUSALS as refusal:
            error = refusal
        else:
            return redirect(request, "/plan", f"Amended {counted(changed, 'folder')}.")
    with caller.read() as work:
        catalogue = Catalogue(work)
        fields = [each for each in catalogue.fields_at(Level.FOLDER) if may_amend(work, each)]
        chosen = [each for each in fields if each.key == key]
        shown = controls(catalogue, chosen, (), {}, entries, error)
        return render(
            request,
            "metadata_folders.html",
            failure_of(error).status if error else 200,
            folders=plan.folders_to_amend(work, folder),
            fields=fields,
            control=shown[0] if shown else None,
            error=error,
        )
