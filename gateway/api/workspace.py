"""The caller's own workspace, and templates."""

from collections.abc import Sequence
from datetime import datetime
from typing import Annotated

from fastapi import Form, Response, UploadFile
from pydantic import Field

from gateway.api.items import BYTES
from gateway.api.routing import Body, api_router
from gateway.api.versions import UNCHANGED
from gateway.http.caller import Calling, takes_files
from gateway.http.downloads import download_response
from gateway.http.saves import save_upload
from gateway.views.base import View
from gateway.views.items import ItemView, VersionView, item_views
from repository.intake import Route
from repository.work import Work
from repository.workspace import arranging, browsing, templates

router = api_router("Workspace")


class NodeView(View):
    path: str
    name: str
    modified_at: datetime
    discarded_at: datetime | None
    item: ItemView | None = Field(description="Null for a directory.")
    version: VersionView | None = Field(description="The one that this file holds.")


class AtPath(Body):
    path: str


class PathChange(AtPath):
    to: str


class Restoring(Body):
    to: str | None = Field(None, description="By default, the path that it had.")


def _views(work: Work, nodes: Sequence[browsing.Node]) -> list[NodeView]:
    views = iter(item_views(work, [each.item for each in nodes if each.item]))
    return [NodeView.of(each, item=each.item and next(views)) for each in nodes]


@router.get("/workspace")
def list_workspace(caller: Calling, path: str = "") -> list[NodeView]:
    """What is in a directory: by default, the top one."""
    with caller.read() as work:
        return _views(work, browsing.list_directory(work, path))


@router.put("/workspace/file", status_code=201, responses=UNCHANGED)
@takes_files
def save_file(
    caller: Calling,
    response: Response,
    path: Annotated[str, Form()],
    file: UploadFile,
    title: Annotated[str | None, Form()] = None,
    marking: Annotated[str | None, Form()] = None,
) -> ItemView:
    """Create a document at a path, or add a version to the one there if the bytes have changed."""
    receipt = save_upload(caller, file, Route.API, path, title=title, marking=marking)
    response.status_code = 200 if receipt.duplicate else 201
    with caller.read() as work:
        return item_views(work, [receipt.item])[0]


@router.get("/workspace/file", **BYTES)
def get_file(caller: Calling, path: str) -> Response:
    with caller.read() as work:
        return download_response(browsing.download_file(work, path))


@router.post("/workspace/directories")
def make_directory(caller: Calling, body: AtPath) -> NodeView:
    """Those above it are made too. Repeating it is harmless."""
    with caller.write() as work:
        return _views(work, [arranging.make_directory(work, body.path)])[0]


@router.post("/workspace/moves")
def move_in_workspace(caller: Calling, body: PathChange) -> NodeView:
    """Rename or move a file or a directory."""
    with caller.write() as work:
        return _views(work, [arranging.move(work, body.path, body.to)])[0]


@router.delete("/workspace", status_code=204)
def discard(caller: Calling, path: str) -> None:
    """Discard a file, or a directory with all that is in it. Its documents can be restored."""
    with caller.write() as work:
        arranging.discard(work, path)


@router.get("/workspace/discarded")
def list_discarded(caller: Calling) -> list[NodeView]:
    with caller.read() as work:
        return _views(work, browsing.list_discarded(work))


@router.post("/items/{item_id}/restore")
def restore_document(caller: Calling, item_id: str, body: Restoring | None = None) -> NodeView:
    with caller.write() as work:
        return _views(work, [arranging.restore(work, item_id, body.to if body else None)])[0]


@router.get("/templates")
def list_templates(caller: Calling) -> list[ItemView]:
    with caller.read() as work:
        return item_views(work, templates.list_templates(work))


@router.put("/templates/{item_id}", status_code=204)
def add_template(caller: Calling, item_id: str) -> None:
    """Offer an item as a template to all who see it."""
    with caller.write() as work:
        templates.set_template(work, item_id, True)


@router.delete("/templates/{item_id}", status_code=204)
def remove_template(caller: Calling, item_id: str) -> None:
    """The item itself stays."""
    with caller.write() as work:
        templates.set_template(work, item_id, False)


@router.post("/templates/{item_id}/documents", status_code=201)
def start_from_template(caller: Calling, item_id: str, body: AtPath) -> NodeView:
    with caller.write() as work:
        return _views(work, [templates.start_from_template(work, item_id, body.path)])[0]
