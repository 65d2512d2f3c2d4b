"""Documents that are left in folders are declared or deleted: at once, or by a standing rule."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import timedelta
from enum import StrEnum

from sqlalchemy import Select, delete, insert, select

from repository.access.rule import sees_item
from repository.access.sections import require_in
from repository.erasure.deleting import delete_documents
from repository.erasure.scrubbing import scrub
from repository.errors import Conflict, Forbidden, Invalid, NotFound
from repository.fileplan.folders import Folder, get_folder, get_folders
from repository.fileplan.tables import folders
from repository.records.check_out import require_free
from repository.records.declaration import file_items
from repository.records.items import items_where
from repository.records.tables import folder_document_rules as rules
from repository.records.tables import folder_documents, items
from repository.work import Actor, Event, Permission, Store, Work

MOST_DAYS = 36_500


class Fate(StrEnum):
    DECLARE = "declare"
    DELETE = "delete"


@dataclass(frozen=True, slots=True)
class Rule:
    action: Fate
    #: How long a document must have lain in the folder unchanged.
    days: int = 0


@dataclass(slots=True)
class Settled:
    done: int = 0
    #: Why each of the others was left as it was.
    left: list[str] = field(default_factory=list)


def _chosen(work: Work, folder_ids: Sequence[str], rule: Rule | None, least: int) -> list[Folder]:
    chosen = get_folders(work, folder_ids)
    if not chosen:
        raise Invalid("Choose at least one folder.")
    for folder in chosen:
        require_in(work, Permission.DISPOSE, folder)
    if rule and not least <= rule.days <= MOST_DAYS:
        raise Invalid(f"Give a number of days from {least} to {MOST_DAYS:,}.")
    return chosen


def rule_of(work: Work, folder: Folder) -> Rule | None:
    row = work.db.execute(select(rules).filter_by(folder_number=folder.stamp.number)).first()
    return Rule(Fate(row.action), row.days) if row else None


def set_rule(work: Work, folder_ids: Sequence[str], rule: Rule | None) -> None:
    """With None, the folders' documents stay until somebody deals with them."""
    for folder in _chosen(work, folder_ids, rule, least=1):
        if (before := rule_of(work, folder)) == rule:
            continue
        this = {"folder_number": folder.stamp.number}
        work.db.execute(delete(rules).filter_by(**this))
        if rule:
            work.db.execute(insert(rules), this | _columns(rule))
        event = Event.FOLDER_DOCUMENT_RULE_CHANGED
        work.record(event, folder, before=_columns(before), after=_columns(rule))


def _columns(rule: Rule | None) -> dict[str, str | int]:
    return {"action": rule.action.value, "days": rule.days} if rule else {}


def settle(store: Store, actor: Actor, folder_ids: Sequence[str], rule: Rule) -> Settled:
    """Deal now with the documents that the actor sees. One that is refused holds back no other."""
    with store.read(actor) as work:
        chosen = _chosen(work, folder_ids, rule, least=0)
    return _settle(store, actor, [(folder.stamp.id, rule) for folder in chosen], standing=False)


def apply_rules(store: Store) -> Settled:
    actor = Actor.service()
    with store.read(actor) as work:
        in_use = rules.c.folder_number.in_(select(folder_documents.c.folder_number))
        found = work.db.execute(select(folders.c.id, rules).join_from(rules, folders).where(in_use))
        wanted = [(row.id, Rule(Fate(row.action), row.days)) for row in found]
    return _settle(store, actor, wanted, standing=True)


def _settle(
    store: Store, actor: Actor, wanted: Sequence[tuple[str, Rule]], *, standing: bool
) -> Settled:
    settled = Settled()
    for folder_id, rule, number in _candidates(store, actor, wanted):
        try:
            with store.write(actor) as work:
                folder = get_folder(work, folder_id)
                if not standing or rule_of(work, folder) == rule:
                    settled.done += _settle_one(work, folder, rule, number)
        except (Conflict, Forbidden, Invalid, NotFound) as refusal:
            settled.left.append(str(refusal))
    if settled.done:
        scrub(store)
    return settled


def _candidates(
    store: Store, actor: Actor, wanted: Sequence[tuple[str, Rule]]
) -> Iterator[tuple[str, Rule, int]]:
    for folder_id, rule in wanted:
        with store.read(actor) as work:
            numbers = work.db.scalars(_old(work, get_folder(work, folder_id), rule)).all()
        yield from ((folder_id, rule, number) for number in numbers)


def _old(work: Work, folder: Folder, rule: Rule) -> Select[int]:
    since, kept = work.now - timedelta(days=rule.days), folder_documents.c
    return (
        select(kept.item_number)
        .join_from(folder_documents, items)
        .where(kept.folder_number == folder.stamp.number, sees_item(work.actor, items))
        .where(kept.kept_at <= since, items.c.modified_at <= since)
        .order_by(kept.item_number)
    )


def _settle_one(work: Work, folder: Folder, rule: Rule, number: int) -> bool:
    """It is looked at afresh: it may have been saved, moved or declared meanwhile."""
    if work.db.scalar(_old(work, folder, rule).where(items.c.number == number)) is None:
        return False
    [document] = items_where(work, items.c.number == number)
    require_free(work, document)
    if rule.action is Fate.DELETE:
        age = f" for {rule.days:,} days" if rule.days else ""
        delete_documents(work, [document], f"It was left undeclared in its folder{age}.")
        return True
    try:
        file_items(work, [document], folder, late=True)
    except Invalid as lack:
        raise Invalid(f"'{document.title}': {lack}") from lack
    return True
