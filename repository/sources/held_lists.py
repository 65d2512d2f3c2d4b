"""A held upload that asked for an access list is guarded by that list while it waits."""

from contextlib import suppress

from sqlalchemy import delete, insert

from repository.access.control_tables import list_entries
from repository.access.groups import group_numbers
from repository.access.users import user_number
from repository.errors import Invalid
from repository.intake import Arrival
from repository.work import Work

_NOBODY = 0


def asks_for_list(arrival: Arrival) -> bool:
    return any((arrival.access or {}).get(name) for name in ("groups", "users", "custodian_only"))


def store_list(work: Work, arrival: Arrival) -> int:
    """The number that the list is stored under. Its sender is on it, as it is still theirs."""
    asked = arrival.access or {}
    entries = {(arrival.owner_number or _NOBODY, "user")}
    for kind, is_group, names in (
        ("group", True, asked.get("groups") or ()),
        ("user", False, asked.get("users") or ()),
        ("custodian", True, filter(None, [asked.get("custodian_group")])),
        ("custodian", False, filter(None, [asked.get("custodian")])),
    ):
        entries |= {(_number_of(work, name, is_group), kind) for name in names}
    number = work.new_stamp().number
    own = {"object_number": number, "list_number": number, "on_class": False}
    rows = [own | {"principal_number": who, "kind": kind} for who, kind in entries]
    work.db.execute(insert(list_entries), rows)
    return number


def _number_of(work: Work, name: str, is_group: bool) -> int:
    """A misspelt name lets nobody in. It is refused when the upload is tried again."""
    with suppress(Invalid):
        return group_numbers(work, [name]).pop() if is_group else user_number(work, name)
    return _NOBODY


def drop_list(work: Work, number: int) -> None:
    work.db.execute(delete(list_entries).filter_by(object_number=number))
