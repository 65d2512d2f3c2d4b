"""Backs up a store that is in use, and records how that went."""

from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Protocol

from sqlalchemy import exists, select

from repository.audit.checkpoints import Checkpoints
from repository.backup.journal import prune_behind
from repository.backup.layout import Backups
from repository.backup.pruning import clear_staging, prune
from repository.backup.writing import Choices, Overtaken, Taken, installation_id, write_generation
from repository.errors import Conflict, GatewayError, cause_of
from repository.storage.content import contents
from repository.storage.files import locked
from repository.text import one_line
from repository.work import Actor, Event, Permission, Store

_TRIES = 8


class WholeStore(Store, Protocol):
    @property
    def checkpoints(self) -> Checkpoints: ...

    @property
    def own_paths(self) -> frozenset[Path]: ...

    def sign_own_events(self) -> None: ...

    def turn_journal_over(self) -> None: ...


def back_up(
    store: WholeStore, actor: Actor, destination: Path, choices: Choices, *, mounted: bool = False
) -> Taken:
    """Add a generation, after any other backup to that directory has ended.

    With `mounted`, the directory is not created: it may be on a disk that is not there just now.
    """
    with store.read(actor) as work:
        work.require(Permission.BACK_UP)
        owner = installation_id(work.db)
    backups = Backups(destination.absolute())
    where = one_line(str(backups.path))
    try:
        if mounted and not backups.path.is_dir():
            raise Conflict(f"{where} is not there. Create or mount it.")
        backups.require_apart_from(store.own_paths)
        backups.adopt(owner)
        with locked(backups.path / "lock"):
            clear_staging(backups)
            store.turn_journal_over()
            taken = _take(store, actor, backups, choices)
            if choices.prunes_journal and store.content.journal:
                prune_behind(backups, store.content.journal)
            prune(backups, choices.keep)
    except Exception as error:
        with suppress(GatewayError), store.write(actor) as work:
            work.record(Event.BACKUP_FAILED, destination=where, reason=one_line(cause_of(error)))
        raise
    with store.write(actor) as work:
        work.record(
            Event.BACKUP_FINISHED,
            destination=where,
            generation=taken.generation,
            up_to_event=taken.manifest.sequence,
            without=taken.manifest.without,
            copied_bytes=taken.copied_bytes,
            damaged=len(taken.manifest.damaged),
        )
    return taken


def _take(store: WholeStore, actor: Actor, backups: Backups, choices: Choices) -> Taken:
    """A destruction never waits for a backup. The backup starts again, with what it has copied."""
    for _ in range(_TRIES):
        store.sign_own_events()
        checkpoints = list(store.checkpoints.read())
        with suppress(Overtaken), store.read(actor) as work:
            is_still_stored = partial(_is_stored, store, actor)
            return write_generation(work, backups, checkpoints, choices, is_still_stored)
    raise Conflict("New files kept being destroyed before they could be copied. Try again later.")


def _is_stored(store: Store, actor: Actor, sha256: str, key: bytes) -> bool:
    with store.read(actor) as work:
        this = exists().where(contents.c.sha256 == sha256, contents.c.key == key)
        return bool(work.db.scalar(select(this)))
