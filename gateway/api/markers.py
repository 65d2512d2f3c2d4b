"""Markers. Once made, one is read, described, filed and linked as any record is."""

from typing import Any

from fastapi import Response
from pydantic import Field

from gateway.api.routing import Body, api_router
from gateway.http.caller import Calling
from gateway.views.items import ItemView, item_views
from gateway.views.markers import PhysicalRecordView
from repository.disposal.markers import physical_records_of
from repository.disposal.runs import get_run
from repository.intake.markers import create_marker
from repository.metadata.built_in import MARKER_KIND, MARKER_LOCATION

router = api_router("Markers")


class NewMarker(Body):
    folder_ids: list[str] = Field(min_length=1)
    title: str
    kind: str = Field(description="One of the choices of the field marker-kind.")
    location: str = Field(description="Where the physical record is held.")
    author: str | None = None
    dated: str | None = Field(None, description="When the physical record was made.")
    marking: str | None = None
    metadata: dict[str, Any] = Field({}, description="Its other fields, by key.")


@router.post("/markers", status_code=201)
def add_marker(caller: Calling, response: Response, body: NewMarker) -> ItemView:
    """Declare a record with no content, which stands for a physical one held elsewhere."""
    given = body.metadata | {MARKER_KIND: body.kind, MARKER_LOCATION: body.location}
    about = body.model_dump(include={"author", "dated", "marking"})
    with caller.write() as work:
        marker = create_marker(work, body.folder_ids, body.title, given, **about)
        [view] = item_views(work, [marker])
    response.headers["Location"] = f"/api/v1/items/{marker.stamp.id}"
    return view


@router.get("/disposals/{run_id}/markers")
def list_disposal_markers(caller: Calling, run_id: str) -> list[PhysicalRecordView]:
    """The physical records that somebody must destroy or hand over, by location."""
    with caller.read() as work:
        return list(map(PhysicalRecordView.of, physical_records_of(work, get_run(work, run_id))))
