"""Users who sign in through an identity provider."""

from dataclasses import dataclass
from functools import reduce

from sqlalchemy import insert, select

from repository.access.markings import get_markings
from repository.access.profiles import follow_provider
from repository.access.sessions import start_session
from repository.access.tables import identities, users
from repository.access.users import User, actor_for, insert_user, user_named, users_where
from repository.errors import Unauthenticated
from repository.work import Actor, Store, Work


@dataclass(frozen=True, slots=True, kw_only=True)
class Identity:
    """What a provider has vouched for. None means that the gateway's own value stands."""

    #: Together these name the person for ever. A username can pass to somebody else.
    issuer: str
    subject: str
    username: str
    full_name: str | None = None
    email: str | None = None
    roles: tuple[str, ...] | None = None
    groups: tuple[str, ...] | None = None
    #: The highest of these is the user's clearance.
    clearances: tuple[str, ...] | None = None


def sign_in_as(store: Store, identity: Identity, *, address: str, link_by_name: bool) -> str:
    """Return a new session's key. The user is added on their first visit, and kept in step."""
    with store.write(Actor.service("identity provider")) as work:
        user = _user_of(work, identity, link_by_name)
        actor_for(work, user)  # Refuses an inactive user before anything of theirs changes.
        user = follow_provider(
            work,
            user,
            roles=identity.roles,
            groups=identity.groups,
            clearance=_highest(work, identity.clearances),
            full_name=identity.full_name,
            email=identity.email,
        )
        actor = actor_for(work, user)
    with store.write(actor) as work:
        return start_session(work, user, address)


def _highest(work: Work, clearances: tuple[str, ...] | None) -> str | None:
    if clearances is None:
        return None
    markings = get_markings(work)
    return reduce(markings.higher, map(markings.named, clearances), markings.lowest)


def _user_of(work: Work, identity: Identity, link_by_name: bool) -> User:
    person = {"issuer": identity.issuer, "subject": identity.subject}
    number = work.db.scalar(select(identities.c.user_number).filter_by(**person))
    if number is not None:
        for known in users_where(work, users.c.number == number):
            return known
        raise Unauthenticated("This account has been deleted. Ask an administrator.")
    user = user_named(work, identity.username)
    if user is None:
        user = insert_user(work, identity.username, ())
    else:
        theirs = select(identities).filter_by(user_number=user.stamp.number, issuer=identity.issuer)
        if not link_by_name or work.db.execute(theirs).first():
            raise Unauthenticated(f"Another account is called {user.name}. Ask an administrator.")
    work.db.execute(insert(identities).values(**person, user_number=user.stamp.number))
    return user
