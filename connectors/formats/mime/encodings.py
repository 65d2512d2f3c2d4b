"""Transfer encodings. A damaged one gives up the bytes that it can."""

import binascii
import io
import re

from connectors.formats.mime.embedded import from_uuencode

_NOT_BASE64 = bytes(
    set(range(256)) - set(b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/=")
)
_BASE64_RUN = re.compile(rb"[^=]+")
_SPACE_BEFORE_BREAK = re.compile(rb"=[ \t]++(?=\r?\n)")
# Python's decoder reads "==" as "=", and drops the line after "=" and a lone CR.
_STRAY_EQUALS = re.compile(rb"=(?==|\r(?!\n))")
# A list server adds its footer without looking at the encoding.
_FOOTER = re.compile(rb"\n(?:-- ?\r?\n|[-_]{5}|[A-Za-z]++,? [A-Za-z]++,? [A-Za-z]++[ .:])")
_PROSE = re.compile(rb"[!-*,.:-<>-@\x80-\xff]|\w \w")
_LONGEST_FOOTER = 4096


def from_base64(data: bytes) -> tuple[bytes, bool]:
    """The bytes, and whether the encoding was whole. Some programs pad every line or block."""
    data = data.translate(None, _NOT_BASE64)
    padding = data.find(b"=")
    if len(data) % 4 == 0 and (padding < 0 or data[padding:] in (b"=", b"==")):
        return binascii.a2b_base64(data), True
    content = io.BytesIO()
    for match in _BASE64_RUN.finditer(data):
        run = match[0]
        content.write(binascii.a2b_base64((run[:-1] if len(run) % 4 == 1 else run) + b"=="))
    return content.getvalue(), data.endswith(b"=")


def from_quoted_printable(data: bytes, *, header: bool = False) -> bytes:
    """An equals sign that starts no escape stands for itself."""
    return binascii.a2b_qp(_STRAY_EQUALS.sub(b"=3D", _SPACE_BEFORE_BREAK.sub(b"=", data)), header)


def decode_body(body: bytes, encoding: str, *, is_text: bool = False) -> tuple[bytes, bool]:
    """The content, and whether it was whole. An encoding that we do not know changes nothing."""
    encoding = encoding.lower()
    if "64" in encoding:
        return _from_base64_body(body, is_text)
    if "quot" in encoding:
        return from_quoted_printable(body), True
    if "uu" in encoding:
        return from_uuencode(body)
    return body, True


def _from_base64_body(body: bytes, is_text: bool) -> tuple[bytes, bool]:
    first_line = body[:200].lstrip().partition(b"\n")[0]
    if is_text and (b": " in first_line or len(_PROSE.findall(first_line)) * 12 > len(first_line)):
        return body, True  # A gateway decoded it, and left the header as it was.
    footer = _FOOTER.search(body, max(0, len(body) - _LONGEST_FOOTER))
    if footer is None:
        return from_base64(body)
    content, whole = from_base64(body[: footer.start()])
    return content + body[footer.start() :] if is_text else content, whole
