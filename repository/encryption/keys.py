"""The organisation's private keys. They are sealed under the secret, and never given out."""

from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy import delete, insert, select

from repository.encryption.certificates import register_certificate
from repository.encryption.supplied import PrivateKey
from repository.encryption.tables import decryption_keys
from repository.errors import Conflict, Invalid, NotFound, concerning
from repository.storage.secret import Secret
from repository.text import checked_name, one_line
from repository.work import Event, Permission, Stamp, Work


@dataclass(frozen=True, slots=True)
class Key:
    stamp: Stamp
    name: str
    #: The SHA-256 of its public half.
    fingerprint: str
    algorithm: str
    #: Otherwise it decrypts only when somebody asks.
    at_capture: bool

    @property
    def label(self) -> str:
        return self.name


@dataclass(frozen=True, slots=True)
class SealedKey:
    """For the code that decrypts, in any process."""

    name: str
    fingerprint: str
    #: Empty if its certificate is not known.
    key_ids: tuple[str, ...]
    sealed: bytes

    def opened(self, secret: Secret) -> bytes:
        return secret.unwrap(self.sealed, _label(self.fingerprint))


def _label(fingerprint: str) -> str:
    return f"decryption key {fingerprint}"


def add_key(
    work: Work,
    supplied: PrivateKey,
    *,
    name: str = "",
    holders: Sequence[str] = (),
    at_capture: bool = True,
) -> Key:
    """Its certificate is registered for `holders`, who are users."""
    work.require(Permission.MANAGE_KEYS)
    certificate, fingerprint = supplied.certificate, supplied.fingerprint
    if held := work.db.scalar(select(decryption_keys.c.name).filter_by(fingerprint=fingerprint)):
        raise Conflict(f"This key has been added already, as '{held}'.", field="file")
    if not name.strip():
        name = certificate.subject if certificate else f"Key {fingerprint[:8]}"
    name = checked_name(name, "A key's name", 200, field="name")
    key = Key(work.new_stamp(), name, fingerprint, supplied.algorithm, at_capture)
    facts = {"fingerprint": fingerprint, "algorithm": key.algorithm, "at_capture": at_capture}
    row = {
        "name": name,
        "key_ids": certificate and certificate.key_ids,
        "sealed": work.secret.wrap(supplied.der, _label(fingerprint)),
    }
    work.db.execute(insert(decryption_keys), key.stamp.columns() | facts | row)
    work.record(Event.KEY_ADDED, key, folder=None, **facts)
    with concerning("holders"):
        for holder in holders:
            if certificate is None:
                raise Invalid("To name its holders, put the key's certificate in the same file.")
            register_certificate(work, holder, certificate)
    return key


def list_keys(work: Work) -> list[Key]:
    work.require(Permission.MANAGE_KEYS)
    rows = work.db.execute(select(decryption_keys).order_by("name", "number"))
    return [Key(Stamp.of(r), r.name, r.fingerprint, r.algorithm, r.at_capture) for r in rows]


def remove_key(work: Work, key_id: str) -> None:
    """What it has decrypted stays so."""
    key = next((each for each in list_keys(work) if each.stamp.id == one_line(key_id)), None)
    if key is None:
        raise NotFound("There is no such key.")
    work.db.execute(delete(decryption_keys).filter_by(number=key.stamp.number))
    work.record(Event.KEY_REMOVED, key, fingerprint=key.fingerprint)


def sealed_keys(work: Work, *, on_request: bool = False) -> tuple[SealedKey, ...]:
    """Those that decrypt at capture or, `on_request`, all."""
    rows = work.db.execute(select(decryption_keys).order_by("number"))
    return tuple(
        SealedKey(row.name, row.fingerprint, tuple(row.key_ids or ()), row.sealed)
        for row in rows
        if on_request or row.at_capture
    )
