"""Moving, copying and relating records."""

from typing import Literal

from fastapi import Response
from pydantic import Field

from gateway.api.items import Ordinal
from gateway.api.routing import Body, api_router
from gateway.http.caller import Calling
from gateway.views.items import ItemView, item_views
from gateway.views.records import (
    CopyView,
    FilingWarningView,
    LinkView,
    copy_views,
    link_views,
    warning_views,
)
from repository.fileplan.folders import get_folder
from repository.intake.copies import copy_record
from repository.records import links, lookalikes, moving
from repository.records.items import get_item
from repository.records.links import Relation
from repository.records.threads import thread_of

router = api_router("Records")


class RecordMove(Body):
    item_ids: list[str] = Field(min_length=1, max_length=moving.MOST_MOVED)
    to_folder_id: str
    part: Ordinal | None = None
    reason: str


class Copying(Body):
    folder_id: str | None = Field(None, description="Makes a controlled copy, which is filed here.")
    title: str | None = None
    reason: str = ""


class Linking(Body):
    relation: Literal["see-also", "superseded-by", "supersedes"]
    item_id: str
    reason: str = ""


@router.get("/items/{item_id}/filing-warnings")
def list_filing_warnings(caller: Calling, item_id: str, folder_id: str) -> list[FilingWarningView]:
    """Whether the folder holds the item already, or one with its bytes or its Message-ID."""
    with caller.read() as work:
        item, folder = get_item(work, item_id), get_folder(work, folder_id)
        return warning_views(lookalikes.filing_warnings(work, item, [folder]))


@router.post("/folders/{folder_id}/items/move")
def move_records(caller: Calling, folder_id: str, body: RecordMove) -> list[ItemView]:
    """Move records from this folder to another, or to another of its parts: all or none."""
    with caller.write() as work:
        moved = moving.move_records(
            work, body.item_ids, folder_id, body.to_folder_id, body.reason, part=body.part
        )
        return item_views(work, moved)


@router.delete("/folders/{folder_id}/items/{item_id}", status_code=204)
def remove_placement(caller: Calling, folder_id: str, item_id: str, reason: str) -> None:
    """Take a record out of this folder. It must be in another."""
    with caller.write() as work:
        moving.remove_placement(work, item_id, folder_id, reason)


@router.post("/items/{item_id}/copies", status_code=201)
def copy_item(caller: Calling, response: Response, item_id: str, body: Copying) -> ItemView:
    """Copy a record to a new document of the caller's, or to a new record in another folder."""
    with caller.write() as work:
        copy = copy_record(
            work, item_id, folder_id=body.folder_id, title=body.title, reason=body.reason
        )
        response.headers["Location"] = f"/api/v1/items/{copy.stamp.id}"
        return item_views(work, [copy])[0]


@router.get("/items/{item_id}/copies")
def list_copies(caller: Calling, item_id: str) -> list[CopyView]:
    """The copies made from it, and the other items that hold its bytes."""
    with caller.read() as work:
        return copy_views(work, lookalikes.copies_of(work, get_item(work, item_id)))


@router.get("/items/{item_id}/links")
def list_item_links(caller: Calling, item_id: str) -> list[LinkView]:
    with caller.read() as work:
        return link_views(work, links.links_of(work, get_item(work, item_id)))


@router.post("/items/{item_id}/links", status_code=201)
def link_items(caller: Calling, item_id: str, body: Linking) -> LinkView:
    """Link two items, both ways. Repeating it is harmless."""
    with caller.write() as work:
        link = links.link_items(work, item_id, Relation(body.relation), body.item_id, body.reason)
        return link_views(work, [link])[0]


@router.delete("/items/{item_id}/links/{relation}/{other_id}", status_code=204)
def unlink_items(
    caller: Calling, item_id: str, relation: Relation, other_id: str, reason: str = ""
) -> None:
    with caller.write() as work:
        links.unlink_items(work, item_id, relation, other_id, reason)


@router.get("/items/{item_id}/thread")
def list_thread(caller: Calling, item_id: str) -> list[ItemView]:
    """The other messages of a message's thread, by date."""
    with caller.read() as work:
        return item_views(work, thread_of(work, get_item(work, item_id)))
