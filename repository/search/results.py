"""Running a search."""

from sqlalchemy import ColumnElement, false, true

from repository.records.items import Page, count_items, page_of
from repository.records.tables import items
from repository.search.query import parse
from repository.storage.fulltext import index_of
from repository.work import Work


def _matching(work: Work, query: str) -> ColumnElement[bool]:
    if query.strip() in ("", "*", '""'):
        return true()
    phrases = parse(query)
    return index_of(work.db).matches(items.c.number, phrases) if phrases else false()


def search(work: Work, query: str, *, limit: int = 50, after: int | None = None) -> Page:
    """The items that have every word of `query`, newest first. An empty query matches all."""
    return page_of(work, _matching(work, query), limit=limit, after=after)


def count_matches(work: Work, query: str) -> int:
    return count_items(work, _matching(work, query))
