"""Empty, temporary and owner files: programs must find them again, but they are not documents."""

import os
from collections.abc import Iterator
from dataclasses import asdict, dataclass, fields
from datetime import datetime, timedelta

from sqlalchemy import ColumnElement, delete, insert, select, update

from repository.dav.places import at, within
from repository.dav.tables import scratch_files
from repository.errors import Conflict
from repository.records.downloads import download_version
from repository.storage import sealing
from repository.storage.blob import Blob
from repository.storage.files import disk_errors
from repository.storage.objects import Objects
from repository.work import Actor, Store, Work

_DIRECTORY = "scratch"
_MOST = 2000
_LEFT_BEHIND_AFTER = timedelta(days=1)
#: An owner file says only who has a document open, and is never as large as this.
_SMALL = 1024
_OWNER_FILES = ("~$", ".~lock.")


@dataclass(frozen=True, slots=True)
class Scratch:
    place: str
    name: str
    size: int
    sha256: str
    saved_at: datetime
    file: str | None = None
    key: bytes | None = None
    #: Set for a document that a program has put aside under a temporary name.
    item_id: str | None = None
    ordinal: int | None = None


def _where(work: Work, *conditions: ColumnElement[bool]) -> list[Scratch]:
    columns = (scratch_files.c[field.name] for field in fields(Scratch))
    return [Scratch(*row) for row in work.db.execute(select(*columns).where(*conditions))]


def scratch_at(work: Work, place: str) -> Scratch | None:
    return next(iter(_where(work, at(work, scratch_files, place))), None)


def scratch_in(work: Work, place: str) -> list[Scratch]:
    below = _where(work, within(work, scratch_files, place))
    return [each for each in below if each.place.rpartition("/")[0] == place]


def add_scratch(work: Work, scratch: Scratch) -> None:
    """It replaces any that is at its place."""
    remove_scratch_within(work, scratch.place)
    if len(scratch_in(work, scratch.place.rpartition("/")[0])) >= _MOST:
        raise Conflict(f"A directory can have {_MOST:,} empty or temporary files. Delete some.")
    work.db.execute(
        insert(scratch_files), asdict(scratch) | {"user_number": work.actor.user_number}
    )


def write_scratch(store: Store, actor: Actor, place: str, name: str, blob: Blob) -> None:
    """Durable on return, and encrypted as other content is."""
    file = wrapped = None
    if blob.size:
        file, key = os.urandom(16).hex(), sealing.new_key()
        wrapped = store.content.secret.wrap(key, blob.sha256)
        store.content.objects.put(f"{_DIRECTORY}/{file}", sealing.seal_stream(key, blob.chunks()))
    with store.write(actor) as work:
        add_scratch(work, Scratch(place, name, blob.size, blob.sha256, work.now, file, wrapped))


def read_scratch(work: Work, scratch: Scratch) -> Iterator[bytes]:
    """The bytes can be read after the unit of work has ended."""
    if scratch.item_id and scratch.ordinal:
        return download_version(work, scratch.item_id, scratch.ordinal).chunks
    if not (scratch.file and scratch.key):
        return iter(())
    key = work.secret.unwrap(scratch.key, scratch.sha256)
    return _unsealed(work.content.objects, scratch.file, key)


def _unsealed(objects: Objects, file: str, key: bytes) -> Iterator[bytes]:
    with disk_errors("read a temporary file"), objects.open(f"{_DIRECTORY}/{file}") as sealed:
        yield from sealing.unseal_stream(key, sealed)


def move_scratch_within(work: Work, place: str, to: str, name: str) -> None:
    """`to` must be free, and `name` is its last part as it was spelt."""
    for each in _where(work, within(work, scratch_files, place)):
        new = {"place": to + each.place[len(place) :]}
        new |= {"name": name} if each.place == place else {}
        work.db.execute(
            update(scratch_files).where(at(work, scratch_files, each.place)).values(new)
        )


def remove_scratch_within(work: Work, place: str) -> None:
    """Their keys go now, and `sweep_scratch` frees the space."""
    work.db.execute(delete(scratch_files).where(within(work, scratch_files, place)))


def sweep_scratch(store: Store) -> None:
    """Remove everybody's litter. A temporary file that could hold somebody's work stays."""
    row = scratch_files.c
    is_litter = (row.size == 0) | row.item_id.is_not(None)
    for start in _OWNER_FILES:
        is_litter |= row.name.startswith(start) & (row.size < _SMALL)
    with store.read(Actor.service()) as work:
        is_due = is_litter & (row.saved_at < work.now - _LEFT_BEHIND_AFTER)
        due, used = _where(work, is_due), set(work.db.scalars(select(row.file).where(~is_due)))
    if due:
        with store.write(Actor.service()) as work:
            work.db.execute(delete(scratch_files).where(is_due))
    for file in store.content.objects.list(_DIRECTORY):
        # A newer one may be about to be committed.
        is_settled = work.now - file.written_at > timedelta(hours=1)
        if is_settled and file.name.rpartition("/")[2] not in used:
            store.content.objects.remove(file.name)
