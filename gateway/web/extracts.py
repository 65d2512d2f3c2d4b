"""Making an extract: choosing what to mask, looking at the result, and declaring it."""

from typing import Annotated, Any

from fastapi import Depends, Request, Response
from starlette.datastructures import FormData

from connectors.extracting.masks import HEADERS, Area, Masks, Passage, Place
from connectors.formats.showing.pictures import data_address
from gateway.http.caller import Caller, Calling
from gateway.http.extracts import extractor_for, sheets_for
from gateway.http.failures import failure_of
from gateway.http.viewing import PageNumber, Position
from gateway.views.extracts import WordView, word_views
from gateway.web.field_forms import REFUSALS, Entered, Entries, controls
from gateway.web.filing import FOLDERS_OFFERED
from gateway.web.forms import lines_in
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.access.markings import get_markings
from repository.access.sections import may_in
from repository.errors import Conflict, concerning
from repository.extracts.drafting import Wishes
from repository.extracts.keeping import extracts_of
from repository.fileplan.folders import folder_named, list_folders
from repository.metadata.catalogue import Catalogue
from repository.records.item import Item, State
from repository.work import Permission, Work

router = page_router()

_LISTS = ("components", "headers")
_OF_THE_STEP = ("csrf_token", "action", "previewed", "checked")


def _panel(work: Work, item: Item) -> dict[str, Any]:
    has_content = item.state is State.RECORD and not item.is_marker
    return {
        "may_make": has_content and may_in(work, Permission.CREATE_EXTRACT, item),
        "links": extracts_of(work, item.stamp.id),
    }


PANELS = {"extracts": _panel}


async def _form(request: Request) -> FormData:
    return await request.form()


def _typed(form: FormData) -> dict[str, Any]:
    texts = [(name, value) for name, value in form.multi_items() if isinstance(value, str)]
    return dict(texts) | {name: [v for n, v in texts if n == name] for name in _LISTS}


def _components(typed: dict[str, Any]) -> list[int]:
    return [int(each) for each in typed["components"] if each.isdecimal() and len(each) < 8]


@router.get("/items/{item_id}/extract")
def extract_page(request: Request, caller: Calling, item_id: str) -> Response:
    return _editor(request, caller, item_id, {"components": ["0"], "copy_access": "true"})


def _editor(
    request: Request,
    caller: Caller,
    item_id: str,
    typed: dict[str, Any],
    entries: Entries | None = None,
    error: Exception | None = None,
) -> Response:
    sheets, chosen = sheets_for(caller, item_id), _components(typed)
    shown: list[dict[str, Any]] = []
    for file in (each for each in sheets.files if each.position in chosen):
        try:
            shown.append({"file": file, "places": sheets.places(file.position)})
        except Conflict as trouble:
            shown.append({"file": file, "trouble": trouble})
    item = sheets.original
    with caller.read() as work:
        catalogue = Catalogue(work)
        record_type = catalogue.type_of(item.metadata)
        fields = catalogue.fields_of(record_type, is_message=False)
        return render(
            request,
            "extract.html",
            failure_of(error).status if error else 200,
            item=item,
            files=[(str(each.position), each.name) for each in sheets.files],
            shown=shown,
            headers=HEADERS if any(each.message for each in sheets.files) else (),
            markings=[each for each in get_markings(work).names if each in work.actor.markings],
            controls=controls(
                catalogue, fields, record_type.mandatory, item.metadata, entries, error
            ),
            choices=list_folders(work, only_open=True, limit=FOLDERS_OFFERED),
            typed=typed,
            error=error,
        )


def _asked(caller: Caller, typed: dict[str, Any], entries: Entries) -> tuple[Masks, Wishes]:
    masks = Masks(
        phrases=lines_in(typed.get("phrases", "")),
        whole_words="whole_words" in typed,
        passages=[Passage.typed(each) for each in lines_in(typed.get("passages", ""))],
        areas=[Area.typed(each) for each in lines_in(typed.get("areas", ""))],
        headers=typed["headers"],
        components=_components(typed),
    )
    with caller.read() as work, concerning("folder"):
        folder = folder_named(work, typed.get("folder", ""))
    return masks, Wishes(
        folder_id=folder.stamp.id,
        reason=typed.get("reason", ""),
        title=typed.get("title", "").strip() or None,
        author=typed.get("author", "").strip() or None,
        marking=typed.get("marking") or None,
        metadata=entries.given,
        copy_access="copy_access" in typed,
    )


@router.post("/items/{item_id}/extract")
def make_extract(
    request: Request,
    caller: Calling,
    item_id: str,
    entries: Entered,
    form: Annotated[FormData, Depends(_form)],
) -> Response:
    """The masks travel with the form from step to step, so that they are never stored."""
    typed, extractor = _typed(form), extractor_for(caller)
    if typed.get("action") == "edit":
        return _editor(request, caller, item_id, typed, entries)
    try:
        masks, wishes = _asked(caller, typed, entries)
        if typed.get("action") == "make" and typed.get("checked") and typed.get("previewed"):
            extract = extractor.make(item_id, masks, wishes, typed["previewed"])
            return redirect(request, f"/items/{extract.stamp.id}", "The extract is now a record.")
        preview = extractor.preview(item_id, masks, wishes)
    except REFUSALS as error:
        return _editor(request, caller, item_id, typed, entries, error)
    with caller.read() as work:
        fields = Catalogue(work).fields
    return render(
        request,
        "extract_preview.html",
        preview=preview,
        pictures=[(at, data_address(p.media_type, p.content)) for at, p in preview.pictures],
        values=[(fields[k], v) for k, v in preview.draft.metadata.items() if k in fields],
        copies_access=wishes.copy_access,
        carried=[pair for pair in form.multi_items() if pair[0] not in _OF_THE_STEP],
    )


@router.get("/items/{item_id}/extract/pages/{ordinal}")
def unmasked_page(
    caller: Calling, item_id: str, ordinal: PageNumber, component: Position = 0
) -> Response:
    sheet = sheets_for(caller, item_id).sheet(Place(component, ordinal))
    return Response(sheet.png, media_type="image/png")


@router.get("/items/{item_id}/extract/pages/{ordinal}/words")
def unmasked_words(
    caller: Calling, item_id: str, ordinal: PageNumber, component: Position = 0
) -> list[WordView]:
    return word_views(sheets_for(caller, item_id).sheet(Place(component, ordinal)))
