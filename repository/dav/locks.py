"""Write locks. Only their own user can write to what they cover, so they are that user's alone."""

import uuid
from dataclasses import asdict, dataclass, fields
from datetime import datetime, timedelta

from sqlalchemy import delete, insert, select, update

from repository.dav.places import own, within
from repository.dav.tables import dav_locks
from repository.work import Work

#: A program that crashes keeps its user out no longer than this.
LONGEST_SECONDS = 3600


@dataclass(frozen=True, slots=True)
class Lock:
    token: str
    place: str
    shared: bool
    #: Whether it also covers what is below its place.
    deep: bool
    #: What the client said of itself.
    holder: bytes
    expires_at: datetime


def own_locks(work: Work) -> list[Lock]:
    query = select(*(dav_locks.c[field.name] for field in fields(Lock)))
    live = query.where(own(work, dav_locks), dav_locks.c.expires_at > work.now)
    return [Lock(*row) for row in work.db.execute(live)]


def _end(work: Work, seconds: float) -> datetime:
    return work.now + timedelta(
        seconds=seconds if 0 < seconds < LONGEST_SECONDS else LONGEST_SECONDS
    )


def add_lock(
    work: Work, place: str, *, shared: bool, deep: bool, holder: bytes, seconds: float
) -> Lock:
    work.db.execute(delete(dav_locks).where(dav_locks.c.expires_at <= work.now))
    token = f"opaquelocktoken:{uuid.uuid4()}"
    lock = Lock(token, place, shared, deep, holder, _end(work, seconds))
    work.db.execute(insert(dav_locks).values(user_number=work.actor.user_number, **asdict(lock)))
    return lock


def extend_lock(work: Work, token: str, seconds: float) -> None:
    meant = update(dav_locks).where(own(work, dav_locks), dav_locks.c.token == token)
    work.db.execute(meant.values(expires_at=_end(work, seconds)))


def remove_lock(work: Work, token: str) -> None:
    work.db.execute(delete(dav_locks).where(own(work, dav_locks), dav_locks.c.token == token))


def remove_locks_within(work: Work, place: str) -> None:
    work.db.execute(delete(dav_locks).where(within(work, dav_locks, place)))
