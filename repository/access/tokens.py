"""API tokens. A token acts with its user's roles and clearance, within its scope, until it ends."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import StrEnum

from sqlalchemy import ColumnElement, bindparam, insert, select, update

from repository.access.keys import digest_of, new_key
from repository.access.known_actors import actor_numbered
from repository.access.sessions import is_worth_logging
from repository.access.tables import tokens, users
from repository.access.users import get_user
from repository.errors import Forbidden, Invalid, NotFound, Unauthenticated
from repository.text import checked_name, one_line
from repository.work import Actor, Event, Permission, Stamp, Store, Work

_LONGEST_DAYS = 3650
_BY_DIGEST = select(tokens).where(tokens.c.digest == bindparam("digest"))


class Scope(StrEnum):
    FULL = "full"
    READ = "read"
    CAPTURE = "capture"
    ADD_IN = "add-in"


@dataclass(frozen=True, slots=True)
class Token:
    stamp: Stamp
    user: str
    scope: Scope = Scope.FULL
    #: What it is for, in its user's words.
    title: str | None = None
    expires_at: datetime | None = None
    revoked_at: datetime | None = None

    @property
    def label(self) -> str:
        return f"Token of {self.user}"

    def state_at(self, now: datetime) -> str:
        if self.revoked_at is not None:
            return "revoked"
        return "expired" if self.expires_at and self.expires_at <= now else "active"


def create_token(
    work: Work,
    user_name: str,
    *,
    scope: Scope = Scope.FULL,
    title: str | None = None,
    days: int | None = None,
) -> str:
    """Return a new token, which cannot be shown again. Without `days` it lasts until revoked."""
    user = get_user(work, user_name)
    if not work.actor.sees_everything and user.stamp.number != work.actor.user_number:
        # Or an administrator could borrow somebody's clearance.
        raise Forbidden("You can create tokens only for yourself.")
    if days is not None and not 1 <= days <= _LONGEST_DAYS:
        raise Invalid(f"A token can last from 1 to {_LONGEST_DAYS:,} days.")
    key = new_key("cg_")
    token = Token(
        work.new_stamp(),
        user.name,
        scope,
        checked_name(title, "A token's purpose", longest=100, field="title") if title else None,
        None if days is None else work.now + timedelta(days=days),
    )
    own = {"scope": scope.value, "title": token.title, "expires_at": token.expires_at}
    held_by = {"user_number": user.stamp.number, "digest": digest_of(key)}
    work.db.execute(insert(tokens), token.stamp.columns() | own | held_by)
    work.record(Event.TOKEN_CREATED, token, scope=scope, days=days)
    return key


def list_tokens(work: Work, user_name: str) -> list[Token]:
    """Oldest first."""
    return _tokens_where(work, tokens.c.user_number == get_user(work, user_name).stamp.number)


def revoke_token(work: Work, token_id: str) -> None:
    condition = tokens.c.id == one_line(token_id)
    if not work.actor.may(Permission.MANAGE_USERS):
        condition &= tokens.c.user_number == work.actor.user_number
    found = _tokens_where(work, condition)
    if not found:
        raise NotFound("There is no such token.")
    if found[0].revoked_at is None:
        work.db.execute(
            update(tokens).where(condition).values(revoked_at=work.now, **work.modified())
        )
        work.record(Event.TOKEN_REVOKED, found[0])


def actor_of_token(work: Work, key: str, enough: Collection[Scope] = ()) -> Actor:
    """A full token will always do. `enough` names the narrower scopes that will too."""
    row = work.db.execute(_BY_DIGEST, {"digest": digest_of(key)}).first()
    if row is None or row.revoked_at is not None:
        raise Unauthenticated("The API token is unknown or has been revoked.")
    if row.expires_at is not None and row.expires_at <= work.now:
        raise Unauthenticated(f"The API token expired on {row.expires_at:%d %B %Y}.")
    if row.scope != Scope.FULL and row.scope not in enough:
        raise Forbidden(f"This token's scope is '{row.scope}', which does not allow that.")
    return actor_numbered(work, row.user_number)


def admit_token(store: Store, key: str, enough: Collection[Scope], address: str) -> Actor:
    """`actor_of_token`, with refusals logged. Tokens are too long to guess, so none must wait."""
    try:
        with store.read(Actor.anonymous()) as work:
            return actor_of_token(work, key, enough)
    except (Unauthenticated, Forbidden):
        with store.write(Actor.anonymous()) as work:
            if is_worth_logging(work, address):
                known = _tokens_where(work, tokens.c.digest == digest_of(key))
                work.record(Event.TOKEN_REFUSED, known[0] if known else None, address=address)
        raise


def _tokens_where(work: Work, condition: ColumnElement[bool]) -> list[Token]:
    query = select(tokens, users.c.name).join(users).where(condition).order_by(tokens.c.number)
    return [
        Token(Stamp.of(row), row.name, Scope(row.scope), row.title, row.expires_at, row.revoked_at)
        for row in work.db.execute(query)
    ]
