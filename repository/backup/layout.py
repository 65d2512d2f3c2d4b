"""A backup directory: generations, each of them whole, over content that they share."""

import hashlib
import json
import re
from collections.abc import Collection
from dataclasses import asdict, dataclass, fields
from enum import StrEnum
from pathlib import Path

from repository.errors import Conflict, Damaged, Invalid, NotFound, StorageError, cause_of
from repository.storage.files import disk_errors, make_directory, write_atomically, write_synced
from repository.text import canonical_json, one_line
from repository.work.trail_head import Head

#: Raise it with any change that an earlier release would misread, and go on reading the old.
FORMAT = 1

MARKER, MANIFEST = "capture-gateway-backup.json", "manifest.json"
TABLES, CHECKPOINTS = "tables.db", "checkpoints.jsonl"
GENERATIONS, CONTENT, PACKS, STAGING = _PARTS = ("generations", "content", "packs", "staging")
_GENERATION = re.compile(r"[0-9]{6,}-[0-9]{8}T[0-9]{6}Z")


class Element(StrEnum):
    """What can be left out. The database, with the trail and small content, never is."""

    FILES = "files"
    SECRET = "secret"
    SETTINGS = "settings"


@dataclass(frozen=True, slots=True, kw_only=True)
class Manifest:
    format: int = FORMAT
    store_format: str
    installation: str
    secret_fingerprint: str
    taken_at: str
    sequence: int
    hash: str
    items: int
    without: list[str]
    #: The digests of content that was damaged in the store, and so is not in the backup.
    damaged: list[str]
    #: The SHA-256 of each other file of the generation, by name.
    files: dict[str, str]

    @property
    def head(self) -> Head:
        return Head(self.sequence, self.hash)

    def write(self, directory: Path) -> None:
        write_synced(directory / MANIFEST, [json.dumps(asdict(self), indent=1).encode()])


def digest_of(file: Path) -> str:
    with file.open("rb") as opened:
        return hashlib.file_digest(opened, "sha256").hexdigest()


def _require_readable(found: int, where: Path) -> None:
    if found > FORMAT:
        raise StorageError(
            f"{where} has backup format {found}, which is newer than this release can read "
            f"({FORMAT}). Upgrade Capture Gateway."
        )


@dataclass(frozen=True, slots=True)
class Generation:
    path: Path

    @property
    def name(self) -> str:
        return self.path.name

    @property
    def number(self) -> int:
        return int(self.name.partition("-")[0])

    def manifest(self) -> Manifest:
        try:
            stored = json.loads((self.path / MANIFEST).read_bytes())
            _require_readable(stored["format"], self.path)
            return Manifest(**{each.name: stored[each.name] for each in fields(Manifest)})
        except (OSError, ValueError, TypeError, KeyError) as error:
            raise Damaged(f"{self.path / MANIFEST} cannot be read: {cause_of(error)}.") from error

    def checked(self, name: str) -> Path:
        """One of its files. Raises `Damaged` unless that is as it was written."""
        file = self.path / name
        try:
            found = digest_of(file)
        except OSError as error:
            raise Damaged(f"{file} cannot be read: {cause_of(error)}.") from error
        if found != self.manifest().files.get(name):
            raise Damaged(f"{file} has been altered or cut short.")
        return file


@dataclass(frozen=True, slots=True)
class Backups:
    path: Path

    def owner(self) -> str:
        """The id of the installation whose backups these are."""
        try:
            marker = json.loads((self.path / MARKER).read_bytes())
            _require_readable(marker["format"], self.path)
            return str(marker["installation"])
        except (FileNotFoundError, NotADirectoryError):
            raise NotFound(f"{self.path} is not a backup: it has no {MARKER}.") from None
        except (OSError, ValueError, TypeError, KeyError) as error:
            raise Damaged(f"{self.path / MARKER} cannot be read: {cause_of(error)}.") from error

    def require_apart_from(self, own_paths: Collection[Path]) -> None:
        place = self.path.resolve()
        for own in own_paths:
            if place.is_relative_to(own) or any(own.is_relative_to(place / p) for p in _PARTS):
                raise Invalid(f"A backup must be kept apart from {own}. Choose another directory.")

    def adopt(self, installation: str) -> None:
        """Make it this installation's, unless it is another's or has files that would be lost."""
        with disk_errors(f"write to {self.path}"):
            if not (self.path / MARKER).exists():
                if taken := [each for each in _PARTS if (self.path / each).exists()]:
                    raise Conflict(
                        f"{self.path} is not a backup, but has '{taken[0]}' in it. "
                        "Choose an empty directory."
                    )
                marker = canonical_json({"format": FORMAT, "installation": installation})
                write_atomically(self.path / MARKER, marker.encode())
            if self.owner() != installation:
                raise Conflict(
                    f"{self.path} holds the backups of another installation. "
                    "Choose another directory."
                )
            for part in _PARTS:
                make_directory(self.path / part)

    def generations(self) -> list[Generation]:
        """Oldest first. One that is being written, or was never finished, is not among them."""
        self.owner()
        inside = self.path / GENERATIONS
        with disk_errors(f"read {self.path}"):
            paths = list(inside.iterdir()) if inside.exists() else []
        found = [Generation(each) for each in paths if _GENERATION.fullmatch(each.name)]
        return sorted(found, key=lambda each: each.number)

    def generation(self, name: str | None = None) -> Generation:
        """By its name or number. With None, the newest."""
        if not (found := self.generations()):
            raise NotFound(f"{self.path} holds no backup that was finished.")
        for each in reversed(found):
            if name in (None, each.name, str(each.number), each.name.partition("-")[0]):
                return each
        raise NotFound(f"{self.path} has no generation '{one_line(name or '')}'.")
