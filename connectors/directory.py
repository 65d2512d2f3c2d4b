"""A watched directory: `file:///path`. Files are read where they lie, and never changed.

File events are only a cue. Each pass compares the whole tree with the cursor, so nothing depends
on an event arriving, which on a network share it never does.
"""

import logging
import os
import threading
import time
from collections.abc import Iterator, Mapping, Sequence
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
from repository.errors import Unreadable, cause_of

if TYPE_CHECKING:
    from watchdog.observers.api import BaseObserver

log = logging.getLogger(__name__)

_BEING_WRITTEN = "The file is still being written."
_CUT_SHORT = "The file is cut short, and may still be being written."
_OPTIONS = (
    Option("settle", "Settling time", "Seconds that a file must stay the same. Default: 1"),
    Option("patience", "Patience", "Seconds to wait for the rest of a file. Default: 600"),
)


class DirectoryConnector(Connector):
    form = Form(title="Directory", path="Full path on the server", options=_OPTIONS)
    reads_in_place = True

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
        self._signatures: dict[str, str] = {}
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
        self._signatures.clear()
        vanished, changed = set(cursor), []
        for listed in tree.walk(self._root, self.account.own_paths):
            vanished.discard(listed.entry.ref)
            if cursor.get(listed.entry.ref) != listed.signature:
                changed.append(listed)
        if any(isinstance(listed.verdict, Entry) for listed in changed):
            time.sleep(self._settle)
        for listed in changed:
            self._signatures[listed.entry.ref] = listed.signature
            yield listed.verdict
            yield Mark(listed.entry.ref, listed.signature)
        # An empty tree is often a share that is not mounted, and will be back as it was.
        if changed or len(vanished) < len(cursor):
            yield from (Mark(ref, None) for ref in vanished)

    def fetch(self, entries: Sequence[Entry]) -> Iterator[Fetched | Excluded | Failed]:
        return map(self._fetch, entries)

    def _fetch(self, entry: Entry) -> Fetched | Excluded | Failed:
        answer = tree.read_file(entry)
        try:
            status = os.lstat(tree.path_of(entry.ref))
            if not isinstance(answer, Fetched):
                return answer
            age = time.time() - status.st_ctime
            listed_as = self._signatures.get(entry.ref)
            settled = (
                tree.signature_of(status) == listed_as if listed_as else abs(age) >= self._settle
            )
            if not settled:
                return Failed(entry, _BEING_WRITTEN)
            if abs(age) < self._patience and is_cut_short(answer.found.blob):
                return Failed(entry, _CUT_SHORT)
        except FileNotFoundError:
            if isinstance(answer, Fetched):
                return answer
            self.check()  # A file is not gone if the whole directory is.
            return Excluded(entry, "It was removed or renamed before it could be captured.")
        except (OSError, Unreadable) as error:
            return Failed(entry, f"The file cannot be read: {cause_of(error)}.")
        return answer

    def wait(self, seconds: float, stop: threading.Event) -> None:
        if not self._tried_watching:
            # Return at once, for whatever was written between the last pass and now.
            self._tried_watching = True
            self._watch()
            return
        deadline = time.monotonic() + seconds
        while not stop.is_set() and time.monotonic() < deadline and not self._changed.wait(0.2):
            pass

    def _watch(self) -> None:
        from watchdog.events import FileSystemEvent, FileSystemEventHandler
        from watchdog.observers import Observer

        changed, own = self._changed, tuple(f"{path}{os.sep}" for path in self.account.own_paths)

        class Cue(FileSystemEventHandler):
            def dispatch(self, event: FileSystemEvent) -> None:
                reading = event.event_type in ("opened", "closed_no_write")
                if not reading and not f"{os.fsdecode(event.src_path)}{os.sep}".startswith(own):
                    changed.set()

        observer = Observer()
        try:
            observer.schedule(Cue(), os.path.realpath(self._root), recursive=True)
            observer.start()
        except OSError as error:
            where = tree.shown(self._root)
            log.warning("%s gives no file events (%s), so is only polled.", where, cause_of(error))
        else:
            self._observer = observer

    def close(self) -> None:
        if self._observer is not None:
            self._observer.stop()
            self._observer.join()
        self._observer, self._tried_watching = None, False
