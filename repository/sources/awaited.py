"""Messages that their senders have asked to have filed, and that have not been found yet."""

import secrets
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from datetime import datetime, timedelta

from sqlalchemy import Column, ForeignKey, Table, Text, delete, insert, select, update

from repository.access.markings import get_markings
from repository.access.sections import require_in
from repository.access.tables import users
from repository.access.users import actor_for, users_where
from repository.errors import Conflict, Unauthenticated
from repository.fileplan.folders import get_folder, require_takes_records
from repository.storage.schema import Json, Moment, Number, metadata
from repository.text import one_line
from repository.work import Actor, Permission, Work

_PATIENCE = timedelta(days=30)
_MOST_FOR_A_USER = 100

awaited_mail = Table(
    "awaited_mail",
    metadata,
    Column("tag", Text, primary_key=True),
    Column("user_number", Number, ForeignKey("users.number"), nullable=False),
    Column("mailbox", Text, nullable=False),
    Column("addin_id", Text, nullable=False),
    Column("folder_id", Text, nullable=False),
    Column("title", Text),
    Column("marking", Text, nullable=False),
    Column("choices", Json),
    Column("asked_at", Moment, nullable=False),
    Column("until", Moment, nullable=False),
    Column("problem", Text),
)


@dataclass(frozen=True, slots=True)
class Awaited:
    #: Random, and kept on the message.
    tag: str
    user_number: int | None
    mailbox: str
    addin_id: str
    folder_id: str
    title: str | None
    marking: str
    choices: Sequence[str]
    asked_at: datetime
    #: It is not looked for after this.
    until: datetime
    problem: str | None = None


def await_message(
    work: Work,
    mailbox: str,
    addin_id: str,
    folder_id: str,
    *,
    title: str | None,
    marking: str | None,
    choices: Sequence[str],
) -> Awaited:
    """What can be refused is refused now, while the sender is there to see it."""
    work.require(Permission.CAPTURE)
    folder = get_folder(work, folder_id)
    require_in(work, Permission.DECLARE, folder)
    require_takes_records(folder)
    if len(awaited_by_actor(work)) >= _MOST_FOR_A_USER:
        raise Conflict(f"{_MOST_FOR_A_USER} of your messages await filing. Cancel some first.")
    new = Awaited(
        tag=secrets.token_hex(16),
        user_number=work.actor.user_number,
        mailbox=one_line(mailbox),
        addin_id=addin_id,
        folder_id=folder.stamp.id,
        title=one_line(title or "") or None,
        marking=get_markings(work).chosen_by(work.actor, marking),
        choices=choices,
        asked_at=work.now,
        until=work.now + _PATIENCE,
    )
    work.db.execute(insert(awaited_mail), asdict(new))
    return new


def awaited_by_actor(work: Work) -> list[Awaited]:
    query = select(awaited_mail).filter_by(user_number=work.actor.user_number)
    found = [Awaited(**row._mapping) for row in work.db.execute(query.order_by("asked_at"))]
    late = f"It was not in Sent Items within {_PATIENCE.days} days."
    return [replace(x, problem=x.problem or late) if x.until <= work.now else x for x in found]


def still_awaited(work: Work) -> list[tuple[Actor, Awaited]]:
    """Each with its sender as they are today. One who cannot sign in cannot file either."""
    work.require(Permission.MANAGE_SOURCES)
    due = []
    for row in work.db.execute(select(awaited_mail).where(awaited_mail.c.until > work.now)).all():
        for user in users_where(work, users.c.number == row.user_number):
            with suppress(Unauthenticated):
                due.append((actor_for(work, user), Awaited(**row._mapping)))
    return due


def note_problem(work: Work, tag: str, problem: str | None, *, is_final: bool = False) -> None:
    theirs = update(awaited_mail).filter_by(tag=tag, user_number=work.actor.user_number)
    work.db.execute(theirs.values(problem=problem, **({"until": work.now} if is_final else {})))


def stop_awaiting(work: Work, tag: str) -> None:
    """Only the actor's own. Repeating it is harmless."""
    theirs = {"tag": one_line(tag), "user_number": work.actor.user_number}
    work.db.execute(delete(awaited_mail).filter_by(**theirs))
