"""The page that makes barcode labels."""

from typing import Annotated, Any

from fastapi import Form, Request, Response

from connectors.labels.stock import Stock
from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.http.labels import labels_response
from gateway.web.forms import CORRECTABLE, Field, lines_in, optional_number
from gateway.web.menu import Area, MenuEntry
from gateway.web.rendering import render
from gateway.web.routing import page_router
from repository.errors import concerning
from repository.fileplan.classes import class_at
from repository.fileplan.folders import folder_named, get_folder
from repository.locations.finding import get_location, list_locations
from repository.work import Permission

router = page_router()

MANAGE = [
    MenuEntry(
        Area.PAPER,
        "Labels",
        "/labels",
        "Print barcodes for folders, parts and locations.",
        Permission.CIRCULATE,
    )
]


def _page(request: Request, caller: Caller, status: int = 200, **more: Any) -> Response:
    with caller.read() as work:
        paths = [each.path for each in list_locations(work, with_retired=True)]
    return render(request, "labels.html", status, paths=paths, **more)


@router.get("/labels")
def labels_page(
    request: Request, caller: Calling, folder: str = "", location: str = ""
) -> Response:
    with caller.read() as work:
        typed = {
            "folders": folder and get_folder(work, folder).path,
            "location": location and get_location(work, location).path,
        }
    return _page(request, caller, typed=typed)


@router.post("/labels")
def make(
    request: Request,
    caller: Calling,
    folders: Field = "",
    under: Field = "",
    location: Field = "",
    part: Field = "",
    with_parts: Field = "",
    with_contents: Field = "",
    all_titles: Field = "",
    stock: Annotated[Stock, Form()] = Stock.A4,
    skip: Field = "",
) -> Response:
    names = lines_in(folders)
    chosen = {"with_parts": bool(with_parts), "with_contents": bool(with_contents)}
    try:
        ids = {"location_ids": [location] if location else []}
        with caller.read() as work:
            with concerning("folders"):
                ids["folder_ids"] = [folder_named(work, name).stamp.id for name in names]
            with concerning("under"):
                ids["class_ids"] = [class_at(work, under).stamp.id] if under.strip() else []
        used, only = optional_number(skip, "skip") or 0, optional_number(part, "part")
        return labels_response(caller, stock, used, bool(all_titles), part=only, **ids, **chosen)
    except CORRECTABLE as error:
        typed = {"folders": names, "under": under, "location": location, "part": part, **chosen}
        typed |= {"all_titles": all_titles, "stock": stock, "skip": skip}
        return _page(request, caller, failure_of(error).status, error=error, typed=typed)
