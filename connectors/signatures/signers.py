"""The mathematics of one signer's signature."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import UTC, datetime
from typing import Any

from asn1crypto import cms, x509
from cryptography.exceptions import InvalidSignature, UnsupportedAlgorithm
from pyhanko.sign.general import match_issuer_serial
from pyhanko.sign.validation.errors import SignatureValidationError
from pyhanko.sign.validation.generic_cms import validate_sig_integrity
from pyhanko_certvalidator.sig_validate import (
    DefaultSignatureValidator,
    SignatureValidationContext,
)

from connectors.signatures.certificates import addresses_of, name_of, tidy
from repository.errors import cause_of
from repository.signed import Signature, SignatureKind, SignatureOutcome

WEAK_DIGESTS = ("md5", "sha1")

_METHODS = {
    "rsassa_pkcs1v15": "RSA",
    "rsassa_pss": "RSA-PSS",
    "ecdsa": "ECDSA",
    "dsa": "DSA",
    "ed25519": "Ed25519",
    "ed448": "Ed448",
}
_DIGESTS = {
    "md5": "MD5",
    "shake256": "SHAKE256",
    **{f"sha{bits}": f"SHA-{bits}" for bits in (1, 224, 256, 384, 512)},
    **{f"sha3_{bits}": f"SHA3-{bits}" for bits in (224, 256, 384, 512)},
}
_LEAST_BITS = {"rsa": 2048, "rsassa_pss": 2048, "dsa": 2048, "ec": 224}


def index_of_signer(info: cms.SignerInfo, certificates: Sequence[x509.Certificate]) -> int | None:
    named = info["sid"].chosen
    for index, each in enumerate(certificates):
        if info["sid"].name == "subject_key_identifier":
            if each.key_identifier == named.native:
                return index
        elif match_issuer_serial(named, each):
            return index
    return None


def examine_signer(
    info: cms.SignerInfo,
    certificate: x509.Certificate,
    kind: SignatureKind,
    content_type: str | None,
    digests: Callable[[str], Iterable[bytes]] | None,
) -> Signature:
    """A counter-signature has no `content_type`. Without `digests`, only the signer is told."""
    found = Signature(
        kind=kind,
        outcome=SignatureOutcome.UNCHECKED,
        reason="The file that it signs was not captured with it.",
        signer=name_of(certificate.subject),
        addresses=addresses_of(certificate),
        signed_at=next(map(moment_of, _values(info, "signing_time")), None),
    )
    digest, scheme = info["digest_algorithm"]["algorithm"].native, info["signature_algorithm"]
    method, own_digest = scheme["algorithm"].native, digest
    with suppress(ValueError):  # Either may be unknown, and the second is often not stated.
        method = scheme.signature_algo
        own_digest = scheme.hash_algo
    if method not in _METHODS or digest not in _DIGESTS:
        return replace(found, reason=tidy(f"Its algorithm is not supported: {method}, {digest}."))
    key = certificate.public_key
    least = _LEAST_BITS.get(key.algorithm)
    size = f" {key.bit_size}" if least else ""
    found = replace(found, algorithm=f"{_METHODS[method]}{size} with {_DIGESTS[digest]}")
    if digests is None:
        return found
    try:
        intact = any(_holds(info, certificate, content_type, each) for each in digests(digest))
    except (UnsupportedAlgorithm, NotImplementedError) as error:
        return replace(found, reason=f"Its algorithm is not supported: {cause_of(error)}.")
    except SignatureValidationError as error:
        return replace(found, reason=f"The signature is not well formed: {cause_of(error)}.")
    if not intact:
        return altered(found)
    found = replace(found, intact=True, reason="It is intact. Its signer has not been checked.")
    is_weak = digest in WEAK_DIGESTS or own_digest in WEAK_DIGESTS
    return weak(found) if is_weak or (least and key.bit_size < least) else found


def altered(found: Signature) -> Signature:
    reason = "The content, or the signature itself, has changed since it was signed."
    return replace(found, outcome=SignatureOutcome.ALTERED, reason=reason, intact=False)


def weak(found: Signature) -> Signature:
    reason = "It is intact, but its algorithm or key is too weak to rule out a forgery."
    return replace(found, outcome=SignatureOutcome.UNTRUSTED, reason=reason)


def moment_of(value: Any) -> datetime | None:
    with suppress(ValueError, OverflowError):
        if isinstance(moment := value.native, datetime) and moment.tzinfo:
            return moment.astimezone(UTC)
    return None


def _values(info: cms.SignerInfo, name: str) -> list[Any]:
    # Nothing else of the attributes is parsed, lest they be written out again in other bytes.
    named = (each for each in info["signed_attrs"].copy() if each["type"].native == name)
    return [value for each in named for value in each["values"]]


def _holds(
    info: cms.SignerInfo, certificate: x509.Certificate, content_type: str | None, digest: bytes
) -> bool:
    if content_type is not None or not info["signed_attrs"]:
        return all(validate_sig_integrity(info, certificate, content_type or "data", digest))
    # pyHanko demands a content type, which a counter-signature may not have.
    algorithm = info["digest_algorithm"]["algorithm"].native
    try:
        DefaultSignatureValidator().validate_signature(
            info["signature"].native,
            info["signed_attrs"].untag().dump(),
            certificate.public_key,
            info["signature_algorithm"],
            SignatureValidationContext(contextual_md_algorithm=algorithm),
        )
    except InvalidSignature:
        return False
    return [each.native for each in _values(info, "message_digest")] == [digest]
