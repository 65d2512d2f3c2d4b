"""Spots files that stop short of the ending that their format requires."""

from repository.storage.blob import Blob

# How a format starts, what must be near its end, and how near.
_ENDINGS = (
    (b"%PDF-", b"%%EOF", 4096),
    (b"PK\x03\x04", b"PK\x05\x06", 66_000),
    (b"\x89PNG", b"IEND", 4096),
    (b"\xff\xd8\xff", b"\xff\xd9", 66_000),
)


def is_cut_short(blob: Blob) -> bool:
    head = blob.head(8)
    return any(
        head.startswith(start) and end not in blob.tail(near) for start, end, near in _ENDINGS
    )
