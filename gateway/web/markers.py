"""Adding a marker to a folder, and the panels that tell of markers on other pages."""

from fastapi import Request, Response

from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.web.field_forms import REFUSALS, Entered, Entries, controls
from gateway.web.forms import Field
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.access.markings import get_markings
from repository.access.sections import require_in
from repository.describing.sheets import sheet_of
from repository.disposal.markers import PhysicalRecord, physical_records_of
from repository.disposal.runs import get_run
from repository.fileplan.folders import get_folder, require_takes_records
from repository.intake.markers import create_marker
from repository.locations.finding import list_locations
from repository.metadata.built_in import MARKER, MARKER_LOCATION
from repository.metadata.catalogue import Catalogue
from repository.metadata.mapping import Mapped
from repository.records.item import Item
from repository.work import Permission, Work

router = page_router()


def _of_run(work: Work, run_id: str) -> list[PhysicalRecord]:
    return physical_records_of(work, get_run(work, run_id))


def _locations(work: Work) -> list[str]:
    return [each.path for each in list_locations(work)]


def _may_move(work: Work, marker: Item) -> bool:
    sheet = sheet_of(Catalogue(work), marker)
    return sheet.may_edit and any(each.key == MARKER_LOCATION for each in sheet.editable)


PANELS = {"markers_of_run": _of_run, "marker_locations": _locations, "may_move_marker": _may_move}


def _form(
    request: Request,
    caller: Caller,
    folder_id: str,
    typed: dict[str, str],
    entries: Entries | None = None,
    error: Exception | None = None,
) -> Response:
    with caller.read() as work:
        folder, catalogue = get_folder(work, folder_id), Catalogue(work)
        require_in(work, Permission.DECLARE, folder)
        require_takes_records(folder)
        its_type = catalogue.record_type(MARKER)
        fields = catalogue.fields_of(its_type)
        return render(
            request,
            "marker.html",
            failure_of(error).status if error else 200,
            folder=folder,
            controls=controls(
                catalogue, fields, its_type.mandatory, {}, entries, error, Mapped({}, {})
            ),
            markings=get_markings(work).open_to(work.actor),
            typed=typed,
            error=error,
        )


@router.get("/folders/{folder_id}/new-marker")
def new_marker_page(request: Request, caller: Calling, folder_id: str) -> Response:
    return _form(request, caller, folder_id, {})


@router.post("/folders/{folder_id}/new-marker")
def add_marker(
    request: Request,
    caller: Calling,
    folder_id: str,
    entries: Entered,
    *,
    title: Field = "",
    author: Field = "",
    dated: Field = "",
    marking: Field = "",
) -> Response:
    about = {"author": author, "dated": dated, "marking": marking}
    try:
        with caller.write() as work:
            chosen = {name: typed or None for name, typed in about.items()}
            marker = create_marker(work, [folder_id], title, entries.given, **chosen)
    except REFUSALS as error:
        return _form(request, caller, folder_id, about | {"title": title}, entries, error)
    return redirect(request, f"/items/{marker.stamp.id}", f"Added the marker {marker.title}.")
