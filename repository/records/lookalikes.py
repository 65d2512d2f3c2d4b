"""Items that hold the same thing as another, as far as the actor sees them."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

from sqlalchemy import exists, or_, select

from repository.capture import Description
from repository.fileplan.folders import Folder
from repository.records.item import Item
from repository.records.items import items_where
from repository.records.links import Relation, links_of
from repository.records.tables import components, items, placements
from repository.records.threads import may_name, message_ids
from repository.work import Work

_MOST_WARNINGS = 5
_MOST_TRACED = 500


class Likeness(StrEnum):
    SAME_RECORD = "same-record"
    SAME_CONTENT = "same-content"
    SAME_MESSAGE_ID = "same-message-id"


@dataclass(frozen=True, slots=True)
class FilingWarning:
    likeness: Likeness
    folder: Folder
    #: What the folder holds already.
    record: Item

    @property
    def message(self) -> str:
        if self.likeness is Likeness.SAME_RECORD:
            return f"It is in {self.folder.path} already."
        same = "content" if self.likeness is Likeness.SAME_CONTENT else "message ID"
        return (
            f"{self.folder.path} already holds '{self.record.title}', "
            f"declared by {self.record.declared_by}, which has the same {same}."
        )


def filing_warnings(work: Work, item: Item, folders: Sequence[Folder]) -> list[FilingWarning]:
    """Why filing `item` in these folders may be needless. Ask before it is filed."""
    return [warning for folder in folders for warning in _warnings(work, item, folder)]


def _message_id(described: Description) -> str | None:
    own = described.message.message_id if described.message else None
    return own if own in message_ids(described) else None


def _warnings(work: Work, item: Item, folder: Folder) -> list[FilingWarning]:
    in_folder = exists().where(
        placements.c.item_number == items.c.number,
        placements.c.folder_number == folder.stamp.number,
    )
    if items_where(work, items.c.number == item.stamp.number, in_folder):
        return [FilingWarning(Likeness.SAME_RECORD, folder, item)]
    if item.is_marker:
        return []
    same = items_where(work, items.c.sha256 == item.sha256, in_folder, limit=_MOST_WARNINGS)
    found = [FilingWarning(Likeness.SAME_CONTENT, folder, each) for each in same]
    if message_id := _message_id(item):
        others = items.c.sha256 != item.sha256
        found += [
            FilingWarning(Likeness.SAME_MESSAGE_ID, folder, each)
            for each in items_where(work, may_name([message_id]), others, in_folder)
            if _message_id(each) == message_id
        ]
    return found[:_MOST_WARNINGS]


class CopyKind(StrEnum):
    CONTROLLED = "controlled-copy"
    COPY = "copy"
    #: Captured separately, as happens when a record is downloaded and then added again.
    SAME_CONTENT = "same-content"
    #: It has the item as a component, as when a record is sent out by mail.
    CONTAINS = "contains"


@dataclass(frozen=True, slots=True)
class Copy:
    kind: CopyKind
    item: Item


def copies_of(work: Work, item: Item) -> list[Copy]:
    """Every copy made from the item, and then the newest of the other items that hold its bytes."""
    if item.is_marker:
        return []
    links = links_of(work, item)
    kinds = {Relation.HAS_CONTROLLED_COPY: CopyKind.CONTROLLED, Relation.HAS_COPY: CopyKind.COPY}
    made = [
        Copy(kind, link.other)
        for relation, kind in kinds.items()
        for link in links
        if link.relation is relation
    ]
    known = {item.stamp.id, *(each.item.stamp.id for each in made)}
    originals = (Relation.COPY_OF, Relation.CONTROLLED_COPY_OF)
    known |= {link.other.stamp.id for link in links if link.relation in originals}
    holders = select(components.c.item_number).where(components.c.sha256 == item.sha256)
    same_bytes = or_(items.c.sha256 == item.sha256, items.c.number.in_(holders))
    return made + [
        Copy(CopyKind.SAME_CONTENT if each.sha256 == item.sha256 else CopyKind.CONTAINS, each)
        for each in items_where(work, same_bytes, limit=_MOST_TRACED)
        if each.stamp.id not in known
    ]
