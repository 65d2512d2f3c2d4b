"""Transfer encodings. A damaged one gives up the bytes that it can."""

import binascii
import re

_NOT_BASE64 = bytes(
    set(range(256)) - set(b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/=")
)
_SPACE_BEFORE_BREAK = re.compile(rb"=[ \t]+(?=\r?\n)")


def from_base64(data: bytes) -> tuple[bytes, bool]:
    """The bytes, and whether the encoding was whole. Some programs pad every line or block."""
    runs = [run for run in data.translate(None, _NOT_BASE64).split(b"=") if run]
    whole = b"=" in data[-200:] or all(len(run) % 4 == 0 for run in runs[-1:])
    usable = (run[:-1] if len(run) % 4 == 1 else run for run in runs)
    return b"".join(binascii.a2b_base64(run + b"==") for run in usable), whole


def decode_body(body: bytes, encoding: str) -> tuple[bytes, bool]:
    """The content, and whether it was whole."""
    encoding = encoding.lower()
    if "base64" in encoding:
        return from_base64(body)
    if "quoted" in encoding:
        return binascii.a2b_qp(_SPACE_BEFORE_BREAK.sub(b"=", body)), True
    return body, True
