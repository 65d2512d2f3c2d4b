"""The two stages of an export or a transfer: making the run's bag, and confirming its receipt.

The bag is never kept in the data directory, where it would outlive the destruction.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from sqlalchemy import delete, insert, select

from repository.access.rule import sees_item
from repository.disposal.checking import REFUSALS, require_as_confirmed
from repository.disposal.model import Bag, Deed, Outcome, Run, State
from repository.disposal.runs import run_to_change, save_entry, save_run, take_step, waiting_entries
from repository.disposal.tables import exports
from repository.errors import Conflict
from repository.records.tables import items
from repository.retention.model import Kind
from repository.storage.schema import in_groups
from repository.text import checked_name, one_line
from repository.transfer.exporting import Export
from repository.transfer.selection import Selection
from repository.work import Actor, Event, Store, Work


@dataclass(frozen=True, slots=True)
class Failure:
    """A record that should have been in the bag."""

    item_id: str
    title: str
    reason: str


class RunExport:
    """All that a run has to export, as one bag. It counts only once it has been made whole."""

    def __init__(self, store: Store, actor: Actor, run_id: str) -> None:
        self._store, self._actor, self._run_id = store, actor, run_id
        self._export = Export(store, actor, _selection(store, actor, run_id))
        self.name = self._export.name

    def save(self, destination: Path) -> Run:
        self._export.save(destination)
        return self._note()

    def zipped(self) -> Iterator[bytes]:
        yield from self._export.zipped()
        self._note()

    def _note(self) -> Run:
        report = self._export.report
        failures: dict[str, str | None] = dict.fromkeys(report.records | report.folders)
        failures |= {each.object_id: each.reason for each in report.omissions}
        with self._store.write(self._actor) as work:
            run = run_to_change(work, self._run_id, State.AWAITING_RECEIPT)
            own = {"run_number": run.stamp.number}
            work.db.execute(delete(exports).filter_by(**own))
            for ids in in_groups(failures):
                rows = [own | {"object_id": each, "failure": failures[each]} for each in ids]
                work.db.execute(insert(exports), rows)
            bag = Bag(report.bag_id, self.name, report.sha256, len(report.records), self._export.at)
            work.record(Event.DISPOSAL_EXPORTED, run, bag=bag.id, sha256=bag.sha256)
            return save_run(work, run, bag=bag)


def _selection(store: Store, actor: Actor, run_id: str) -> Selection:
    """What has since been held, or is no longer due, drops out of the run."""
    ids: dict[Kind, list[str]] = {Kind.FOLDER: [], Kind.PART: [], Kind.RECORD: []}
    refused = []
    with store.read(actor) as work:
        run = run_to_change(work, run_id, State.AWAITING_RECEIPT)
        for entry in waiting_entries(work, run):
            try:
                require_as_confirmed(work, run, entry)
                ids[entry.kind].append(entry.subject_id)
            except REFUSALS as refusal:
                refused.append((entry, str(refusal)))
    with store.write(actor) as work:
        for entry, why in refused:
            save_entry(work, run, entry, outcome=Outcome.SKIPPED, note=why)
    if not any(ids.values()):
        raise Conflict(f"{run.label} has nothing left that can be exported. Cancel it to end it.")
    return Selection((), ids[Kind.FOLDER], ids[Kind.PART], ids[Kind.RECORD])


def failures_of(work: Work, run: Run) -> list[Failure]:
    """Those that the actor sees."""
    query = select(items.c.id, items.c.title, exports.c.failure).where(
        exports.c.run_number == run.stamp.number,
        exports.c.failure.is_not(None),
        items.c.id == exports.c.object_id,
        sees_item(work.actor, items),
    )
    return [Failure(*row) for row in work.db.execute(query.order_by(items.c.number))]


def confirm_receipt(work: Work, run_id: str, bag_id: str, receipt: str) -> Run:
    """Say that the other system has taken the bag in. `carry_out` then destroys what it held."""
    run = run_to_change(work, run_id, State.AWAITING_RECEIPT)
    receipt = checked_name(receipt, "The recipient's confirmation", 1000, field="receipt")
    if run.bag is None:
        raise Conflict(f"{run.label} has made no bag yet. Export it, and send it, first.")
    if one_line(bag_id) != run.bag.id:
        raise Conflict(f"That is not the run's newest bag, which is {run.bag.id}.")
    work.record(Event.DISPOSAL_RECEIPT_CONFIRMED, run, bag=run.bag.id, receipt=receipt)
    return take_step(work, run, Deed.RECEIPT_CONFIRMED, State.RUNNING, receipt)
