"""The few changes that an item's metadata can undergo, each with its event and a new digest."""

from collections.abc import Sequence
from typing import Any

from sqlalchemy import bindparam, update

from repository.access import inheritance
from repository.capture import Envelope
from repository.errors import Conflict
from repository.records.fixity import all_folder_ids, metadata_digest
from repository.records.item import Item, State
from repository.records.rows import envelopes_json
from repository.records.tables import items
from repository.records.texts import index_again
from repository.storage.schema import in_groups
from repository.text import checked_name
from repository.work import Event, Work

LONGEST_TITLE = 1000
_CHANGEABLE = ("title", "author", "dated", "marking", "state", "declared_at", "declared_by")


def checked_title(title: str) -> str:
    return checked_name(title, "A title", LONGEST_TITLE, field="title")


def checked_reason(reason: str) -> str:
    return checked_name(reason, "The reason", 1000, field="reason")


def changed(work: Work, item: Item, **changes: Any) -> Item:
    """As `dataclasses.replace`, at a fraction of its cost, since every filing comes this way."""
    if unknown := changes.keys() - vars(item).keys():
        raise TypeError(f"An item has no {unknown.pop()}.")
    after = object.__new__(Item)
    vars(after).update(vars(item), stamp=item.stamp._replace(**work.modified()), **changes)
    return after


def save(work: Work, changed_items: Sequence[Item]) -> None:
    if changed_items:
        work.db.execute(
            update(items).where(items.c.number == bindparam("this")),
            [
                {name: getattr(item, name) for name in _CHANGEABLE}
                | {"this": item.stamp.number, **work.modified()}
                for item in changed_items
            ],
        )


def save_declared(work: Work, records: Sequence[Item]) -> None:
    """A quicker `save` for items that have just been declared, and changed in no other way."""
    declared = {"state": State.RECORD, "declared_at": work.now, "declared_by": work.actor.name}
    change = update(items).values(**declared, **work.modified())
    for marking in {each.marking for each in records}:
        for numbers in in_groups(each.stamp.number for each in records if each.marking == marking):
            work.db.execute(change.where(items.c.number.in_(numbers)).values(marking=marking))


def _change(work: Work, item: Item, event: Event, field: str, value: str) -> Item:
    after = changed(work, item, **{field: value})
    save(work, [after])
    digest = metadata_digest(after, all_folder_ids(work, [after])[after.stamp.number])
    work.record(event, after, before=getattr(item, field), after=value, metadata_sha256=digest)
    return after


def retitle(work: Work, item: Item, title: str) -> Item:
    """Change a document's title. A message keeps its subject, and a record its title."""
    title = checked_title(title)
    if title == " ".join(item.title.split()):
        return item
    if item.state is State.RECORD:
        raise Conflict(f"'{item.title}' is a record, so its title is fixed.")
    after = _change(work, item, Event.ITEM_RETITLED, "title", title)
    index_again(work, item, after)
    return after


def mark(work: Work, item: Item, marking: str) -> Item:
    """Apply a marking that the caller has checked against the actor's clearance."""
    if marking == item.marking:
        return item
    inheritance.remarked(work, [item])
    return _change(work, item, Event.ITEM_MARKED, "marking", marking)


def add_envelopes(work: Work, item: Item, envelopes: Sequence[Envelope]) -> Item:
    """A mail system can report one message several times. Nothing reported before is changed."""
    new = tuple(each for each in envelopes if each not in item.envelopes)
    if not new:
        return item
    after = changed(work, item, envelopes=item.envelopes + new)
    this = update(items).filter_by(number=item.stamp.number)
    work.db.execute(this.values(envelopes=envelopes_json(after.envelopes), **work.modified()))
    index_again(work, item, after)
    digest = metadata_digest(after, all_folder_ids(work, [after])[after.stamp.number])
    work.record(Event.ITEM_ENVELOPE_ADDED, after, metadata_sha256=digest)
    return after
