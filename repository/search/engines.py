"""Choosing the search engine, and keeping one that another package supplies up to date."""

import logging

from sqlalchemy import delete, insert, select, update

from repository.errors import StorageError
from repository.records.tables import item_texts
from repository.records.texts import entries_of, index_afresh
from repository.storage.fulltext import index_of
from repository.storage.fulltext.plugged import (
    BUILT_IN,
    EVERYTHING,
    Chosen,
    backlog,
    chosen_engine,
    search_engine,
    zones_of,
)
from repository.work import Actor, Event, Permission, Store, Work
from repository.work.installation import installation

log = logging.getLogger(__name__)

_WAITING = select(backlog.c.number).order_by(backlog.c.number).limit(500)


def _name(chosen: Chosen | None) -> str:
    return chosen.name if chosen else BUILT_IN


def use_engine(store: Store, name: str | None) -> None:
    """Move the index to that engine unless it is there. With None, it stays where it is.

    The store notes the choice, so every process follows it. If the new engine cannot be reached,
    nothing changes.
    """
    with store.read(Actor.operator()) as work:
        old = chosen_engine(work.db)
    if name is not None and name != _name(old):
        with store.write(Actor.operator()) as work:
            left = _switch(work, name)
        if left:
            _clear_out(left)
    elif old:
        catch_up(store)


def _switch(work: Work, name: str) -> Chosen | None:
    """Returns the engine that has been left, unless that is the built-in one."""
    old = chosen_engine(work.db)
    if name == _name(old):
        return None  # Another process came first.
    if old is None:
        index = index_of(work.db)
        index.clear()
        index.purge()
    work.db.execute(delete(search_engine))
    work.db.execute(delete(backlog))
    if name != BUILT_IN:
        new = Chosen(name, work.db.execute(select(installation.c.id)).scalar_one())
        with new.engine() as engine:
            engine.clear()
        work.db.execute(insert(search_engine), new._asdict())
    index_afresh(work)
    work.record(Event.REPOSITORY_CONFIGURED, policy="search engine", before=_name(old), after=name)
    return old


def _clear_out(left: Chosen) -> None:
    try:
        with left.engine() as engine:
            engine.clear()
    except StorageError as error:
        log.warning("%s Delete its index by hand, since erasure no longer reaches it.", error)


def rebuild_index(work: Work) -> None:
    """Make every entry again from the stored metadata and text."""
    work.require(Permission.MAINTAIN)
    index_afresh(work)
    index_of(work.db).purge()


def catch_up(store: Store) -> None:
    """Tell the engine of all that is in the backlog. What it does not take stays there."""
    with store.read(Actor.operator()) as work:
        waiting = work.db.scalar(_WAITING) is not None
    while waiting:
        # Writers take turns, so the engine is never told of an older state after a newer one.
        with store.write(Actor.operator()) as work:
            waiting = _pass_on_some(work)


def _pass_on_some(work: Work) -> bool:
    """Returns whether to go on."""
    chosen, numbers = chosen_engine(work.db), work.db.scalars(_WAITING).all()
    if chosen is None or not numbers:
        return False
    kept = select(item_texts.c.item_number).where(item_texts.c.item_number.in_(numbers))
    entries = {e.number: zones_of(e) for e in entries_of(work, work.db.scalars(kept).all())}
    try:
        with chosen.engine() as engine:
            if numbers[0] == EVERYTHING:
                engine.clear()
            if gone := [each for each in numbers if each not in entries and each != EVERYTHING]:
                engine.erase(gone)
            if entries:
                engine.put(entries)
    except StorageError as error:
        if chosen.behind != str(error):
            log.warning("%s It will be tried again.", error)
            work.db.execute(update(search_engine).values(behind=str(error)))
        return False
    work.db.execute(delete(backlog).where(backlog.c.number.in_(numbers)))
    if work.db.scalar(_WAITING) is not None:
        return True
    if chosen.behind:
        work.db.execute(update(search_engine).values(behind=None))
    return False
