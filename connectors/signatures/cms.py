"""Examines a CMS structure: each signer, with their counter-signatures and timestamps."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache, partial
from itertools import islice

from asn1crypto import cms, core, pem, tsp, x509
from cryptography.hazmat.primitives import hashes
from pyhanko_certvalidator.util import get_pyca_cryptography_hash

from connectors.formats.mime.cms import as_der, open_cms
from connectors.signatures import signers
from connectors.signatures.certificates import address_in_remains, describe
from repository.errors import Unreadable, cause_of
from repository.signed import Signature, SignatureKind, SignatureOutcome, Signed, unchecked
from repository.storage.blob import Blob

#: By the name of an algorithm, the digest of each form in which the content may have been signed.
Digests = Callable[[str], Iterable[bytes]]

# Nobody signs the list of digests, but OpenSSL refuses a wrong one, and we must not accept more.
_STRICT = (SignatureKind.SMIME, SignatureKind.FILE)
_MOST = 20
_LARGEST_KEPT = 1 << 20


def examine(signed: Signed) -> list[Signature]:
    container, digests = as_der(signed.container), None
    if signed.content is not None:
        is_text = signed.kind is SignatureKind.SMIME or b"\0" not in signed.content.head(1 << 16)
        # Nothing that carries a message or file changes the line ends inside a container.
        inside = open_cms(container).content
        is_beside = inside is None or Blob(inside).sha256 != signed.content.sha256
        digests = partial(_digests, signed.content, is_text and is_beside)
    found = signatures_in(container, signed.kind, digests)
    if not found and signed.kind is SignatureKind.SMIME:
        return [unchecked(signed.kind, "The signature has no signer.")]
    if signed.covers_all:
        return found
    why = "Some of the message lies outside what was signed."
    return [each if each.intact is None else in_part(each, why) for each in found]


def in_part(signature: Signature, why: str) -> Signature:
    """The first remark of a signature that does not cover all says why."""
    return replace(signature, covers_all=False, remarks=(why, *signature.remarks))


def digest_of(chunks: Iterable[bytes], algorithm: str) -> bytes:
    digest = hashes.Hash(get_pyca_cryptography_hash(algorithm))
    for chunk in chunks:
        digest.update(chunk)
    return digest.finalize()


def _digests(content: Blob, is_text: bool, algorithm: str) -> Iterator[bytes]:
    """Text is signed with CRLF at the end of each line, and is often saved with LF."""
    yield digest_of(content.chunks(), algorithm)
    if is_text:
        with content.open() as file:
            lines = (
                line.removesuffix(b"\n").removesuffix(b"\r") + b"\r\n"
                if line.endswith(b"\n")
                else line
                for line in file
            )
            yield digest_of(lines, algorithm)


def signatures_in(
    container: bytes,
    kind: SignatureKind,
    digests: Digests | None,
    known: Sequence[x509.Certificate] = (),
) -> list[Signature]:
    """One for each signer. `known` holds certificates that came with it, but not inside it."""
    try:
        whole = cms.ContentInfo.load(container)
        if whole["content_type"].native != "signed_data":
            raise ValueError("it is another kind of structure")
        return _Container(whole["content"], kind, known).signatures(digests)
    except Unreadable:
        raise
    except Exception as error:
        damaged = unchecked(kind, f"The signature is damaged: {cause_of(error)}.")
    if address := address_in_remains(container):
        remark = "The name is only that of a certificate among its remains."
        damaged = replace(damaged, signer=address, addresses=(address,), remarks=(remark,))
    return [damaged]


class _Container:
    def __init__(
        self, data: cms.SignedData, kind: SignatureKind, known: Sequence[x509.Certificate]
    ) -> None:
        self._data, self._kind = data, kind
        carried = [each.chosen for each in data["certificates"] if each.name == "certificate"]
        self._certificates = [*carried, *known]
        self._describe = cache(lambda index: describe(self._certificates[index]))

    def signatures(self, digests: Digests | None) -> list[Signature]:
        infos, holder = self._data["signer_infos"], self._data["encap_content_info"]
        content_type, stamp = holder["content_type"].native, None
        if self._kind is SignatureKind.TIMESTAMP:
            if content_type != "tst_info":
                raise ValueError("it is not a timestamp")
            stamp = tsp.TSTInfo.load(bytes(holder["content"]))
        stamped = digests
        if stamp is not None or (digests is None and holder["content"].native is not None):
            digests = partial(_digests, Blob(bytes(holder["content"])), False)
        kept = self._without_content() if stamp is None else self._whole(self._data)
        found = [
            replace(self._signature(info, self._kind, content_type, digests), pem=kept)
            for info in islice(infos, _MOST)
        ]
        if stamp is not None:
            found = [_as_timestamp(each, stamp, stamped) for each in found]
        if len(infos) > _MOST:
            found.append(unchecked(self._kind, f"Only the first {_MOST} signers are checked."))
        return found

    def _signature(
        self,
        info: cms.SignerInfo,
        kind: SignatureKind,
        content_type: str | None,
        digests: Digests | None,
    ) -> Signature:
        index = signers.index_of_signer(info, self._certificates)
        if index is None:
            return unchecked(kind, "The signature does not carry its signer's certificate.")
        found = signers.examine_signer(info, self._certificates[index], kind, content_type, digests)
        if found.intact and kind in _STRICT and not self._lists_digest_of(info):
            reason = "The signature is not well formed: it does not list its own digest."
            found = replace(found, outcome=SignatureOutcome.UNCHECKED, reason=reason, intact=None)
        certificates = [self._describe(index)]
        for other in range(min(len(self._certificates), _MOST)):
            # A certificate that cannot be read vouches for nothing, and may not be needed.
            with suppress(ValueError, TypeError):
                certificates.append(self._describe(other))
        confirming = islice(self._confirming(info), _MOST if kind is self._kind else 0)
        return replace(
            found,
            certificates=tuple(dict.fromkeys(certificates)),
            counter_signatures=() if kind is SignatureKind.TIMESTAMP else tuple(confirming),
        )

    def _lists_digest_of(self, info: cms.SignerInfo) -> bool:
        listed = {each["algorithm"].dotted for each in self._data["digest_algorithms"]}
        return info["digest_algorithm"]["algorithm"].dotted in listed

    def _confirming(self, info: cms.SignerInfo) -> Iterator[Signature]:
        """What others have signed is the signature's own value."""
        digests = partial(_digests, Blob(info["signature"].native), False)
        for attribute in info["unsigned_attrs"]:
            if attribute["type"].native == "counter_signature":
                for each in attribute["values"]:
                    yield self._signature(each, SignatureKind.COUNTER_SIGNATURE, None, digests)
            elif attribute["type"].native == "signature_time_stamp_token":
                for each in attribute["values"]:
                    kind = SignatureKind.TIMESTAMP
                    yield from signatures_in(each.dump(), kind, digests, self._certificates)

    def _without_content(self) -> str | None:
        """The content is the record's, and is kept only where it is encrypted and can be erased."""
        fields = {name: self._data[name] for name in self._data}
        fields = {name: each for name, each in fields.items() if not isinstance(each, core.Void)}
        holder = fields["encap_content_info"]
        fields["encap_content_info"] = type(holder)({"content_type": holder["content_type"]})
        return self._whole(cms.SignedData(fields))

    @staticmethod
    def _whole(data: cms.SignedData) -> str | None:
        der = cms.ContentInfo({"content_type": "signed_data", "content": data}).dump()
        return pem.armor("CMS", der).decode() if len(der) <= _LARGEST_KEPT else None


def _as_timestamp(found: Signature, stamp: tsp.TSTInfo, stamped: Digests | None) -> Signature:
    """Its own signature is over a statement, which must be about the right bytes."""
    imprint = stamp["message_imprint"]
    algorithm = imprint["hash_algorithm"]["algorithm"].native
    if found.intact and imprint["hashed_message"].native not in (stamped or _no_digests)(algorithm):
        found = signers.altered(found)
    elif found.intact and algorithm in signers.WEAK_DIGESTS:
        found = signers.weak(found)
    return replace(found, signed_at=signers.moment_of(stamp["gen_time"]))


def _no_digests(algorithm: str) -> Iterable[bytes]:
    return ()
