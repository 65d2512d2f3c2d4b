"""Passwords, hashed with Argon2, and the one-time links through which people set their own."""

import unicodedata
from datetime import timedelta
from functools import cache
from threading import BoundedSemaphore

from argon2 import PasswordHasher
from argon2.exceptions import InvalidHashError, VerificationError
from sqlalchemy import delete, insert, select, update

from repository.access.keys import digest_of, new_key
from repository.access.roles import Role
from repository.access.tables import password_links, sessions, user_roles, users
from repository.access.users import User, get_user, insert_user, user_named, users_where
from repository.access.warnings import borrowing
from repository.errors import Invalid, NotFound
from repository.work import Event, Permission, Work

SHORTEST_PASSWORD = 8
LINK_LIFETIME = timedelta(hours=24)

_hasher = PasswordHasher()
# Each hash takes 64 MB, so a crowd of sign-ins takes turns.
_turn = BoundedSemaphore(2)


def _normal(password: str) -> bytes:
    return unicodedata.normalize("NFKC", password).encode(errors="replace")


@cache
def _decoy() -> str:
    return _hasher.hash(new_key())


def password_matches(stored: str | None, password: str) -> bool:
    """Takes as long with no stored hash, so that timing does not tell which users exist."""
    try:
        with _turn:
            return _hasher.verify(stored or _decoy(), _normal(password))
    except (VerificationError, InvalidHashError):
        return False


def set_password(work: Work, user_name: str, password: str) -> None:
    """Set a password, and end that user's sessions and links."""
    _store_password(work, get_user(work, user_name), password)


def _store_password(work: Work, user: User, password: str) -> None:
    if len(password) < SHORTEST_PASSWORD:
        raise Invalid(f"A password needs at least {SHORTEST_PASSWORD} characters.")
    number = user.stamp.number
    work.db.execute(
        update(users)
        .where(users.c.number == number)
        .values(password_hash=_hasher.hash(_normal(password)), **work.modified())
    )
    work.db.execute(delete(sessions).where(sessions.c.user_number == number))
    work.db.execute(delete(password_links).where(password_links.c.user_number == number))
    work.record(Event.USER_PASSWORD_SET, user, folder=None, **borrowing(work, user))


def _an_administrator_can_sign_in(work: Work) -> bool:
    query = (
        select(users.c.number)
        .join(user_roles)
        .where(user_roles.c.role == Role.ADMINISTRATOR, users.c.password_hash.is_not(None))
        .where(users.c.active)
    )
    return work.db.execute(query).first() is not None


def issue_password_link(work: Work, user_name: str) -> str:
    """Return the key of a link that sets this user's password, once. It replaces earlier ones."""
    work.require(Permission.MANAGE_USERS)
    return _issue(work, get_user(work, user_name))


def issue_first_administrator_link(work: Work) -> str | None:
    """Return the key of a link that sets up an administrator, unless one can sign in already."""
    work.require(Permission.MANAGE_USERS)
    return None if _an_administrator_can_sign_in(work) else _issue(work, None)


def _issue(work: Work, user: User | None) -> str:
    key, number = new_key(), user.stamp.number if user else None
    work.db.execute(delete(password_links).where(password_links.c.user_number == number))
    work.db.execute(
        insert(password_links).values(
            digest=digest_of(key), user_number=number, expires_at=work.now + LINK_LIFETIME
        )
    )
    work.record(
        Event.USER_LINK_ISSUED, user, folder=None, **(borrowing(work, user) if user else {})
    )
    return key


def user_of_link(work: Work, key: str) -> User | None:
    """Whose password a link sets: None for the first administrator, who is yet to be named."""
    link = work.db.execute(
        select(password_links.c.user_number).where(
            password_links.c.digest == digest_of(key), password_links.c.expires_at > work.now
        )
    ).first()
    if link is None or (link.user_number is None and _an_administrator_can_sign_in(work)):
        raise NotFound("This link has been used or has expired. Ask for a new one.")
    return next(iter(users_where(work, users.c.number == link.user_number)), None)


def use_password_link(work: Work, key: str, password: str, *, name: str = "") -> User:
    """Set the password that the link is for. Only the first administrator's takes a `name`.

    That user is also a records manager, so that one person can start a new installation.
    """
    user = user_of_link(work, key)
    if user is None:
        user = user_named(work, name)
        if user is None or Role.ADMINISTRATOR not in user.roles:
            user = insert_user(work, name, (Role.ADMINISTRATOR, Role.RECORDS_MANAGER))
    _store_password(work, user, password)
    work.db.execute(delete(password_links).where(password_links.c.digest == digest_of(key)))
    return user
