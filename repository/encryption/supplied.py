"""Private keys and certificates as they are supplied, once their files have been read."""

from dataclasses import dataclass, field
from datetime import datetime

#: Of such a file, in bytes.
LARGEST = 1 << 20


@dataclass(frozen=True, slots=True)
class Certificate:
    #: SHA-256.
    fingerprint: str
    subject: str
    expires_at: datetime
    #: The names by which a message can be addressed to it.
    key_ids: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class PrivateKey:
    #: Unencrypted PKCS #8.
    der: bytes = field(repr=False)
    #: The SHA-256 of its public half.
    fingerprint: str
    algorithm: str
    certificate: Certificate | None
