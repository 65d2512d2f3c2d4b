"""A folder's records or a search's results, known by the address of the page that lists them."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any
from urllib.parse import parse_qsl, urlsplit

from gateway.web.routing import local_address
from gateway.web.search_address import search_at
from repository.errors import Invalid, NotFound
from repository.fileplan.folders import Folder, get_folder
from repository.records.item import Item
from repository.records.items import records_in
from repository.search.choices import Kind
from repository.search.results import search
from repository.work import Work

_AT_ONCE = 200
_FURTHEST_STEPPED = 2000


@dataclass(frozen=True, slots=True)
class Listing:
    address: str
    title: str
    kind: Kind
    total: int
    #: Its items, folders or classes in order, read as they are asked for.
    entries: Iterator[Any]
    folder: Folder | None = None


@dataclass(frozen=True, slots=True)
class Steps:
    listing: Listing
    #: From 1. None if the item is not in the list, or is too far down it.
    place: int | None = None
    previous: Item | None = None
    next: Item | None = None


def listing_at(work: Work, address: str) -> Listing:
    parts = urlsplit(local_address(address))
    fields = dict(parse_qsl(parts.query))
    if parts.path == "/search":
        found = search_at(work, fields)
        wanted, order = found.wanted, found.order
        words = found.asked.written(wanted.query)
        title = f"Results for “{words}”" if words else "Everything"
        if found.saved:
            title = ", ".join([found.saved.name, *(wanted.values or {}).values()])
        paged = _paged(lambda at: search(work, wanted, order=order, limit=_AT_ONCE, after=at))
        return Listing(address, title, wanted.kind, *paged)
    if parts.path.startswith("/folders/"):
        folder = get_folder(work, parts.path.removeprefix("/folders/"))
        typed = fields.get("part", "")
        part = int(typed) if typed.isdecimal() and len(typed) < 10 else None
        paged = _paged(lambda at: records_in(work, folder, part=part, limit=_AT_ONCE, after=at))
        title = f"{folder.path}, part {part}" if part else folder.path
        return Listing(address, title, Kind.ITEMS, *paged, folder)
    raise NotFound("There is no such list.")


def _paged(page_after: Callable[[Any], Any]) -> tuple[int, Iterator[Any]]:
    def entries(page: Any) -> Iterator[Any]:
        yield from page.items
        while page.next_after is not None:
            page = page_after(page.next_after)
            yield from page.items

    first = page_after(None)
    return first.total, entries(first)


def steps_in(work: Work, address: str, item: Item) -> Steps | None:
    """None if there is no such list, which is no reason not to show the item."""
    try:
        listing = listing_at(work, address)
    except (Invalid, NotFound):
        return None
    previous = None
    for place, each in enumerate(islice(listing.entries, _FURTHEST_STEPPED), 1):
        if each.stamp.id == item.stamp.id:
            return Steps(listing, place, previous, next(listing.entries, None))
        previous = each
    return Steps(listing)


PANELS = {"steps": steps_in}
