"""Links between items. One shows only to those who see both of its ends."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum

from sqlalchemy import bindparam, delete, insert, select

from repository.access.rule import sees_item
from repository.access.sections import may_in, require_in
from repository.errors import Conflict, Forbidden, Invalid, NotFound
from repository.records.changes import checked_reason
from repository.records.item import Item, State
from repository.records.items import get_item, items_where
from repository.records.tables import item_links, items
from repository.storage.schema import in_groups
from repository.work import Event, Permission, Work


class Relation(StrEnum):
    """What an item is to the other one."""

    SUPERSEDED_BY = "superseded-by"
    SUPERSEDES = "supersedes"
    COPY_OF = "copy-of"
    HAS_COPY = "has-copy"
    CONTROLLED_COPY_OF = "controlled-copy-of"
    HAS_CONTROLLED_COPY = "has-controlled-copy"
    CONTINUED_AS = "continued-as"
    CONTINUES = "continues"
    VERSION_OF = "version-of"
    HAS_DECLARED_VERSION = "has-declared-version"
    SEE_ALSO = "see-also"
    EXTRACT_OF = "extract-of"
    HAS_EXTRACT = "has-extract"


_PAIRS = {
    Relation.SUPERSEDED_BY: Relation.SUPERSEDES,
    Relation.HAS_COPY: Relation.COPY_OF,
    Relation.HAS_CONTROLLED_COPY: Relation.CONTROLLED_COPY_OF,
    Relation.CONTINUED_AS: Relation.CONTINUES,
    Relation.HAS_DECLARED_VERSION: Relation.VERSION_OF,
    Relation.SEE_ALSO: Relation.SEE_ALSO,
    Relation.HAS_EXTRACT: Relation.EXTRACT_OF,
}
INVERSE = _PAIRS | {back: forth for forth, back in _PAIRS.items()}
_SUCCESSION = (Relation.SUPERSEDED_BY, Relation.SUPERSEDES)
_EVENTS = {
    Relation.SUPERSEDED_BY: Event.ITEM_SUPERSEDED,
    Relation.HAS_COPY: Event.ITEM_COPIED,
    Relation.HAS_CONTROLLED_COPY: Event.ITEM_COPIED,
    Relation.HAS_EXTRACT: Event.ITEM_EXTRACTED,
}
#: The events that make a link, each at one of its ends.
LINKING = frozenset({Event.ITEM_LINKED, *_EVENTS.values()})


@dataclass(frozen=True, slots=True)
class Link:
    relation: Relation
    other: Item
    reason: str | None
    linked_at: datetime
    linked_by: str


def title_to_keep(relation: str, other_title: str) -> str:
    """How an item's events and bags name the other end. An original's title may be masked."""
    return "the originating record" if relation == Relation.EXTRACT_OF else other_title


def links_of(work: Work, item: Item) -> list[Link]:
    """In the order of `Relation`, and then oldest first."""
    own = item_links.c.item_number == item.stamp.number
    linked = items.c.number.in_(select(item_links.c.other_number).where(own))
    seen = {other.stamp.number: other for other in items_where(work, linked)}
    found = [
        Link(Relation(row.relation), other, row.reason, row.linked_at, row.linked_by)
        for row in work.db.execute(select(item_links).where(own).order_by("linked_at"))
        if (other := seen.get(row.other_number))
    ]
    return sorted(found, key=lambda each: list(Relation).index(each.relation))


_ANY_LINK = (
    select(item_links.c.item_number)
    .where(item_links.c.item_number.in_(bindparam("numbers", expanding=True)))
    .limit(1)
)


def linked_ids(work: Work, these: Sequence[Item]) -> dict[int, list[tuple[Relation, str]]]:
    """For lists: by item number, each link's relation and the id of its other end."""
    found: dict[int, list[tuple[Relation, str]]] = {each.stamp.number: [] for each in these}
    link = item_links.c
    for group in in_groups(found):
        # Few items have links, and the access rule is slow to build.
        if work.db.execute(_ANY_LINK, {"numbers": group}).first() is None:
            continue
        query = select(link.item_number, link.relation, items.c.id).where(
            items.c.number == link.other_number, sees_item(work.actor, items)
        )
        rows = work.db.execute(query.where(link.item_number.in_(group)).order_by(link.linked_at))
        for number, relation, other_id in rows:
            found[number].append((Relation(relation), other_id))
    return found


def _find(work: Work, item: Item, relation: Relation, other: Item) -> Link | None:
    between = (each for each in links_of(work, item) if each.other.stamp.id == other.stamp.id)
    return next((each for each in between if each.relation is relation), None)


def link_items(
    work: Work, item_id: str, relation: Relation, other_id: str, reason: str = ""
) -> Link:
    """Refer from each item to the other, or say that one supersedes. Repeating it is harmless."""
    item, other = get_item(work, item_id), get_item(work, other_id)
    if item.stamp.id == other.stamp.id:
        raise Invalid("An item cannot be linked to itself.")
    if relation is Relation.SEE_ALSO:
        require_in(work, Permission.DECLARE, item)
    elif relation is Relation.SUPERSEDED_BY:
        _check_succession(work, item, other)
    elif relation is Relation.SUPERSEDES:
        _check_succession(work, other, item)
    else:
        raise Invalid("That link is made only by copying, saving, declaring or making an extract.")
    return _find(work, item, relation, other) or add_link(work, item, relation, other, reason)


def _check_succession(work: Work, old: Item, new: Item) -> None:
    """Hidden links do not count, since a refusal would give them away."""
    require_in(work, Permission.AMEND_RECORD, old)
    for each in (old, new):
        if each.state is not State.RECORD:
            raise Conflict(f"'{each.title}' is not a record yet. File it first.")
    waiting, met = [new], {new.stamp.id}
    while waiting:
        for link in links_of(work, waiting.pop()):
            if link.relation is Relation.SUPERSEDED_BY and link.other.stamp.id not in met:
                met.add(link.other.stamp.id)
                waiting.append(link.other)
    if old.stamp.id in met:
        raise Conflict(f"'{old.title}' has itself taken the place of '{new.title}'.")


def add_link(work: Work, item: Item, relation: Relation, other: Item, reason: str = "") -> Link:
    """For a caller that has checked the actor's rights."""
    why = checked_reason(reason) if reason.strip() else None
    for here, named, there in ((item, relation, other), (other, INVERSE[relation], item)):
        row = _key(here, named, there) | {"linked_at": work.now, "linked_by": work.actor.name}
        work.db.execute(insert(item_links), row | {"reason": why})
        _record(work, _EVENTS.get(named, Event.ITEM_LINKED), here, named, there, why)
    return Link(relation, other, why, work.now, work.actor.name)


def may_unlink(work: Work, item: Item, link: Link) -> bool:
    """Where a copy came from is never forgotten. A see-also link is also its maker's to remove."""
    if link.relation in _SUCCESSION:
        old = item if link.relation is Relation.SUPERSEDED_BY else link.other
        return may_in(work, Permission.AMEND_RECORD, old)
    is_own = link.linked_by == work.actor.name and may_in(work, Permission.DECLARE, item)
    return link.relation is Relation.SEE_ALSO and (
        is_own or may_in(work, Permission.AMEND_RECORD, item)
    )


def unlink_items(
    work: Work, item_id: str, relation: Relation, other_id: str, reason: str = ""
) -> None:
    item, other = get_item(work, item_id), get_item(work, other_id)
    if (link := _find(work, item, relation, other)) is None:
        raise NotFound("There is no such link.")
    if relation not in (Relation.SEE_ALSO, *_SUCCESSION):
        raise Conflict(
            "The link between a record and its copy, draft or extract cannot be removed."
        )
    if not may_unlink(work, item, link):
        raise Forbidden("You are not allowed to remove this link.")
    why = checked_reason(reason) if reason.strip() else None
    for here, named, there in ((item, relation, other), (other, INVERSE[relation], item)):
        work.db.execute(delete(item_links).filter_by(**_key(here, named, there)))
        _record(work, Event.ITEM_UNLINKED, here, named, there, why)


def _key(item: Item, relation: Relation, other: Item) -> dict[str, object]:
    ends = {"item_number": item.stamp.number, "other_number": other.stamp.number}
    return {**ends, "relation": relation.value}


def _record(
    work: Work, event: Event, item: Item, relation: Relation, other: Item, reason: str | None
) -> None:
    title = title_to_keep(relation, other.title)
    work.record(event, item, relation=relation, other_id=other.stamp.id, other=title, reason=reason)
