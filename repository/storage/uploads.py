"""Content that is in a bucket ahead of the transaction that is to name it.

Each upload has a name of its own, so none can overwrite another, and removing one never touches a
later copy of the same bytes. An empty marker beside it says that it may never have been kept.
Only marked objects are ever swept, so a database that is not the bucket's cannot empty it.
"""

import time
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime
from itertools import takewhile

from repository.errors import StorageError
from repository.storage.bucket import Bucket
from repository.storage.objects import spread

_MARKERS = "pending"


@dataclass(slots=True)
class Upload:
    bucket: Bucket
    file: str
    #: It leads the marker's name, so that the sweep need list only the old ones.
    begun: str = field(default_factory=lambda: f"{int(time.time()):012d}")
    #: Once a transaction has named it, only the database knows whether that committed.
    is_named: bool = False

    @property
    def _marker(self) -> str:
        return f"{_MARKERS}/{self.begun}-{self.file}"

    def send(self, chunks: Iterable[bytes]) -> None:
        self.bucket.put(self._marker, [])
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
        self.bucket.remove(self._marker)


def marked_before(bucket: Bucket, moment: datetime) -> Iterator[Upload]:
    for marker in takewhile(lambda each: each.written_at < moment, bucket.list(_MARKERS)):
        begun, _, file = marker.name.removeprefix(f"{_MARKERS}/").partition("-")
        if file:
            yield Upload(bucket, file, begun)
