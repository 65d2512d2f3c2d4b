"""A web page saved in one file with its pictures and styles. It is MIME, but it is not mail."""

from contextlib import suppress
from email import message_from_bytes, policy
from email.message import Message
from email.utils import parsedate_to_datetime
from urllib.parse import unquote

from connectors.formats import media_types as types
from connectors.formats.charsets import decode, wide_encoding_of
from connectors.formats.documents import html
from connectors.formats.documents.gathering import Members
from connectors.formats.limits import MB
from connectors.formats.reading import APPLICATION, Material, Part, Reading
from repository.capture import ComponentRole
from repository.storage.blob import Blob

# The parser takes many times a file's size in memory, and the more so for short lines.
_MOST_BYTES = 24 * MB
_MOST_LINES = 500_000


def read(material: Material) -> Reading:
    return read_with_page(material)[1]


def read_with_page(material: Material) -> tuple[str, Reading]:
    """The page's HTML, and the reading."""
    data = material.blob.head(_MOST_BYTES)
    while data.count(b"\n") > _MOST_LINES:
        data = data[: len(data) * 3 // 4]
    reading, text = Reading(), ""
    if len(data) < material.blob.size:
        reading.warnings.append(f"Only the first {len(data):,} bytes of it are unpacked.")
    if wide := wide_encoding_of(data):
        data = data.decode(wide, "replace").encode()
    archive = message_from_bytes(data.lstrip(b"\xef\xbb\xbf \r\n"), policy=policy.default)
    files = [each for each in archive.walk() if not each.is_multipart()]
    root = next((each for each in files if each.get_content_type() == types.HTML), None)
    if root is None:
        reading.warnings.append("It holds no web page.")
    else:
        source = _content(root)
        text, doubt = decode(source, root.get_content_charset() or html.declared_charset(source))
        reading.text, reading.title, reading.author, generator = html.page_of(text)
        reading.warnings += [doubt] if doubt else []
        reading.properties = {APPLICATION: generator or "", "Address": _address(root)}
    reading.title = reading.title or str(archive.get("Subject", ""))
    with suppress(ValueError, OverflowError):
        reading.dated = parsedate_to_datetime(str(archive.get("Date", "")))
    members = Members(reading, material)
    for each in files:
        if each is not root and members.reserve(len(content := _content(each))):
            reading.parts.append(_resource(each, content))
    return text, reading


def _content(entity: Message) -> bytes:
    content = entity.get_payload(decode=True)
    return content if isinstance(content, bytes) else b""


def _address(entity: Message) -> str:
    return "".join(str(entity.get("Content-Location", "")).split())


def _resource(entity: Message, content: bytes) -> Part:
    path = unquote(_address(entity).partition("?")[0]).replace("\\", "/")
    return Part(
        Blob(content),
        entity.get_filename() or path.rpartition("/")[2] or None,
        ComponentRole.INLINE,
        declared_type=entity.get_content_type(),
        charset=entity.get_content_charset(),
        content_id=str(entity.get("Content-ID", "")).strip("<> ") or None,
    )
