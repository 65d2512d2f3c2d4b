"""Content that is in a bucket ahead of the transaction that is to name it.

Each upload has a name of its own, so none can overwrite another, and removing one never touches a
later copy of the same bytes. An empty marker beside it says that it may never have been kept.
Only marked objects are ever swept, so a database that is not the bucket's cannot empty it.
"""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime

from repository.errors import StorageError
from repository.storage.bucket import Bucket
from repository.storage.objects import spread

_MARKERS = "pending"


@dataclass(slots=True)
class Upload:
    bucket: Bucket
    file: str
    #: Once a transaction has named it, only the database knows whether that committed.
    is_named: bool = False

    def send(self, chunks: Iterable[bytes]) -> None:
        self.bucket.put(f"{_MARKERS}/{self.file}", [])
        self.bucket.put(spread(self.file), chunks)

    def claim(self) -> None:
        """Call it in the writer's turn, in which objects are also removed."""
        if not self.bucket.has(spread(self.file)):
            raise StorageError(f"An upload to {self.bucket} was removed before it could be kept.")
        self.is_named = True

    def discard(self) -> None:
        if not self.is_named:
            with suppress(StorageError):  # The sweep will have it.
                self.bucket.remove(spread(self.file))
                self.unmark()

    def unmark(self) -> None:
        self.bucket.remove(f"{_MARKERS}/{self.file}")


def marked_before(bucket: Bucket, moment: datetime) -> Iterator[Upload]:
    for marker in bucket.list(_MARKERS):
        if marker.written_at < moment:
            yield Upload(bucket, marker.name.rpartition("/")[2])
