"""Encryption, key holders, keys and certificates."""

from dataclasses import asdict
from datetime import datetime

from pydantic import Field

from gateway.views.base import StampedView, View
from repository.encryption.holders import Encryption
from repository.encryption.keys import Key


class KeyHoldersView(View):
    users: list[str]
    groups: list[str]


class CipherView(View):
    scheme: str
    algorithm: str | None
    key_bits: int | None
    key_exchange: str | None


class EncryptionView(View):
    item_id: str
    number: int
    title: str
    encrypted: bool
    cipher: CipherView | None = Field(description="As far as the file reveals it.")
    decrypted: bool
    key_holders: KeyHoldersView = Field(description="The item is not limited if there are none.")
    may_change: bool


class KeyView(StampedView):
    name: str
    fingerprint: str = Field(description="The SHA-256 of its public half.")
    algorithm: str
    at_capture: bool


class CertificateView(View):
    user: str
    fingerprint: str
    subject: str
    expires_at: datetime


class FailureView(View):
    item_id: str
    title: str
    reason: str


class TallyView(View):
    decrypted: int
    without_key: int = Field(description="How many none of the keys fits.")
    earlier: int = Field(description="How many were not tried, being from an earlier release.")
    failures: list[FailureView]


def encryption_view(of: Encryption) -> EncryptionView:
    return EncryptionView(
        item_id=of.item.stamp.id,
        number=of.item.stamp.number,
        title=of.item.title,
        encrypted=of.item.encrypted,
        cipher=CipherView(**asdict(of.cipher)) if of.cipher else None,
        decrypted=of.is_decrypted,
        key_holders=KeyHoldersView(users=list(of.users), groups=list(of.groups)),
        may_change=of.may_change,
    )


def key_view(key: Key) -> KeyView:
    return KeyView.of(key, **key.stamp.columns())
