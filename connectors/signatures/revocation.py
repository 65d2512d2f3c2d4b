"""Looks certificates up in the revocation lists that have been supplied.

pyhanko-certvalidator passes over a list that is out of date, or that the certificate does not point
to. An archive has just such lists, and what they say is revoked stays revoked.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import datetime
from typing import Any

from asn1crypto import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives.serialization import load_der_public_key
from cryptography.x509 import CertificateRevocationList, load_der_x509_crl

from repository.signed import Trust


class Revocations:
    def __init__(self, trust: Trust) -> None:
        self._authorities = [x509.Certificate.load(each) for each in trust.authorities]
        lists = map(load_der_x509_crl, trust.revocation_lists)
        self._lists = [(x509.Name.load(each.issuer.public_bytes()), each) for each in lists]

    def of(
        self, chain: Sequence[x509.Certificate], now: datetime
    ) -> tuple[datetime | None, str | None]:
        """When the first of a chain was revoked, and a remark if the signer's list is lacking."""
        lists = [list(self._lists_for(each, [*chain, *self._authorities])) for each in chain]
        dates = [
            entry.revocation_date_utc
            for certificate, its_lists in zip(chain, lists, strict=True)
            for each in its_lists
            for entry in [each.get_revoked_certificate_by_serial_number(certificate.serial_number)]
            if entry is not None
        ]
        remark = None
        if not lists[0]:
            remark = "Revocation was not checked: no list from its issuer has been supplied."
        elif all(each.next_update_utc and each.next_update_utc < now for each in lists[0]):
            remark = "Its issuer's revocation list is out of date."
        return min(dates, default=None), remark

    def _lists_for(
        self, certificate: x509.Certificate, known: Sequence[x509.Certificate]
    ) -> Iterator[CertificateRevocationList]:
        """Those that its issuer has signed."""
        issuers = [each for each in known if each.subject == certificate.issuer]
        for name, listed in self._lists:
            if name == certificate.issuer and any(_signed(listed, each) for each in issuers):
                yield listed


def _signed(listed: CertificateRevocationList, issuer: x509.Certificate) -> bool:
    with suppress(ValueError, TypeError, UnsupportedAlgorithm):
        key: Any = load_der_public_key(issuer.public_key.dump())
        return listed.is_signature_valid(key)
    return False
