"""Files new documents for the users who asked for it, where their own history justifies it."""

from contextlib import suppress

from sqlalchemy import exists, insert, literal, or_, select, update

from repository.access.tables import users
from repository.access.users import actor_for, users_where
from repository.fileplan.folders import get_folder
from repository.intake.tables import sightings
from repository.records.declaration import file_items
from repository.records.item import State
from repository.records.items import IS_KEPT, get_item, items_where
from repository.records.tables import items
from repository.suggestions.accepting import REFUSALS
from repository.suggestions.habits import habits_of
from repository.suggestions.scopes import ALL_SOURCES
from repository.suggestions.suggesting import Suggestion, suggest_folders
from repository.suggestions.tables import automatic_filings, automatic_scopes
from repository.work import Actor, Event, Store, Work

_AT_ONCE = 50

_scope = automatic_scopes.c
_IS_NEW = (
    items.c.state == literal("document", literal_execute=True),
    items.c.owner_number == _scope.user_number,
    items.c.number > _scope.considered_until,
)
_IS_IN_SCOPE = exists().where(
    sightings.c.item_number == items.c.number,
    sightings.c.source.is_not(None),
    or_(_scope.source == ALL_SOURCES, _scope.source == sightings.c.source),
)


def file_automatically(store: Store) -> int:
    """Consider each such user's next few new documents, once. Returns how many it filed."""
    with store.read(Actor.service()) as work:
        waiting = select(_scope.user_number).where(exists().where(*_IS_NEW))
        found = users_where(work, users.c.number.in_(waiting))
        actors = [actor_for(work, user) for user in found if user.active]
    return sum(_file_for(store, actor) for actor in actors)


def _file_for(store: Store, actor: Actor) -> int:
    theirs = _scope.user_number == actor.user_number
    with store.read(actor) as work:
        new = select(items.c.number).where(theirs, *_IS_NEW).distinct().order_by(items.c.number)
        numbers = work.db.scalars(new.limit(_AT_ONCE)).all()
        chosen = work.db.scalars(new.where(items.c.number.in_(numbers), _IS_IN_SCOPE)).all()
        documents = items_where(work, items.c.number.in_(chosen), ~IS_KEPT)
        suggestions, threshold = suggest_folders(work, documents), habits_of(work).threshold
    filed = 0
    for item_id, offered in reversed(suggestions.items()):
        if offered and threshold is not None and offered[0].confidence >= threshold:
            # Whatever would have stopped the user, such as a mandatory field, leaves it for them.
            with suppress(*REFUSALS), store.write(actor) as work:
                filed += _file(work, item_id, offered[0], threshold)
    if numbers:
        with store.write(actor) as work:
            behind = update(automatic_scopes).where(theirs, _scope.considered_until < numbers[-1])
            work.db.execute(behind.values(considered_until=numbers[-1]))
    return filed


def _file(work: Work, item_id: str, suggestion: Suggestion, threshold: float) -> bool:
    item, folder = get_item(work, item_id), get_folder(work, suggestion.folder.stamp.id)
    # Filing could raise one of two markings that differ, and no correction would lower it again.
    if item.state is not State.DOCUMENT or item.marking != folder.marking:
        return False
    [record] = file_items(work, [item], folder)
    work.record(
        Event.ITEM_FILED_AUTOMATICALLY,
        record,
        folder=folder,
        confidence=f"{suggestion.confidence:.4f}",
        threshold=f"{threshold:.4f}",
    )
    work.db.execute(
        insert(automatic_filings).values(
            item_number=record.stamp.number,
            user_number=work.actor.user_number,
            folder_number=folder.stamp.number,
            confidence=suggestion.confidence,
            filed_at=work.now,
        )
    )
    return True
