"""Check-out: while one person has a document, nobody else can save or declare it."""

from dataclasses import replace

from sqlalchemy import update

from repository.access.rule import owns
from repository.errors import Conflict, Forbidden
from repository.records.item import CheckOut, Item, State
from repository.records.items import count_items, get_item
from repository.records.tables import items
from repository.text import utc_text
from repository.work import Event, Permission, Work


def require_draft(item: Item) -> None:
    if item.state is State.RECORD:
        raise Conflict(f"'{item.title}' is a record, so its content cannot change.")
    if item.message is not None:
        raise Conflict(f"'{item.title}' is a message, and messages have no versions.")


def has_it_out(work: Work, item: Item) -> bool:
    held, actor = item.check_out, work.actor
    if held is None or held.user_number != actor.user_number:
        return False
    return held.user_number is not None or held.by == actor.name


def require_free(work: Work, item: Item) -> None:
    """Raise `Conflict` if somebody else has it checked out."""
    if item.check_out and not has_it_out(work, item):
        raise Conflict(f"'{item.title}' is checked out by {item.check_out.by}.")


def _set(work: Work, item: Item, held: CheckOut | None, event: Event) -> Item:
    stored = held and [held.by, held.user_number, utc_text(held.at)]
    work.db.execute(update(items).filter_by(number=item.stamp.number).values(check_out=stored))
    work.record(event, item, name=item.filename, size=item.size, version=len(item.versions))
    return replace(item, check_out=held)


def check_out(work: Work, item_id: str) -> Item:
    """Repeating it changes nothing."""
    item = get_item(work, item_id, permission=Permission.CAPTURE)
    require_draft(item)
    require_free(work, item)
    held = CheckOut(work.actor.name, work.actor.user_number, work.now)
    return item if item.check_out else _set(work, item, held, Event.ITEM_CHECKED_OUT)


def end_check_out(work: Work, item: Item) -> Item:
    """Check it in as it stands, if the actor has it out. Raises if somebody else has."""
    require_free(work, item)
    return _set(work, item, None, Event.ITEM_CHECKED_IN) if item.check_out else item


def may_cancel(work: Work, item: Item) -> bool:
    """Its owner may too, or a colleague who has gone away could hold it for ever."""
    if has_it_out(work, item) or work.actor.may(Permission.MANAGE_USERS):
        return True
    return bool(count_items(work, items.c.number == item.stamp.number, owns(work.actor, items)))


def cancel_check_out(work: Work, item_id: str) -> Item:
    item = get_item(work, item_id)
    if item.check_out is None:
        return item
    if not may_cancel(work, item):
        raise Forbidden(f"Only {item.check_out.by} or its owner can cancel this check-out.")
    return _set(work, item, None, Event.ITEM_CHECK_OUT_CANCELLED)
