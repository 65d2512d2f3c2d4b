"""Syncing a stored source: once, or for as long as the service runs."""

import logging
import time
from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass, field
from threading import Event

from connectors.checks.clamd import Scanner
from connectors.confinement import require_in_place
from connectors.formats import Limits
from connectors.interface import Account, Connector, CredentialError, Listener, Memory, SourceError
from connectors.preparing import preparer_for
from connectors.registry import connector_for
from connectors.sync.batch import Batch
from connectors.sync.catching_up import catch_up
from connectors.sync.held import retry_held
from connectors.sync.listening import Listening
from connectors.sync.passes import Outcome, Pass
from connectors.sync.recipe import Recipe
from connectors.sync.routing import Routing
from repository.errors import Conflict, GatewayError, cause_of
from repository.sources.counts import Counts
from repository.sources.cursor import cursor_of
from repository.sources.health import note_pass
from repository.sources.memory import memory_of, save_memory
from repository.sources.quarantine import Quarantined, quarantine_of
from repository.sources.registry import Source, get_source, password_of
from repository.sources.restored import BEHIND
from repository.store import Repository
from repository.text import one_line
from repository.work import Actor

log = logging.getLogger(__name__)

_LONGEST_BACK_OFF_SECONDS = 300


@dataclass
class _StoredMemory(Memory):
    repository: Repository
    actor: Actor
    source: Source

    def load(self) -> str | None:
        with self.repository.read(self.actor) as work:
            return memory_of(work, self.source)

    def save(self, text: str) -> None:
        with self.repository.write(self.actor) as work:
            save_memory(work, self.source, text)


def connector_of(repository: Repository, actor: Actor, source: Source) -> Connector:
    require_in_place(source)
    with repository.read(actor) as work:
        password = password_of(work, source)
    account = Account(
        url=source.url,
        password=password,
        memory=_StoredMemory(repository, actor, source),
        also_watch=source.directions.also_watch,
        own_paths=repository.own_paths,
    )
    return connector_for(account)


@dataclass
class SourceSync:
    """One source with its connector, whose connection lasts from pass to pass."""

    repository: Repository
    actor: Actor
    source: Source
    limits: Limits
    report: Callable[[Batch], None] = lambda batch: None
    stop: Event = field(default_factory=Event)
    scanner: Scanner | None = None
    _connector: Connector | None = field(default=None, init=False)
    _listening: Listening | None = field(default=None, init=False)
    #: The source as the latest pass found it.
    _current: Source | None = field(default=None, init=False)
    #: By mailbox, the folders for favourites that this connector has been asked to create.
    _created: dict[str | None, list[str]] = field(default_factory=dict, init=False)

    def close(self) -> None:
        if self._listening is not None:
            self._listening.close()
        if self._connector is not None:
            self._connector.close()

    def run_once(self, *, retry_all: bool = False, listen: bool = False) -> Outcome:
        """Make a pass, after any that another process is making. It never raises.

        With `listen`, a listener is started if need be, and runs until `close`.
        """
        counts: list[Counts] = []
        error, retry_after, refused = None, 0.0, False

        def report(batch: Batch) -> None:
            counts.append(batch.counts)
            self.report(batch)

        try:
            with self.repository.exclusively(f"source-{self.source.stamp.number}"):
                self._pass(report, retry_all, listen)
        except Exception as failure:
            error = in_words(failure)
            retry_after = failure.retry_after if isinstance(failure, SourceError) else 0
            refused = isinstance(failure, CredentialError)
            self.close()
        try:
            # Only the process that listens knows whether a listener is working.
            if listen or not isinstance(self._connector, Listener):
                with self.repository.write(self.actor) as work:
                    note_pass(work, self._current or self.source, error, refused=refused)
        except GatewayError as failure:
            error = error or str(failure)
        return Outcome(sum(counts, Counts()), error, retry_after, refused)

    def _pass(self, report: Callable[[Batch], None], retry_all: bool, listen: bool) -> None:
        repository, actor = self.repository, self.actor
        preparer = preparer_for(repository, self.limits, self.scanner)
        with repository.read(actor) as work:
            source = get_source(work, self.source.name)
            if source.paused:
                raise Conflict("The source is paused. Resume it first.")
            cursor, waiting = cursor_of(work, source), quarantine_of(work, source)
        if self._current is not None and self._current.stamp != source.stamp:
            self.close()
            self._connector, self._listening, self._created = None, None, {}
        self._current = source

        def is_due(each: Quarantined) -> bool:
            return retry_all or each.retry_at <= work.now

        if held := [each for each in waiting if each.held and is_due(each)]:
            for each in held:
                if not self.stop.is_set():
                    report(retry_held(repository, actor, preparer, each.id))
            with repository.read(actor) as later:
                waiting = quarantine_of(later, source)
        require_in_place(source)
        connector = self._connector = self._connector or connector_of(repository, actor, source)
        if not isinstance(connector, Listener):
            with repository.read(actor) as later:
                routing = Routing.of(later, source, connector.mailboxes())
            trouble = self._create_folders(connector, routing)
            recipe = Recipe(preparer, routing, source.name)
            this_pass = Pass(repository, actor, connector, recipe, source, report, self.stop)
            if cursor.pop(BEHIND, None):
                trouble = _catch_up(this_pass, source) or trouble
            this_pass.run(cursor, waiting, is_due)
            if trouble is not None:
                raise trouble
        elif listen:
            self._listening = self._listening or Listening(
                repository, actor, source.name, connector, preparer, self.report
            )
            self._listening.ensure_running()

    def _create_folders(self, connector: Connector, routing: Routing) -> SourceError | None:
        """A mailbox in which they cannot be made is still captured from."""
        trouble = None
        for mailbox, paths in routing.folders_to_create.items():
            if paths and paths != self._created.get(mailbox):
                try:
                    connector.create_folders(mailbox, paths)
                    self._created[mailbox] = paths
                except CredentialError:
                    raise
                except SourceError as error:
                    # Its own words would name folders that not every administrator may know of.
                    log.debug("Folders could not be created.", exc_info=error)
                    where = mailbox or "the mailbox"
                    trouble = SourceError(
                        f"The folders for favourites cannot be created in {where}. "
                        "Check that the source may write there.",
                        retry_after=error.retry_after,
                    )
        return trouble

    def run_until_stopped(self, poll_seconds: float, cue: Event) -> None:
        """Pass, wait for news, and pass again. Setting `cue` cuts a wait short, as `stop` must."""
        failures, logged = 0, None
        with closing(self):
            while not self.stop.is_set():
                cue.clear()
                outcome = self.run_once(listen=True)
                if outcome.error is None:
                    failures, logged = 0, None
                    self._wait(poll_seconds, cue)
                    continue
                # The trouble may be one folder's. But servers lock accounts that keep failing.
                longest = _LONGEST_BACK_OFF_SECONDS if outcome.refused else poll_seconds
                pause = max(min(2**failures, longest), outcome.retry_after)
                failures = min(failures + 1, 20)
                level = logging.DEBUG if outcome.error == logged else logging.WARNING
                log.log(level, "%s: %s It will be tried again.", self.source.name, outcome.error)
                logged = outcome.error
                self.stop.wait(pause)

    def _wait(self, seconds: float, cue: Event) -> None:
        started = time.monotonic()
        try:
            if self._connector is not None and not self.stop.is_set():
                self._connector.wait(seconds, cue)
        except Exception as failure:
            # Servers drop idle connections. If it is worse than that, the next pass will say.
            public = {"public": f"{self.source.name}: connecting again after a failure."}
            log.info("%s: %s Connecting again.", self.source.name, in_words(failure), extra=public)
            self.close()
            self.stop.wait(1 - (time.monotonic() - started))


def _catch_up(this_pass: Pass, source: Source) -> SourceError | None:
    """Trouble with what was moved away does not hold up what is new."""
    try:
        catch_up(this_pass, source)
    except SourceError as error:
        if isinstance(error, CredentialError) or error.retry_after:
            raise
        return SourceError(f"It has not caught up since the restore. {error}")
    return None


def in_words(failure: Exception) -> str:
    if isinstance(failure, GatewayError):
        return one_line(str(failure))
    log.debug("A pass failed unexpectedly.", exc_info=failure)
    return one_line(f"The connector failed: {type(failure).__name__}: {cause_of(failure)}.")
