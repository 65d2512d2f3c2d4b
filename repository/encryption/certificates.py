"""Users' certificates. What is encrypted to one has its user among its key holders."""

from collections.abc import Collection
from dataclasses import asdict, dataclass
from datetime import datetime

from sqlalchemy import delete, insert, select

from repository.access.tables import users
from repository.access.users import user_named, user_number, users_where
from repository.encryption.supplied import Certificate
from repository.encryption.tables import user_certificates
from repository.errors import NotFound
from repository.text import one_line
from repository.work import Event, Permission, Work

_OF_USERS = select(user_certificates, users.c.name).join(users).where(users.c.deleted_at.is_(None))


@dataclass(frozen=True, slots=True)
class Registered:
    user: str
    fingerprint: str
    subject: str
    expires_at: datetime


def register_certificate(work: Work, name: str, certificate: Certificate) -> Registered:
    """It counts for what is captured from now on. Repeating it changes nothing."""
    work.require(Permission.MANAGE_KEYS)
    [user] = users_where(work, users.c.number == user_number(work, name))
    own = {"user_number": user.stamp.number, "fingerprint": certificate.fingerprint}
    if work.db.execute(select(user_certificates).filter_by(**own)).first() is None:
        work.db.execute(insert(user_certificates), own | asdict(certificate))
        told = {"certificate": certificate.subject, "fingerprint": certificate.fingerprint}
        if user.stamp.number == work.actor.user_number:
            told["warning"] = f"{user.name} registered a certificate as their own."
        work.record(Event.USER_CERTIFICATE_REGISTERED, user, folder=None, **told)
    return Registered(
        user.name, certificate.fingerprint, certificate.subject, certificate.expires_at
    )


def list_certificates(work: Work) -> list[Registered]:
    work.require(Permission.MANAGE_KEYS)
    rows = work.db.execute(_OF_USERS.order_by(users.c.name_key, "expires_at", "fingerprint"))
    return [Registered(row.name, row.fingerprint, row.subject, row.expires_at) for row in rows]


def remove_certificate(work: Work, name: str, fingerprint: str) -> None:
    """The user stays a key holder of what has been captured."""
    work.require(Permission.MANAGE_KEYS)
    user, fingerprint = user_named(work, name), one_line(fingerprint).lower()
    own = {"user_number": user.stamp.number if user else 0, "fingerprint": fingerprint}
    if not work.db.execute(delete(user_certificates).filter_by(**own)).rowcount:
        raise NotFound("That user has no such certificate.")
    work.record(Event.USER_CERTIFICATE_REMOVED, user, fingerprint=fingerprint)


def users_addressed(work: Work, key_ids: Collection[str]) -> set[int]:
    """The numbers of those whose certificates these name."""
    rows = work.db.execute(_OF_USERS) if key_ids else ()
    return {row.user_number for row in rows if not set(row.key_ids).isdisjoint(key_ids)}
