"""What is at each path of a user's drive: their workspace, the file plan, and scratch files."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import datetime

from gateway.dav.names import DRAFTS, RECORDS, DavPath, number_in, plan_name, record_name
from repository.dav.places import place_of
from repository.dav.plan import directly_under, filed_in, record_numbered
from repository.dav.scratch import Scratch, scratch_at, scratch_in
from repository.fileplan.folders import Folder
from repository.fileplan.plan_class import PlanClass
from repository.records.check_out import has_it_out
from repository.records.item import Item
from repository.records.items import records_in
from repository.text import name_key
from repository.work import Permission, Work
from repository.workspace import browsing


@dataclass(frozen=True, slots=True)
class Node:
    path: DavPath
    is_directory: bool = False
    writable: bool = False
    size: int = 0
    sha256: str = ""
    media_type: str = "application/octet-stream"
    created: datetime | None = None
    modified: datetime | None = None
    item: Item | None = None
    ordinal: int = 1
    #: Somebody other than the caller.
    checked_out_by: str | None = None
    #: Its path in the workspace. A file that the caller saved into a folder has one too.
    draft: str | None = None
    #: The class or folder that a directory stands for.
    plan: PlanClass | Folder | None = None
    scratch: Scratch | None = None


def is_in_drafts(path: DavPath) -> bool:
    return place_of(path[:1]) == DRAFTS


def saved_into(folder: Folder) -> str:
    """The workspace's directory that remembers the names under which files were saved there."""
    return f"Filed/Folder {folder.stamp.number}"


def find(work: Work, path: DavPath) -> Node | None:
    if is_in_drafts(path):
        found = browsing.find(work, "/".join(path[1:]))
        return _of_draft(work, path, found) if found else _scratch(work, path)
    node: Node | None = Node((), is_directory=True, modified=work.now)
    for name in path:
        node = node and _member(work, node, name)
    return node


def _member(work: Work, parent: Node, name: str) -> Node | None:
    key, folder = name_key(name), parent.plan
    if not isinstance(folder, Folder):
        inside = members(work, parent) if parent.is_directory else []
        return next((each for each in inside if name_key(each.path[-1]) == key), None)
    number = number_in(name)
    record = record_numbered(work, folder, number) if number else None
    if record and name_key(record_name(record)) == key:
        return _of_record(parent, record)
    saved = browsing.find(work, f"{saved_into(folder)}/{name}")
    own = _still_filed(work, parent, folder, [saved]) if saved else []
    return own[0] if own else _scratch(work, (*parent.path, name))


def members(work: Work, parent: Node) -> list[Node]:
    if not parent.path:
        top = Node((RECORDS,), is_directory=True, modified=work.now)
        return [_of_draft(work, (DRAFTS,), browsing.node_at(work, "")), top]
    if parent.draft is not None:
        drafts = browsing.list_directory(work, parent.draft)
        found = [_of_draft(work, (*parent.path, each.name), each) for each in drafts]
    elif isinstance(parent.plan, Folder):
        found = list(_in_folder(work, parent, parent.plan))
    else:
        return [_of_plan(parent, each) for each in directly_under(work, parent.plan)]
    scratch = scratch_in(work, place_of(parent.path))
    named = {each.place: _of_scratch((*parent.path, each.name), each) for each in scratch}
    return list((named | {place_of(each.path): each for each in found}).values())


def _in_folder(work: Work, parent: Node, folder: Folder) -> Iterator[Node]:
    """A record that the caller saved here is listed once, under the name that they gave it.

    A marker is not listed, since it would look like a file that has lost its content.
    """
    directory = browsing.find(work, saved_into(folder))
    saved = (
        browsing.list_directory(work, directory.path) if directory and not directory.item else []
    )
    yield from (own := _still_filed(work, parent, folder, saved))
    shown, after = {each.item.stamp.id for each in own if each.item}, None
    while True:
        page = records_in(work, folder, limit=1000, after=after)
        files = (each for each in page.items if not each.is_marker)
        yield from (_of_record(parent, each) for each in files if each.stamp.id not in shown)
        if (after := page.next_after) is None:
            return


def _still_filed(
    work: Work, parent: Node, folder: Folder, saved: list[browsing.Node]
) -> list[Node]:
    filed = filed_in(work, folder, [each.item for each in saved if each.item])
    nodes = (_of_draft(work, (*parent.path, each.name), each) for each in saved)
    return [
        replace(each, writable=each.writable and not folder.is_closed)
        for each in nodes
        if each.item and each.item.stamp.id in filed
    ]


def _of_draft(work: Work, path: DavPath, draft: browsing.Node) -> Node:
    item, version, modified = draft.item, draft.version, draft.modified_at
    node = Node(path, True, work.actor.may(Permission.CAPTURE), modified=modified, draft=draft.path)
    if item is None or version is None:
        return node
    holder = item.check_out.by if item.check_out and not has_it_out(work, item) else None
    return replace(
        node,
        is_directory=False,
        size=version.size,
        sha256=version.sha256,
        media_type=version.media_type,
        created=item.stamp.created_at,
        item=item,
        ordinal=version.ordinal,
        checked_out_by=holder,
    )


def _of_record(parent: Node, record: Item) -> Node:
    return Node(
        (*parent.path, record_name(record)),
        size=record.size,
        sha256=record.sha256,
        media_type=record.media_type,
        created=record.stamp.created_at,
        modified=record.versions[-1].saved_at,
        item=record,
        ordinal=len(record.versions),
    )


def _of_plan(parent: Node, thing: PlanClass | Folder) -> Node:
    name, made = plan_name(thing), thing.stamp.created_at
    return Node((*parent.path, name), is_directory=True, created=made, modified=made, plan=thing)


def _scratch(work: Work, path: DavPath) -> Node | None:
    found = scratch_at(work, place_of(path))
    return _of_scratch(path, found) if found else None


def _of_scratch(path: DavPath, file: Scratch) -> Node:
    return Node(
        path,
        writable=True,
        size=file.size,
        sha256=file.sha256,
        modified=file.saved_at,
        scratch=file,
    )
