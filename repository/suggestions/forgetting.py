"""Erases what was learnt of items that are destroyed."""

from collections.abc import Iterable

from sqlalchemy import delete

from repository.storage.schema import in_groups
from repository.suggestions.tables import automatic_filings, suggestion_features, suggestion_links
from repository.work import Work


def forget_items(work: Work, item_numbers: Iterable[int]) -> None:
    """Call it in the transaction that erases their text and records the event of it.

    Every process then drops them from memory before its next suggestion. A move needs no call.
    """
    for numbers in in_groups(item_numbers):
        for table in (suggestion_features, suggestion_links, automatic_filings):
            work.db.execute(delete(table).where(table.c.item_number.in_(numbers)))
