"""Signing in to the pages, with a limit on guesses."""

from datetime import timedelta

from sqlalchemy import delete, insert, select

from repository.access.keys import digest_of, new_key
from repository.access.passwords import password_matches, set_password
from repository.access.tables import sessions, sign_in_attempts, users
from repository.access.users import User, actor_for, get_user, user_named, users_where
from repository.errors import Invalid, Throttled, Unauthenticated, concerning
from repository.text import name_key
from repository.work import Actor, Event, Store, Work

SESSION_LIFETIME = timedelta(hours=12)
_WINDOW = timedelta(minutes=1)
#: One address may fail this many times the limit over all accounts together.
_ACCOUNTS_PER_ADDRESS = 10
_FAILURES_LOGGED = 10


def sign_in(store: Store, name: str, password: str, *, address: str, limit: int = 10) -> str:
    """Return a new session's key. `limit` is the failures a minute for one account and address.

    The attempt is counted first, so guesses sent together cannot pass the limit, and the slow
    hash is checked between transactions, so guesses cannot hold up capture.
    """
    if proof := _prove(store, name, password, address, limit):
        user, actor, stored = proof
        with store.write(actor) as work:
            if _password_hash(work, user) == stored:
                _forget_attempts(work, user.name, address)
                return start_session(work, user, address)
    raise Unauthenticated("The username or password is wrong.")


def change_password(
    store: Store, actor: Actor, current: str, new: str, *, address: str, limit: int = 10
) -> str:
    """Ends all of the user's sessions, and returns the key of a new one."""
    proof = _prove(store, actor.name, current, address, limit)
    if proof is None:
        raise Invalid("Your current password is wrong.", field="current")
    with store.write(actor) as work:
        with concerning("new"):
            set_password(work, actor.name, new)
        _forget_attempts(work, actor.name, address)
        return start_session(work, proof[0], address)


def _prove(
    store: Store, name: str, password: str, address: str, limit: int
) -> tuple[User, Actor, str | None] | None:
    """The user with the hash that the password matches. A failure is logged."""
    with store.write(Actor.anonymous()) as work:
        _count_attempt(work, digest_of(name_key(name)), address, limit)
        user = user_named(work, name)
        stored = _password_hash(work, user)
        actor = actor_for(work, user) if user and user.active else None
    if password_matches(stored, password) and user and actor:
        return user, actor, stored
    with store.write(Actor.anonymous()) as work:
        # A name that is nobody's is not recorded: it is often a password in the wrong field.
        work.record(Event.USER_SIGN_IN_FAILED, user, address=address)
    return None


def _forget_attempts(work: Work, name: str, address: str) -> None:
    mine = {"address": address, "name_key": digest_of(name_key(name))}
    work.db.execute(delete(sign_in_attempts).filter_by(**mine))


def is_worth_logging(work: Work, address: str) -> bool:
    """Counts a failure that needs no throttle, so that strangers cannot flood the trail."""
    try:
        _count_attempt(work, "no account", address, _FAILURES_LOGGED)
    except Throttled:
        return False
    return True


def note_failed_sign_in(work: Work, address: str, reason: str) -> None:
    if is_worth_logging(work, address):
        work.record(Event.USER_SIGN_IN_FAILED, address=address, reason=reason)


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
