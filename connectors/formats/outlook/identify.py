"""Tells Outlook's formats by their content."""

import olefile

from connectors.formats import media_types as types
from repository.errors import Unreadable
from repository.storage.blob import Blob


def identify_outlook(blob: Blob, head: bytes) -> str | None:
    if head.startswith(b"\x78\x9f\x3e\x22"):
        return types.TNEF
    if head.startswith(b"!BDN"):
        return types.PST
    if head.startswith(olefile.MAGIC):
        try:
            with blob.open() as file, olefile.OleFileIO(file) as storage:
                return types.MSG if storage.exists("__properties_version1.0") else None
        except Unreadable:
            raise
        except Exception:
            return None
    return None
