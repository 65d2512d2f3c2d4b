"""A watched directory: `file:///path`. Files are read where they lie, and never altered.

File events are only a cue. Each pass compares the whole tree with the cursor, so nothing depends
on an event arriving, which on a network share it never does.
"""

import os
import threading
import time
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING
from urllib.parse import urlsplit

from connectors import tree
from connectors.formats.completeness import is_cut_short
from connectors.interface import (
    Account,
    Connector,
    Entry,
    Excluded,
    Failed,
    Fetched,
    Invalid,
    Mark,
    SourceError,
)
from connectors.options import Form, Option, Options
from connectors.shares.dropping import DROP_OPTIONS, Drop
from connectors.shares.watching import watch
from repository.errors import Unreadable, cause_of

if TYPE_CHECKING:
    from watchdog.observers.api import BaseObserver

_BEING_WRITTEN = "The file is still being written."
_CUT_SHORT = "The file is cut short, and may still be being written."
_OPTIONS = (
    Option("settle", "Settling time", "Seconds that a file must stay the same. Default: 1"),
    Option("patience", "Patience", "Seconds to wait for the rest of a file. Default: 600"),
    Option("mode", "Mode", "A drop moves files away once they are stored", ("watch", "drop")),
    *DROP_OPTIONS,
)


class DirectoryConnector(Connector):
    form = Form(title="Directory", path="Full path on the server", options=_OPTIONS)
    reads_in_place = True
    has_subdirectories = True

    def __init__(self, account: Account) -> None:
        super().__init__(account)
        url = urlsplit(account.url, allow_fragments=False)
        if url.netloc not in ("", "localhost") or not url.path.startswith("/"):
            raise Invalid("A directory's URL has three slashes and a full path: file:///share/x")
        self._root = os.path.normpath(tree.path_of(url.path))
        options = Options(url.query, _OPTIONS)
        #: How long a file must stay the same before it is read.
        self._settle = options.seconds("settle", default=1)
        #: How long a file that is cut short is given to grow, before it is kept as it is.
        self._patience = options.seconds("patience", default=600)
        self._drop = Drop.of(self._root, options) if options.choice("mode") == "drop" else None
        for each in DROP_OPTIONS if self._drop is None else ():
            if (options.text(each.name) or "").lower() not in ("", *each.choices[:1]):
                raise Invalid(f"The option '{each.name}' goes with mode=drop.")
        self.keeps_versions = self._drop is None
        #: By ref, the signatures that this pass began with, has listed and has read.
        self._cursor: Mapping[str, str] = {}
        self._listed: dict[str, str] = {}
        self._read: dict[str, str] = {}
        self._changed = threading.Event()
        self._observer: BaseObserver | None = None
        self._tried_watching = False

    def check(self) -> None:
        try:
            os.scandir(self._root).close()
        except (OSError, ValueError) as error:
            where = tree.shown(self._root)
            raise SourceError(
                f"The directory {where} cannot be read: {cause_of(error)}."
            ) from error

    def list_new(self, cursor: Mapping[str, str]) -> Iterator[Entry | Excluded | Failed | Mark]:
        self.check()
        self._changed.clear()
        self._cursor, self._listed, self._read = cursor, {}, {}
        vanished, changed, unreadable = set(cursor), [], []
        for listed in self._walk():
            vanished.discard(listed.entry.ref)
            if isinstance(listed.verdict, Failed):
                unreadable.append(f"{listed.entry.ref}/")
            if cursor.get(listed.entry.ref) != listed.signature:
                changed.append(listed)
        if any(isinstance(listed.verdict, Entry) for listed in changed):
            time.sleep(self._settle)
        # An empty tree is often a share that is not mounted, and will be back as it was.
        if changed or len(vanished) < len(cursor):
            # These come first, so that a renamed file's old name is known to have gone.
            yield from (
                Mark(ref, None) for ref in vanished if not ref.startswith(tuple(unreadable))
            )
        for listed in changed:
            self._listed[listed.entry.ref] = listed.signature
            yield self._in_its_folder(listed.verdict)
            yield Mark(listed.entry.ref, listed.signature)

    def _walk(self) -> Iterator[tree.Listed]:
        listing = tree.walk(self._root, self._ignored, litter=tree.is_litter_of_editing)
        return self._drop.documents(listing, self._patience) if self._drop else listing

    @property
    def _ignored(self) -> frozenset[Path]:
        return self.account.own_paths | ({self._drop.away} if self._drop else set())

    def _in_its_folder(self, verdict: Entry | Excluded | Failed) -> Entry | Excluded | Failed:
        if not isinstance(verdict, Entry):
            return replace(verdict, entry=self._entry_in_folder(verdict.entry))
        return self._entry_in_folder(verdict)

    def _entry_in_folder(self, entry: Entry) -> Entry:
        below = os.path.dirname(tree.path_of(entry.ref))[len(self._root) :].strip("/")
        return replace(entry, folder=tree.shown(below)) if below else entry

    def fetch(self, entries: Sequence[Entry]) -> Iterator[Fetched | Excluded | Failed]:
        try:
            yield from map(self._fetch, entries)
        except SourceError:
            self._read.clear()  # What was read may now never be stored.
            raise

    def _fetch(self, entry: Entry) -> Fetched | Excluded | Failed:
        path = tree.path_of(entry.ref)
        listed_as = self._listed.get(entry.ref)
        before = listed_as or (self._drop and self._drop.signature(path))
        answer = tree.read_file(entry)
        try:
            if self._drop and isinstance(answer, Fetched):
                answer = self._drop.described(answer)
            status = os.lstat(path)
            if not isinstance(answer, Fetched):
                return answer
            if not self._drop and tree.is_saving_workbook(answer.found):
                return Excluded(entry, tree.LITTER)
            age = abs(time.time() - status.st_ctime)
            signature = self._drop.signature(path) if self._drop else tree.signature_of(status)
            if (before and signature != before) or (not listed_as and age < self._settle):
                return Failed(entry, _BEING_WRITTEN)
            if age < self._patience and is_cut_short(answer.found.blob):
                return Failed(entry, _CUT_SHORT)
            if self._drop:
                self._read[entry.ref] = signature
        except FileNotFoundError:
            if isinstance(answer, Fetched):
                return answer
            self.check()  # A file is not gone if the whole directory is.
            return Excluded(entry, "It was removed or renamed before it could be captured.")
        except (OSError, Unreadable) as error:
            return Failed(entry, f"The file cannot be read: {cause_of(error)}.")
        return answer

    def acknowledge(self, entries: Sequence[Entry]) -> None:
        if self._drop is None:
            return
        self.check()
        troubles = []
        for entry in entries:
            # The cursor has the state in which an earlier pass stored it.
            if as_stored := self._read.get(entry.ref) or self._cursor.get(entry.ref):
                try:
                    self._drop.move_away(tree.path_of(entry.ref), as_stored)
                except SourceError as error:
                    troubles.append(error)
        if troubles:
            raise troubles[0]

    def wait(self, seconds: float, stop: threading.Event) -> None:
        if not self._tried_watching:
            # Return at once, for whatever was written between the last pass and now.
            self._tried_watching = True
            self._observer = watch(self._root, self._ignored, self._changed)
            return
        deadline = time.monotonic() + seconds
        while not stop.is_set() and time.monotonic() < deadline and not self._changed.wait(0.2):
            pass

    def close(self) -> None:
        if self._observer is not None:
            self._observer.stop()
            self._observer.join()
        self._observer, self._tried_watching = None, False
