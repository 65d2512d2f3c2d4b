"""One commit's worth of a pass, and the commit itself."""

from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from connectors.interface import Entry
from connectors.signatures.judging import judged
from connectors.sync.recipe import Prepared, as_failure
from repository.access.markings import get_markings
from repository.errors import (
    Conflict,
    GatewayError,
    Invalid,
    NotFound,
    Objection,
    StorageError,
    TooLarge,
)
from repository.fileplan.folders import get_folder
from repository.intake import Arrival, Receipt, take_in
from repository.intake.destroyed import DESTROYED_BEFORE, were_destroyed
from repository.metadata.model import InvalidFields
from repository.sources.counts import Counts
from repository.sources.ledger import Tally, account_for
from repository.sources.quarantine import Remark, replace_failures
from repository.sources.registry import Source
from repository.work import Actor, Store, Work
from repository.workspace.drafting import add_version
from repository.workspace.paths import Space
from repository.workspace.saving import note_gone, save_all

BATCH_ITEMS = 500
BATCH_BYTES = 16 << 20


@dataclass(slots=True, kw_only=True)
class Batch(Tally):
    arrivals: list[tuple[Entry, Arrival]] = field(default_factory=list)
    #: Those that were taken from `arrivals` because they had been destroyed before.
    unwanted: list[Arrival] = field(default_factory=list)
    #: How many more were left out, and accounted for, when arrivals were tried one by one.
    excluded_alone: int = 0
    weight: int = 0
    #: The refs of files that have left a share.
    gone: list[str] = field(default_factory=list)
    #: Filled by `commit`: each stored arrival's place and receipt, and what to acknowledge.
    receipts: list[tuple[str, Receipt]] = field(default_factory=list)
    to_acknowledge: list[Entry] = field(default_factory=list)

    def add(self, entry: Entry, place: str, prepared: Prepared) -> None:
        if isinstance(prepared, str):
            self.declined.append(Remark(entry, place, prepared))
        elif isinstance(prepared, GatewayError):
            self.fail(entry, place, prepared)
        else:
            self.arrivals += [(entry, arrival) for arrival in prepared]
            self.weight += sum(arrival.staged.weight for arrival in prepared)

    def fail(
        self, entry: Entry, place: str, error: Exception, arrival: Arrival | None = None
    ) -> None:
        can_accept = isinstance(error, Objection) or (isinstance(error, TooLarge) and not arrival)
        self.failures.append(Remark(entry, place, str(as_failure(error)), can_accept, arrival))

    @property
    def is_overfull(self) -> bool:
        return len(self.arrivals) > BATCH_ITEMS or self.weight > 2 * BATCH_BYTES

    def judge_signatures(self, store: Store) -> None:
        signed = {at: each for at, each in enumerate(self.arrivals) if each[1].staged.signatures}
        verdicts = judged(store, [arrival.staged for _, arrival in signed.values()])
        for (at, (entry, arrival)), staged in zip(signed.items(), verdicts, strict=True):
            self.arrivals[at] = entry, replace(arrival, staged=staged)

    def split_off_arrivals(self) -> "Batch":
        early, self.arrivals, self.weight = Batch(arrivals=self.arrivals, gone=self.gone), [], 0
        return early

    @property
    def counts(self) -> Counts:
        left = Counts(
            excluded=len(self.exclusions) + self.excluded_alone, failed=len(self.failures)
        )
        return _stored([receipt for _, receipt in self.receipts]) + left

    def discard(self) -> None:
        for arrival in (*(each for _, each in self.arrivals), *self.unwanted):
            arrival.staged.discard()

    def leave_out_destroyed(self, work: Work) -> None:
        """It holds even if the transaction fails, since nothing is ever undestroyed."""
        gone = were_destroyed(work, [arrival for _, arrival in self.arrivals])
        offered, self.arrivals = self.arrivals, []
        for (entry, arrival), is_gone in zip(offered, gone, strict=True):
            if is_gone:
                self.unwanted.append(arrival)
                place, folder_id = arrival.origin.place, arrival.folder_id
                self.declined.append(Remark(entry, place, DESTROYED_BEFORE, folder_id=folder_id))
            else:
                self.arrivals.append((entry, arrival))


def _stored(receipts: list[Receipt]) -> Counts:
    duplicates = sum(receipt.duplicate for receipt in receipts)
    return Counts(captured=len(receipts) - duplicates, duplicate=duplicates)


def commit(store: Store, actor: Actor, source: Source | None, batch: Batch) -> None:
    """Store a batch with its account and cursor. Raises only if the storage itself fails.

    If an arrival is refused, each is tried alone, and those refused are held in quarantine.
    """
    try:
        batch.judge_signatures(store)
        try:
            _commit(store, actor, source, batch)
        except StorageError:
            raise
        except Exception:
            if not batch.arrivals:
                raise
            _commit_one_by_one(store, actor, source, batch)
            _commit(store, actor, source, batch, only_account=True)
    finally:
        batch.discard()


def _commit_one_by_one(store: Store, actor: Actor, source: Source | None, batch: Batch) -> None:
    for entry, arrival in batch.arrivals:
        alone = Batch(arrivals=[(entry, arrival)], gone=batch.gone)
        try:
            _commit(store, actor, source, alone)
            batch.excluded_alone += len(alone.declined)
            batch.receipts += alone.receipts
        except StorageError:
            raise
        except Exception as error:
            batch.fail(entry, arrival.origin.place, error, arrival)
            if source is not None and isinstance(error, InvalidFields):
                _offer_to_owner(store, actor, arrival)


def _offer_to_owner(store: Store, actor: Actor, arrival: Arrival) -> None:
    """Mail that lacks a mandatory field also goes to its owner's inbox, where it can be typed.

    It stays in quarantine and is counted there, until a retry files it.
    """
    if not (arrival.staged.description.message and arrival.owner_number and arrival.folder_id):
        return
    with suppress(Invalid, Conflict, NotFound), store.write(actor) as work:
        markings, folder = get_markings(work), get_folder(work, arrival.folder_id)
        marking = markings.higher(markings.chosen_by(actor, arrival.marking), folder.marking)
        take_in(work, [replace(arrival, folder_id=None, marking=marking)])


def _take_in(
    work: Work, source: Source | None, arrivals: list[Arrival], gone: list[str]
) -> list[Receipt]:
    if source is None and len(arrivals) == 1:
        # What a user saved comes out of quarantine by itself.
        [saved] = arrivals
        if saved.version_of:
            choices: dict[str, Any] = {"comment": saved.comment, "accepted": saved.accepted}
            return [add_version(work, saved.version_of, saved.staged, saved.origin, **choices)]
        if saved.path and saved.owner_number:
            return save_all(work, Space(saved.owner_number), arrivals, resume=True)
    if source is None or not (gone or any(each.path for each in arrivals)):
        return take_in(work, arrivals) if arrivals else []
    share = Space(source.stamp.number, is_share=True)
    note_gone(work, share, gone)
    return save_all(work, share, arrivals, resume=True)


def _commit(
    store: Store, actor: Actor, source: Source | None, batch: Batch, *, only_account: bool = False
) -> None:
    with store.write(actor) as work:
        if not only_account:
            batch.leave_out_destroyed(work)
        arrivals = [] if only_account else [arrival for _, arrival in batch.arrivals]
        receipts = _take_in(work, source, arrivals, batch.gone)
        if source is not None:
            batch.to_acknowledge = account_for(work, source, _stored(receipts), batch)
        else:
            # With no source to fetch from, only what is held can be tried again.
            held = [failure for failure in batch.failures if failure.arrival]
            if held or batch.retried:
                replace_failures(work, None, batch.retried, held)
    batch.receipts += zip((arrival.origin.place for arrival in arrivals), receipts, strict=True)
