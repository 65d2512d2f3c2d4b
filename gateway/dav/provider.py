"""WsgiDAV's view of one caller's drive, for one request."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import Any

from wsgidav import util, xml_tools
from wsgidav.dav_error import DAVError
from wsgidav.dav_provider import DAVProvider
from wsgidav.lock_man.lock_manager import LockManager

from gateway.dav.drive import Drive
from gateway.dav.locking import LockStorage
from gateway.dav.names import DRAFTS, PREFIX, DavPath, lock_address, path_in
from gateway.dav.resources import Directory, Environ, File, Resource
from gateway.dav.tree import Node
from gateway.http.caller import Caller
from repository.dav.places import place_of
from repository.dav.properties import properties_at, set_property
from repository.storage.blob import Blob

_WINDOWS = "{urn:schemas-microsoft-com:}Win32"
_NOT_A_PAGE = (
    b"This is a WebDAV directory. Open its address in a file manager or an office program.\n"
)


class Provider(DAVProvider):  # type: ignore[misc]
    """WsgiDAV checks a request, and the change is made afterwards.

    Made within WsgiDAV's handlers, a change that the core refused would be answered with 500.
    """

    def __init__(self, caller: Caller, body: Blob) -> None:
        super().__init__()
        self.caller, self.body, self.drive = caller, body, Drive(caller)
        self.set_share_path("/")
        self.set_lock_manager(LockManager(LockStorage(caller)))
        self.change: Callable[[], object] | None = None
        self.patches: dict[str, bytes | None] = {}
        self.created = False
        self._known: dict[str, Resource | None] = {}
        self._properties: dict[str, dict[str, bytes]] = {}

    def get_resource_inst(self, path: str | None, environ: Environ) -> Resource | None:
        if path is None:
            return None
        names, asked = path_in(PREFIX + path), path_in(PREFIX + environ["PATH_INFO"])
        place = place_of(names)
        if environ["REQUEST_METHOD"] == "MOVE" and names != asked and place == place_of(asked):
            return None  # Only the case of the name is to change.
        if place not in self._known:
            node = self.drive.find(names)
            self._known[place] = self.resource(node, environ) if node else None
        return self._known[place]

    def resource(self, node: Node, environ: Environ) -> Resource:
        found = (Directory if node.is_directory else File)(node, environ)
        self._known[place_of(node.path)] = found
        return found

    def resolve_provider(self, path: str) -> tuple[str, "Provider"]:
        """It stands in for WsgiDAV's application, of which it is the only share."""
        return "/", self

    def ref_url_to_path(self, ref_url: str) -> str:
        return ref_url.removeprefix(PREFIX)

    def properties(self, path: DavPath) -> dict[str, bytes]:
        """Those of everything met so far are fetched together."""
        if place_of(path) not in self._properties:
            wanted = {place_of(path), *self._known} - self._properties.keys()
            with self.caller.read() as work:
                found = properties_at(work, wanted)
            self._properties |= {place: found.get(place, {}) for place in wanted}
        return self._properties[place_of(path)]

    def custom_request_handler(
        self, environ: Environ, start_response: Any, default_handler: Any
    ) -> Iterable[bytes]:
        method, path = environ["REQUEST_METHOD"], path_in(PREFIX + environ["PATH_INFO"])
        found = self.get_resource_inst(environ["PATH_INFO"], environ)
        if method in ("GET", "HEAD") and isinstance(found, Directory):
            start_response("200 OK", [("Content-Type", "text/plain")])
            return [_NOT_A_PAGE]
        is_deep = environ.get("HTTP_DEPTH", "infinity") == "infinity"
        is_plan = isinstance(found, Directory) and place_of(path[:1]) != DRAFTS
        if method == "PROPFIND" and is_deep and is_plan:
            raise DAVError(403, err_condition="{DAV:}propfind-finite-depth")
        if method == "PUT" and found is None and "HTTP_IF_MATCH" in environ:
            raise DAVError(412, "The file is no longer there.")
        if method == "PROPPATCH" and self._is_only_for_windows():
            util.parse_if_header_dict(environ)
            held = self.lock_manager.get_indirect_url_lock_list(lock_address(path))
            environ["wsgidav.ifLockTokenList"] += [lock["token"] for lock in held]
        reply: Iterable[bytes] = default_handler(environ, start_response)
        if self.change is not None:
            self.change()
        if self.patches:
            with self.caller.write() as work:
                for name, value in self.patches.items():
                    set_property(work, place_of(path), name, value)
        return reply

    def _is_only_for_windows(self) -> bool:
        """Windows sets a file's times and attributes without showing the lock that it holds."""
        with suppress(SyntaxError):
            names = xml_tools.string_to_xml(self.body.read()).iterfind("*/{DAV:}prop/*")
            return all(str(each.tag).startswith(_WINDOWS) for each in names)
        return False
