"""Takes in a batch of arrivals, in a number of statements that does not grow with the batch."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache

from sqlalchemy import select

from repository.access import inheritance
from repository.access.markings import Markings, get_markings
from repository.access.sections import require_in
from repository.encryption.limiting import take_in_encrypted
from repository.errors import Forbidden, Objection
from repository.fileplan.folders import get_folder, require_takes_records
from repository.intake.arrivals import DESCRIBING_FIELDS, Arrival
from repository.intake.keeping import keep
from repository.intake.sightings import add_sightings, record_capture
from repository.intake.wishes import described, folders_for, unapplied
from repository.metadata.catalogue import Catalogue
from repository.metadata.items import item_values, save_values
from repository.protection.changing import give_access
from repository.records.changes import add_envelopes, changed, checked_title, mark, retitle
from repository.records.declaration import file_items
from repository.records.findings import record_findings
from repository.records.item import Item, State
from repository.records.items import get_item, items_where
from repository.records.lookalikes import FilingWarning, filing_warnings
from repository.records.tables import earlier_versions, items
from repository.storage.schema import in_groups
from repository.work import Permission, Work

#: What makes two arrivals the same item: their owner and their bytes.
_Identity = tuple[int | None, str]


@dataclass(frozen=True, slots=True)
class Receipt:
    item: Item
    duplicate: bool
    filing_warnings: tuple[FilingWarning, ...] = ()
    #: The arrival's fields that had no effect, because the item was a record already.
    unapplied: tuple[str, ...] = ()


def take_in(
    work: Work, arrivals: Sequence[Arrival], *, warn: bool = False, likely: Sequence[Item] = ()
) -> list[Receipt]:
    """Store each arrival as a new item, or as a sighting of the one that its owner has already.

    Returns a receipt for each, in order. If any arrival breaks a rule, the whole call raises.
    `warn` asks for filing warnings, which cost statements for each arrival. Of several items that
    have an arrival's bytes, one in `likely` comes first.
    """
    work.require(Permission.CAPTURE)
    if not work.actor.sees_everything and any(
        arrival.owner_number != work.actor.user_number for arrival in arrivals
    ):
        raise Forbidden("You can capture documents only as your own.")
    markings, held = get_markings(work), _held_already(work, arrivals)
    held |= {(item.owner_number, item.sha256): item for item in likely}
    held |= _held_as_versions(work, arrivals, held)
    catalogue = cache(lambda: Catalogue(work))
    new, repeated, is_duplicate = [], [], []
    for arrival in arrivals:
        is_duplicate.append(_identity(arrival) in held)
        if is_duplicate[-1]:
            repeated.append(arrival)
        else:
            held[_identity(arrival)] = _new_item(work, arrival, markings, catalogue)
            new.append(arrival)
    _require_open_folders(work, new)
    keep(
        work,
        new=[(held[_identity(arrival)], arrival.staged) for arrival in new],
        repeated=[(held[_identity(arrival)], arrival.staged) for arrival in repeated],
    )
    if values := {i.stamp.number: i.metadata for a in new if (i := held[_identity(a)]).metadata}:
        save_values(catalogue(), {number: ({}, each) for number, each in values.items()})
    for arrival in (each for each in new if each.taken_from):
        whole, folder = get_item(work, str(arrival.taken_from)), folders_for(work, arrival)[:1]
        inheritance.copied(work, whole, held[_identity(arrival)], folder[0] if folder else None)
    add_sightings(
        work,
        first=[(held[_identity(arrival)], arrival.origin) for arrival in new],
        later=[(held[_identity(arrival)], arrival.origin) for arrival in repeated],
    )
    for arrival in repeated:
        held[_identity(arrival)] = amend(work, held[_identity(arrival)], arrival, markings)
    remarks = []
    for arrival, duplicate in zip(arrivals, is_duplicate, strict=True):
        item = held[_identity(arrival)]
        held[_identity(arrival)] = item = described(work, item, arrival, is_new=not duplicate)
        warnings = filing_warnings(work, item, folders_for(work, arrival)) if warn else ()
        remarks.append((duplicate, tuple(warnings), unapplied(item, arrival)))
    _file(work, arrivals, held)
    for arrival in arrivals:
        if arrival.access:
            item = held[_identity(arrival)]
            marking = give_access(work, item, arrival.access)
            held[_identity(arrival)] = changed(work, item, marking=marking)
    for arrival in (each for each in new if each.staged.description.encrypted):
        take_in_encrypted(work, held[_identity(arrival)], arrival.staged.key_ids)
    return [Receipt(held[_identity(a)], *said) for a, said in zip(arrivals, remarks, strict=True)]


def _identity(arrival: Arrival) -> _Identity:
    return arrival.owner_number, arrival.staged.description.sha256


def _held_already(work: Work, arrivals: Sequence[Arrival]) -> dict[_Identity, Item]:
    """Only items that the actor sees count, so a duplicate never gives a hidden one away."""
    held: dict[_Identity, Item] = {}
    for owner in {arrival.owner_number for arrival in arrivals}:
        digests = {sha256 for whose, sha256 in map(_identity, arrivals) if whose == owner}
        for group in in_groups(digests):
            theirs = items.c.owner_number.is_not_distinct_from(owner)
            for item in items_where(work, items.c.sha256.in_(group), theirs):
                held[owner, item.sha256] = item
    return held


def _held_as_versions(
    work: Work, arrivals: Sequence[Arrival], held: dict[_Identity, Item]
) -> dict[_Identity, Item]:
    """A replay can bring bytes that have since become an earlier version.

    Whoever sends them anew, or wants them filed, means those bytes and not the latest version.
    """
    wanted = {_identity(each) for each in arrivals if each.staged.description.message is None}
    found: dict[_Identity, Item] = {}
    for group in in_groups(sha256 for _, sha256 in wanted - held.keys()):
        having = select(earlier_versions.c.item_number).where(earlier_versions.c.sha256.in_(group))
        numbers = work.db.scalars(having).all()
        for item in items_where(work, items.c.number.in_(numbers)) if numbers else ():
            found |= {(item.owner_number, each.sha256): item for each in item.versions}
    for each in arrivals if found else ():
        if not (each.origin.route.replays and each.is_plain):
            found.pop(_identity(each), None)
    return {identity: item for identity, item in found.items() if identity not in held}


def _new_item(
    work: Work, arrival: Arrival, markings: Markings, catalogue: Callable[[], Catalogue]
) -> Item:
    objection = arrival.staged.objection
    if objection and not arrival.accepted:
        raise Objection(objection)
    fields = {name: getattr(arrival.staged.description, name) for name in DESCRIBING_FIELDS}
    if arrival.title is not None:
        fields["title"] = checked_title(arrival.title)
    if arrival.record_type or arrival.metadata:
        fields["metadata"] = item_values(
            catalogue(),
            {},
            arrival.record_type,
            arrival.metadata or {},
            is_message=fields["message"] is not None,
        )
    item = Item(
        **fields,
        stamp=work.new_stamp(),
        owner_number=arrival.owner_number,
        marking=markings.chosen_by(work.actor, arrival.marking),
    )
    record_capture(work, item, arrival.origin)
    record_findings(work, item, arrival.staged.findings)
    return item


def _require_open_folders(work: Work, arrivals: Sequence[Arrival]) -> None:
    """Refuse before any file is put in place, since a rollback does not remove files."""
    for folder_id in {arrival.folder_id for arrival in arrivals if arrival.folder_id is not None}:
        folder = get_folder(work, folder_id)
        require_in(work, Permission.DECLARE, folder)
        require_takes_records(folder)


def amend(work: Work, item: Item, arrival: Arrival, markings: Markings) -> Item:
    """A duplicate can raise the item's marking but not lower it, and can retitle a document."""
    if arrival.title is not None and item.state is State.DOCUMENT:
        item = retitle(work, item, arrival.title)
    item = add_envelopes(work, item, arrival.staged.description.envelopes)
    asked = markings.chosen_by(work.actor, arrival.marking)
    return mark(work, item, markings.higher(item.marking, asked))


def _file(work: Work, arrivals: Sequence[Arrival], held: dict[_Identity, Item]) -> None:
    bound_for: dict[str, dict[_Identity, None]] = {}
    for arrival in arrivals:
        if arrival.more_folder_ids or arrival.folder_paths:
            for folder in folders_for(work, arrival):
                [held[_identity(arrival)]] = file_items(work, [held[_identity(arrival)]], folder)
        elif arrival.folder_id is not None:
            bound_for.setdefault(arrival.folder_id, {})[_identity(arrival)] = None
    for folder_id, identities in bound_for.items():
        filed = file_items(work, [held[each] for each in identities], get_folder(work, folder_id))
        held.update(zip(identities, filed, strict=True))
