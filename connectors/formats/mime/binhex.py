"""BinHex 4.0, in which old Macintosh mail programs sent files."""

import binascii

_ALPHABET = b"!\"#$%&'()*+,-012345689@ABCDEFGHIJKLMNPQRSTUVXYZ[`abcdefhijklmpqr"
_AS_BASE64 = bytes.maketrans(
    _ALPHABET, b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
)
_OTHERS = bytes(set(range(256)) - set(_ALPHABET))
_REPEAT = 0x90
# Repeats can make a file 127 times as large. This bounds it in proportion to the message.
_MOST_GROWTH = 20


def from_binhex(encoded: bytes) -> tuple[bytes, bytes, bool] | None:
    """The name, the data fork and whether it passes its check, or None if this is not BinHex."""
    digits = encoded.translate(_AS_BASE64, _OTHERS)
    file = _expand(binascii.a2b_base64(digits + b"A" * (-len(digits) % 4)))
    if not file or len(file) < (start := file[0] + 22) or binascii.crc_hqx(file[:start], 0):
        return None
    end = start + int.from_bytes(file[start - 10 : start - 6])
    whole = len(file) >= end + 2 and not binascii.crc_hqx(file[start : end + 2], 0)
    return bytes(file[1 : file[0] + 1]), bytes(file[start:end]), whole


def _expand(packed: bytes) -> bytearray:
    file, position = bytearray(), 0
    while 0 <= (mark := packed.find(_REPEAT, position)) < len(packed) - 1:
        file += packed[position:mark]
        count, position = packed[mark + 1], mark + 2
        file += file[-1:] * (count - 1) if count else bytes([_REPEAT])
        if len(file) > _MOST_GROWTH * len(packed):
            return file
    return file + packed[position:]
