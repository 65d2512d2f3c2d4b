"""A held upload is guarded by the access list that it asked for while it waits.

An attachment or a version is guarded by the lists of the item that it belongs to.
"""

from contextlib import suppress

from sqlalchemy import delete, insert, select

from repository.access.control_tables import list_entries
from repository.access.groups import group_numbers
from repository.access.inheritance import guard_alike, lists_over
from repository.access.users import user_number
from repository.errors import Invalid
from repository.intake import Arrival
from repository.records.tables import items
from repository.work import Work

_NOBODY = 0


def needs_list(work: Work, arrival: Arrival) -> bool:
    return _asks_for_list(arrival) or bool(_inherited(work, arrival))


def _inherited(work: Work, arrival: Arrival) -> set[int]:
    item_id = arrival.taken_from or arrival.version_of
    number = item_id and work.db.scalar(select(items.c.number).filter_by(id=item_id))
    return lists_over(work, int(number)) if number else set()


def _asks_for_list(arrival: Arrival) -> bool:
    return any((arrival.access or {}).get(name) for name in ("groups", "users", "custodian_only"))


def store_list(work: Work, arrival: Arrival) -> int:
    """The number that its lists are stored under."""
    number = work.new_stamp().number
    if _asks_for_list(arrival):
        _store_asked(work, arrival, number)
    guard_alike(work, _inherited(work, arrival), number)
    return number


def _store_asked(work: Work, arrival: Arrival, number: int) -> None:
    """Its sender is on the list, as it is still theirs."""
    asked = arrival.access or {}
    entries = {(arrival.owner_number or _NOBODY, "user")}
    for kind, is_group, names in (
        ("group", True, asked.get("groups") or ()),
        ("user", False, asked.get("users") or ()),
        ("custodian", True, filter(None, [asked.get("custodian_group")])),
        ("custodian", False, filter(None, [asked.get("custodian")])),
    ):
        entries |= {(_number_of(work, name, is_group), kind) for name in names}
    own = {"object_number": number, "list_number": number, "on_class": False}
    rows = [own | {"principal_number": who, "kind": kind} for who, kind in entries]
    work.db.execute(insert(list_entries), rows)


def _number_of(work: Work, name: str, is_group: bool) -> int:
    """A misspelt name lets nobody in. It is refused when the upload is tried again."""
    with suppress(Invalid):
        return group_numbers(work, [name]).pop() if is_group else user_number(work, name)
    return _NOBODY


def drop_list(work: Work, number: int) -> None:
    work.db.execute(delete(list_entries).filter_by(object_number=number))
