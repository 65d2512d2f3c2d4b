"""Turns what a file client does into the core's operations."""

from collections.abc import Iterator

from connectors.formats import Found, read_capture
from connectors.sending import capture_for
from connectors.tree import is_temporary
from gateway.dav import tree
from gateway.dav.names import DavPath
from gateway.dav.tree import Node, is_in_drafts
from gateway.http.caller import Caller
from repository.access.sections import require_in
from repository.dav import scratch
from repository.dav.locks import remove_locks_within
from repository.dav.places import place_of
from repository.dav.properties import copy_properties, remove_properties_within
from repository.errors import Forbidden, NotFound
from repository.fileplan.folders import Folder, require_takes_records
from repository.intake import Origin, Route
from repository.records.downloads import download_version
from repository.storage.blob import Blob
from repository.work import Event, Permission, Work
from repository.workspace import arranging

_RECORD = "A record cannot be changed, renamed or deleted here. Save it under another name."
_PLAN = "The file plan cannot be changed here. Save into a folder, or into drafts."


class Drive:
    def __init__(self, caller: Caller) -> None:
        self._caller = caller

    def find(self, path: DavPath) -> Node | None:
        with self._caller.read() as work:
            return tree.find(work, path)

    def members(self, directory: Node) -> list[Node]:
        with self._caller.read() as work:
            if isinstance(directory.plan, Folder):
                work.record(Event.FOLDER_VIEWED, directory.plan)
            return tree.members(work, directory)

    def read(self, file: Node) -> Iterator[bytes]:
        with self._caller.read() as work:
            if file.scratch:
                return scratch.read_scratch(work, file.scratch)
            if file.item is None:
                raise NotFound("There is no such file.")
            return download_version(work, file.item.stamp.id, file.ordinal).chunks

    def put(self, path: DavPath, blob: Blob, marking: str | None = None) -> None:
        """Returns once it is durable. Windows sends no bytes before it sends the real ones."""
        caller, name = self._caller, path[-1]
        with caller.read() as work:
            there, (draft, folder) = _target(work, path)
        if not (there and there.item) and (not blob.size or is_temporary(name)):
            caller.settings.limits.check_size(blob.size, is_message=False)
            scratch.write_scratch(caller.repository, caller.actor, place_of(path), name, blob)
        elif blob.size:
            capture_for(
                caller.repository,
                caller.actor,
                caller.preparer,
                read_capture(Found(blob, name), caller.settings.limits),
                Origin(Route.WEBDAV, name),
                path=draft,
                resume=True,
                folder_id=folder and folder.stamp.id,
                marking=marking,
            )
            if there and there.scratch:
                with caller.write() as work:
                    scratch.remove_scratch_within(work, place_of(path))

    def make_directory(self, path: DavPath) -> None:
        if not is_in_drafts(path):
            raise Forbidden(_PLAN)
        with self._caller.write() as work:
            arranging.make_directory(work, "/".join(path[1:]))

    def delete(self, node: Node) -> None:
        with self._caller.write() as work:
            # Excel removes a file just before it renames the new one to take its place.
            beside = scratch.scratch_in(work, place_of(node.path[:-1]))
            is_saving = any(each.file and not each.name.startswith(("~$", ".")) for each in beside)
            _require_removable(node, is_saving)
            _remove(work, node)

    def copy(self, node: Node, to: DavPath, deep: bool) -> None:
        if not (node.scratch or (node.draft and is_in_drafts(node.path))):
            raise Forbidden("Only drafts can be copied here. Download it instead.")
        there = self._replaced(node, to)
        if by_bytes := _goes_by_bytes(node, to, there):
            self._put_bytes_of(node, to, there)
        with self._caller.write() as work:
            if not by_bytes:
                _remove(work, there)
                arranging.copy(work, str(node.draft), "/".join(to[1:]), deep=deep)
            copy_properties(work, place_of(node.path), place_of(to), deep=deep)

    def move(self, node: Node, to: DavPath) -> None:
        source, target = place_of(node.path), place_of(to)
        there = None if source == target else self._replaced(node, to)
        stays_temporary = is_temporary(to[-1]) and not (there and there.draft)
        _require_removable(node, is_saving=stays_temporary)
        is_renamed = source == target or (stays_temporary and not node.is_directory)
        if by_bytes := not is_renamed and _goes_by_bytes(node, to, there):
            self._put_bytes_of(node, to, there)
        with self._caller.write() as work:
            if not by_bytes:
                _target(work, to)
                _remove(work, there)
                _rename(work, node, to, sets_aside=is_renamed and source != target)
            if source != target:
                copy_properties(work, source, target, deep=True)
                _remove(work, node) if by_bytes else _forget(work, node.path)

    def _replaced(self, node: Node, to: DavPath) -> Node | None:
        source, target = f"{place_of(node.path)}/", f"{place_of(to)}/"
        if source.startswith(target) or target.startswith(source):
            raise Forbidden("Nothing can be put inside itself, or replace what holds it.")
        if node.is_directory and not is_in_drafts(to):
            raise Forbidden(_PLAN)
        with self._caller.read() as work:
            return _target(work, to)[0]

    def _put_bytes_of(self, file: Node, to: DavPath, there: Node | None) -> None:
        if there and there.is_directory:
            raise Forbidden("A directory cannot be replaced by that. Delete it first.")
        with self._caller.repository.content.as_blob(self.read(file), file.size) as blob:
            self.put(to, blob, file.item.marking if file.item else None)


def _target(work: Work, path: DavPath) -> tuple[Node | None, tuple[str, Folder | None]]:
    """What is at a path that may be saved to, and the workspace's path and folder for the save."""
    there = tree.find(work, path)
    if is_in_drafts(path) and path[1:]:
        return there, ("/".join(path[1:]), None)
    parent = tree.find(work, path[:-1])
    if parent is None or not isinstance(folder := parent.plan, Folder):
        raise Forbidden(_PLAN)
    if there and there.item and there.draft is None:
        raise Forbidden(_RECORD)
    require_in(work, Permission.DECLARE, folder)
    require_takes_records(folder)
    return there, (f"{tree.saved_into(folder)}/{path[-1]}", folder)


def _goes_by_bytes(node: Node, to: DavPath, there: Node | None) -> bool:
    """Whether it is saved at `to`, as a new file or a version, and not just given that path."""
    if node.is_directory:
        return False
    return bool(node.scratch or not is_in_drafts(to) or (there and there.item))


def _require_removable(node: Node, is_saving: bool) -> None:
    """In a folder, only the caller's own name for a record can go, and only as part of a save."""
    if node.scratch or (node.draft and (is_in_drafts(node.path) or is_saving)):
        return
    raise Forbidden(_PLAN if node.is_directory else _RECORD)


def _rename(work: Work, node: Node, to: DavPath, *, sets_aside: bool) -> None:
    if node.item and sets_aside:
        # The save that follows brings the document back, and adds the version to it.
        arranging.discard(work, str(node.draft))
        held = scratch.Scratch(
            place_of(to),
            to[-1],
            node.size,
            node.sha256,
            work.now,
            item_id=node.item.stamp.id,
            ordinal=node.ordinal,
        )
        scratch.add_scratch(work, held)
        return
    if node.draft:
        if not is_in_drafts(to):
            raise Forbidden(_RECORD)
        arranging.move(work, node.draft, "/".join(to[1:]))
    scratch.move_scratch_within(work, place_of(node.path), place_of(to), to[-1])


def _remove(work: Work, node: Node | None) -> None:
    if node is not None:
        if node.draft:
            arranging.discard(work, node.draft)
        _forget(work, node.path)


def _forget(work: Work, path: DavPath) -> None:
    for remove in (scratch.remove_scratch_within, remove_locks_within, remove_properties_within):
        remove(work, place_of(path))
