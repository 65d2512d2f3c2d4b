"""The ways to every page. A module that has pages for managing things lists them in `MANAGE`."""

from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from gateway.discovery import offered_by
from repository.work import Actor, Permission


class Area(StrEnum):
    """The headings of the Manage page, in their order."""

    CAPTURE = "Capture"
    FILE_PLAN = "File plan and metadata"
    PAPER = "Paper"
    RETENTION = "Retention and disposal"
    EXCHANGE = "Import and export"
    PEOPLE = "People and access"
    OVERSIGHT = "Oversight"


@dataclass(frozen=True, slots=True)
class MenuEntry:
    area: Area
    title: str
    address: str
    about: str
    permission: Permission


class Link(NamedTuple):
    title: str
    address: str
    is_current: bool


class Frame(NamedTuple):
    tabs: list[Link]
    #: The area that a page of Manage is in, and that area's pages.
    area: Area | None
    siblings: list[Link]


#: Daily work has a tab of its own. Of several addresses, it is the first that the user may open.
_PROMOTED = (("/disposals", "/retention/due"), ("/sources",), ("/reports",), ("/audit",))
#: These come first in their areas, and the rest follow by title.
_LEADING = (
    "/sources",
    "/quarantine",
    "/retention/due",
    "/disposals",
    "/users",
    "/reports",
    "/audit",
)


@cache
def _entries() -> list[MenuEntry]:
    def order(entry: MenuEntry) -> tuple[int, str]:
        return (*_LEADING, entry.address).index(entry.address), entry.title

    offered = offered_by("gateway.web", "MANAGE")
    return sorted((entry for entries in offered for entry in entries), key=order)


def areas_for(actor: Actor) -> dict[Area, list[MenuEntry]]:
    allowed = [entry for entry in _entries() if actor.may(entry.permission)]
    areas = {area: [each for each in allowed if each.area == area] for area in Area}
    return {area: entries for area, entries in areas.items() if entries}


def frame_for(actor: Actor, path: str) -> Frame:
    """What leads from the page at `path` to the others."""
    areas = areas_for(actor)
    managed = {entry.address: entry for entries in areas.values() for entry in entries}
    tabs = {"/": "Home"}
    if actor.may_somewhere(Permission.CAPTURE) or actor.may_somewhere(Permission.DECLARE):
        tabs["/inbox"] = "Inbox"
    if actor.may_somewhere(Permission.CAPTURE):
        tabs["/workspace"] = "Workspace"
    tabs["/plan"] = "File plan"
    for addresses in _PROMOTED:
        if first := next((managed[each] for each in addresses if each in managed), None):
            tabs[first.address] = first.title
    if managed.keys() - tabs.keys():
        tabs["/manage"] = "Manage"

    above = (each for each in (*tabs, *managed) if f"{path}/".startswith(f"{each}/"))
    here = max(above, key=len, default="")
    tab = "/manage" if here in managed and here not in tabs else here
    area = managed[here].area if here in managed else None
    siblings = areas[area] if area else []
    return Frame(
        [Link(title, address, address == tab) for address, title in tabs.items()],
        area,
        [Link(each.title, each.address, each.address == here) for each in siblings],
    )
