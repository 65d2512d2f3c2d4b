"""Exports a selection as a bag. No transaction is open while its bytes are being taken."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from repository.access.markings import get_markings
from repository.access.policy import get_policy
from repository.access.rule import knows_folder, knows_item
from repository.audit.committed import altered_items
from repository.audit.safeguards import altered_safeguards
from repository.audit.verify_plan import faults_in_plan
from repository.errors import Damaged, NotFound
from repository.fileplan.folders import Folder, numbered_folders
from repository.protection.things import TABLES, Kind, Thing, things_where
from repository.records.item import State
from repository.records.items import items_where
from repository.records.tables import items
from repository.storage.schema import in_groups
from repository.transfer import layout, packing
from repository.transfer.bagging import BagFile, bagged, fingerprint
from repository.transfer.checking import check_bag
from repository.transfer.history import installation_id
from repository.transfer.log import BagName, bag_name
from repository.transfer.markup import to_xml
from repository.transfer.model import Id, Omission, Transfer
from repository.transfer.opening import open_bag
from repository.transfer.outgoing import InUse
from repository.transfer.outgoing_plan import describe_classes, describe_folders
from repository.transfer.outgoing_records import record_facts, record_files
from repository.transfer.report import ExportReport
from repository.transfer.selection import Selection, scope_of
from repository.transfer.watermarking import Marked, Watermarker, packed
from repository.work import Actor, Event, Store, Work
from repository.work.unit import Subject

_AT_ONCE = 100
_MOST_BYTES_AT_ONCE = 32 << 20
_ALTERED = "Its metadata differs from what the audit trail recorded."
_KNOWS = {"folder": knows_folder, "item": knows_item}


class Export:
    """Making one checks the selection and the actor's rights. `report` grows as it is read."""

    def __init__(
        self,
        store: Store,
        actor: Actor,
        selection: Selection,
        watermarker: Watermarker | None = None,
    ) -> None:
        self._store, self._actor, self._watermarker = store, actor, watermarker
        with store.read(actor) as work:
            self._scope = scope_of(work, selection)
            self._stamp = work.new_stamp()
        self.at, self._key = self._stamp.created_at, store.content.secret.signing_key
        self.name = bag_name(self._stamp.id, self.at)
        self.report = ExportReport(self._stamp.id, None if actor.sees_everything else actor.name)
        self.expected = len(self._scope.items)
        self._in_use = InUse()
        self._holders: set[int] = set()
        self._parts: set[int] = set()

    def zipped(self) -> Iterator[bytes]:
        return packing.zipped(self.files(), self.name, self.at)

    def files(self, progress: Callable[[int], None] = lambda records: None) -> Iterator[BagFile]:
        info = {
            "External-Identifier": self._stamp.id,
            "Source-Organization": self._stamp.institution_code,
            "Bagging-Date": f"{self.at:%Y-%m-%d}",
        }
        return bagged(self._payload(progress), info, self.report.__str__, self._key, self._finish)

    def _payload(self, progress: Callable[[int], None]) -> Iterator[BagFile]:
        for numbers in in_groups(sorted(self._scope.folders | self._scope.withheld), _AT_ONCE):
            yield from self._folders(numbers)
        waiting = deque(sorted(self._scope.items))
        while before := len(waiting):
            yield from self._records(waiting)
            progress(before - len(waiting))
        yield BagFile.holding(layout.TRANSFER, to_xml(self._transfer()))

    def _folders(self, numbers: list[int]) -> list[BagFile]:
        with self._store.read(self._actor) as work:
            seen = numbered_folders(work, self._scope.folders.intersection(numbers))
            self._leave_unseen(work, "folder", set(numbers) - seen.keys())
            ids = [each.stamp.id for each in seen.values()]
            altered = dict((*faults_in_plan(work, ids), *altered_safeguards(work, ids)))
            these = []
            for _, folder in sorted(seen.items()):
                if folder.stamp.id in altered:
                    self._leave_out(work, folder, _ALTERED)
                else:
                    these.append(folder)
            described = describe_folders(work, self._scope, these)
            for folder, each in zip(these, described, strict=True):
                work.record(Event.FOLDER_EXPORTED, folder, bag=self._stamp.id)
                self.report.folders.add(folder.stamp.id)
                self._holders.add(folder.class_number)
                self._parts.update(part.stamp.number for part in each.parts)
                self._in_use.note(each.metadata, each.retention, each.notices)
                for part in each.parts:
                    self._in_use.note(part.metadata, part.retention)
        return [BagFile.holding(layout.folder_path(f.stamp.id), to_xml(f)) for f in described]

    def _records(self, waiting: deque[int]) -> list[BagFile]:
        """Takes some off the front. Their events are in the trail before their bytes go out."""
        most = 1 if self._watermarker else _AT_ONCE
        numbers = [waiting.popleft() for _ in range(min(most, len(waiting)))]
        copies = self._watermarked(numbers[0])
        files: list[BagFile] = []
        with self._store.read(self._actor) as work:
            seen = items_where(work, items.c.number.in_(numbers))
            self._leave_unseen(work, "item", set(numbers) - {each.stamp.number for each in seen})
            facts, altered = record_facts(work, seen, self._parts), altered_items(work, seen)
            unguarded = dict(altered_safeguards(work, [each.stamp.id for each in seen]))
            weight = 0
            while seen and weight < _MOST_BYTES_AT_ONCE:
                item = seen.pop()
                own = facts[item.stamp.number]
                if item.state is not State.RECORD:
                    reason = "It is a document, not a record."
                    self.report.documents.append(Omission(Id(item.stamp.id), item.title, reason))
                elif not own["placements"]:
                    self._leave_out(work, item, "It is in none of the folders that went out.")
                elif item.stamp.number in altered or item.stamp.id in unguarded:
                    self._leave_out(work, item, _ALTERED)
                else:
                    own["watermarked"], marked = packed(item.stamp.id, copies)
                    try:
                        its_files = record_files(work, item, own)
                    except Damaged as error:
                        self._leave_out(work, item, str(error))
                        continue
                    files += its_files + marked
                    self.report.unmarked += (
                        Omission(Id(item.stamp.id), item.title, f"{each.name}: {each.failure}.")
                        for each in copies
                        if each.failure
                    )
                    weight += sum(each.size for each in its_files)
                    told = {"bag": self._stamp.id, "sha256": item.sha256}
                    if marked:
                        told["watermark"] = copies[0].text
                    work.record(Event.ITEM_EXPORTED, item, folder=None, **told)
                    self.report.records.add(item.stamp.id)
                    self._in_use.note(own["metadata"], own["retention"])
            waiting.extendleft(each.stamp.number for each in seen)
        return files

    def _watermarked(self, number: int) -> Sequence[Marked]:
        if self._watermarker is None:
            return ()
        with self._store.read(self._actor) as work:
            found = items_where(work, items.c.number == number, items.c.state == State.RECORD)
        # One that has gone meanwhile, or is damaged, is reported when it is its turn.
        with suppress(NotFound, Damaged):
            for record in found:
                return self._watermarker.copies_of(record.stamp.id)
        return ()

    def _leave_out(self, work: Work, thing: Subject, reason: str, known: bool = True) -> None:
        is_folder = isinstance(thing, Folder) or (
            isinstance(thing, Thing) and thing.kind == "folder"
        )
        event = Event.FOLDER_NOT_EXPORTED if is_folder else Event.ITEM_NOT_EXPORTED
        work.record(event, thing, bag=self._stamp.id, reason=reason)
        if known:
            self.report.omissions.append(Omission(Id(thing.stamp.id), thing.label, reason))

    def _leave_unseen(self, work: Work, kind: Kind, numbers: set[int]) -> None:
        """Their own trails say so. The report names only those that the actor may know of."""
        if not numbers:
            return
        table = TABLES[kind]
        these = table.c.number.in_(numbers)
        known = things_where(work, kind, these, _KNOWS[kind](work.actor, table))
        for thing in things_where(work, kind, these):
            if not thing.is_document:
                reason = f"{work.actor.name} is not allowed to open it."
                self._leave_out(work, thing, reason, known=thing in known)

    def _transfer(self) -> Transfer:
        with self._store.read(self._actor) as work:
            schemes, classes = describe_classes(work, self._scope, self._holders)
            for each in classes:
                self._in_use.note(each.metadata, each.retention)
            rules = self._in_use.rules(work)
            return Transfer(
                id=Id(self._stamp.id),
                installation=installation_id(work),
                institution_code=self._stamp.institution_code,
                exported_at=self.at,
                exported_by=self._actor.name,
                limited_by_access=not self._actor.sees_everything,
                markings=get_markings(work).names,
                one_group_suffices=get_policy(work).one_group_suffices,
                schemes=schemes,
                classes=classes,
                definitions=self._in_use.definitions(work, rules),
                rules=rules,
                omissions=(*self.report.omissions, *self.report.documents),
            )

    def _finish(self, sha256: str) -> None:
        self.report.sha256 = sha256
        with self._store.write(self._actor) as work:
            work.record(
                Event.BAG_EXPORTED,
                BagName(self._stamp, self.name),
                sha256=sha256,
                signed_by=fingerprint(self._key.public_key()),
                complete=not self.report.omissions,
            )

    def save(
        self, destination: Path, progress: Callable[[int], None] = lambda records: None
    ) -> ExportReport:
        """Write a directory, or a `.zip` file, and read it back. A failure leaves no bag."""
        with packing.claimed(destination):
            packing.save(self.files(progress), destination, self.name, self.at)
            with open_bag(destination, self._key.public_key()) as bag:
                check_bag(bag)
        return self.report


def export_bag(store: Store, actor: Actor, selection: Selection, destination: Path) -> ExportReport:
    """The bag is on the disk and has been checked. A record that fails does not stop the rest."""
    return Export(store, actor, selection).save(destination)
