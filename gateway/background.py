"""What `serve` does besides answering requests: it syncs sources, and signs checkpoints."""

import logging
import threading
import time
from dataclasses import dataclass

from connectors.sync.batch import Batch
from connectors.sync.sources import SourceSync
from gateway.settings import Settings
from repository.errors import GatewayError
from repository.sources.quarantine import retry_is_due
from repository.sources.registry import Source, list_sources
from repository.storage.turns import Turn
from repository.store import Repository
from repository.work import Actor

log = logging.getLogger(__name__)

_TICK_SECONDS = 0.5


@dataclass(frozen=True)
class _Running:
    sync: SourceSync
    cue: threading.Event
    thread: threading.Thread
    turn: Turn

    def stop(self) -> None:
        self.sync.stop.set()
        self.cue.set()


class Background:
    """Each source has a thread, so one that stalls delays no other.

    Sources are looked up twice a second, so commands can add or change them while this runs.
    The processes that sync take equal shares of them, and each source belongs to one at a time.
    """

    def __init__(self, repository: Repository, settings: Settings, syncs: bool = True) -> None:
        self._syncs = syncs
        self._repository = repository
        self._settings = settings
        self._running: dict[str, _Running] = {}
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._supervise, name="supervisor", daemon=True)

    def start(self) -> None:
        self._thread.start()

    def stop(self) -> None:
        """A thread that is stuck is left behind: whatever it had not committed is replayed."""
        self._stopping.set()
        self._thread.join(self._settings.stop_seconds)
        deadline = time.monotonic() + self._settings.stop_seconds
        for running in self._running.values():
            running.stop()
        for running in self._running.values():
            running.thread.join(max(0, deadline - time.monotonic()))
        self._let_go_of_ended()

    def _supervise(self) -> None:
        self._repository.content.sweep()
        next_checkpoint, last_error = 0.0, None
        while not self._stopping.is_set():
            try:
                if self._syncs:
                    self._tend_sources()
                if time.monotonic() >= next_checkpoint:
                    next_checkpoint = time.monotonic() + self._settings.checkpoint_seconds
                    self._repository.sign_own_events()
                last_error = None
            except Exception as error:
                if str(error) != last_error:
                    log.error("%s", error, exc_info=not isinstance(error, GatewayError))
                last_error = str(error)
            self._stopping.wait(_TICK_SECONDS)

    def _tend_sources(self) -> None:
        with self._repository.read(Actor.service()) as work:
            sources = [each for each in list_sources(work) if not each.paused]
            due = {s.stamp.id for s in sources if s.counts.failed and retry_is_due(work, s)}
        share = -(-len(sources) // self._repository.turns.company("syncing"))
        self._let_go_of_ended()
        wanted, kept = {source.stamp.id: source.stamp for source in sources}, 0
        for source_id, running in self._running.items():
            is_current = running.sync.source.stamp == wanted.get(source_id)
            if not is_current or running.turn.is_lost() or kept == share:
                running.stop()
            elif not running.sync.stop.is_set():
                kept += 1
                if source_id in due:
                    running.cue.set()
        for source in sources:
            if kept < share and source.stamp.id not in self._running:
                turn = self._repository.turns.take(f"tending-{source.stamp.number}")
                if turn is not None:
                    self._running[source.stamp.id] = self._start(source, turn)
                    kept += 1

    def _let_go_of_ended(self) -> None:
        for source_id, running in list(self._running.items()):
            if not running.thread.is_alive():
                self._running.pop(source_id).turn.release()

    def _start(self, source: Source, turn: Turn) -> _Running:
        def report(batch: Batch) -> None:
            public = {"public": f"{source.name}: something could not be captured."}
            for failure in batch.failures:
                log.warning("%s: %s: %s", source.name, failure.place, failure.reason, extra=public)
            if batch.counts.seen:
                log.info("%s: %s", source.name, batch.counts)

        actor, cue = Actor.service(f"source:{source.name}"), threading.Event()
        sync = SourceSync(
            self._repository,
            actor,
            source,
            self._settings.limits,
            report,
            scanner=self._settings.scanner,
        )
        thread = threading.Thread(
            target=sync.run_until_stopped,
            args=(self._settings.poll_seconds, cue),
            name=actor.name,
            daemon=True,
        )
        thread.start()
        return _Running(sync, cue, thread, turn)
