"""Signing in to the pages, with a limit on guesses."""

from datetime import timedelta

from sqlalchemy import delete, insert, select

from repository.access.keys import digest_of, new_key
from repository.access.passwords import password_matches
from repository.access.tables import sessions, sign_in_attempts, users
from repository.access.users import User, actor_for, get_user, user_named, users_where
from repository.errors import Throttled, Unauthenticated
from repository.text import name_key
from repository.work import Actor, Event, Store, Work

SESSION_LIFETIME = timedelta(hours=12)
_WINDOW = timedelta(minutes=1)
#: One address may fail this many times the limit over all accounts together.
_ACCOUNTS_PER_ADDRESS = 10


def sign_in(store: Store, name: str, password: str, *, address: str, limit: int = 10) -> str:
    """Return a new session's key. `limit` is the failures a minute for one account and address.

    The attempt is counted first, so guesses sent together cannot pass the limit, and the slow
    hash is checked between transactions, so guesses cannot hold up capture.
    """
    account = digest_of(name_key(name))
    with store.write(Actor.anonymous()) as work:
        _count_attempt(work, account, address, limit)
        user = user_named(work, name)
        stored, actor = _password_hash(work, user), actor_for(work, user) if user else None
    if password_matches(stored, password) and user and actor:
        with store.write(actor) as work:
            if _password_hash(work, user) == stored:
                mine = (
                    sign_in_attempts.c.address == address,
                    sign_in_attempts.c.name_key == account,
                )
                work.db.execute(delete(sign_in_attempts).where(*mine))
                return start_session(work, user, address)
    with store.write(Actor.anonymous()) as work:
        # A name that is nobody's is not recorded: it is often a password in the wrong field.
        work.record(Event.USER_SIGN_IN_FAILED, user, address=address)
    raise Unauthenticated("The username or password is wrong.")


def _password_hash(work: Work, user: User | None) -> str | None:
    if user is None:
        return None
    stored: str | None = work.db.scalar(
        select(users.c.password_hash).filter_by(number=user.stamp.number)
    )
    return stored


def _count_attempt(work: Work, account: str, address: str, limit: int) -> None:
    attempts = sign_in_attempts.c
    work.db.execute(delete(sign_in_attempts).where(attempts.at <= work.now - _WINDOW))
    tried = list(work.db.scalars(select(attempts.name_key).where(attempts.address == address)))
    if tried.count(account) >= limit or len(tried) >= limit * _ACCOUNTS_PER_ADDRESS:
        raise Throttled("There have been too many failed sign-ins. Wait a minute and try again.")
    work.db.execute(insert(sign_in_attempts).values(address=address, name_key=account, at=work.now))


def start_session(work: Work, user: User, address: str) -> str:
    """Return a session's key for a user who has just proved who they are."""
    key = new_key()
    work.db.execute(delete(sessions).where(sessions.c.expires_at <= work.now))
    work.db.execute(
        insert(sessions).values(
            digest=digest_of(key),
            user_number=user.stamp.number,
            expires_at=work.now + SESSION_LIFETIME,
        )
    )
    work.record(Event.USER_SIGNED_IN, user, address=address)
    return key


def actor_of_session(work: Work, key: str) -> Actor:
    holder = select(sessions.c.user_number).where(
        sessions.c.digest == digest_of(key), sessions.c.expires_at > work.now
    )
    for user in users_where(work, users.c.number.in_(holder)):
        return actor_for(work, user)
    raise Unauthenticated("Sign in to continue.")


def sign_out(work: Work, key: str) -> None:
    work.db.execute(delete(sessions).where(sessions.c.digest == digest_of(key)))
    work.record(Event.USER_SIGNED_OUT, get_user(work, work.actor.name))
