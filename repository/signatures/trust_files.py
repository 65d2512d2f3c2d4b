"""Reads the files in which authorities publish their certificates and revocation lists."""

import base64
import codecs
import hashlib
import re
import warnings
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from enum import StrEnum
from typing import TYPE_CHECKING, NamedTuple

from repository.errors import Invalid, TooLarge
from repository.text import one_line

if TYPE_CHECKING:
    from cryptography import x509

LARGEST_TRUST_FILE = 20 << 20

_BLOCK = re.compile(rb"-----BEGIN ([A-Z0-9 ]+)-----([^-]*)-----END \1-----")
_UNREADABLE = "The file is not a certificate or a revocation list, or is damaged."


class TrustKind(StrEnum):
    AUTHORITY = "authority"
    REVOCATION_LIST = "revocation-list"


class Offered(NamedTuple):
    fingerprint: str
    kind: TrustKind
    name: str
    valid_from: datetime
    valid_until: datetime | None
    der: bytes


def read_trust_file(data: bytes) -> list[Offered]:
    """PEM, DER, bare base64 or a PKCS #7 bundle. Raises `Invalid` unless all of it can be used."""
    if len(data) > LARGEST_TRUST_FILE:
        raise TooLarge(f"The file is larger than {LARGEST_TRUST_FILE >> 20} MB.")
    try:
        # Old authorities' serial numbers and bundles break rules in ways that do no harm.
        with warnings.catch_warnings(action="ignore"):
            found = [each for der in _structures(data) for each in _offered(der)]
    except (ValueError, TypeError) as error:
        raise Invalid(_UNREADABLE) from error
    if not found:
        raise Invalid(_UNREADABLE)
    return found


def _structures(data: bytes) -> list[bytes]:
    if data[:1] == b"0" and data[1:2] >= b"\x80":
        return [data]
    # Whatever an editor has saved it as, PEM itself is ASCII.
    for mark in (codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE):
        data = data.replace(mark, b"")
    data = data.replace(b"\0", b"")
    if b"PRIVATE KEY-----" in data:
        raise Invalid("The file holds a private key. Add only the certificate, never a key.")
    blocks = [body for _, body in _BLOCK.findall(data)]
    if len(blocks) != data.count(b"-----BEGIN "):
        raise ValueError("cut short")
    return [base64.b64decode(b"".join(each.split()), validate=True) for each in blocks or [data]]


def _offered(der: bytes) -> Iterator[Offered]:
    from cryptography import x509
    from cryptography.exceptions import UnsupportedAlgorithm
    from cryptography.hazmat.primitives.serialization import Encoding, pkcs7

    listed = None
    with suppress(ValueError, x509.InvalidVersion):
        listed = x509.load_der_x509_crl(der)
    if listed is not None:
        if any(isinstance(each.value, x509.DeltaCRLIndicator) for each in listed.extensions):
            raise Invalid("That revocation list has only changes. Add the authority's full list.")
        dates = listed.last_update_utc, listed.next_update_utc
        yield Offered(_digest(der), TrustKind.REVOCATION_LIST, _name(listed.issuer), *dates, der)
        return
    try:
        certificates = [x509.load_der_x509_certificate(der)]
    except (ValueError, x509.InvalidVersion):
        try:
            certificates = pkcs7.load_der_pkcs7_certificates(der)
        except UnsupportedAlgorithm as error:
            raise ValueError("not a bundle") from error
    for each in certificates:
        own, dates = (
            each.public_bytes(Encoding.DER),
            (each.not_valid_before_utc, each.not_valid_after_utc),
        )
        yield Offered(_digest(own), TrustKind.AUTHORITY, _name(each.subject), *dates, own)


def _digest(der: bytes) -> str:
    return hashlib.sha256(der).hexdigest()


def _name(name: "x509.Name") -> str:
    values = [
        each.value for key in ("CN", "O") for each in name if each.rfc4514_attribute_name == key
    ]
    said = ", ".join(dict.fromkeys(map(str, values))) or name.rfc4514_string()
    return one_line(said)[:300] or "(no name)"
