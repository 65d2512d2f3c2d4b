"""File events, which only cut the wait for the next pass short."""

import logging
import os
import threading
from collections.abc import Collection
from pathlib import Path
from typing import TYPE_CHECKING

from connectors import tree
from repository.errors import cause_of

if TYPE_CHECKING:
    from watchdog.observers.api import BaseObserver

log = logging.getLogger(__name__)


def watch(root: str, ignored: Collection[Path], cue: threading.Event) -> "BaseObserver | None":
    """Set `cue` at each change, and when the system says that it has lost events."""
    from watchdog.events import FileSystemEvent, FileSystemEventHandler
    from watchdog.observers import Observer

    own = tuple(f"{path}{os.sep}" for path in ignored)

    class Cue(FileSystemEventHandler):
        def dispatch(self, event: FileSystemEvent) -> None:
            reading = event.event_type in ("opened", "closed_no_write")
            if not reading and not f"{os.fsdecode(event.src_path)}{os.sep}".startswith(own):
                cue.set()

    observer = Observer()
    try:
        observer.schedule(Cue(), os.path.realpath(root), recursive=True)
        observer.start()
    except OSError as error:
        where = tree.shown(root)
        log.warning("%s gives no file events (%s), so is only polled.", where, cause_of(error))
        return None
    return observer
