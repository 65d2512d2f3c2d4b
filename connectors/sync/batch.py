"""One commit's worth of a pass, and the commit itself."""

import logging
from dataclasses import dataclass, field

from repository.errors import GatewayError, StorageError, cause_of
from repository.intake import Arrival, Origin, Receipt, Route, Staged, take_in
from repository.sources.counts import Counts
from repository.sources.ledger import account_for
from repository.sources.quarantine import Entry, Quarantined, Remark
from repository.sources.registry import Source
from repository.work import Actor, Store

log = logging.getLogger(__name__)

BATCH_ITEMS = 500
BATCH_BYTES = 16 << 20


@dataclass(frozen=True, slots=True)
class Destination:
    """Where a pass puts what it captures. An import has no `source`, and so no quarantine."""

    source: Source | None = None
    owner_number: int | None = None
    folder_id: str | None = None

    @classmethod
    def of(cls, source: Source) -> "Destination":
        return cls(source, source.owner_number, source.folder.stamp.id if source.folder else None)

    def arrival(self, staged: Staged, place: str) -> Arrival:
        if self.source is None:
            origin = Origin(Route.IMPORT, place)
        else:
            origin = Origin(Route.SOURCE, place, self.source.name)
        return Arrival(
            staged=staged, origin=origin, owner_number=self.owner_number, folder_id=self.folder_id
        )


@dataclass(slots=True)
class Batch:
    arrivals: list[tuple[Entry, Arrival]] = field(default_factory=list)
    exclusions: list[Remark] = field(default_factory=list)
    failures: list[Remark] = field(default_factory=list)
    #: What was in quarantine, and is answered for by this batch.
    retried: list[Quarantined] = field(default_factory=list)
    marks: dict[str, str | None] = field(default_factory=dict)
    #: Filled by `commit`, for the arrivals that were stored.
    receipts: list[tuple[str, Receipt]] = field(default_factory=list)
    #: The refs of entries that are not wholly stored, and so must not be acknowledged.
    unstored: set[str] = field(default_factory=set)
    weight: int = 0

    def add(self, entry: Entry, arrival: Arrival) -> None:
        self.arrivals.append((entry, arrival))
        self.weight += arrival.staged.weight

    @property
    def is_overfull(self) -> bool:
        return len(self.arrivals) > BATCH_ITEMS or self.weight > 2 * BATCH_BYTES

    def split_off_arrivals(self) -> "Batch":
        early, self.arrivals, self.weight = Batch(self.arrivals), [], 0
        return early

    @property
    def counts(self) -> Counts:
        duplicates = sum(receipt.duplicate for _, receipt in self.receipts)
        captured = len(self.receipts) - duplicates
        return Counts(captured, duplicates, len(self.exclusions), len(self.failures))

    def discard(self) -> None:
        for _, arrival in self.arrivals:
            arrival.staged.discard()


def reason_for(error: Exception) -> str:
    """Why one item failed. A fault of our own is logged in full for whoever asks for debugging."""
    if isinstance(error, GatewayError):
        return str(error)
    log.debug("An item failed unexpectedly.", exc_info=error)
    return f"It could not be captured: {type(error).__name__}: {cause_of(error)}."


def commit(store: Store, actor: Actor, source: Source | None, batch: Batch) -> None:
    """Store a batch with its account and cursor. Raises only if the storage itself fails.

    If an arrival is refused, each is tried alone, and those refused become failures.
    """
    try:
        _commit(store, actor, source, batch)
        return
    except StorageError:
        raise
    except Exception:
        if not batch.arrivals:
            raise
    for entry, arrival in batch.arrivals:
        alone = Batch(arrivals=[(entry, arrival)])
        try:
            _commit(store, actor, source, alone)
            batch.receipts += alone.receipts
        except StorageError:
            raise
        except Exception as error:
            batch.failures.append(Remark(entry, arrival.origin.place, reason_for(error)))
    _commit(
        store,
        actor,
        source,
        Batch([], batch.exclusions, batch.failures, batch.retried, batch.marks),
    )


def _commit(store: Store, actor: Actor, source: Source | None, batch: Batch) -> None:
    arrivals = [arrival for _, arrival in batch.arrivals]
    with store.write(actor) as work:
        receipts = take_in(work, arrivals) if arrivals else []
        stored = [(a.origin.place, r) for a, r in zip(arrivals, receipts, strict=True)]
        if source is not None:
            account_for(
                work,
                source,
                Batch(exclusions=batch.exclusions, receipts=stored).counts,
                exclusions=batch.exclusions,
                failures=batch.failures,
                retried=batch.retried,
                marks=batch.marks,
            )
    batch.receipts = stored
