"""Tells Outlook's formats by their content."""

import olefile

from connectors.formats import media_types as types
from repository.errors import Unreadable
from repository.storage.blob import Blob

TNEF_SIGNATURE = b"\x78\x9f\x3e\x22"


def is_data_file(head: bytes) -> bool:
    """A PST or an OST. A personal address book starts in the same way, but has no mail."""
    return head.startswith(b"!BDN") and head[8:10] in (b"SM", b"SO")


def identify_outlook(blob: Blob, head: bytes) -> str | None:
    if head.startswith(TNEF_SIGNATURE):
        return types.TNEF
    if is_data_file(head):
        return types.PST
    if head.startswith(olefile.MAGIC):
        try:
            with blob.open() as file, olefile.OleFileIO(file) as storage:
                names = [entry.name.lower() for entry in storage.root.kids]
        except Unreadable:
            raise
        except Exception:
            return None
        if any(name.startswith(("__properties_version1.0", "__substg1.0_")) for name in names):
            return types.MSG
    return None
