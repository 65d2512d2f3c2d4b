"""Runs a listener, and stores what it is sent before it answers."""

import threading
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from connectors.interface import Entry, Found, Listener, SourceError
from connectors.preparing import Preparer
from connectors.sync.batch import Batch, commit
from connectors.sync.recipe import Recipe, Task
from connectors.sync.routing import Routing
from repository.encryption.keys import sealed_keys
from repository.errors import GatewayError, Invalid
from repository.sources.registry import get_source
from repository.text import one_line
from repository.work import Actor, Store

_GRACE_SECONDS = 5


@dataclass
class Listening:
    store: Store
    actor: Actor
    source_name: str
    listener: Listener
    preparer: Preparer
    report: Callable[[Batch], None] = lambda batch: None
    _thread: threading.Thread | None = field(default=None, init=False)
    _stop: threading.Event = field(default_factory=threading.Event, init=False)
    _trouble: Exception | None = field(default=None, init=False)

    def deliver(self, found: Found, place: str) -> None:
        """What the intake refuses is held in quarantine, which is as durable as being captured."""
        with self.store.read(self.actor) as work:
            source = get_source(work, self.source_name)
            if source.paused:
                raise SourceError("The source is paused.")
            preparer = replace(self.preparer, keys=sealed_keys(work))
            recipe = Recipe(preparer, Routing.of(work, source, ()), source.name)
        entry, batch = Entry("", one_line(place), found.blob.size, found.is_message), Batch()
        prepared = recipe.prepare(Task(entry, entry.place, found))
        refused = isinstance(prepared, Invalid)
        if isinstance(prepared, GatewayError) and not refused:
            raise prepared
        batch.add(entry, entry.place, f"It was refused: {prepared}" if refused else prepared)
        commit(self.store, self.actor, source, batch)
        self.report(batch)
        if isinstance(prepared, Invalid):
            raise prepared

    def ensure_running(self) -> None:
        """Start it unless it is running, and raise whatever has stopped it."""
        if self._thread is None:
            started = threading.Event()
            self._stop.clear()
            self._thread = threading.Thread(target=self._run, args=(started,), daemon=True)
            self._thread.start()
            started.wait()
        if (trouble := self._trouble) is not None:
            self.close()
            raise trouble

    def _run(self, started: threading.Event) -> None:
        try:
            self.listener.listen(self.deliver, started.set, self._stop)
            if not self._stop.is_set():
                raise SourceError("The listener stopped by itself.")
        except Exception as error:
            self._trouble = error
        finally:
            started.set()

    def close(self) -> None:
        self._stop.set()
        if self._thread is not None:
            self._thread.join(_GRACE_SECONDS)
        self._thread = self._trouble = None
