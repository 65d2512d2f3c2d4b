"""API tokens. A token acts with its user's roles and clearance."""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import ColumnElement, insert, select, update

from repository.access.keys import digest_of, new_key
from repository.access.tables import tokens, users
from repository.access.users import actor_for, get_user, users_where
from repository.errors import Forbidden, NotFound, Unauthenticated
from repository.text import one_line
from repository.work import Actor, Event, Permission, Stamp, Work


@dataclass(frozen=True, slots=True)
class Token:
    stamp: Stamp
    user: str
    revoked_at: datetime | None = None

    @property
    def label(self) -> str:
        return f"Token of {self.user}"


def create_token(work: Work, user_name: str) -> str:
    """Return a new token, which cannot be shown again."""
    user = get_user(work, user_name)
    if not work.actor.sees_everything and user.stamp.number != work.actor.user_number:
        # Or an administrator could borrow somebody's clearance.
        raise Forbidden("You can create tokens only for yourself.")
    key, token = new_key("cg_"), Token(work.new_stamp(), user.name)
    work.db.execute(
        insert(tokens),
        {**token.stamp.columns(), "user_number": user.stamp.number, "digest": digest_of(key)},
    )
    work.record(Event.TOKEN_CREATED, token)
    return key


def list_tokens(work: Work, user_name: str) -> list[Token]:
    return _tokens_where(work, tokens.c.user_number == get_user(work, user_name).stamp.number)


def revoke_token(work: Work, token_id: str) -> None:
    condition = tokens.c.id == one_line(token_id)
    if not work.actor.may(Permission.MANAGE_USERS):
        condition &= tokens.c.user_number == work.actor.user_number
    found = _tokens_where(work, condition)
    if not found:
        raise NotFound(f"There is no token with the id {one_line(token_id)}.")
    if found[0].revoked_at is None:
        work.db.execute(
            update(tokens).where(condition).values(revoked_at=work.now, **work.modified())
        )
        work.record(Event.TOKEN_REVOKED, found[0])


def actor_of_token(work: Work, key: str) -> Actor:
    holder = select(tokens.c.user_number).where(
        tokens.c.digest == digest_of(key), tokens.c.revoked_at.is_(None)
    )
    for user in users_where(work, users.c.number.in_(holder)):
        return actor_for(work, user)
    raise Unauthenticated("The API token is unknown or has been revoked.")


def _tokens_where(work: Work, condition: ColumnElement[bool]) -> list[Token]:
    query = select(tokens, users.c.name).join(users).where(condition).order_by(tokens.c.number)
    return [Token(Stamp.of(row), row.name, row.revoked_at) for row in work.db.execute(query)]
