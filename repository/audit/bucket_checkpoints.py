"""Checkpoints in a bucket, for machines that share no disk. Each is an object, written once.

Its name says all that its body does, so one request reads a thousand. Names begin with a number
that falls as the sequence rises, so the newest is listed first.
"""

from collections.abc import Iterator
from dataclasses import asdict
from datetime import datetime
from itertools import takewhile

from repository.audit.chain import START
from repository.audit.checkpoints import Checkpoint, Checkpoints, signed_checkpoint
from repository.storage.bucket import Bucket
from repository.storage.secret import Secret
from repository.text import canonical_json

_FOLDER = "checkpoints"
_TOP = 10**15 - 1
#: An event's width in offsets. It makes a slice of a round a few thousand events.
_WIDTH = 16


def _start_of(sequence: int) -> str:
    return f"{_FOLDER}/{_TOP - sequence:015d}"


class BucketCheckpoints(Checkpoints):
    def __init__(self, bucket: Bucket, secret: Secret) -> None:
        super().__init__(secret, f"{bucket}/{_FOLDER}")
        self._bucket = bucket

    def begin(self, now: datetime) -> None:
        self._bucket.put("public-key.pem", [self.public_pem])
        if not self.is_begun():
            self.add(START, now)

    def keep(self, checkpoint: Checkpoint) -> None:
        parts = (checkpoint.hash, checkpoint.at, checkpoint.signature)
        self._bucket.put("_".join((_start_of(checkpoint.sequence), *parts)), [checkpoint.line])

    def _named(self, name: str) -> Checkpoint | None:
        try:
            countdown, digest, at, signature = name.removeprefix(f"{_FOLDER}/").split("_")
            claimed = Checkpoint(_TOP - int(countdown), digest, at, signature)
        except ValueError:
            return None
        return signed_checkpoint(canonical_json(asdict(claimed)), self.public_key)

    def read(self, offsets: range | None = None) -> Iterator[Checkpoint | None]:
        if offsets is None:
            listed = list(self._bucket.list(_FOLDER))
        else:
            first, last = -(-offsets.start // _WIDTH), (offsets.stop - 1) // _WIDTH
            following = self._bucket.list(_FOLDER, after=_start_of(last))
            listed = list(takewhile(lambda each: each.name < f"{_start_of(first)}~", following))
        return (self._named(each.name) for each in reversed(listed))

    @property
    def size(self) -> int:
        return (newest.sequence + 1) * _WIDTH if (newest := self.newest()) else 0

    def newest(self) -> Checkpoint | None:
        signed = filter(None, (self._named(each.name) for each in self._bucket.list(_FOLDER)))
        return next(signed, None)
