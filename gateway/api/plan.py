"""The file plan."""

from typing import Annotated

from fastapi import Query, Request
from pydantic import Field

from gateway.api.routing import Body, api_router, next_page
from gateway.http.caller import Calling
from gateway.http.parameters import Limit
from gateway.views.base import View
from gateway.views.plan import ClassView, FolderView, PartView
from repository.fileplan import classes, closing, folders
from repository.fileplan.parts import parts_of

router = api_router("File plan")


class Addition(Body):
    path: str = Field(examples=["Finance/Procurement/Contract 2026-014"])
    marking: str | None = None


class FolderPage(View):
    folders: list[FolderView]
    next: str | None


@router.get("/classes")
def list_classes(caller: Calling, parent_id: str | None = None) -> list[ClassView]:
    """The classes at the top, or directly under one."""
    with caller.read() as work:
        parent = classes.get_class(work, parent_id) if parent_id else None
        return [ClassView.of(each) for each in classes.list_classes(work, parent)]


@router.post("/classes", status_code=201)
def create_class(caller: Calling, body: Addition) -> ClassView:
    with caller.write() as work:
        return ClassView.of(classes.create_class(work, body.path, body.marking))


@router.get("/folders")
def list_folders(
    request: Request,
    caller: Calling,
    q: Annotated[str, Query(description="Words that the path must have in it.")] = "",
    class_id: str | None = None,
    limit: Limit = 100,
    after: str | None = None,
) -> FolderPage:
    """Folders, in the order of their paths."""
    with caller.read() as work:
        found = folders.list_folders(
            work,
            under=classes.get_class(work, class_id) if class_id else None,
            containing=q,
            after=folders.get_folder(work, after) if after else None,
            limit=limit + 1,
        )
    last = found[limit - 1].stamp.id if len(found) > limit else None
    return FolderPage(
        folders=list(map(FolderView.of, found[:limit])), next=next_page(request, last)
    )


@router.post("/folders", status_code=201)
def create_folder(caller: Calling, body: Addition) -> FolderView:
    """A records manager's call also creates the classes that the path needs."""
    with caller.write() as work:
        return FolderView.of(folders.create_folder(work, body.path, body.marking))


@router.get("/folders/{folder_id}")
def get_folder(caller: Calling, folder_id: str) -> FolderView:
    with caller.read() as work:
        return FolderView.of(folders.get_folder(work, folder_id))


@router.post("/folders/{folder_id}/close")
def close_folder(caller: Calling, folder_id: str) -> FolderView:
    """Stop a folder from taking records."""
    with caller.write() as work:
        return FolderView.of(closing.close_folder(work, folder_id))


@router.post("/folders/{folder_id}/reopen")
def reopen_folder(caller: Calling, folder_id: str) -> FolderView:
    """Let a closed folder take records again. Its closing date stays."""
    with caller.write() as work:
        return FolderView.of(closing.reopen_folder(work, folder_id))


@router.get("/folders/{folder_id}/parts")
def list_parts(caller: Calling, folder_id: str) -> list[PartView]:
    with caller.read() as work:
        return list(map(PartView.of, parts_of(work, folders.get_folder(work, folder_id))))


@router.post("/folders/{folder_id}/parts", status_code=201)
def open_part(caller: Calling, folder_id: str) -> PartView:
    """Close the folder's open part, and start the next."""
    with caller.write() as work:
        return PartView.of(closing.open_new_part(work, folder_id))
