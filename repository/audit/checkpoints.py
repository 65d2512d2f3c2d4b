"""Signed statements of the trail's head, kept outside the database.

A chain alone shows an edit only until somebody recomputes the hashes after it. A checkpoint
cannot be recomputed without the secret.
"""

import json
import os
from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import asdict, dataclass, replace
from datetime import datetime
from pathlib import Path

from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey

from repository.audit.chain import START, Head
from repository.storage.files import disk_errors, locked, make_directory, write_atomically
from repository.storage.secret import Secret
from repository.text import canonical_json, utc_text

_LONGEST_LINE = 4096


@dataclass(frozen=True, slots=True)
class Checkpoint:
    sequence: int
    hash: str
    at: str
    signature: str = ""

    @property
    def statement(self) -> bytes:
        return f"capture-gateway checkpoint 1\n{self.sequence}\n{self.hash}\n{self.at}\n".encode()

    @property
    def line(self) -> bytes:
        return canonical_json(asdict(self)).encode() + b"\n"


def signed_checkpoint(text: str | bytes, key: Ed25519PublicKey) -> Checkpoint | None:
    """None unless it is a checkpoint, in JSON, that was signed with this key."""
    try:
        checkpoint = Checkpoint(**json.loads(text))
        key.verify(bytes.fromhex(checkpoint.signature), checkpoint.statement)
        return replace(checkpoint, sequence=int(checkpoint.sequence))
    except (InvalidSignature, ValueError, TypeError):
        return None


class Checkpoints(ABC):
    def __init__(self, secret: Secret, place: str) -> None:
        #: Where they are, for people.
        self.place = place
        self._key = secret.signing_key
        self.public_key = self._key.public_key()

    @property
    def public_pem(self) -> bytes:
        from cryptography.hazmat.primitives.serialization import Encoding, PublicFormat

        return self.public_key.public_bytes(Encoding.PEM, PublicFormat.SubjectPublicKeyInfo)

    def _sign(self, head: Head, now: datetime) -> Checkpoint:
        unsigned = Checkpoint(head.sequence, head.hash, utc_text(now))
        return replace(unsigned, signature=self._key.sign(unsigned.statement).hex())

    def add(self, head: Head, now: datetime) -> Checkpoint:
        self.keep(checkpoint := self._sign(head, now))
        return checkpoint

    def is_begun(self) -> bool:
        """Whether this is where the installation signed its empty trail."""
        return any(each and each.sequence == 0 for each in self.read(range(1)))

    @abstractmethod
    def begin(self, now: datetime) -> None:
        """Sign the empty trail before it exists, so that missing checkpoints are never innocent."""

    @abstractmethod
    def keep(self, checkpoint: Checkpoint) -> None:
        """Durable on return."""

    @abstractmethod
    def read(self, offsets: range | None = None) -> Iterator[Checkpoint | None]:
        """One value for each entry, oldest first: None if it is not signed with our key.

        With `offsets`, only the entries that start there.
        """

    @property
    @abstractmethod
    def size(self) -> int:
        """The offset at which they end."""

    @abstractmethod
    def newest(self) -> Checkpoint | None: ...


class FileCheckpoints(Checkpoints):
    """A line for each. Offsets are bytes."""

    def __init__(self, directory: Path, secret: Secret) -> None:
        self.file = directory / "checkpoints.jsonl"
        super().__init__(secret, str(self.file))

    def begin(self, now: datetime) -> None:
        with disk_errors(f"write {self.file}"):
            write_atomically(self.file.with_name("public-key.pem"), self.public_pem)
            if not self.file.exists():
                write_atomically(self.file, self._sign(START, now).line)

    def keep(self, checkpoint: Checkpoint) -> None:
        with disk_errors(f"write {self.file}"):
            make_directory(self.file.parent)
            with locked(self.file.with_name(".lock")), self.file.open("a+b") as file:
                # A full disk or a power cut can leave half a line, which was never a checkpoint.
                start = file.seek(max(0, file.tell() - _LONGEST_LINE))
                file.truncate(start + file.read().rfind(b"\n") + 1)
                file.write(checkpoint.line)
                file.flush()
                os.fsync(file.fileno())

    def read(self, offsets: range | None = None) -> Iterator[Checkpoint | None]:
        if not self.file.exists():
            return
        with disk_errors(f"read {self.file}"), self.file.open("rb") as file:
            if offsets is not None and offsets.start:
                file.seek(offsets.start - 1)
                file.readline()
            while (offsets is None or file.tell() < offsets.stop) and (line := file.readline()):
                if line.endswith(b"\n"):
                    yield signed_checkpoint(line, self.public_key)

    @property
    def size(self) -> int:
        return self.file.stat().st_size if self.file.exists() else 0

    def newest(self) -> Checkpoint | None:
        """Processes add theirs in any order, so it is the furthest of the last few."""
        last = self.read(range(max(0, (size := self.size) - _LONGEST_LINE), size))
        return max(filter(None, last), key=lambda each: each.sequence, default=None)
