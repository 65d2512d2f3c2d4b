"""The pictures that a page of HTML may show: those that came with it, and no others."""

import base64
import re
from collections.abc import Iterable
from urllib.parse import unquote

from connectors.formats import media_types as types
from connectors.formats.identify import identify
from connectors.formats.limits import MB
from connectors.formats.reading import Part

# In an `img` or in CSS, a browser lets an SVG neither run nor load anything.
_KINDS = ("image/png", "image/jpeg", "image/gif", "image/webp", "image/bmp", types.SVG)
_EMBEDDED = re.compile(r"data:image/(png|jpe?g|gif|webp|bmp|svg\+xml);base64,[\w+/=]*", re.I | re.A)
_REMOTE = re.compile(r"(https?:|ftp:|//)", re.I)
_MOST_BYTES = 24 * MB


def data_address(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"


class Pictures:
    """`is_archive` is for a saved web page, whose parts are known by the addresses they had."""

    def __init__(self, parts: Iterable[Part] = (), *, is_archive: bool = False) -> None:
        #: The digests of the parts that are shown.
        self.used: set[str] = set()
        #: The addresses of pictures that are on other computers.
        self.remote: set[str] = set()
        #: The addresses of the others that cannot be shown.
        self.missing: set[str] = set()
        self._by_id: dict[str, Part] = {}
        self._by_name: dict[str, Part | None] = {}
        self._is_archive = is_archive
        self._room = _MOST_BYTES
        for part in parts:
            if part.content_id:
                self._by_id.setdefault(part.content_id.casefold(), part)
            if part.name:
                # Of two with one name, either could be the wrong picture.
                name = part.name.casefold()
                self._by_name[name] = None if name in self._by_name else part

    def __call__(self, address: str) -> str | None:
        """A `data:` address for the picture, or None after noting why not."""
        address = address.strip()
        if address[:5].lower() == "data:":
            if _EMBEDDED.fullmatch(packed := "".join(address.split())):
                return packed
        elif (part := self._part(address)) and part.blob.size <= self._room:
            media_type = identify(part.blob, part.name or "", part.declared_type)
            if media_type in _KINDS:
                self._room -= part.blob.size
                self.used.add(part.blob.sha256)
                return data_address(media_type, part.blob.read())
        if address:
            (self.remote if _REMOTE.match(address) else self.missing).add(address)
        return None

    def _part(self, address: str) -> Part | None:
        name = unquote(address).casefold()
        if name.startswith("cid:"):
            name = name[4:].strip("<> ")
            exact = self._by_id.get(address[4:].casefold()) or self._by_id.get(name)
            return exact or self._by_name.get(name.partition("@")[0])
        if _REMOTE.match(name) and not self._is_archive:
            return None
        return self._by_name.get(re.split(r"[/\\]", name.partition("?")[0])[-1])
