"""What a caller can ask for along with a capture, beyond what a source's batch needs."""

from repository.describing.items import describe_item
from repository.fileplan.folders import Folder, folder_at
from repository.intake.arrivals import Arrival
from repository.records.declaration import folders_to_file_in
from repository.records.item import Item, State
from repository.work import Work

_DESCRIBING = ("title", "author", "dated", "record_type", "metadata")


def folders_for(work: Work, arrival: Arrival) -> list[Folder]:
    """All that it names, the most highly marked first."""
    first = () if arrival.folder_id is None else (arrival.folder_id,)
    at_paths = (folder_at(work, path).stamp.id for path in arrival.folder_paths)
    return folders_to_file_in(work, (*first, *arrival.more_folder_ids, *at_paths))


def described(work: Work, item: Item, arrival: Arrival, *, is_new: bool) -> Item:
    """Amend a document as its caller asks, so that the trail also keeps what the file said.

    A new item has its type and fields already, and a replay must not undo a person's edits.
    """
    if item.state is State.RECORD or (arrival.origin.route.replays and not is_new):
        return item
    record_type, given = (None, None) if is_new else (arrival.record_type, arrival.metadata)
    if not (record_type or given or arrival.author or arrival.dated):
        return item
    return describe_item(
        work,
        item.stamp.id,
        given or {},
        record_type=record_type,
        author=arrival.author,
        dated=arrival.dated,
    )


def unapplied(item: Item, arrival: Arrival) -> tuple[str, ...]:
    """Ask before the item is filed."""
    if item.state is State.DOCUMENT:
        return ()
    return tuple(name for name in _DESCRIBING if getattr(arrival, name))
