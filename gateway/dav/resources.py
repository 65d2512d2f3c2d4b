"""Files and directories, as WsgiDAV asks about them."""

import io
from collections.abc import Iterator
from typing import Any

from wsgidav import xml_tools
from wsgidav.dav_error import DAVError
from wsgidav.dav_provider import DAVCollection, DAVNonCollection

from gateway.dav.names import PREFIX, DavPath, address_of_path, lock_address, path_in
from gateway.dav.tree import Node
from gateway.http.downloads import download_headers
from repository.dav.properties import check_property
from repository.errors import TooLarge
from repository.storage.blob import Blob

Environ = dict[str, Any]


def etag_of(node: Node) -> str:
    return node.sha256[:32]


class Resource:
    """What files and directories have in common. It comes before WsgiDAV's own classes."""

    provider: Any
    environ: Environ

    def __init__(self, node: Node, environ: Environ) -> None:
        base: Any = super()
        base.__init__(address_of_path(node.path).removeprefix(PREFIX) or "/", environ)
        self.node = node

    def get_href(self) -> str:
        return address_of_path(self.node.path) + "/" * self.node.is_directory

    def get_ref_url(self) -> str:
        return lock_address(self.node.path)

    def get_display_name(self) -> str:
        return self.node.path[-1] if self.node.path else "Capture Gateway"

    def get_creation_date(self) -> float | None:
        return self.node.created.timestamp() if self.node.created else None

    def get_last_modified(self) -> float | None:
        return self.node.modified.timestamp() if self.node.modified else None

    def prevent_locking(self) -> bool:
        """What cannot be locked, office programs open as read-only."""
        if self.environ["REQUEST_METHOD"] == "LOCK" and self.node.checked_out_by:
            raise DAVError(423, f"{self.node.checked_out_by} has checked it out.")
        return not self.node.writable

    def get_property_names(self, *, is_allprop: bool) -> list[str]:
        base: Any = super()
        live = base.get_property_names(is_allprop=is_allprop)
        return [*live, *self.provider.properties(self.node.path)]

    def get_property_value(self, name: str) -> Any:
        if name == "{DAV:}supportedlock" and not self.node.writable:
            return xml_tools.etree.Element(name)
        if name.startswith("{DAV:}"):
            base: Any = super()
            return base.get_property_value(name)
        if (value := self.provider.properties(self.node.path).get(name)) is None:
            raise DAVError(404)
        return xml_tools.string_to_xml(value)

    def set_property_value(self, name: str, value: Any, *, dry_run: bool = False) -> None:
        if name.startswith("{DAV:}") or not self.node.writable:
            raise DAVError(403)
        kept = self.provider.properties(self.node.path)
        if value is not None:
            value.tail = None
            value = kept[name] = xml_tools.etree.tostring(value)
            try:
                check_property(name, value, len(kept))
            except TooLarge as error:
                raise DAVError(507, str(error)) from error
        if not dry_run:
            self.provider.patches[name] = value

    def handle_delete(self) -> bool:
        # WsgiDAV has checked only the parent's locks.
        self.provider.lock_manager.check_write_permission(
            url=self.get_ref_url(),
            depth="infinity",
            token_list=self.environ["wsgidav.ifLockTokenList"],
            principal=self.environ["wsgidav.user_name"],
        )
        self.provider.change = lambda: self.provider.drive.delete(self.node)
        return True

    def handle_move(self, dest_path: str) -> bool:
        target = self._target(dest_path)
        self.provider.change = lambda: self.provider.drive.move(self.node, target)
        return True

    def handle_copy(self, dest_path: str, *, depth_infinity: bool) -> bool:
        target = self._target(dest_path)
        self.provider.change = lambda: self.provider.drive.copy(self.node, target, depth_infinity)
        return True

    def _target(self, dest_path: str) -> DavPath:
        self.provider.created = not self.provider.exists(dest_path, self.environ)
        return path_in(PREFIX + dest_path)


class Directory(Resource, DAVCollection):  # type: ignore[misc]
    def get_member_list(self) -> list[Resource]:
        members = self.provider.drive.members(self.node)
        return [self.provider.resource(each, self.environ) for each in members]

    def get_member_names(self) -> list[str]:
        return [each.get_display_name() for each in self.get_member_list()]

    def create_collection(self, name: str) -> None:
        self.provider.drive.make_directory(path_in(self.get_href() + name))

    def create_empty_resource(self, name: str) -> Any:
        path = path_in(self.get_href() + name)
        if self.environ["REQUEST_METHOD"] == "LOCK":
            self.provider.drive.put(path, Blob(b""))
        return self.provider.resource(Node(path, writable=True), self.environ)


class File(Resource, DAVNonCollection):  # type: ignore[misc]
    def get_content_length(self) -> int:
        return self.node.size

    def get_content_type(self) -> str:
        return self.node.media_type

    def support_etag(self) -> bool:
        return True

    def get_etag(self) -> str | None:
        return etag_of(self.node) or None

    def finalize_headers(self, environ: Environ, response_headers: list[tuple[str, str]]) -> None:
        safe = download_headers(self.node.path[-1], self.node.media_type)
        response_headers[:] = (dict(response_headers) | safe).items()

    def get_content(self) -> "_Reader":
        return _Reader(self.provider.drive.read(self.node))

    def begin_write(self, *, content_type: str | None = None) -> io.BytesIO:
        """The body has been received already, so WsgiDAV has nothing to write here."""
        self.provider.change = lambda: self.provider.drive.put(self.node.path, self.provider.body)
        return io.BytesIO()


class _Reader:
    """It stays a chunk ahead, so that the digest has been checked before the last bytes go."""

    def __init__(self, chunks: Iterator[bytes]) -> None:
        self._chunks = filter(None, chunks)
        self._next = next(self._chunks, b"")

    def read(self, size: int) -> bytes:
        chunk, self._next = self._next, next(self._chunks, b"")
        return chunk

    def close(self) -> None:
        self._chunks = filter(None, ())
