"""The events that came after a generation, copied beside it as they happen.

They cannot bring a change back. They let a restore name each one, and repeat each destruction.
"""

import json
import os
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey
from sqlalchemy import Connection, exists, select

from repository.audit.chain import Head, link
from repository.audit.checkpoints import Checkpoint, signed_checkpoint
from repository.audit.restores import newest_binding
from repository.audit.tables import audit_events
from repository.backup.dump import reading_dump
from repository.backup.layout import CHECKPOINTS, TABLES, Backups, Generation
from repository.backup.taking import WholeStore
from repository.errors import Conflict, Damaged
from repository.storage.files import disk_errors, locked, write_atomically
from repository.stubs.tables import destroyed_originals
from repository.text import canonical_json
from repository.work import Actor, Event, Permission
from repository.work.installation import installation

EVENTS, REACHED = "later.jsonl", "later.json"
ITEM_ENDINGS = (Event.ITEM_DESTROYED, Event.ITEM_DELETED)
_GARBLED = (ValueError, TypeError, KeyError)
_event = audit_events.c


class LaterEvent(NamedTuple):
    sequence: int
    at: str
    actor: str
    actor_kind: str
    action: str
    object_id: str | None
    object_name: str | None
    folder_id: str | None
    details: str
    hash: str
    #: For an item's destruction: the owners whose copies of those bytes have been destroyed.
    owners: Sequence[int] = ()


def _events_in(db: Connection, after: int, last: int = 2**62) -> Iterator[LaterEvent]:
    query = select(audit_events).where(_event.sequence.between(after + 1, last))
    for row in db.execute(query.order_by(_event.sequence).execution_options(yield_per=2000)):
        event = LaterEvent(*row)
        if event.action in ITEM_ENDINGS:
            theirs = select(destroyed_originals.c.owner_number)
            sha256 = json.loads(event.details)["sha256"]
            event = event._replace(owners=db.scalars(theirs.filter_by(sha256=sha256)).all())
        yield event


def _reached(generation: Generation) -> dict[str, Any]:
    with suppress(OSError, *_GARBLED):
        return dict(json.loads((generation.path / REACHED).read_bytes()))
    return {}


def copy_later_events(store: WholeStore, actor: Actor, destination: Path) -> int:
    """Bring the newest generation's copy up to the newest checkpoint. Returns how many it added."""
    store.sign_own_events()
    generation, newest = Backups(destination).generation(), newest_binding(store, store.checkpoints)
    with locked(destination / "later.lock"), store.read(actor) as work:
        work.require(Permission.BACK_UP)
        done = _reached(generation).get("checkpoint") or asdict(generation.manifest())
        is_ours = exists().where(_event.sequence == done["sequence"], _event.hash == done["hash"])
        if not work.db.scalar(select(is_ours)):
            raise Conflict(f"The newest backup in {destination} is not of this trail. Back up now.")
        if newest is None or newest.sequence <= done["sequence"]:
            return 0
        events = _events_in(work.db, done["sequence"], newest.sequence)
        last_number = work.db.scalar(select(installation.c.last_number))
        reached = canonical_json({"checkpoint": asdict(newest), "last_number": last_number})
        with disk_errors(f"write to {destination}"):
            flags = os.O_WRONLY | os.O_CREAT | os.O_APPEND
            with os.fdopen(os.open(generation.path / EVENTS, flags, 0o600), "wb") as file:
                # Each starts its own line, since a crash can have left half of one.
                file.writelines(b"\n" + canonical_json(each._asdict()).encode() for each in events)
                file.flush()
                os.fsync(file.fileno())
            write_atomically(generation.path / REACHED, reached.encode())
    return int(newest.sequence - done["sequence"])


@dataclass
class Later:
    """What survives of the trail after `head`. After an earlier restore, it has branches."""

    head: Head
    checkpoints: set[Checkpoint] = field(default_factory=set)
    #: The highest number that is known to have been given to any object.
    last_number: int = 0
    _events: dict[str, LaterEvent] = field(default_factory=dict)
    _before: dict[str, str] = field(default_factory=dict)
    _hashes: dict[int, list[str]] = field(default_factory=dict)

    @property
    def events(self) -> list[LaterEvent]:
        return list(self._events.values())

    @property
    def signed_events(self) -> list[LaterEvent]:
        """Those that a checkpoint vouches for. Anybody could have written the others."""
        signed = set()
        for each in self.checkpoints:
            link_hash = each.hash
            while link_hash in self._events and link_hash not in signed:
                signed.add(link_hash)
                link_hash = self._before[link_hash]
        return [each for each in self.events if each.hash in signed]

    @property
    def last_sequence(self) -> int:
        return max(self.head.sequence, 0, *self._hashes, *(c.sequence for c in self.checkpoints))

    @property
    def unknown(self) -> int:
        """How many events are known to have happened, and no more than that."""
        return self.last_sequence - self.head.sequence - len(self._hashes)

    def add_checkpoints(self, found: Iterable[Checkpoint | None]) -> None:
        self.checkpoints.update(c for c in found if c and c.sequence > self.head.sequence)

    def add_events(self, events: Iterable[LaterEvent]) -> None:
        """Only those that follow, by their hashes, from what is known."""
        for each in events:
            is_first = each.sequence == self.head.sequence + 1
            for before in [self.head.hash] if is_first else self._hashes.get(each.sequence - 1, ()):
                if each.hash not in self._events and link(before, each[:9]) == each.hash:
                    self._events[each.hash], self._before[each.hash] = each, before
                    self._hashes.setdefault(each.sequence, []).append(each.hash)

    def add_database(self, db: Connection) -> None:
        self.add_events(_events_in(db, self.head.sequence))
        self.last_number = max(self.last_number, db.scalar(select(installation.c.last_number)) or 0)


def checkpoints_of(generation: Generation, key: Ed25519PublicKey) -> list[Checkpoint]:
    """Each proves itself, so damage to their file costs only the lines that it touches."""
    with suppress(OSError), (generation.path / CHECKPOINTS).open("rb") as lines:
        return list(filter(None, (signed_checkpoint(line, key) for line in lines)))
    return []


def later_than(backups: Backups, chosen: Generation, head: Head, key: Ed25519PublicKey) -> Later:
    """From the copy beside it, and from newer generations. What is damaged is passed over."""
    later = Later(head)
    for each in backups.generations():
        if each.number > chosen.number:
            later.add_checkpoints(checkpoints_of(each, key))
            with suppress(Damaged), reading_dump(each.checked(TABLES)) as dump:
                later.add_database(dump)
        if each.number >= chosen.number:
            with suppress(OSError), (each.path / EVENTS).open("rb") as lines:
                for line in lines:
                    with suppress(*_GARBLED):
                        later.add_events([LaterEvent(**json.loads(line))])
            with suppress(*_GARBLED):
                reached = _reached(each)
                later.add_checkpoints([signed_checkpoint(json.dumps(reached["checkpoint"]), key)])
                later.last_number = max(later.last_number, int(reached["last_number"]))
    return later
