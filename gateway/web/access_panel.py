"""What `_access.html` shows on the page of a class, a folder or an item."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from repository.access.tree import Protected
from repository.audit.earlier_lists import PreviousList, previous_lists
from repository.protection.controls import AccessList, Controls
from repository.protection.reading import Access, get_access
from repository.protection.withheld import Withheld, withheld_in

if TYPE_CHECKING:
    from gateway.http.caller import Caller

_SHOWN = 50


@dataclass(frozen=True, slots=True)
class Panel:
    access: Access | None
    withheld: list[Withheld]
    previous_lists: list[PreviousList]


def panel_for(caller: "Caller", thing: Protected | None) -> Panel:
    """None is the top of the plan."""
    object_id = thing.stamp.id if thing else None
    with caller.read() as work:
        access = get_access(work, object_id) if object_id else None
        earlier = previous_lists(work, access) if access else []
        return Panel(access, withheld_in(work, object_id, _SHOWN), earlier)


def _who(listed: AccessList) -> str:
    groups = f"members of {', '.join(listed.groups)}" if listed.groups else None
    keeper = f"the custodian, {listed.custodian}" if listed.custodian else None
    return "; ".join(filter(None, [groups, ", ".join(listed.users), keeper]))


def facts_of(controls: Controls, marking: str, with_lists: bool = True) -> list[tuple[str, str]]:
    """The controls of something that has `marking`, in words, as names and values."""
    keeper, on = controls.custodian or controls.custodian_group, controls.expires_on
    is_limited = controls.groups or controls.users or controls.custodian_only
    own = AccessList(controls.groups, controls.users, keeper if is_limited else None)
    lists = [("Limited to", _who(own)), *(("Kept limit", _who(each)) for each in controls.kept)]
    falls_to = (controls.expires_to or "").replace("-", " ")
    day, stays = f"{on.day} {on:%b %Y}" if on else "", controls.expires_to == marking
    facts = [
        ("To be reviewed", day) if stays else ("Expires", day and f"{day}, to {falls_to}"),
        ("Descriptors", ", ".join(controls.descriptors)),
        ("Custodian", keeper or ""),
        *(lists if with_lists else ()),
        ("Exception", "The limits of its classes do not hold" if controls.stands_alone else ""),
        ("Shared with", _who(AccessList(controls.shared_groups, controls.shared_users))),
    ]
    return [(name, value) for name, value in facts if value]


def changes_in_words(details: Mapping[str, Any]) -> str:
    """The `before` and `after` of an event that changed controls, a user or a group."""

    def worded(value: object) -> str:
        if isinstance(value, list):
            return ", ".join(map(worded, value)) or "none"
        if isinstance(value, dict):
            return worded([each for each in value.values() if each])
        return "yes" if value is True else "no" if value is False else str(value or "none")

    before, after = details.get("before", {}), details.get("after", {})
    changes = [
        f"{name.replace('_', ' ').capitalize()}: from {worded(before[name])} to {worded(value)}."
        for name, value in after.items()
    ]
    return " ".join(filter(None, [*changes, details.get("reason")]))


ACCESS_FILTERS: dict[str, Callable[..., Any]] = {
    "access_facts": facts_of,
    "who_is_listed": _who,
    "changes_in_words": changes_in_words,
}
