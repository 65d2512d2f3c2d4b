"""The messages that requests give rise to.

None is stored. Each is worked out from how things stand, so it follows the paper from holder to
holder, and never reaches somebody who can no longer see the folder.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import timedelta
from functools import cached_property

from sqlalchemy import select, update

from repository.access.roles import all_roles
from repository.access.tables import user_roles, users
from repository.access.tree import chain_of
from repository.access.users import User, actor_for, users_where
from repository.circulation.loans import loans_out
from repository.circulation.options import Tell, get_options
from repository.circulation.requests import FolderRequest, Kind, requests_where
from repository.circulation.tables import folder_requests as requests
from repository.circulation.volumes import seen_by
from repository.text import utc_text
from repository.work import Actor, Event, Permission, Work

_RETRY_AFTER = timedelta(minutes=30)


@dataclass(frozen=True, slots=True)
class Message:
    request: FolderRequest
    to: User

    @property
    def key(self) -> str:
        """A reservation is told of twice: when it is made, and when its day comes."""
        return f"{self.to.stamp.number} {'due' if self.request.is_due else 'coming'}"

    @property
    def is_own(self) -> bool:
        return self.to.stamp.number == self.request.user_number


class _Addressing:
    """Finds whom each of some requests concerns, looking each user up once."""

    def __init__(self, work: Work, found: list[FolderRequest]) -> None:
        self._work, self._found, self._options = work, found, get_options(work)
        self._folders = {each.volume.folder.stamp.number for each in found}
        self._out = loans_out(work, self._folders)
        self._users: dict[int, list[tuple[User, set[int]]]] = {}

    def __iter__(self) -> Iterator[Message]:
        for each in self._found:
            told = [] if each.kind is Kind.REMINDER else self._suppliers(each)
            if each.is_due and each.kind is not Kind.ORDER:
                told += self._seeing(each, [each.user_number])
            yield from (Message(each, user) for user in dict.fromkeys(told))

    def _suppliers(self, request: FolderRequest) -> list[User]:
        volume, tell = request.volume, self._options.tell
        out = [e for e in self._out.get(volume.folder.stamp.number, ()) if e.covers(volume.part)]
        holders = self._seeing(request, [e.user_number for e in out if e.user_number is not None])
        is_all_held = any(e.part in (None, volume.part) for e in out) and bool(holders)
        keepers = [] if is_all_held and tell is Tell.HOLDER else self._keepers(request)
        told = keepers if keepers and tell is Tell.KEEPER else holders + keepers
        return [each for each in told if each.stamp.number != request.user_number]

    def _keepers(self, request: FolderRequest) -> list[User]:
        keeper = self._options.keeper
        if keeper and (chosen := self._seeing(request, [keeper.stamp.number])):
            return chosen
        above = chain_of(self._work, request.volume.folder.stamp.number)
        able = [
            number
            for number, actor in self._lenders.items()
            if actor.may(Permission.CIRCULATE) or actor.sections.intersection(above)
        ]
        return self._seeing(request, able)

    @cached_property
    def _lenders(self) -> dict[int, Actor]:
        work = self._work
        roles = [n for n, r in all_roles(work).items() if Permission.CIRCULATE in r.permissions]
        theirs = (
            select(user_roles.c.user_number).where(user_roles.c.role.in_(roles)).correlate(None)
        )
        found = users_where(work, users.c.active & users.c.number.in_(theirs))
        return {each.stamp.number: actor_for(work, each) for each in found}

    def _seeing(self, request: FolderRequest, numbers: list[int]) -> list[User]:
        work = self._work
        for number in set(numbers) - self._users.keys():
            self._users[number] = [
                (user, seen_by(work, actor_for(work, user), self._folders))
                for user in users_where(work, users.c.active & (users.c.number == number))
            ]
        folder = request.volume.folder.stamp.number
        return [user for n in numbers for user, seen in self._users[n] if folder in seen]


def _messages(work: Work) -> list[Message]:
    is_live = (requests.c.kind != Kind.REMINDER) | (requests.c.due_at <= work.now)
    found = requests_where(work, is_live)
    return list(_Addressing(work, found)) if found else []


def my_messages(work: Work) -> list[Message]:
    return [each for each in _messages(work) if each.to.stamp.number == work.actor.user_number]


def messages_to_mail(work: Work) -> list[Message]:
    """Those that have not gone, to users who have an address."""
    work.require(Permission.MAINTAIN)
    now = utc_text(work.now)
    return [
        each
        for each in _messages(work)
        if each.to.email and (when := each.request.mailed.get(each.key, now)) and when <= now
    ]


def note_mailed(work: Work, message: Message, *, went: bool) -> None:
    """One that did not go is offered again later."""
    work.require(Permission.MAINTAIN)
    request = message.request
    this = requests.c.number == request.stamp.number
    mailed = work.db.scalar(select(requests.c.mailed).where(this)) or {}
    mailed[message.key] = None if went else utc_text(work.now + _RETRY_AFTER)
    is_waiting = work.db.execute(update(requests).where(this).values(mailed=mailed)).rowcount
    if went and is_waiting:
        folder, kind = request.volume.folder, request.kind.value
        work.record(Event.FOLDER_REQUEST_MAILED, folder, request=kind, to=message.to.name)
