"""Erases again what was destroyed after the backup was taken."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime

from sqlalchemy import select

from repository.audit.tables import audit_events
from repository.backup.later import ITEM_ENDINGS, LaterEvent
from repository.erasure.grounds import Grounds
from repository.erasure.items import BATCH, erase_items
from repository.erasure.leftovers import release_copies
from repository.erasure.paper import PaperConfirmation
from repository.erasure.places import erase_empty, is_empty
from repository.errors import Conflict
from repository.fileplan.folders import all_folders_where
from repository.fileplan.parts import parts_of
from repository.fileplan.tables import folders
from repository.holds.held import item_is_held
from repository.records.items import items_where
from repository.records.tables import items
from repository.sources.decisions import give_up
from repository.sources.entries import REJECTED
from repository.sources.ledger_tables import quarantine
from repository.storage.schema import in_groups
from repository.stubs.originals import note_destroyed
from repository.stubs.stub import Way
from repository.work import Event, Work

_OF_FOLDERS = (Event.FOLDER_DESTROYED, Event.FOLDER_DELETED)
_OF_PARTS = (Event.PART_DESTROYED, Event.PART_DELETED)


@dataclass
class ErasedAgain:
    ids: set[str] = field(default_factory=set)
    #: One line for each thing that was destroyed, and is back.
    faults: list[str] = field(default_factory=list)

    def has_repeated(self, event: LaterEvent) -> bool:
        if event.action == Event.SOURCE_REJECTED:
            return json.loads(event.details).get("quarantined_id") in self.ids
        return event.object_id in self.ids


def erase_again(work: Work, events: Sequence[LaterEvent]) -> ErasedAgain:
    """Only what an event names: a record may have left a folder before that was destroyed."""
    result, endings = ErasedAgain(), [each for each in events if each.action in ITEM_ENDINGS]
    for grounds, ids in _by_grounds(endings):
        among = items.c.id.in_(ids)
        held = set(work.db.scalars(select(items.c.id).where(among, item_is_held(items.c.number))))
        found = items_where(work, among)
        erase_items(work, [each for each in found if each.stamp.id not in held], grounds)
        result.ids |= {each.stamp.id for each in found} - held
        result.faults += (
            _is_back("Item", each.stamp.id, each.title, "The backup has it on hold.")
            for each in found
            if each.stamp.id in held
        )
    # What was also captured since is not here, but its source would bring it back.
    gone = {(n or None, json.loads(e.details)["sha256"]) for e in endings for n in e.owners}
    note_destroyed(work, gone)
    release_copies(work, gone)
    confirmations: dict[str | None, list[LaterEvent]] = {}
    for each in events:
        if each.action == Event.FOLDER_PAPER_CONFIRMED:
            confirmations.setdefault(each.object_id, []).append(each)
        elif each.action in (*_OF_FOLDERS, *_OF_PARTS):
            _erase_place(work, each, confirmations, result)
        elif each.action == Event.SOURCE_REJECTED:
            _reject_again(work, each, result)
    return result


def _reject_again(work: Work, event: LaterEvent, result: ErasedAgain) -> None:
    told = json.loads(event.details)
    if found := work.db.scalar(select(quarantine.c.id).filter_by(id=told.get("quarantined_id"))):
        first = f"first rejected by {event.actor} on {event.at[:10]}"
        give_up(work, found, f"{REJECTED}: {told['reason']} (again after a restore: {first})")
        result.ids.add(found)


def _is_back(kind: str, object_id: str | None, name: str | None, why: str) -> str:
    return f"{kind} {object_id} ({name}): it was destroyed after the backup, and is back. {why}"


def _grounds(event: LaterEvent) -> Grounds:
    told = json.loads(event.details)
    first = f"first {told['way']} by {event.actor} on {event.at[:10]}"
    return Grounds(Way(told["way"]), f"{told['reason']} (again after a restore: {first})")


def _by_grounds(events: Sequence[LaterEvent]) -> Iterator[tuple[Grounds, list[str | None]]]:
    ids: dict[Grounds, list[str | None]] = {}
    for each in events:
        ids.setdefault(_grounds(each), []).append(each.object_id)
    for grounds, theirs in ids.items():
        yield from ((grounds, batch) for batch in in_groups(theirs, BATCH))


def _word_on_paper(
    work: Work, folder_id: str, ordinal: int | None, later: Sequence[LaterEvent]
) -> PaperConfirmation | None:
    """The last for that folder or part, which may have been given before the backup."""
    query = select(audit_events).filter_by(
        object_id=folder_id, action=Event.FOLDER_PAPER_CONFIRMED.value
    )
    earlier = [LaterEvent(*row) for row in work.db.execute(query.order_by("sequence"))]
    for each in reversed([*earlier, *later]):
        if (told := json.loads(each.details)).get("part") == ordinal:
            at = datetime.fromisoformat(each.at)
            return PaperConfirmation(each.actor, at, told.get("location"), told.get("note"))
    return None


def _erase_place(
    work: Work,
    event: LaterEvent,
    confirmations: Mapping[str | None, Sequence[LaterEvent]],
    result: ErasedAgain,
) -> None:
    is_part = event.action in _OF_PARTS
    folder_id = event.folder_id if is_part else event.object_id
    for folder in all_folders_where(work, folders.c.id == folder_id):
        part = next((p for p in parts_of(work, folder) if p.stamp.id == event.object_id), None)
        if is_part and part is None:
            return
        try:
            if not is_empty(work, folder, part):
                raise Conflict("In the backup it holds items that were not destroyed with it.")
            ordinal, later = part.ordinal if part else None, confirmations.get(folder_id, ())
            paper = _word_on_paper(work, folder.stamp.id, ordinal, later)
            erase_empty(work, folder, part, replace(_grounds(event), paper=paper))
            result.ids.add((part or folder).stamp.id)
        except Conflict as why:
            kind = "Part" if is_part else "Folder"
            result.faults.append(_is_back(kind, event.object_id, event.object_name, str(why)))
