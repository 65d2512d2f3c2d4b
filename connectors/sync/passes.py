"""One pass over a connector: list, fetch, read, commit, and only then acknowledge."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from threading import Event

from connectors.formats import Found, Limits
from connectors.interface import Connector
from connectors.sync.batch import Batch, Destination, commit
from connectors.sync.fetching import Fetcher, Group, Piece
from connectors.sync.staging import Stager
from repository.intake import Staged
from repository.sources.counts import Counts
from repository.sources.quarantine import Quarantined, Remark
from repository.work import Actor, Store


@dataclass(frozen=True, slots=True)
class Outcome:
    counts: Counts
    #: Why the pass ended early, if it did.
    error: str | None = None


@dataclass
class Pass:
    """`counts` covers all that has been committed, also when `run` raises."""

    store: Store
    actor: Actor
    connector: Connector
    destination: Destination
    limits: Limits
    #: Told of each batch once it is durable.
    report: Callable[[Batch], None] = lambda batch: None
    stop: Event = field(default_factory=Event)
    counts: Counts = field(default_factory=Counts)

    def run(
        self,
        cursor: Mapping[str, str],
        waiting: Sequence[Quarantined] = (),
        is_due: Callable[[Quarantined], bool] = lambda quarantined: True,
    ) -> None:
        """Take what is new since `cursor`, and then retry what is `waiting` and due."""
        held: dict[str, list[Quarantined]] = {}
        for each in waiting:
            held.setdefault(each.entry.ref, []).append(each)
        fetcher = Fetcher(self.connector, self.limits, held)
        self._take(fetcher.stream(self.connector.list_new(cursor)))
        due = [rows[0].entry for rows in held.values() if any(map(is_due, rows))]
        if due and not self.stop.is_set():
            self._take(fetcher.stream(due, retrying=True))

    def _take(self, stream: Iterable[tuple[Piece | Group, Found | None]]) -> None:
        stager: Stager[Piece | Group] = Stager(self.store.content, self.limits)
        batch = Batch()
        try:
            with closing(stager.stage(stream)) as results:
                for tag, result in results:
                    batch = tag.batch
                    if isinstance(tag, Group):
                        self._finish(tag)
                    elif isinstance(result, Staged):
                        self._add(tag, result)
                    else:
                        batch.failures.append(Remark(tag.entry, tag.place, str(result)))
                    if self.stop.is_set():
                        return
        finally:
            batch.discard()

    def _add(self, piece: Piece, staged: Staged) -> None:
        """A large container is committed as it goes, and the cursor moves when it is all in."""
        batch = piece.batch
        batch.add(piece.entry, self.destination.arrival(staged, piece.place))
        if batch.is_overfull:
            early = batch.split_off_arrivals()
            self._commit(early)
            batch.unstored |= early.unstored

    def _finish(self, group: Group) -> None:
        self._commit(group.batch)
        if stored := [entry for entry in group.entries if entry.ref not in group.batch.unstored]:
            self.connector.acknowledge(stored)

    def _commit(self, batch: Batch) -> None:
        try:
            commit(self.store, self.actor, self.destination.source, batch)
        finally:
            batch.discard()
        batch.unstored |= {remark.entry.ref for remark in (*batch.failures, *batch.exclusions)}
        self.counts += batch.counts
        self.report(batch)
