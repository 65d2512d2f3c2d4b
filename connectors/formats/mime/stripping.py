"""Makes the "message only" form of a message: its headers and bodies, and none of its files."""

import base64
import hashlib
from collections.abc import Callable

from connectors.formats.limits import Limits
from connectors.formats.mime.entity import FIELD, Entity, as_sent, parse_entity
from connectors.formats.mime.message import read_outlined
from connectors.formats.mime.outline import Body, Group, Outline, Wrapper
from repository.errors import Invalid

_ENCODING = ("content-transfer-encoding", "content-length", "content-md5", "lines")
_CANNOT = "The message cannot be kept without its attachments"


def without_attachments(data: bytes, limits: Limits) -> bytes:
    """A message that reads as `data` does, but has no components and none of their bytes.

    One with no components is given back as it is. In any other, only the headers that describe
    the changed structure differ, and the same input always gives the same bytes. Raises `Invalid`
    if the files cannot be told from the text, as in encrypted mail.
    """
    root = _parse(as_sent(data))
    reading, outline, stopped = read_outlined(root, limits)
    if reading.encrypted:
        raise Invalid(f"{_CANNOT}: it is encrypted, so they cannot be told from its text.")
    if not reading.parts and not stopped:
        return data
    writer = _Writer(root)
    stripped = writer.write(outline) if outline else writer.rewrap(root, None)
    again, _, stopped = read_outlined(_parse(stripped), limits)
    if again.parts or stopped or (again.text, again.message) != (reading.text, reading.message):
        raise Invalid(f"{_CANNOT}: it is too damaged or too complex to take apart unchanged.")
    return stripped


def with_body_of(data: bytes, other: bytes) -> bytes:
    """The headers of the message `data` over the content of the message `other`."""
    root = _parse(as_sent(data))
    return _Writer(root).rewrap(root, Body(_parse(other), ""))


def _parse(data: bytes) -> Entity:
    return parse_entity(data, 0, len(data))


def _describes_content(name: str) -> bool:
    return (name.startswith("content-") and name != "content-language") or name == "lines"


class _Writer:
    def __init__(self, root: Entity) -> None:
        self._end = b"\r\n" if root.head.endswith(b"\r\n") else b"\n"

    def write(self, outline: Outline) -> bytes:
        match outline:
            case Body(entity, _, None):
                return (entity.head or self._end) + entity.body
            case Body(entity, _, remainder) if remainder is not None:
                return self._cut_body(entity, remainder)
            case Group(entity, _, subtype, members) if members:
                return self._group(entity, subtype, members)
        return self.rewrap(outline.entity, outline.inner if isinstance(outline, Wrapper) else None)

    def rewrap(self, entity: Entity, inner: Outline | None) -> bytes:
        """`entity` with other content in the place of its own."""
        outer = self._headers(entity, lambda name: not _describes_content(name))
        if inner is None:
            return outer + b"Content-Type: text/plain" + self._end * 2
        content = _parse(self.write(inner))
        return outer + self._headers(content, _describes_content) + self._end + content.body

    def _cut_body(self, entity: Entity, remainder: bytes) -> bytes:
        encoding = entity.header("content-transfer-encoding").lower()
        if encoding in ("", "7bit", "8bit", "binary"):
            head = self._headers(entity, lambda name: name not in _ENCODING[1:])
            return head + self._end + remainder
        head = self._headers(entity, lambda name: name not in _ENCODING)
        lines = base64.encodebytes(remainder).replace(b"\n", self._end)
        return head + b"Content-Transfer-Encoding: base64" + self._end * 2 + lines

    def _group(self, entity: Entity, subtype: str, members: list[Outline]) -> bytes:
        kept = [each for each in members if not isinstance(each, Group) or each.members]
        if not kept:
            return self.rewrap(entity, None)
        parts = [self.write(member) for member in kept]
        # The original boundary can be wrong or reused. No part can hold its own digest.
        boundary = b"=_" + hashlib.sha256(b"".join(parts)).hexdigest()[:32].encode()
        # The other kinds, such as signed and related, promise parts that are now gone.
        kind = b"alternative" if subtype == "alternative" else b"mixed"
        lines = [b'Content-Type: multipart/%s; boundary="%s"' % (kind, boundary), b""]
        for part in parts:
            lines += [b"--" + boundary, part]
        head = self._headers(entity, lambda name: name not in ("content-type", *_ENCODING))
        return head + self._end.join((*lines, b"--" + boundary + b"--", b""))

    def _headers(self, entity: Entity, is_kept: Callable[[str], bool]) -> bytes:
        fields = FIELD.finditer(entity.head.decode("latin-1"))
        kept = (field[0].rstrip("\r\n") for field in fields if is_kept(field[1].lower()))
        return b"".join(field.encode("latin-1") + self._end for field in kept)
