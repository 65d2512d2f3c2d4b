"""One pass over a connector: list, fetch, read, commit, and only then acknowledge."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from threading import Event

from connectors.interface import Connector, Entry
from connectors.sync.batch import BATCH_ITEMS, Batch, commit
from connectors.sync.fetching import Fetcher, Piece
from connectors.sync.recipe import Recipe, Task
from connectors.sync.staging import Stager
from repository.sources.counts import Counts
from repository.sources.entries import Fate, fates_of, key_of, note_acknowledged, unacknowledged
from repository.sources.quarantine import Quarantined
from repository.sources.registry import Source
from repository.work import Actor, Store


@dataclass(frozen=True, slots=True)
class Outcome:
    counts: Counts
    #: Why the pass ended early, if it did.
    error: str | None = None
    #: The seconds that the server has asked to be left alone.
    retry_after: float = 0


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
    _unacknowledged_because: Exception | None = field(default=None, init=False)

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
        fetcher = Fetcher(self.connector, self.recipe.preparer.limits, waiting, self._settled_among)
        self._take(fetcher.stream(self.connector.list_new(cursor)))
        for rows in waiting.values():
            rows[:] = [each for each in rows if not each.held]
        due = [rows[0].entry for rows in waiting.values() if any(map(is_due, rows))]
        if due and not self.stop.is_set():
            self._take(fetcher.stream(due, retrying=True))
        self._acknowledge_the_rest()

    def _settled_among(self, entries: list[Entry]) -> set[str]:
        if self.source is None:
            return set()
        with self.store.read(self.actor) as work:
            fates = fates_of(work, self.source, entries)
        return {key for key, fate in fates.items() if fate is not Fate.PASSED_OVER}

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
        commit(self.store, self.actor, self.source, batch)
        self.counts += batch.counts
        self.report(batch)
        self._acknowledge(batch.to_acknowledge)

    def _acknowledge(self, entries: list[Entry]) -> None:
        """A source that cannot be flagged or moved in is still captured from."""
        if not entries or self.source is None or self._unacknowledged_because:
            return
        try:
            self.connector.acknowledge(entries)
        except Exception as error:
            self._unacknowledged_because = error
            return
        with self.store.write(self.actor) as work:
            note_acknowledged(work, self.source, entries)

    def _acknowledge_the_rest(self) -> None:
        """Those that an earlier pass stored and then failed, or died, before acknowledging."""
        while self.source and not self._unacknowledged_because and not self.stop.is_set():
            with self.store.read(self.actor) as work:
                entries = unacknowledged(work, self.source, BATCH_ITEMS)
            if not entries:
                return
            self._acknowledge(entries)
        if self._unacknowledged_because:
            raise self._unacknowledged_because
