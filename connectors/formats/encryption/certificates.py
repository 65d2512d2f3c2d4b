"""Reads the private keys and certificates that people supply."""

import re
from contextlib import suppress

import asn1crypto.x509
from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.asymmetric.types import PrivateKeyTypes, PublicKeyTypes
from cryptography.hazmat.primitives.serialization import Encoding, pkcs12

from connectors.formats.encryption.enveloped import MALFORMED, key_ids
from connectors.formats.mime.entity import as_sent
from repository.encryption.supplied import LARGEST, Certificate, PrivateKey
from repository.errors import Invalid
from repository.text import one_line

_UNREADABLE = (*MALFORMED, UnsupportedAlgorithm, x509.InvalidVersion)
_PEM = re.compile(rb"-----BEGIN ([A-Z0-9 ]{1,40})-----.*?-----END \1-----", re.S)


def read_private_key(data: bytes, password: str = "") -> PrivateKey:
    """From PEM or PKCS #12, with its certificate if that is in the same file."""
    blocks = _blocks(data)
    key, certificates = _from_pem(blocks, password) if blocks else _from_pkcs12(data, password)
    if key is None:
        raise Invalid("The file holds no private key.", field="file")
    if not isinstance(key, rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey):
        raise Invalid("Only an RSA or elliptic-curve key can decrypt S/MIME.", field="file")
    public = key.public_key()
    own = [each for each in certificates if each.public_key() == public]
    if certificates and not own:
        raise Invalid("None of the certificates in the file belongs to its key.", field="file")
    plain = serialization.NoEncryption()
    return PrivateKey(
        key.private_bytes(Encoding.DER, serialization.PrivateFormat.PKCS8, plain),
        _fingerprint(public),
        f"{'RSA' if isinstance(key, rsa.RSAPrivateKey) else 'EC'}, {key.key_size} bits",
        _described(own[0]) if own else None,
    )


def read_certificate(data: bytes) -> Certificate:
    """From PEM or DER. Of a chain, the first."""
    blocks = _blocks(data)
    try:
        found = _certificates(blocks) if blocks else [x509.load_der_x509_certificate(data)]
        return _described(found[0])
    except _UNREADABLE:
        raise Invalid("The file holds no certificate in PEM or DER.", field="file") from None


def _blocks(data: bytes) -> list[tuple[bytes, bytes]]:
    """Each block of PEM after its label, however an editor has saved the file."""
    if len(data) > LARGEST:
        raise Invalid("The file is too large to be a key or a certificate.", field="file")
    return [(each[1], each[0]) for each in _PEM.finditer(as_sent(data))]


def _certificates(blocks: list[tuple[bytes, bytes]]) -> list[x509.Certificate]:
    return [x509.load_pem_x509_certificate(pem) for kind, pem in blocks if kind == b"CERTIFICATE"]


def _from_pem(
    blocks: list[tuple[bytes, bytes]], password: str
) -> tuple[PrivateKeyTypes | None, list[x509.Certificate]]:
    keys = [pem for kind, pem in blocks if kind.endswith(b"PRIVATE KEY")]
    if len(keys) > 1:
        raise Invalid("The file holds several private keys. Add one at a time.", field="file")
    try:
        certificates = _certificates(blocks)
    except _UNREADABLE:
        raise Invalid("A certificate in the file is damaged.", field="file") from None
    if not keys:
        return None, certificates
    is_locked = b"ENCRYPTED" in keys[0][:100]
    with suppress(*_UNREADABLE):
        secret = password.encode() if is_locked else None
        return serialization.load_pem_private_key(keys[0], secret), certificates
    raise _wrong(password) if is_locked else Invalid("The key is damaged.", field="file")


def _from_pkcs12(
    data: bytes, password: str
) -> tuple[PrivateKeyTypes | None, list[x509.Certificate]]:
    if not re.match(rb"\x30.{1,4}\x02\x01\x03", data, re.S):
        raise Invalid("The file is neither PEM nor PKCS #12 (.p12 or .pfx).", field="file")
    for secret in (password.encode(), None):
        with suppress(*_UNREADABLE):
            key, own, others = pkcs12.load_key_and_certificates(data, secret)
            return key, [own, *others] if own else others
    raise _wrong(password)


def _wrong(password: str) -> Invalid:
    said = "The password is wrong, or the file is damaged." if password else "It needs a password."
    return Invalid(said, field="password")


def _fingerprint(key: PublicKeyTypes) -> str:
    digest = hashes.Hash(hashes.SHA256())
    digest.update(key.public_bytes(Encoding.DER, serialization.PublicFormat.SubjectPublicKeyInfo))
    return digest.finalize().hex()


def _described(certificate: x509.Certificate) -> Certificate:
    parsed = asn1crypto.x509.Certificate.load(certificate.public_bytes(Encoding.DER))
    named = parsed.subject.native
    subject = (
        named.get("common_name") or named.get("email_address") or parsed.subject.human_friendly
    )
    return Certificate(
        certificate.fingerprint(hashes.SHA256()).hex(),
        one_line(subject if isinstance(subject, str) else ", ".join(subject))[:200] or "No name",
        certificate.not_valid_after_utc,
        key_ids(parsed),
    )
