"""Tells what bytes are by looking at them. A name or a declared type only settles doubt."""

import codecs
import re
import zipfile

from connectors.formats import media_types as types
from connectors.formats.charsets import wide_encoding_of
from connectors.formats.mbox import is_mbox
from connectors.formats.outlook.identify import identify_outlook
from repository.errors import Unreadable
from repository.storage.blob import Blob

_HEAD = 16 << 10
_SIGNATURES = (
    (b"\x89PNG\r\n\x1a\n", "image/png"),
    (b"\xff\xd8\xff", "image/jpeg"),
    (b"GIF87a", "image/gif"),
    (b"GIF89a", "image/gif"),
    (b"II*\x00", "image/tiff"),
    (b"MM\x00*", "image/tiff"),
    (b"\x1f\x8b\x08", "application/gzip"),
    (b"{\\rtf", "application/rtf"),
)
_OFFICE_DIRECTORIES = {"word/": types.DOCX, "xl/": types.XLSX, "ppt/": types.PPTX}
_BINARY = re.compile(rb"[\x00-\x08\x10-\x19\x1c-\x1f]")
_HTML = re.compile(rb"\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype\s+html|html|head|body)[\s>]", re.I)
_FIRST_HEADER = re.compile(rb"[!-9;-~]+[ \t]*:|>?From \S")
_MAIL_HEADER = re.compile(
    rb"^(from|to|cc|subject|date|message-id|received|return-path|mime-version|content-type)[ \t]*:",
    re.I | re.M,
)
_BLANK_LINE = re.compile(rb"\n\n")
_LINE_END = re.compile(rb"\r*\n|\r")


def identify(blob: Blob, name: str = "", declared: str | None = None) -> str:
    head = blob.head(_HEAD)
    claimed = declared if declared and declared != types.UNKNOWN else types.type_named_by(name)
    for signature, media_type in _SIGNATURES:
        if head.startswith(signature):
            return media_type
    if outlook := identify_outlook(blob, head):
        return outlook
    if head.startswith(b"PK\x03\x04"):
        return _inside_zip(blob, claimed)
    text = _as_ascii(head).lstrip()
    if text.startswith(b"%PDF-") or (claimed == types.PDF and b"%PDF-" in head[:1024]):
        return types.PDF
    if declared != types.MESSAGE and is_mbox(blob):
        return types.MBOX
    said_to_be_mail = types.MESSAGE in (claimed, types.type_named_by(name))
    if _starts_like_mail(text, said_to_be_mail, said_to_be_text=bool(declared) or "." in name):
        return types.MESSAGE
    if len(_BINARY.findall(text)) * 100 > len(text):
        return types.UNKNOWN if not claimed or claimed.startswith("text/") else claimed
    if _HTML.match(text):
        return types.HTML
    return claimed if claimed and claimed.startswith("text/") else types.TEXT


def _as_ascii(head: bytes) -> bytes:
    if encoding := wide_encoding_of(head):
        return head.decode(encoding, "replace").encode()
    return head.removeprefix(codecs.BOM_UTF8)


def _starts_like_mail(text: bytes, said_to_be_mail: bool, said_to_be_text: bool) -> bool:
    """A memo that opens with To, From and Subject is not mail, unless it has addresses."""
    if not _FIRST_HEADER.match(text):
        return False
    block = _BLANK_LINE.split(_LINE_END.sub(b"\n", text), 1)[0]
    names = {name.lower() for name in _MAIL_HEADER.findall(block)}
    if said_to_be_mail:
        return bool(names) or len(block) > _HEAD // 4
    by_a_machine = names & {b"message-id", b"received", b"return-path", b"mime-version"}
    if by_a_machine and len(names) >= 2:
        return True
    return b"from" in names and b"@" in block and len(names) >= (3 if said_to_be_text else 2)


def _inside_zip(blob: Blob, claimed: str | None) -> str:
    try:
        with blob.open() as file, zipfile.ZipFile(file) as archive:
            names = archive.namelist()
    except Unreadable:
        raise
    except Exception:
        # Damaged: its own reader can best say how.
        return claimed if claimed and claimed in _OFFICE_DIRECTORIES.values() else types.ZIP
    if "[Content_Types].xml" in names:
        for directory, media_type in _OFFICE_DIRECTORIES.items():
            if any(name.startswith(directory) for name in names):
                return media_type
    return types.ZIP
