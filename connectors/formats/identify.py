"""Tells what bytes are by looking at them. A name or a declared type only settles doubt.

It runs in the service itself, so its work is bounded whatever the size or the shape of the input.
"""

import binascii
import codecs
import re

from connectors.formats import media_types as types
from connectors.formats.charsets import wide_encoding_of
from connectors.formats.documents import openpgp, wrappers
from connectors.formats.documents.legacy.directory import MAGIC
from connectors.formats.mbox import is_mbox
from connectors.formats.outlook.identify import identify_outlook
from repository.storage.blob import Blob

_HEAD = 16 << 10
_SIGNATURES = {
    rb"\x89PNG\r\n\x1a\n": "image/png",
    rb"\xff\xd8\xff": "image/jpeg",
    rb"GIF8[79]a": "image/gif",
    rb"II[*+]\x00|MM\x00[*+]": "image/tiff",
    rb"BM.{12}[\x0c\x28\x34\x38\x40\x6c\x7c]\x00\x00\x00": "image/bmp",
    rb"RIFF....WEBP": "image/webp",
    rb"\x1f\x8b\x08": types.GZIP,
    rb".{257}ustar(?:\x0000|  \x00)": types.TAR,
    rb"7z\xbc\xaf\x27\x1c": "application/x-7z-compressed",
    rb"Rar!\x1a\x07": "application/vnd.rar",
    rb"MZ.{58}..\x00\x00": "application/vnd.microsoft.portable-executable",
    rb"\x7fELF": "application/x-executable",
    rb"[\xdb\x9b]\xa5[\x21\x2d]\x00": types.DOC,
    rb"\x09[\x00\x02\x04\x08][\x04\x06\x08\x10]\x00..[\x05\x10\x20\x40\x00][\x00\x01]": types.XLS,
}
_SIGNED = tuple(_SIGNATURES.values())
_SIGNATURE = re.compile(b"|".join(b"(%s)" % each for each in _SIGNATURES), re.S)
# A sequence that opens with the identifier of signed, enveloped or authenticated data.
_PKCS7 = re.compile(
    rb"\x30(?:\x80|[\x81-\x84].{1,4}?)\x06[\x09\x0b]\x2a\x86\x48\x86\xf7\x0d\x01"
    rb"(?:\x07([\x02\x03])|\x09\x10\x01\x17)",
    re.S,
)
_BASE64 = re.compile(rb"(?:-----BEGIN [A-Z0-9 ]+-----\s+)?([A-Za-z0-9+/]{32})")
DETACHED = ("application/pkcs7-signature", "application/x-pkcs7-signature")
_OPENINGS = {b"{\\rtf": types.RTF, b"begin:vcalendar": types.CALENDAR, b"begin:vcard": types.VCARD}
_BINARY = re.compile(rb"[\x00-\x08\x10-\x19\x1c-\x1f]")
_APPLE_MAIL_LENGTH = re.compile(rb"\A\d{1,10} *\r?\n(?=[!-9;-~]+:)")
_FIRST_HEADER = re.compile(rb"[!-9;-~]+[ \t]*:|>?From \S")
_MAIL_HEADER = re.compile(
    rb"^(from|to|cc|subject|date|message-id|received|return-path|mime-version|content-type)[ \t]*:",
    re.I | re.M,
)
_SENT = re.compile(
    rb"^(?:(?:to|cc|message-id|received|return-path):|from:.*(?:\n[ \t].*)?@)", re.I | re.M
)
_SAVED_PAGE = re.compile(rb'^(?:from: *["<]*saved by |snapshot-content-location:)', re.I | re.M)
_RELATED = re.compile(rb"^content-type:\s*multipart/related", re.I | re.M)
_BLANK_LINE = re.compile(rb"\n\n")
_LINE_END = re.compile(rb"\r{1,3}\n|\r")


def identify(blob: Blob, name: str = "", declared: str | None = None) -> str:
    head = blob.head(_HEAD)
    named = types.type_named_by(name)
    claimed = declared if declared and declared != types.UNKNOWN else named
    if media_type := _by_signature(blob, head, claimed):
        return media_type
    text = _as_ascii(head).lstrip()
    if text.startswith(b"%PDF-") or (types.PDF in (claimed, named) and b"%PDF-" in head[:1024]):
        return types.PDF
    for opening, media_type in _OPENINGS.items():
        if text[: len(opening)].lower() == opening:
            return media_type
    if openpgp.is_encrypted(text):
        return types.PGP
    if _PKCS7.match(_from_base64(text)) and claimed in (types.SMIME, "application/x-pkcs7-mime"):
        return types.SMIME
    if declared != types.MESSAGE and is_mbox(blob):
        return types.MBOX
    if _FIRST_HEADER.match(headed := _APPLE_MAIL_LENGTH.sub(b"", text)):
        block = _BLANK_LINE.split(_LINE_END.sub(b"\n", headed), 1)[0]
        said_to_be_mail = types.MESSAGE in (claimed, named)
        if _is_saved_page(block, said_to_be_mail, said_to_be=types.MHTML in (claimed, named)):
            return types.MHTML
        if _is_mail(block, said_to_be_mail, said_to_be_text=bool(declared) or "." in name):
            return types.MESSAGE
    if _is_binary(text, said_to_be_text=(claimed or "").startswith("text/")):
        is_disproved = claimed in (types.PGP, types.XML) or (claimed or "").startswith("text/")
        return claimed if claimed and not is_disproved else types.UNKNOWN
    if markup := wrappers.inside_markup(text, claimed):
        return markup
    return claimed if claimed and claimed.startswith("text/") else types.TEXT


def _by_signature(blob: Blob, head: bytes, claimed: str | None) -> str | None:
    if head.startswith(MAGIC):
        return wrappers.inside_compound(blob, claimed)
    if head.startswith((b"PK\x03\x04", b"PK\x05\x06", b"PK00PK\x03\x04", b"PK\x07\x08PK")):
        return wrappers.inside_zip(blob, claimed)
    if (match := _SIGNATURE.match(head)) and match.lastindex:
        return _SIGNED[match.lastindex - 1]
    if match := _PKCS7.match(head):
        # A signature that stands beside its content opens just as one that holds it does.
        return claimed if match[1] == b"\x02" and claimed in DETACHED else types.SMIME
    return identify_outlook(head)


def _as_ascii(head: bytes) -> bytes:
    if encoding := wide_encoding_of(head):
        return head.decode(encoding, "replace").encode()
    return head.removeprefix(codecs.BOM_UTF8)


def _is_binary(text: bytes, said_to_be_text: bool) -> bool:
    """Some programs pad text with zeros, to fill a field or a block."""
    text = (text.replace(b"\0", b"") if said_to_be_text else text.rstrip(b"\0")) or text
    return len(_BINARY.findall(text)) * 100 > len(text)


def _from_base64(text: bytes) -> bytes:
    """The first few bytes, if the text is base64."""
    return binascii.a2b_base64(match[1]) if (match := _BASE64.match(text)) else b""


def _is_saved_page(block: bytes, said_to_be_mail: bool, said_to_be: bool) -> bool:
    """A web page archive is MIME that nobody sent."""
    if _SENT.search(block) or not _MAIL_HEADER.search(block):
        return False
    if said_to_be or _SAVED_PAGE.search(block):
        return True
    return not said_to_be_mail and bool(_RELATED.search(block))


def _is_mail(block: bytes, said_to_be_mail: bool, said_to_be_text: bool) -> bool:
    """A memo that opens with To, From and Subject is not mail, unless it has addresses."""
    names = {name.lower() for name in _MAIL_HEADER.findall(block)}
    if said_to_be_mail:
        return bool(names) or len(block) > _HEAD // 4
    by_a_machine = names & {b"message-id", b"received", b"return-path", b"mime-version"}
    if by_a_machine and len(names) >= 2:
        return True
    return b"from" in names and b"@" in block and len(names) >= (3 if said_to_be_text else 2)
