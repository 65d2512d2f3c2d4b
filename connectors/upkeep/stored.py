"""Reads a stored item's original with today's readers."""

from collections.abc import Iterator
from contextlib import contextmanager

from connectors.composite import read_stored
from connectors.encryption.opening import read_plaintext, with_plaintext
from connectors.formats import Found, Limits, media_types
from repository.capture import Capture
from repository.encryption.plaintext import plaintext_of
from repository.records.item import Item
from repository.records.items import get_item
from repository.storage.blob import Blob
from repository.work import Actor, Permission, Store


@contextmanager
def read_again(
    store: Store, actor: Actor, limits: Limits, item_id: str, permission: Permission
) -> Iterator[tuple[Item, Capture]]:
    """The capture's blobs can be read until the block ends. What was decrypted is among them."""
    with store.read(actor) as work:
        item = get_item(work, item_id, permission=permission)
        chunks = work.stream_content(item.sha256)
        inside = plaintext_of(item)
        plain = inside and Blob(b"".join(work.stream_content(inside.sha256)))
    with store.content.as_blob(chunks, item.size) as blob:
        found = Found(
            blob,
            item.filename,
            is_message=item.media_type == media_types.MESSAGE,
            received=item.message.received if item.message else None,
            # What a derived message was made from, such as a PST, is no longer there to say.
            properties=item.properties if item.derived else {},
            derived=item.derived,
            envelopes=item.envelopes,
        )
        with read_stored(store.content, found, limits.for_any_size()) as capture:
            if plain:
                capture = with_plaintext(capture, read_plaintext(plain, capture.message, limits))
            yield item, capture
