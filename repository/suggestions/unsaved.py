"""What can be said of a message or document that is not stored, and may never be."""

from repository.capture import Description, Text
from repository.fileplan.folders import Folder
from repository.records.item import Item, State
from repository.records.items import items_where
from repository.records.placements import placements_of
from repository.records.threads import may_name
from repository.suggestions.suggesting import Suggestion, suggest_folders
from repository.work import Stamp, Work


def suggest_for_unsaved(work: Work, described: Description, text: Text) -> list[Suggestion]:
    name, now = work.actor.name, work.now
    item = Item(
        **{each: getattr(described, each) for each in Description.__dataclass_fields__},
        stamp=Stamp("", 0, "", "", name, now, name, now),
        owner_number=work.actor.user_number,
        marking="",
    )
    return suggest_folders(work, [item], texts={"": text})[""]


def folders_holding(work: Work, message_id: str) -> list[Folder]:
    """Where the actor sees a record with that Message-ID, whoever filed it."""
    records = [
        each
        for each in items_where(work, may_name([message_id]))
        if each.state is State.RECORD and each.message and each.message.message_id == message_id
    ]
    placed = placements_of(work, records).values()
    return list({each.folder.stamp.id: each.folder for some in placed for each in some}.values())
