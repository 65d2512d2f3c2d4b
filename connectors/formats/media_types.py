"""The media types that we know by name, and the extensions that go with them."""

import mimetypes
from functools import cache
from pathlib import PurePosixPath

MESSAGE = "message/rfc822"
MBOX = "application/mbox"
MSG = "application/vnd.ms-outlook"
TNEF = "application/vnd.ms-tnef"
PST = "application/vnd.ms-outlook-pst"
PDF = "application/pdf"
ZIP = "application/zip"
DOCX = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
PPTX = "application/vnd.openxmlformats-officedocument.presentationml.presentation"
HTML = "text/html"
TEXT = "text/plain"
UNKNOWN = "application/octet-stream"

_EXTENSIONS = {
    MESSAGE: ".eml",
    MBOX: ".mbox",
    MSG: ".msg",
    PST: ".pst",
    DOCX: ".docx",
    XLSX: ".xlsx",
    PPTX: ".pptx",
    TEXT: ".txt",
    UNKNOWN: ".bin",
    "text/calendar": ".ics",
    "application/pgp-signature": ".asc",
    "application/pkcs7-signature": ".p7s",
}
_BY_EXTENSION = {extension: media_type for media_type, extension in _EXTENSIONS.items()}


@cache
def _known() -> mimetypes.MimeTypes:
    """Python's own table, without this machine's additions."""
    return mimetypes.MimeTypes()


def type_named_by(filename: str) -> str | None:
    extension = PurePosixPath(filename).suffix.lower()
    return _BY_EXTENSION.get(extension) or _known().types_map[True].get(extension)


def extension_for(media_type: str) -> str:
    fallback = ".txt" if media_type.startswith(("text/", "message/")) else ".bin"
    return _EXTENSIONS.get(media_type) or _known().guess_extension(media_type) or fallback
