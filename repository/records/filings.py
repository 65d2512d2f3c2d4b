"""The log of filings and un-filings, from which a learner in any process can catch up."""

from collections.abc import Iterable

from sqlalchemy import insert

from repository.fileplan.folders import Folder
from repository.records.item import Item
from repository.records.tables import filings
from repository.work import Work


def log_filings(
    work: Work, records: Iterable[Item], folder: Folder, *, filed: bool, automatic: bool = False
) -> None:
    """Writers take turns, so no row ever appears below a sequence that a reader has seen."""
    entry = {
        "folder_number": folder.stamp.number,
        "user_number": work.actor.user_number,
        "filed": filed,
        "automatic": automatic,
    }
    rows = [entry | {"item_number": each.stamp.number} for each in records]
    work.db.execute(insert(filings), rows)
