"""Drop mode: each file is a document of its own, and is moved away once it is safely stored."""

import os
import stat
import time
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import count
from pathlib import Path

from connectors import tree
from connectors.interface import Entry, Failed, Fetched, Invalid, SourceError
from connectors.options import Option, Options
from connectors.shares.metadata_files import LARGEST, SUFFIXES, read_filing
from repository.errors import cause_of

DEFAULT_AWAY = "Captured"
DROP_OPTIONS = (
    Option("move_to", "Move to", "For 'drop': a subdirectory's name. Default: Captured"),
    Option(
        "metadata",
        "Metadata files",
        "For 'drop': NAME.json or NAME.csv beside each document",
        choices=("optional", "required", "ignored"),
    ),
    Option(
        "folders",
        "Folders in metadata files",
        "If allowed, whoever can write there can file in any folder",
        choices=("refused", "allowed"),
    ),
    Option("encoding", "Character set", "Of metadata files that are not Unicode"),
)


def _status(path: str) -> os.stat_result | None:
    with suppress(OSError):
        if stat.S_ISREG((status := os.lstat(path)).st_mode):
            return status
    return None


@dataclass(frozen=True, slots=True)
class Drop:
    root: str
    move_to: str
    metadata: str
    allows_folders: bool
    encoding: str | None

    @classmethod
    def of(cls, root: str, options: Options) -> "Drop":
        name = options.text("move_to") or DEFAULT_AWAY
        if "/" in name or name in (".", ".."):
            raise Invalid("The option 'move_to' takes the name of a subdirectory, not a path.")
        allowed = options.choice("folders") == "allowed"
        return cls(root, name, options.choice("metadata"), allowed, options.text("encoding"))

    @property
    def away(self) -> Path:
        return Path(os.path.realpath(self.root), self.move_to)

    def _files(self, path: str) -> dict[str, os.stat_result]:
        """By suffix, the document and its metadata files. A share may ignore case."""
        found: dict[str, os.stat_result] = {}
        for suffix in ("", *(SUFFIXES if self.metadata != "ignored" else ())):
            if suffix.lower() not in found and (status := _status(path + suffix)):
                found[suffix] = status
        return found

    def signature(self, path: str) -> str:
        """Differs whenever the document or its metadata may have changed."""
        files = self._files(path).items()
        return " ".join(f"{suffix}={tree.signature_of(status)}" for suffix, status in files)

    def documents(self, listing: Iterable[tree.Listed], patience: float) -> Iterator[tree.Listed]:
        """A metadata file goes with its document. One that stays alone becomes a document."""
        away, spoken_for = tree.entry_for(os.path.join(self.root, self.move_to)).ref, set[str]()
        for listed in listing:
            path = tree.path_of(listed.entry.ref)
            if listed.entry.ref == away or path in spoken_for:
                continue
            if not isinstance(listed.verdict, Entry):
                yield listed
            elif not self._awaits_its_document(path, patience):
                spoken_for.update(path + suffix for suffix in self._files(path))
                yield replace(listed, signature=self.signature(path))

    def _awaits_its_document(self, path: str, patience: float) -> bool:
        stem, suffix = os.path.splitext(path)
        if self.metadata == "ignored" or suffix not in SUFFIXES or not os.path.splitext(stem)[1]:
            return False
        status = _status(path)
        return status is None or abs(time.time() - status.st_ctime) < patience

    def described(self, fetched: Fetched) -> Fetched | Failed:
        path = tree.path_of(fetched.entry.ref)
        suffixes = [suffix for suffix in self._files(path) if suffix]
        if len(suffixes) > 1:
            return Failed(fetched.entry, "It has two metadata files. Take one of them away.")
        if not suffixes:
            lacking = Failed(fetched.entry, "Its metadata file has not arrived.")
            return lacking if self.metadata == "required" else fetched
        try:
            with open(os.open(path + suffixes[0], os.O_RDONLY | os.O_NOFOLLOW), "rb") as file:
                data = file.read(LARGEST + 1)
            filing = read_filing(data, suffixes[0].lower() == ".json", self.encoding)
            if filing.folder and not self.allows_folders:
                raise Invalid(
                    "It names a folder, and this source lacks the option folders=allowed."
                )
        except (Invalid, OSError) as error:
            cause = cause_of(error)
            return Failed(fetched.entry, f"Its metadata file cannot be used: {cause}.")
        return replace(fetched, filing=filing)

    def move_away(self, path: str, as_stored: str) -> None:
        """Only files that are still as they were stored. Nothing is ever overwritten."""
        files, now = self._files(path), self.signature(path)
        # A crash may have come between the document's move and that of its metadata file.
        if not files or now not in (as_stored, as_stored.partition(" ")[2]):
            return
        try:
            target = self._free_name(path, files)
            for suffix, before in files.items():
                os.rename(path + suffix, target + suffix)
                after = os.lstat(target + suffix)
                if (after.st_size, after.st_mtime_ns) != (before.st_size, before.st_mtime_ns):
                    # It was written to in that very moment, so it must be read again.
                    os.rename(target + suffix, _unused(path + suffix, [""]))
                    return
        except OSError as error:
            raise SourceError(
                f"{tree.shown(path)} is stored, but cannot be moved away: {cause_of(error)}."
            ) from error

    def _free_name(self, path: str, suffixes: Iterable[str]) -> str:
        target = self.away / os.path.relpath(path, self.root)
        if Path(os.path.realpath(target.parent)) != target.parent:
            raise SourceError(f"{tree.shown(str(target.parent))} is a link, so is not used.")
        target.parent.mkdir(parents=True, exist_ok=True)
        return _unused(str(target), list(suffixes))


def _unused(path: str, suffixes: list[str]) -> str:
    stem, extension = os.path.splitext(path)
    names = (f"{stem} ({number}){extension}" if number > 1 else path for number in count(1))
    return next(name for name in names if not any(os.path.lexists(name + s) for s in suffixes))
