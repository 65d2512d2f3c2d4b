"""A stored item, as its source once gave it."""

from connectors.formats import Found, media_types
from connectors.interface import Blob
from repository.records.item import Item
from repository.work import Actor, Store


def found_in_store(store: Store, actor: Actor, item: Item) -> Found:
    """It is read into memory. Raises `Damaged` unless the bytes are the ones that were stored."""
    with store.read(actor) as work:
        chunks = work.stream_content(item.sha256)
    return Found(
        Blob(b"".join(chunks)),
        "" if item.media_type == media_types.MESSAGE else item.filename,
        is_message=item.media_type == media_types.MESSAGE,
        received=item.message.received if item.message else None,
        properties=item.properties,
        derived=item.derived,
        envelopes=item.envelopes,
    )
