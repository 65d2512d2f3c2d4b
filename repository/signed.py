"""Electronic signatures: where a reader met one, and what a check found of it."""

from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum

from repository.storage.blob import Blob


class SignatureKind(StrEnum):
    SMIME = "smime"
    #: A .p7m or .p7s file.
    FILE = "file"
    PDF = "pdf"
    OPENPGP = "openpgp"
    TIMESTAMP = "timestamp"
    COUNTER_SIGNATURE = "counter-signature"


class SignatureOutcome(StrEnum):
    """From the worst to the best. A signature gets the worst that is true of it."""

    ALTERED = "altered"
    REVOKED = "revoked"
    UNTRUSTED = "untrusted"
    EXPIRED = "expired"
    UNCHECKED = "unchecked"
    #: It would be valid, but there is more to see than was signed.
    PARTIAL = "partial"
    VALID = "valid"


@dataclass(frozen=True)
class Signed:
    """A signature that a reader has met, and has not checked."""

    kind: SignatureKind
    #: The CMS structure.
    container: bytes = b""
    #: What is shown as signed. The check is of these bytes, whatever the container holds.
    content: Blob | None = None
    #: Whether nothing is shown of its file besides `content`.
    covers_all: bool = True
    #: The position of that file, or 0 for the original.
    component: int = 0
    #: Why it cannot be checked, if the reader knows that already.
    obstacle: str | None = None


@dataclass(frozen=True, kw_only=True)
class Certificate:
    subject: str
    issuer: str
    #: In hexadecimal.
    serial: str
    valid_from: datetime
    valid_until: datetime
    sha256: str
    pem: str | None = None


@dataclass(frozen=True, kw_only=True)
class Signature:
    """What was found of one signer's signature. Bags hold this shape."""

    kind: SignatureKind
    #: The position of the file that it signs, or 0 for the original.
    component: int = 0
    outcome: SignatureOutcome
    #: A sentence that names nobody, since it is kept at every extent.
    reason: str
    #: Whether the signed bytes are as they were signed. None if that could not be told.
    intact: bool | None = None
    covers_all: bool = True
    #: Whether the signer's certificate names the sender's address. None if it signs no message.
    by_sender: bool | None = None
    signer: str | None = None
    addresses: tuple[str, ...] = ()
    #: As the signer claims. Only a valid timestamp proves a time.
    signed_at: datetime | None = None
    algorithm: str | None = None
    #: The trusted authority that the signer's certificate was traced to.
    authority: str | None = None
    remarks: tuple[str, ...] = ()
    #: The signer's comes first.
    certificates: tuple[Certificate, ...] = ()
    #: Timestamps too.
    counter_signatures: tuple["Signature", ...] = ()
    #: Its CMS structure, without the content that it signs.
    pem: str | None = None


@dataclass(frozen=True)
class Trust:
    """What the trust store holds, in DER."""

    authorities: tuple[bytes, ...] = ()
    revocation_lists: tuple[bytes, ...] = ()


def unchecked(kind: SignatureKind, reason: str) -> Signature:
    return Signature(kind=kind, outcome=SignatureOutcome.UNCHECKED, reason=reason)
