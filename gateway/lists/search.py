"""What a search finds."""

from collections.abc import Iterator
from typing import Any

from connectors.sheets.listing import Listing
from gateway.lists.items import AT_ONCE, item_listing
from repository.search.results import search
from repository.work import Work


def results(work: Work, q: str = "") -> Listing:
    def batches() -> Iterator[list[Any]]:
        page = search(work, q, limit=AT_ONCE)
        yield page.items
        while page.next_after is not None:
            page = search(work, q, limit=AT_ONCE, after=page.next_after)
            yield page.items

    return item_listing(work, "Search results", batches(), {"query": q})


LISTS = {"search": results}
