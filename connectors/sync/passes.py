"""One pass over a connector: list, fetch, read, commit, and only then acknowledge."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass, field, replace
from threading import Event

from connectors.interface import Connector, CredentialError, Entry, Fetched, SourceError
from connectors.sync.batch import BATCH_ITEMS, Batch, commit
from connectors.sync.fetching import Fetcher, Piece
from connectors.sync.recalling import found_in_store
from connectors.sync.recipe import Recipe, Task
from connectors.sync.staging import Stager
from repository.errors import Damaged, StorageError
from repository.sources.counts import Counts
from repository.sources.entries import (
    Fate,
    count_unacknowledged,
    fates_of,
    key_of,
    note_acknowledged,
    unacknowledged,
)
from repository.sources.quarantine import Quarantined
from repository.sources.recall import stored_before
from repository.sources.registry import Source, require_unchanged
from repository.work import Actor, Store


@dataclass(frozen=True, slots=True)
class Outcome:
    counts: Counts
    #: Why the pass ended early, if it did.
    error: str | None = None
    #: The seconds that the server has asked to be left alone.
    retry_after: float = 0
    #: Set if the error is that a credential was refused.
    refused: bool = False


def _ends_the_pass(error: Exception) -> bool:
    """Other trouble may be one folder's or one mailbox's, and must not hold up the rest."""
    asked_to_wait = isinstance(error, SourceError) and error.retry_after > 0
    return asked_to_wait or isinstance(error, CredentialError | StorageError)


@dataclass
class Pass:
    """`counts` covers all that has been committed, also when a method raises."""

    store: Store
    actor: Actor
    connector: Connector
    recipe: Recipe
    #: None for an import, which keeps no cursor and no account.
    source: Source | None = None
    #: Told of each batch once it is durable.
    report: Callable[[Batch], None] = lambda batch: None
    stop: Event = field(default_factory=Event)
    counts: Counts = field(default_factory=Counts)
    _troubles: list[Exception] = field(default_factory=list, init=False)
    #: The mailboxes and folders in which acknowledging has failed.
    _refusing: set[tuple[str | None, str | None]] = field(default_factory=set, init=False)

    def run(
        self,
        cursor: Mapping[str, str],
        quarantine: Sequence[Quarantined] = (),
        is_due: Callable[[Quarantined], bool] = lambda quarantined: True,
    ) -> None:
        """Take what is new since `cursor`, and then fetch again what in `quarantine` is due."""
        waiting: dict[str, list[Quarantined]] = {}
        for each in quarantine:
            waiting.setdefault(key_of(each.entry), []).append(each)
        limits = self.recipe.preparer.limits
        fetcher = Fetcher(self.connector, limits, waiting, self._settled_among, self._recall)
        self._try(fetcher.stream(self.connector.list_new(cursor)))
        for rows in waiting.values():
            rows[:] = [each for each in rows if not each.held]
        due = [rows[0].entry for rows in waiting.values() if any(map(is_due, rows))]
        if due and not self.stop.is_set():
            self._try(fetcher.stream(due, retrying=True))
        self._acknowledge_the_rest()
        if self._troubles:
            raise next(filter(_ends_the_pass, self._troubles), self._troubles[0])

    def _try(self, stream: Iterable[tuple[Piece | Batch, Task | None]]) -> None:
        try:
            self._take(stream)
        except SourceError as error:
            if _ends_the_pass(error):
                raise
            self._troubles.append(error)

    def _recall(self, entries: list[Entry]) -> Iterator[Fetched]:
        """A message that has only changed folder. A second download could give other bytes."""
        if self.source is None:
            return
        with self.store.read(self.actor) as work:
            stored = stored_before(work, self.source, entries)
        for entry in entries:
            if item := stored.get((entry.ref, self.recipe.routing.owner_of(entry))):
                with suppress(Damaged):  # Then it is downloaded after all.
                    yield Fetched(entry, found_in_store(self.store, self.actor, item))

    def _settled_among(self, entries: list[Entry]) -> set[str]:
        if self.source is None:
            return set()
        with self.store.read(self.actor) as work:
            fates = fates_of(work, self.source, entries)
        return {key for key, fate in fates.items() if fate in (Fate.STORED, Fate.DECLINED)}

    def _take(self, stream: Iterable[tuple[Piece | Batch, Task | None]]) -> None:
        stager: Stager[Piece | Batch] = Stager(self.recipe)
        batch = Batch()
        try:
            with closing(stager.stage(stream)) as results:
                for tag, prepared in results:
                    if isinstance(tag, Batch):
                        self._commit(tag)
                    elif prepared is not None:
                        batch = tag.batch
                        batch.add(tag.entry, tag.place, prepared)
                        # A large container is committed as it goes. Its mark waits for the end.
                        if batch.is_overfull:
                            self._commit(batch.split_off_arrivals())
                    if self.stop.is_set():
                        return
        finally:
            batch.discard()

    def _commit(self, batch: Batch) -> None:
        mapped = self.recipe.routing.mapped_folder
        for remarks in (batch.failures, batch.passed_over):
            remarks[:] = [replace(each, folder_id=mapped(each.entry)) for each in remarks]
        commit(self.store, self.actor, self.source, batch)
        self.counts += batch.counts
        self.report(batch)
        self._acknowledge(batch.to_acknowledge)

    def _acknowledge(self, entries: list[Entry]) -> None:
        """A folder that refuses this is still captured from, and delays no other."""
        by_place: dict[tuple[str | None, str | None], list[Entry]] = {}
        for entry in entries:
            by_place.setdefault((entry.mailbox, entry.folder), []).append(entry)
        for place, theirs in by_place.items():
            if self.source is None or not self._may_acknowledge(place):
                continue
            try:
                self.connector.acknowledge(theirs)
            except Exception as error:
                self._refusing.add(place)
                self._troubles.append(error)
                continue
            with self.store.write(self.actor) as work:
                require_unchanged(work, self.source)
                note_acknowledged(work, self.source, theirs)

    def _may_acknowledge(self, place: tuple[str | None, str | None]) -> bool:
        return place not in self._refusing and not any(map(_ends_the_pass, self._troubles))

    def _acknowledge_the_rest(self) -> None:
        """Those that an earlier pass stored and then failed, or died, before acknowledging."""
        if self.source is None:
            return
        with self.store.read(self.actor) as work:
            places = count_unacknowledged(work, self.source)
        for mailbox, folder in places:
            while self._may_acknowledge((mailbox, folder)) and not self.stop.is_set():
                with self.store.read(self.actor) as work:
                    require_unchanged(work, self.source)
                    entries = unacknowledged(
                        work, self.source, BATCH_ITEMS, mailbox=mailbox, folder=folder
                    )
                if not entries:
                    break
                self._acknowledge(entries)
