"""Editing an item's metadata, and filing a document along with it."""

from datetime import tzinfo
from typing import Annotated

from fastapi import Depends, Request, Response

from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.web.field_forms import REFUSALS, Entered, Entries, controls
from gateway.web.filing import chosen_destination, destination_choices
from gateway.web.metadata_panel import lines_of
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.days import day_in
from repository.describing.items import ATTRIBUTES, describe_item, item_to_describe, open_attributes
from repository.describing.sheets import sheet_of_item
from repository.metadata.catalogue import Catalogue, find
from repository.metadata.items import usable_types
from repository.metadata.mapping import mapped_values
from repository.records.declaration import declare
from repository.records.item import Item, State

router = page_router()


async def _typed(request: Request) -> dict[str, str]:
    """Read by hand, since an empty box and an absent one mean different things here."""
    return {name: v for name, v in (await request.form()).items() if isinstance(v, str)}


def _attributes(item: Item, zone: tzinfo) -> dict[str, str]:
    dated = day_in(item.dated, zone).isoformat() if item.dated else ""
    shown = {"title": item.title, "author": item.author or "", "dated": dated}
    return {name: " ".join(shown[name].split()) for name in open_attributes(item)}


def item_form(
    request: Request,
    caller: Caller,
    item_id: str,
    typed: dict[str, str],
    entries: Entries | None = None,
    error: Exception | None = None,
) -> Response:
    with caller.read() as work:
        item, catalogue = item_to_describe(work, item_id), Catalogue(work)
        is_document, own = item.state is State.DOCUMENT, catalogue.type_of(item.metadata)
        types = {
            each.key: each for each in (*(usable_types(catalogue) if is_document else ()), own)
        }
        chosen = find(types, typed.get("record_type", "")) or own
        sheet = sheet_of_item(catalogue, item, chosen)
        editable = {each.name for each in sheet.editable} | (
            {"Record type"} if is_document else set()
        )
        fields = catalogue.fields_of(chosen, is_message=item.message is not None)
        mapped = mapped_values(catalogue, fields, item.properties) if is_document else None
        return render(
            request,
            "metadata_item.html",
            failure_of(error).status if error else 200,
            item=item,
            is_document=is_document,
            types=list(types.values()),
            chosen=chosen,
            attributes=_attributes(item, caller.actor.zone),
            names=ATTRIBUTES,
            controls=controls(
                catalogue, sheet.editable, chosen.mandatory, item.metadata, entries, error, mapped
            ),
            locked=[line for line in lines_of(sheet) if line.name not in editable],
            choices=destination_choices(work)["choices"] if is_document else [],
            typed=typed,
            error=error,
        )


@router.get("/metadata/item/{item_id}")
def item_page(request: Request, caller: Calling, item_id: str, folder: str = "") -> Response:
    return item_form(request, caller, item_id, {"folder": folder})


@router.post("/metadata/item/{item_id}")
def amend_item(
    request: Request,
    caller: Calling,
    item_id: str,
    entries: Entered,
    typed: Annotated[dict[str, str], Depends(_typed)],
) -> Response:
    if typed.get("action") == "show":
        return item_form(request, caller, item_id, typed, entries)
    changed = {n: typed[n] for n in ATTRIBUTES if n in typed and typed[n] != typed.get(f"was.{n}")}
    notice = "The metadata is saved."
    try:
        with caller.write() as work:
            reason = typed.get("reason", "")
            describe_item(
                work,
                item_id,
                entries.given,
                record_type=entries.record_type,
                reason=reason,
                **changed,
            )
            if typed.get("folder", "").strip():
                to = chosen_destination(work, typed["folder"])
                record = declare(work, item_id, to.folder.stamp.id, part=to.part)
                notice = f"Filed in {to.path}: {record.title}"
    except REFUSALS as error:
        return item_form(request, caller, item_id, typed, entries, error)
    return redirect(request, f"/items/{item_id}", notice)
