"""Takes in arrivals that a sheet describes, creating the folders that it names."""

from collections.abc import Sequence
from dataclasses import replace

from repository.access.sections import require_in
from repository.describing.items import describe_item
from repository.errors import NotFound
from repository.fileplan.folders import Folder, create_folder, folder_named
from repository.intake.arrivals import Arrival
from repository.intake.batch import Receipt, take_in
from repository.records.item import Item, State
from repository.records.items import items_where
from repository.records.tables import items
from repository.storage.schema import in_groups
from repository.work import Permission, Work


def folder_for(work: Work, typed: str) -> tuple[Folder, bool]:
    """The folder with that path, title or reference, and whether it had to be created."""
    try:
        folder, is_new = folder_named(work, typed), False
    except NotFound:
        folder, is_new = create_folder(work, typed), True
    require_in(work, Permission.DECLARE, folder)
    return folder, is_new


def take_in_listed(work: Work, arrivals: Sequence[Arrival]) -> list[Receipt]:
    """`take_in`, for arrivals of one owner that name their folders in `folder_paths`.

    An item that is held already keeps its description, so that a second run undoes nobody's edits.
    But a document that is now to be declared takes the arrival's, or the record would never get it.
    """
    work.require(Permission.IMPORT_RECORDS)
    paths = dict.fromkeys(path for each in arrivals for path in each.folder_paths)
    folder_ids = {path: folder_for(work, path)[0].stamp.id for path in paths}
    held, met, ready = _held(work, arrivals), set(), []
    for arrival in arrivals:
        sha256 = arrival.staged.description.sha256
        item = held.get(sha256)
        if item and item.state is State.DOCUMENT and arrival.folder_paths and sha256 not in met:
            _describe(work, item, arrival)
        if item or sha256 in met:
            arrival = replace(arrival, title=None)
        met.add(sha256)
        first, *more = [folder_ids[path] for path in arrival.folder_paths] or [""]
        ready.append(
            replace(arrival, folder_id=first or None, more_folder_ids=more, folder_paths=())
        )
    return take_in(work, ready) if ready else []


def _held(work: Work, arrivals: Sequence[Arrival]) -> dict[str, Item]:
    digests = {each.staged.description.sha256 for each in arrivals}
    return {
        item.sha256: item
        for group in in_groups(digests)
        for item in items_where(
            work,
            items.c.sha256.in_(group),
            items.c.owner_number.is_not_distinct_from(arrivals[0].owner_number),
        )
    }


def _describe(work: Work, item: Item, arrival: Arrival) -> None:
    describe_item(
        work,
        item.stamp.id,
        arrival.metadata or {},
        record_type=arrival.record_type,
        title=arrival.title,
        author=arrival.author,
        dated=arrival.dated,
    )
