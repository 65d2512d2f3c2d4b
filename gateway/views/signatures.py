"""Signatures, their checks, and the trust store."""

from datetime import datetime
from typing import Any

from pydantic import Field

from gateway.views.base import View
from repository.signatures.extent import Extent
from repository.signatures.rows import SignatureCheck
from repository.signatures.trust_files import TrustKind
from repository.signed import SignatureKind, SignatureOutcome


class CertificateView(View):
    subject: str
    issuer: str
    serial: str
    valid_from: datetime
    valid_until: datetime
    sha256: str
    pem: str | None


class _Finding(View):
    kind: SignatureKind
    component: int = Field(description="The position of the file that it signs. 0 is the item.")
    outcome: SignatureOutcome
    by_sender: bool | None = Field(description="Whether the certificate has the sender's address.")
    signer: str | None
    addresses: list[str]
    signed_at: datetime | None = Field(description="As the signer claims.")
    authority: str | None = Field(description="The trusted one that the certificate leads to.")


class SignatureSummaryView(_Finding):
    checked_at: datetime
    imported: bool = Field(description="Whether this is another system's word, sent in a bag.")


class SignatureView(_Finding):
    reason: str
    intact: bool | None = Field(description="Whether what was signed is unchanged, if known.")
    covers_all: bool = Field(description="Whether all that is shown of the file was signed.")
    algorithm: str | None
    remarks: list[str]
    certificates: list[CertificateView] = Field(description="The signer's comes first.")
    counter_signatures: list["SignatureView"] = Field(description="Timestamps too.")
    pem: str | None = Field(description="Its CMS structure, without the signed content.")


class SignatureCheckView(View):
    original: str = Field(description="The SHA-256 of the version that was checked.")
    checked_at: datetime
    checked_by: str
    extent: Extent
    imported: bool = Field(description="Whether another system made it, and sent it in a bag.")
    signatures: list[SignatureView]


class TrustEntryView(View):
    fingerprint: str
    kind: TrustKind
    name: str
    valid_from: datetime
    valid_until: datetime | None = Field(description="For a list, when the next one is due.")
    added_at: datetime
    added_by: str


def signature_summaries(check: SignatureCheck | None) -> list[dict[str, Any]]:
    if check is None:
        return []
    made = {"checked_at": check.checked_at, "imported": check.imported}
    return [SignatureSummaryView.of(each, **made).model_dump() for each in check.signatures]
