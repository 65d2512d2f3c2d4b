"""Traces each signer's certificate to a trusted authority, as things stood at the right time."""

import asyncio
from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from typing import NamedTuple

from asn1crypto import x509
from pyhanko_certvalidator import ValidationContext
from pyhanko_certvalidator.authority import CertTrustAnchor, TrustQualifiers, derive_quals_from_cert
from pyhanko_certvalidator.errors import DisallowedAlgorithmError, PathBuildingError
from pyhanko_certvalidator.errors import ValidationError as InvalidPath
from pyhanko_certvalidator.name_trees import default_excluded_subtrees, default_permitted_subtrees
from pyhanko_certvalidator.path import ValidationPath
from pyhanko_certvalidator.policy_decl import PKIXValidationParams
from pyhanko_certvalidator.validate import async_validate_path

from connectors.signatures.certificates import describe, load, name_of
from connectors.signatures.revocation import Revocations
from repository.errors import cause_of
from repository.signed import Signature, SignatureKind, Trust
from repository.signed import SignatureOutcome as Outcome

_MOST_PATHS = 20
_FOR_MAIL = {"any_extended_key_usage", "email_protection"}
# The last three are for signing documents, as the IETF, Microsoft and Adobe each number it.
_FOR_FILES = _FOR_MAIL | {"client_auth", "code_signing"}
_FOR_FILES |= {"1.3.6.1.5.5.7.3.36", "1.3.6.1.4.1.311.10.3.12", "1.2.840.113583.1.1.5"}
_ORDER = list(Outcome)


class _Verdict(NamedTuple):
    outcome: Outcome
    reason: str
    #: From the signer's certificate to the authority's, if it leads to one.
    chain: Sequence[x509.Certificate] = ()
    remarks: tuple[str, ...] = ()


def judge(signature: Signature, trust: Trust, now: datetime) -> Signature:
    """Only what is intact is judged. A valid timestamp takes the place of `now`."""
    if not signature.intact:
        return signature
    confirming = tuple(judge(each, trust, now) for each in signature.counter_signatures)
    proven = [
        each.signed_at
        for each in confirming
        if each.kind is SignatureKind.TIMESTAMP and each.outcome is Outcome.VALID and each.signed_at
    ]
    verdict = asyncio.run(_best_verdict(signature, trust, min(proven, default=None), now))
    if signature.outcome is Outcome.UNTRUSTED and verdict.outcome is not Outcome.REVOKED:
        verdict = verdict._replace(outcome=signature.outcome, reason=signature.reason)
    remarks = (*signature.remarks, *verdict.remarks)
    if verdict.outcome is Outcome.VALID and not signature.covers_all:
        verdict, remarks = verdict._replace(outcome=Outcome.PARTIAL, reason=remarks[0]), remarks[1:]
    return replace(
        signature,
        outcome=verdict.outcome,
        reason=verdict.reason,
        authority=name_of(verdict.chain[-1].subject) if verdict.chain else None,
        remarks=remarks,
        certificates=tuple(map(describe, verdict.chain)) or signature.certificates,
        counter_signatures=confirming,
    )


async def _best_verdict(
    signature: Signature, trust: Trust, proven: datetime | None, now: datetime
) -> _Verdict:
    own, *others = map(load, signature.certificates)
    authorities = [_anchor(x509.Certificate.load(each)) for each in trust.authorities]
    # The list of roots is always given, even empty: otherwise the system's own would be used.
    builder = ValidationContext(trust_roots=authorities, other_certs=others).path_builder
    try:
        paths = await builder.async_build_paths(own)
    except PathBuildingError:
        reason = "It is intact, but its certificate is not from a trusted authority."
        is_over = own.not_valid_after < now
        remarks = (f"Its certificate expired on {_day(own.not_valid_after)}.",) if is_over else ()
        return _Verdict(Outcome.UNTRUSTED, reason, remarks=remarks)
    revocations = Revocations(trust)
    verdicts = [
        await _verdict(signature, own, path, revocations, proven, now)
        for path in paths[:_MOST_PATHS]
    ]
    revoked = [each for each in verdicts if each.outcome is Outcome.REVOKED]
    return revoked[0] if revoked else max(verdicts, key=lambda each: _ORDER.index(each.outcome))


def _anchor(root: x509.Certificate) -> CertTrustAnchor:
    """With its limits on names and depth. Its policies and its dates are not for the library."""
    own = derive_quals_from_cert(root)
    said = own.standard_parameters or PKIXValidationParams()
    # A kind of name that it does not mention is free, but the library wants every kind listed.
    permitted = default_permitted_subtrees() | (said.initial_permitted_subtrees or {})
    excluded = default_excluded_subtrees() | (said.initial_excluded_subtrees or {})
    names = PKIXValidationParams(
        initial_permitted_subtrees=permitted, initial_excluded_subtrees=excluded
    )
    limits = TrustQualifiers(standard_parameters=names, max_path_length=own.max_path_length)
    return CertTrustAnchor(root, limits)


async def _verdict(
    signature: Signature,
    own: x509.Certificate,
    path: ValidationPath,
    revocations: Revocations,
    proven: datetime | None,
    now: datetime,
) -> _Verdict:
    chain = list(path.iter_certs(include_root=True))[::-1]
    start = max(each.not_valid_before for each in chain)
    end = min(each.not_valid_after for each in chain)
    if fault := await _fault_in(path, own, chain, start):
        return _Verdict(Outcome.UNTRUSTED, f"It is intact, but {fault}.")
    at = proven or now
    revoked_at, said = revocations.of(chain, now)
    remarks: tuple[str, ...] = (said,) if said else ()
    if revoked_at and not (proven and proven < revoked_at):
        reason = f"It is intact, but a certificate behind it was revoked on {_day(revoked_at)}."
        return _Verdict(Outcome.REVOKED, reason, chain)
    if revoked_at:
        remarks = (f"A certificate behind it was revoked later, on {_day(revoked_at)}.",)
    if not _is_meant_for(chain, signature.kind):
        reason = "It is intact, but its certificate was not issued for this kind of signing."
        return _Verdict(Outcome.UNTRUSTED, reason, chain, remarks)
    if at < start:
        reason = f"It is intact, but its certificate is not valid before {_day(start)}."
        return _Verdict(Outcome.UNTRUSTED, reason, chain, remarks)
    if at > end:
        whose = "its certificate" if end == own.not_valid_after else "an authority's certificate"
        if not proven and signature.signed_at and start <= signature.signed_at <= end:
            remarks += ("It claims to be from before then, but no valid timestamp proves that.",)
        reason = f"It is intact, but {whose} expired on {_day(end)}."
        return _Verdict(Outcome.EXPIRED, reason, chain, remarks)
    if proven:
        remarks += (f"It is judged as at {_day(proven)}, which its timestamp proves.",)
    reason = "It is intact, and its certificate is from a trusted authority."
    return _Verdict(Outcome.VALID, reason, chain, remarks)


async def _fault_in(
    path: ValidationPath, own: x509.Certificate, chain: Sequence[x509.Certificate], start: datetime
) -> str | None:
    """Dates and revocation apart, which are told from other faults by the caller."""
    root = chain[-1]
    # The library knows a root by its name and key, and takes any root for an authority.
    if chain[0].dump() != own.dump():
        return "its certificate is not the one that is trusted"
    if len(chain) > 1 and not _is_authority(root):
        return "its certificate was issued by someone who is not an authority"
    try:
        context = ValidationContext(trust_roots=[root], moment=start, revocation_mode="none")
        await async_validate_path(context, path)
    except DisallowedAlgorithmError:
        return "a certificate behind it has an algorithm or key too weak to rule out a forgery"
    except InvalidPath as error:
        cause = cause_of(error).removeprefix("The path could not be validated because ")
        return f"its certificate does not hold: {cause}"
    return None


def _is_authority(root: x509.Certificate) -> bool:
    """Version 1 cannot say whether it is one, so it must at least be its own issuer."""
    if root["tbs_certificate"]["version"].native == "v1":
        return bool(root.self_issued)
    uses = root.key_usage_value
    return bool(root.ca) and (uses is None or "key_cert_sign" in uses.native)


def _is_meant_for(chain: Sequence[x509.Certificate], kind: SignatureKind) -> bool:
    """An authority that names its purposes vouches for no others."""
    uses = chain[0].key_usage_value
    if uses is not None and not uses.native & {"digital_signature", "non_repudiation"}:
        return False
    own, *above = named = [_purposes(each) for each in chain]
    if kind is SignatureKind.TIMESTAMP:
        wanted = {"any_extended_key_usage", "time_stamping"}
        return "time_stamping" in own and all(not each or each & wanted for each in above)
    wanted = _FOR_MAIL if kind is SignatureKind.SMIME else _FOR_FILES
    if kind is SignatureKind.COUNTER_SIGNATURE:
        wanted = wanted | {"time_stamping"}
    return all(not each or each & wanted for each in named)


def _purposes(certificate: x509.Certificate) -> set[str]:
    purposes = certificate.extended_key_usage_value or ()
    return {name for each in purposes for name in (each.native, each.dotted)}


def _day(moment: datetime) -> str:
    return f"{moment.day} {moment:%B %Y}"
