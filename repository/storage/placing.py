"""Notes which bucket holds large content, so that no process looks or writes elsewhere."""

from sqlalchemy import Connection

from repository.errors import StorageError
from repository.storage.content import ContentStore
from repository.storage.shared import share_value, shared_value

#: It is not set while the content is in a directory.
CONTENT_PLACE = "content-place"


def is_noted(db: Connection, content: ContentStore) -> bool:
    return bool(shared_value(db, CONTENT_PLACE) == (content.bucket and str(content.bucket)))


def note_place(db: Connection, content: ContentStore) -> None:
    share_value(db, CONTENT_PLACE, content.bucket and str(content.bucket))


def require_copy(db: Connection, content: ContentStore, has_checkpoints: bool) -> None:
    """For a place other than the noted one. A bucket that has been given a copy will do."""
    if (bucket := content.bucket) and has_checkpoints:
        sample = next(content.large(db), None)
        if sample is None or bucket.has(content.name_of(*sample)):
            return
    noted = shared_value(db, CONTENT_PLACE) or "a directory"
    raise StorageError(
        f"This store keeps its large content in {noted}, not in {bucket or content.directory}. "
        "Correct the content URL."
    )
