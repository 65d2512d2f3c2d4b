"""Makes a store from a generation. Nobody can open it before its trail says so."""

import json
from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass, field
from pathlib import Path

from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey
from sqlalchemy import Connection, update

from repository.audit.chain import append_events
from repository.audit.checkpoints import Checkpoint, FileCheckpoints
from repository.audit.restores import restore_statement
from repository.audit.verify import Verification, verify
from repository.backup.dump import reading_dump
from repository.backup.keys import read_settings
from repository.backup.later import Later, LaterEvent, checkpoints_of, later_than
from repository.backup.layout import TABLES, Backups, Generation, Manifest
from repository.erasure.scrubbing import scrub
from repository.errors import Conflict, Damaged, Invalid, StorageError
from repository.records.texts import fill_index
from repository.restore.erasing import ErasedAgain, erase_again
from repository.restore.loading import load
from repository.restore.preparing import UNFINISHED, put_checkpoints, require_room, secret_for
from repository.restore.rolling import Rolled, journal_after, rolled_forward, unreached
from repository.sources.registry import Source, list_sources
from repository.sources.restored import note_behind
from repository.storage import migrate, placing
from repository.storage.database import open_untouched
from repository.storage.files import disk_errors, write_atomically
from repository.storage.secret import Secret
from repository.store import DATABASE_FILE, Location, Repository
from repository.work import Actor, Event
from repository.work.events import QUIET
from repository.work.installation import Institution, installation

_NO_LOSS = frozenset({*QUIET, Event.USER_SIGNED_IN, Event.USER_SIGNED_OUT})


@dataclass(frozen=True, slots=True, kw_only=True)
class Wishes:
    #: Its name or number. With None, the newest.
    generation: str | None = None
    passphrase: str | None = field(default=None, repr=False)
    #: What is left of the old data directory. It is only read.
    salvage: Path | None = None
    #: Gives checkpoints that were kept elsewhere, and were signed with this key.
    outside: Callable[[Ed25519PublicKey], Sequence[Checkpoint]] = lambda key: ()
    #: Where the journal is. With None, where the location or else the backup says. It is only read.
    journal: Path | None = None
    without_journal: bool = False


@dataclass(frozen=True, slots=True, kw_only=True)
class Restored:
    generation: str
    manifest: Manifest
    #: How many transactions the journal gave. None if no journal was followed.
    rolled_forward: int | None
    #: Changes that are known to have been made since, and are not in the store.
    lost: list[LaterEvent]
    #: How many further events there were, of which only a checkpoint tells.
    unknown: int
    erased_again: int
    #: The time of the last thing that survives. Nothing is known of what came after it.
    known_until: str
    verification: Verification
    #: Those of the journal and the verification, and each destruction that could not be repeated.
    faults: list[str]
    sources: list[Source]
    settings: dict[str, str] | None = field(repr=False)
    #: The directory that has been given a copy of all the later events.
    papers: Path


class _Restoring(Repository):
    def __init__(
        self,
        location: Location,
        institution: Institution | None,
        backups: Backups,
        generation: Generation,
        secret: Secret,
        rolled: Rolled,
        later: Later,
    ) -> None:
        self._backups, self._generation, self._secret = backups, generation, secret
        self._rolled, self.later = rolled, later
        self.erased = ErasedAgain()
        super().__init__(location, institution)

    @property
    def lost(self) -> list[LaterEvent]:
        changes = (each for each in self.later.events if each.action not in _NO_LOSS)
        return [each for each in changes if not self.erased.has_repeated(each)]

    @property
    def known_until(self) -> str:
        times = [each.at for each in self.later.events] + [c.at for c in self.later.checkpoints]
        return max([self._rolled.until, *times])

    def keep_journal(self) -> None:
        """That is for the next process, so that a restore only reads the old one."""

    def _open(self) -> None:
        with self._database.writing() as db:
            if migrate.current_revision(db) is not None:
                raise Conflict("The database holds a store already. Restore into an empty one.")
            self._use(self._secret)
            # From here on, a command refuses to make a new store in place of this one.
            saved = checkpoints_of(self._generation, self.checkpoints.public_key)
            self.later.add_checkpoints(put_checkpoints(self.checkpoints, saved, self._clock()))
            if not self._secret_file.exists():
                self._secret.save(self._secret_file)
            self._fill(db)
            migrate.set_usable(db, False)
        # An erasure compares what it changes with what has been committed.
        with self._database.writing() as db:
            migrate.set_usable(db, True)
            self._account(db)

    def _fill(self, db: Connection) -> None:
        found = self._rolled.store_format
        is_newest = found == migrate.revisions()[-1]
        migrate.upgrade(db, "head" if is_newest else found)
        with reading_dump(self._rolled.tables) as dump:
            load(dump, self._backups, db, self.content)
        # A number that a lost record had, and that somebody may have cited, is not used again.
        is_behind = installation.c.last_number < self.later.last_number
        db.execute(update(installation).where(is_behind).values(last_number=self.later.last_number))
        if is_newest:
            fill_index(self._work(db, Actor.operator()))
        else:
            self._upgrade(db, found)
        placing.note_place(db, self.content)

    def _account(self, db: Connection) -> None:
        erasing, work = self._work(db, Actor.operator()), self._work(db, Actor.operator())
        self.erased = erase_again(erasing, self.later.signed_events)
        erasing.save_numbers()
        note_behind(work)
        work.record(
            Event.REPOSITORY_RESTORED,
            generation=self._generation.name,
            taken_at=self._generation.manifest().taken_at,
            restored_to=restore_statement(work, self.later.head),
            last_known_event=self.later.last_sequence,
            known_until=self.known_until,
            lost=dict(Counter(each.action for each in self.lost)),
            unknown_events=self.later.unknown,
            erased_again=len(self.erased.ids),
            not_erased_again=len(self.erased.faults),
            rolled_forward=self._rolled.transactions,
            journal_faults=len(self._rolled.faults),
        )
        self.papers = self.data / "restores" / f"{work.now:%Y%m%dT%H%M%SZ}"
        lines = (json.dumps(each._asdict()).encode() + b"\n" for each in self.later.events)
        with disk_errors(f"write to {self.papers}"):
            write_atomically(self.papers / "later.jsonl", b"".join(lines))
            signed = sorted(self.later.checkpoints, key=lambda each: each.sequence)
            write_atomically(self.papers / "checkpoints.jsonl", b"".join(c.line for c in signed))
        work.events += erasing.events
        self._wrote(append_events(work, db))


def restore(
    source: Path,
    location: Location,
    wishes: Wishes,
    institution: Institution | None = None,
    progress: Callable[[int], None] = lambda items_done: None,
) -> Restored:
    """Nothing is written until the backup has been accepted. If it fails it can be run again."""
    backups = Backups(source.absolute())
    generation = backups.generation(wishes.generation)
    require_room(location.data)
    try:
        manifest = generation.manifest()
        _require_known(manifest.store_format)
        generation.checked(TABLES)
        secret = secret_for(generation, location, wishes.passphrase)
    except Damaged as error:
        raise Damaged(f"{error} Choose an earlier generation, if there is one.") from error
    key = secret.signing_key.public_key()
    outside, journal = wishes.outside(key), wishes.journal or location.journal
    start = None if wishes.without_journal else journal_after(generation, journal)
    if wishes.salvage is not None:
        _require_remains(wishes.salvage, secret)
    with disk_errors(f"write to {location.data}"):
        write_atomically(location.data / UNFINISHED, b"")
    with rolled_forward(generation, start, secret, location.data.absolute() / "rolling") as rolled:
        _require_known(rolled.store_format)
        rolled.faults += [] if wishes.without_journal else unreached(start, journal, secret)
        later = later_than(backups, generation, rolled.head, key)
        later.add_checkpoints(outside)
        if wishes.salvage is not None:
            _salvage(later, wishes.salvage, secret)
        store = _Restoring(location, institution, backups, generation, secret, rolled, later)
    with store:
        with disk_errors(f"write to {location.data}"):
            (location.data / UNFINISHED).unlink()
        scrub(store)
        verification = verify(store, store.checkpoints, Actor.operator(), progress)
        with store.read(Actor.operator()) as work:
            sources = list_sources(work)
    faults, settings = [*rolled.faults, *store.erased.faults, *verification.faults], None
    try:
        settings = read_settings(generation, secret)
    except Damaged as error:
        faults.append(f"The settings are lost: {error}")
    return Restored(
        generation=generation.name,
        manifest=manifest,
        rolled_forward=rolled.transactions,
        lost=store.lost,
        unknown=later.unknown,
        erased_again=len(store.erased.ids),
        known_until=store.known_until,
        verification=verification,
        faults=faults,
        sources=sources,
        settings=settings,
        papers=store.papers,
    )


def _require_known(store_format: str) -> None:
    if store_format not in migrate.revisions():
        raise StorageError(
            f"This backup is of a store with format {store_format}, which is newer "
            "than this release can read. Upgrade Capture Gateway."
        )


def _require_remains(old: Path, secret: Secret) -> None:
    checkpoints = FileCheckpoints(old / "checkpoints", secret)
    if not (checkpoints.file.exists() or (old / DATABASE_FILE).exists()):
        raise Invalid(f"{old} has neither a database nor checkpoints.")


def _salvage(later: Later, old: Path, secret: Secret) -> None:
    """A damaged database is read for as far as it goes."""
    checkpoints, file = FileCheckpoints(old / "checkpoints", secret), old / DATABASE_FILE
    with suppress(StorageError):
        later.add_checkpoints(checkpoints.read())
    with suppress(StorageError), closing(open_untouched(None, file)) as left, left.reading() as db:
        later.add_database(db)
