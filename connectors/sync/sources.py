"""Syncing a stored source: once, or for as long as the service runs."""

import logging
import time
from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass, field
from threading import Event

from connectors.formats import Limits
from connectors.interface import Account, Connector
from connectors.registry import connector_for
from connectors.sync.batch import Batch, Destination
from connectors.sync.passes import Outcome, Pass
from repository.errors import GatewayError, StorageError, cause_of
from repository.sources.counts import Counts
from repository.sources.cursor import cursor_of
from repository.sources.quarantine import quarantine_of
from repository.sources.registry import Source, get_source, note_pass, password_of
from repository.store import Repository
from repository.text import one_line
from repository.work import Actor

log = logging.getLogger(__name__)

_LONGEST_BACK_OFF_SECONDS = 300


@dataclass
class SourceSync:
    """One source with its connector, whose connection lasts from pass to pass."""

    repository: Repository
    actor: Actor
    source: Source
    limits: Limits
    report: Callable[[Batch], None] = lambda batch: None
    stop: Event = field(default_factory=Event)
    _connector: Connector | None = field(default=None, init=False)

    def connector(self) -> Connector:
        if self._connector is None:
            with self.repository.read(self.actor) as work:
                password = password_of(work, self.source)
            own = self.repository.own_paths
            self._connector = connector_for(
                Account(url=self.source.url, password=password, own_paths=own)
            )
        return self._connector

    def close(self) -> None:
        if self._connector is not None:
            self._connector.close()

    def run_once(self, *, retry_all: bool = False) -> Outcome:
        """Make a pass, after any that another process is making. It never raises."""
        this_pass, error = None, None
        try:
            with self.repository.exclusively(f"source-{self.source.stamp.number}"):
                with self.repository.read(self.actor) as work:
                    source = get_source(work, self.source.name)
                    cursor, waiting = cursor_of(work, source), quarantine_of(work, source)
                this_pass = Pass(
                    self.repository,
                    self.actor,
                    self.connector(),
                    Destination.of(source),
                    self.limits,
                    self.report,
                    self.stop,
                )
                this_pass.run(cursor, waiting, lambda each: retry_all or each.retry_at <= work.now)
        except Exception as failure:
            error = _in_words(failure)
            self.close()
        try:
            with self.repository.write(self.actor) as noting:
                note_pass(noting, self.source.name, error)
        except StorageError as failure:
            error = error or str(failure)
        return Outcome(this_pass.counts if this_pass else Counts(), error)

    def run_until_stopped(self, poll_seconds: float, cue: Event) -> None:
        """Pass, wait for news, and pass again. Setting `cue` cuts a wait short, as `stop` must."""
        failures = 0
        with closing(self):
            while not self.stop.is_set():
                cue.clear()
                if (error := self.run_once().error) is None:
                    failures = 0
                    self._wait(poll_seconds, cue)
                    continue
                pause = min(2**failures, _LONGEST_BACK_OFF_SECONDS)
                failures = min(failures + 1, 20)
                log.warning("%s: %s Trying again in %d s.", self.source.name, error, pause)
                self.stop.wait(pause)

    def _wait(self, seconds: float, cue: Event) -> None:
        started = time.monotonic()
        try:
            if not self.stop.is_set():
                self.connector().wait(seconds, cue)
        except Exception as failure:
            # Servers drop idle connections. If it is worse than that, the next pass will say.
            log.info("%s: %s Connecting again.", self.source.name, _in_words(failure))
            self.close()
            self.stop.wait(1 - (time.monotonic() - started))


def _in_words(failure: Exception) -> str:
    if isinstance(failure, GatewayError):
        return one_line(str(failure))
    log.debug("A pass failed unexpectedly.", exc_info=failure)
    return one_line(f"The connector failed: {type(failure).__name__}: {cause_of(failure)}.")
