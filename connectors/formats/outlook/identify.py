"""Tells TNEF and Outlook's data files by how they start."""

from connectors.formats import media_types as types

TNEF_SIGNATURE = b"\x78\x9f\x3e\x22"


def is_data_file(head: bytes) -> bool:
    """A PST or an OST. A personal address book starts in the same way, but has no mail."""
    return head.startswith(b"!BDN") and head[8:10] in (b"SM", b"SO")


def identify_outlook(head: bytes) -> str | None:
    if head.startswith(TNEF_SIGNATURE):
        return types.TNEF
    if is_data_file(head):
        return types.PST
    return None
