"""Stores a bag's records, a batch at a time. Each goes in whole, with its events, or not at all."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

from sqlalchemy import insert, select

from repository.access import inheritance
from repository.access.policy import get_policy
from repository.access.tables import users
from repository.audit.tables import audit_events
from repository.capture import Description
from repository.errors import Forbidden
from repository.intake.arrivals import DESCRIBING_FIELDS
from repository.intake.keeping import insert_items
from repository.intake.tables import sightings
from repository.jobs.queue import JobKind, enqueue
from repository.metadata.values import plain
from repository.records.fixity import all_folder_ids, metadata_digest
from repository.records.item import Item, State
from repository.records.items import with_components
from repository.records.tables import items, placements
from repository.records.texts import SealedText
from repository.records.versions import described_digest, put_away
from repository.renditions.tables import renditions
from repository.retention.model import Kind
from repository.retention.rulebook import Rulebook
from repository.signatures.checks import carry_checks
from repository.sources.counts import Counts
from repository.storage.content import Sealed
from repository.storage.schema import insert_rows
from repository.text import name_key, utc_text
from repository.transfer import model
from repository.transfer.incoming_access import Shortfall
from repository.transfer.incoming_folders import Shelf, Shelves
from repository.transfer.incoming_links import receive_links
from repository.transfer.incoming_retention import type_of
from repository.transfer.reception import Reception
from repository.transfer.renumbering import renumbered
from repository.work import Event, Work
from repository.work.rows import rows_for

_Places = list[tuple[model.Placement, Shelf]]


@dataclass(frozen=True, slots=True)
class Parcel:
    """A record whose bytes are sealed. Discard them when its transaction is over."""

    sent: model.Record
    text: SealedText
    contents: Sequence[Sealed]


def _described(description: Description) -> dict[str, Any]:
    return {name: getattr(description, name) for name in DESCRIBING_FIELDS}


class RecordIntake:
    def __init__(self, work: Work, reception: Reception, shelves: Shelves) -> None:
        self._work, self._reception, self._shelves = work, reception, shelves
        self._report = reception.report
        self._placements: list[dict[str, Any]] = []
        self._raises_folders = not get_policy(work).record_above_folder

    def receive(self, parcels: Sequence[Parcel]) -> None:
        work = self._work
        standing = self._reception.standing(work, "item", [p.sent.stamp.id for p in parcels])
        rows = list(rows_for(work, select(items), items.c.id, standing.held))
        held = {item.stamp.id: item for item in with_components(work, rows)}
        offered = (each.stamp.id for parcel in parcels for each in parcel.sent.placements)
        taken = {r.id for r in rows_for(work, select(placements.c.id), placements.c.id, offered)}
        new = []
        for parcel in parcels:
            sent, shelves = parcel.sent, self._shelves
            name = sent.stamp.id, sent.description.title
            untaken = [each for each in sent.placements if each.stamp.id not in taken]
            places = [(p, shelves.open[p.part_id]) for p in untaken if p.part_id in shelves.open]
            bars = [shelves.barred[p.part_id] for p in untaken if p.part_id in shelves.barred]
            if ours := held.get(sent.stamp.id):
                self._meet_again(sent, ours, places, standing.may_extend(sent.stamp.id))
            elif bars and sent.stamp.id not in standing.spent:
                self._report.leave_out(*name, bars[0], failed=True)
            elif sent.stamp.id in standing.spent or not places:
                self._report.leave_out(*name, "It or its folder was destroyed here.", failed=False)
            else:
                new.append((parcel, places))
        if new:
            self._add(new)
        if self._placements:
            insert_rows(work.db, placements, self._placements)

    def _add(self, new: Sequence[tuple[Parcel, _Places]]) -> None:
        work, reception = self._work, self._reception
        names = {name_key(parcel.sent.owner or "") for parcel, _ in new}
        accounts = select(users.c.name_key, users.c.number).where(users.c.deleted_at.is_(None))
        owners = dict(rows_for(work, accounts, users.c.name_key, names))
        added = []
        for parcel, places in new:
            shortfall = Shortfall()
            for _, shelf in places:
                shortfall |= shelf.shortfall
            sent = parcel.sent
            item = self._item(sent, owners.get(name_key(sent.owner or "")), shortfall)
            reception.access.protect(
                work, item.stamp.number, sent.protection, shortfall, is_class=False
            )
            facts = {"owner": sent.owner, "size": item.size, "sha256": item.sha256}
            digest = metadata_digest(item, [shelf.folder.stamp.id for _, shelf in places])
            reception.announce(
                work, "item", item, sent, **facts, marking=item.marking, metadata_sha256=digest
            )
            for placement, shelf in places:
                self._place(item, placement, shelf)
            added.append((item, parcel))
        work.content.keep(work.db, (each for parcel, _ in new for each in parcel.contents))
        insert_items(work, [(item, parcel.text) for item, parcel in added])
        self._add_the_rest([(item, parcel.sent) for item, parcel in added])
        self._report.counts += Counts(captured=len(added))

    def _item(self, sent: model.Record, owner: int | None, shortfall: Shortfall) -> Item:
        item = Item(
            **_described(sent.description),
            stamp=renumbered(self._work, sent.stamp),
            state=State.RECORD,
            owner_number=owner,
            marking=self._reception.access.marking(sent.protection.marking, shortfall),
            declared_at=sent.declared_at,
            declared_by=sent.declared_by,
            metadata=plain(self._reception.glossary.held(sent.metadata)),
        )
        # These digests are of our own stored form, which the sender's release need not share.
        earlier = (replace(item, **_described(each.description)) for each in sent.earlier_versions)
        digests = [*map(described_digest, earlier), None]
        listed = (replace(v, described_sha256=d) for v, d in zip(sent.versions, digests))  # noqa: B905
        return replace(item, listed_versions=tuple(listed))

    def _add_the_rest(self, added: Sequence[tuple[Item, model.Record]]) -> None:
        work = self._work
        self._reception.keep_values(
            work, {item.stamp.number: sent.metadata for item, sent in added}
        )
        schedules, book = self._reception.schedules, Rulebook(work)
        for item, sent in added:
            key = type_of(sent.metadata)
            inherited = schedules.of_types.get(key), book.types.get(key, ())
            schedules.keep(work, Kind.RECORD, item.stamp.number, sent.retention, *inherited)
            for ordinal, each in enumerate(sent.earlier_versions, 1):
                put_away(work, replace(item, **_described(each.description)), ordinal, each.text)
            carry_checks(work, item, [replace(c, imported=True) for c in sent.signature_checks])
            for pdf in sent.renditions:
                work.db.execute(
                    insert(renditions), asdict(pdf) | {"item_number": item.stamp.number}
                )
                made = asdict(pdf) | {"made_at": utc_text(pdf.made_at)}
                work.record(Event.ITEM_RENDERED, item, folder=None, **made)
        seen = [
            asdict(each) | {"item_number": item.stamp.number}
            for item, sent in added
            for each in sent.sightings
        ]
        if seen:
            work.db.execute(insert(sightings), seen)
        enqueue(work, JobKind.RECOGNISE_TEXT, [s.stamp.id for _, s in added if s.awaits_text])
        receive_links(work, self._reception, added)

    def _place(self, item: Item, sent: model.Placement, shelf: Shelf, **details: str) -> None:
        stamp = renumbered(self._work, sent.stamp)
        self._placements.append(
            stamp.columns()
            | {"item_number": item.stamp.number, "folder_number": shelf.folder.stamp.number}
            | {"part_number": shelf.number, "placed_at": sent.placed_at}
            | {"placed_by": sent.placed_by}
        )
        if self._raises_folders:
            inheritance.raise_folder(self._work, shelf.folder, [item.marking])
        self._work.record(
            Event.ITEM_PLACEMENT_IMPORTED,
            item,
            folder=shelf.folder,
            part=shelf.ordinal,
            placement=stamp.id,
            made=(utc_text(sent.placed_at), sent.placed_by),
            first_made=(utc_text(stamp.created_at), stamp.created_by),
            **details,
        )

    def _meet_again(self, sent: model.Record, ours: Item, places: _Places, may_add: bool) -> None:
        """Ours stays as it is, but is filed in any of the bag's folders that it never was in."""
        work, name = self._work, (sent.stamp.id, sent.description.title)
        if ours.sha256 != sent.description.sha256:
            self._report.leave_out(*name, "A different record has its identifier.", failed=True)
            return
        self._report.counts += Counts(duplicate=1)
        values = plain(self._reception.glossary.held(sent.metadata))
        marking = self._reception.access.marking(sent.protection.marking, Shortfall())
        if may_add and (ours.title, ours.metadata, ours.marking) != (name[1], values, marking):
            self._report.note(f"'{name[1]}' is here with another title, marking or metadata.")
        within = all_folder_ids(work, [ours])[ours.stamp.number] if places else set()
        for placement, shelf in places:
            if shelf.folder.stamp.id in within or self._was_here(ours, placement):
                continue
            try:
                if not may_add or shelf.shortfall.lists:
                    raise Forbidden
                inheritance.placed(work, shelf.folder, [ours])
            except Forbidden:
                self._report.note(f"'{name[1]}' was not filed again, which would widen its access.")
                continue
            within.add(shelf.folder.stamp.id)
            self._place(ours, placement, shelf, metadata_sha256=metadata_digest(ours, within))

    def _was_here(self, ours: Item, placement: model.Placement) -> bool:
        event = audit_events.c
        naming = event.details.contains(f'"placement":"{placement.stamp.id}"')
        query = select(event.sequence).where(event.object_id == ours.stamp.id, naming)
        return self._work.db.scalar(query.limit(1)) is not None
