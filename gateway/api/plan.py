"""Folders, their parts, and the links between them."""

from datetime import date
from typing import Annotated

from fastapi import Path, Query, Request
from pydantic import Field

from gateway.api.plan_bodies import Addition, Amendment, Relocation
from gateway.api.routing import api_router, next_page
from gateway.http.caller import Calling
from gateway.http.parameters import Limit
from gateway.views.base import View
from gateway.views.plan import FolderView, MoveView, PartView, part_views
from gateway.views.retention import OutlookView, outlook_view
from repository.fileplan import amending, classes, closing, folders, links
from repository.fileplan.dates import start_of
from repository.fileplan.history import moves_of
from repository.fileplan.parts import Part, parts_of
from repository.metadata.model import Medium
from repository.planning import moving
from repository.protection.changing import give_access
from repository.retention.outlook import outlook_of
from repository.retention.targets import folder_target
from repository.work import Event, Work

router = api_router("File plan")

Ordinal = Annotated[int, Path(ge=1, description="The part's number within its folder.")]


class FolderAddition(Addition):
    opened_on: date | None = None
    medium: Medium = Medium.ELECTRONIC
    location: str | None = Field(None, description="The id or path of where its paper is kept.")


class FolderAmendment(Amendment):
    opened_on: date | None = None


class FolderMove(Relocation):
    folder_ids: list[str]
    class_id: str


class FolderPage(View):
    folders: list[FolderView]
    next: str | None


class FolderWithRetention(FolderView):
    retention: OutlookView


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
def create_folder(caller: Calling, body: FolderAddition) -> FolderView:
    """A records manager's call also creates the classes that the path needs."""
    opened_at = start_of(body.opened_on) if body.opened_on else None
    with caller.write() as work:
        folder = folders.create_folder(
            work,
            body.path,
            body.marking,
            code=body.code,
            metadata=body.metadata,
            opened_at=opened_at,
            medium=body.medium,
            location=body.location,
        )
        marking = give_access(work, folder, body.access.given()) if body.access else folder.marking
        return FolderView.of(folder, marking=marking)


@router.patch("/folders/{folder_id}")
def amend_folder(caller: Calling, folder_id: str, body: FolderAmendment) -> FolderView:
    with caller.write() as work:
        if body.title is not None or body.code is not None:
            amending.rename_folder(work, folder_id, body.title, body.code)
        if body.opened_on:
            amending.set_opening_date(work, folder_id, start_of(body.opened_on))
        if body.cut_off:
            amending.set_folder_cut_off(work, folder_id, body.cut_off.rule())
        return FolderView.of(folders.get_folder(work, folder_id))


@router.post("/folder-moves")
def move_folders(caller: Calling, body: FolderMove) -> list[FolderView]:
    """Move folders to a class, all of them or none."""
    with caller.write() as work:
        moved = moving.move_folders(
            work, body.folder_ids, body.class_id, body.reason, inherit=body.inherit
        )
        return list(map(FolderView.of, moved))


@router.get("/folders/{folder_id}/moves")
def list_folder_moves(caller: Calling, folder_id: str) -> list[MoveView]:
    """Where the folder used to be, oldest first."""
    with caller.read() as work:
        return list(map(MoveView.of, moves_of(work, folders.get_folder(work, folder_id))))


@router.get("/folders/{folder_id}")
def get_folder(caller: Calling, folder_id: str) -> FolderWithRetention:
    with caller.read() as work:
        work.record(Event.FOLDER_VIEWED, folder := folders.get_folder(work, folder_id))
        outlook = outlook_of(work, folder_target(folder))
    return FolderWithRetention.of(folder, retention=outlook_view(outlook))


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
        folder = folders.get_folder(work, folder_id)
        return part_views(work, folder, parts_of(work, folder))


def _part_view(work: Work, folder_id: str, part: Part) -> PartView:
    return part_views(work, folders.get_folder(work, folder_id), [part])[0]


@router.post("/folders/{folder_id}/parts", status_code=201)
def open_part(caller: Calling, folder_id: str) -> PartView:
    """Close the folder's open part, and start the next."""
    with caller.write() as work:
        return _part_view(work, folder_id, closing.open_new_part(work, folder_id))


@router.post("/folders/{folder_id}/parts/{ordinal}/close")
def close_part(caller: Calling, folder_id: str, ordinal: Ordinal) -> PartView:
    """Close a part, and open no other."""
    with caller.write() as work:
        return _part_view(work, folder_id, closing.close_part(work, folder_id, ordinal))


@router.post("/folders/{folder_id}/parts/{ordinal}/reopen")
def reopen_part(caller: Calling, folder_id: str, ordinal: Ordinal) -> PartView:
    """Let a closed part take records until it is closed again. Its closing date stays."""
    with caller.write() as work:
        return _part_view(work, folder_id, closing.reopen_part(work, folder_id, ordinal))


@router.get("/folders/{folder_id}/links")
def list_linked_folders(caller: Calling, folder_id: str) -> list[FolderView]:
    with caller.read() as work:
        folder = folders.get_folder(work, folder_id)
        return list(map(FolderView.of, links.linked_folders(work, folder)))


@router.put("/folders/{folder_id}/links/{other_id}", status_code=204)
def link_folders(caller: Calling, folder_id: str, other_id: str) -> None:
    """Add a see-also link, which shows on both folders."""
    with caller.write() as work:
        links.set_link(work, folder_id, other_id, True)


@router.delete("/folders/{folder_id}/links/{other_id}", status_code=204)
def unlink_folders(caller: Calling, folder_id: str, other_id: str) -> None:
    with caller.write() as work:
        links.set_link(work, folder_id, other_id, False)
