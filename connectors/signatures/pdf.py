"""Examines the signatures of a PDF, and what was added to it after each."""

import mmap
import re
from collections.abc import Iterator
from contextlib import ExitStack, suppress
from dataclasses import replace
from datetime import UTC
from itertools import islice
from typing import Any, BinaryIO

from asn1crypto import cms, x509
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.diff_analysis import DiffResult, ModificationLevel
from pyhanko.sign.fields import enumerate_sig_fields
from pyhanko.sign.validation.pdf_embedded import EmbeddedPdfSignature

from connectors.signatures import signers
from connectors.signatures.cms import digest_of, in_part, signatures_in
from repository.signed import Signature, SignatureKind, Signed, unchecked

_MOST = 50
_RANGE = re.compile(rb"/ByteRange\s*\[\s*" + rb"(\d{1,12})\s+" * 3 + rb"(\d{1,12})\s*\]")
_GAP = re.compile(rb"<([0-9A-Fa-f\s]*)>")
_LARGEST_GAP = 8 << 20
_CHUNK = 1 << 20
_CHANGED = "The document was changed after it was signed."
_UNCLEAR = "The file goes on after what was signed, and what that changes cannot be told."

_Bytes = bytes | mmap.mmap


def examine(signed: Signed) -> list[Signature]:
    assert signed.content is not None
    with ExitStack() as stack:
        file = stack.enter_context(signed.content.open())
        data: _Bytes = (
            signed.content.read()
            if signed.content.path is None
            else stack.enter_context(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))
        )
        try:
            reader = _reader(file)
            fields = list(enumerate_sig_fields(reader, filled_status=True))
        except Exception:
            fields = []
        found = [
            each for name, _, field in fields[:_MOST] for each in _of(reader, data, name, field)
        ]
        if len(fields) > _MOST:
            found.append(unchecked(signed.kind, f"Only the first {_MOST} signatures are checked."))
        return found or list(_without_structure(data))


def _reader(file: BinaryIO) -> PdfFileReader:
    # Strict reading refuses what Word writes. Anything doubtful still counts as a change.
    reader = PdfFileReader(file, strict=False)
    if reader.encrypted:
        reader.decrypt("")
    return reader


def _without_structure(data: _Bytes) -> Iterator[Signature]:
    """For a file that is damaged or needs a password, or whose form has lost its signatures."""
    for match in islice(_RANGE.finditer(data), _MOST):
        start, gap, rest, length = map(int, match.groups())
        # The ranges of a signed PDF that is attached to this one point at nothing here.
        if data[gap : gap + 1] == b"<" and data[rest - 1 : rest] == b">":
            for each in _in_range(data, [start, gap, rest, length], None, []):
                yield in_part(each, _UNCLEAR) if _goes_on(data, rest + length) else each


def _of(reader: PdfFileReader, data: _Bytes, name: str, field: Any) -> list[Signature]:
    try:
        value = field.get_object()["/V"]
        ranges, form = [int(each) for each in value["/ByteRange"]], value.get("/SubFilter")
    except Exception:
        return [unchecked(SignatureKind.PDF, "The signature's field is damaged.")]
    if form == "/adbe.x509.rsa_sha1":
        return [unchecked(SignatureKind.PDF, "Its form, adbe.x509.rsa_sha1, is not supported.")]
    found = _in_range(data, ranges, form, _stored_certificates(reader))
    if not any(each.intact for each in found):
        return found
    claimed = None
    try:
        embedded = EmbeddedPdfSignature(reader, field, name)
        with suppress(Exception):
            claimed = (moment := embedded.self_reported_timestamp) and moment.astimezone(UTC)
        change = _later_change(embedded, data) if _goes_on(data, sum(ranges[2:])) else ""
    except Exception:
        change = _UNCLEAR if _goes_on(data, sum(ranges[2:])) else ""
    found = [replace(each, signed_at=each.signed_at or claimed) for each in found]
    if change is None:
        remark = "Only further signatures or validation data were added afterwards."
        return [replace(each, remarks=(*each.remarks, remark)) for each in found]
    return [in_part(each, change) for each in found] if change else found


def _goes_on(data: _Bytes, end: int) -> bool:
    return len(data) - end > 1024 or bool(data[end:].strip(b"\0 \t\r\n"))


def _in_range(
    data: _Bytes, ranges: list[int], form: str | None, known: list[x509.Certificate]
) -> list[Signature]:
    """The signature is taken from the gap itself, so that nothing else can be hidden there."""
    kind = SignatureKind.TIMESTAMP if form == "/ETSI.RFC3161" else SignatureKind.PDF
    start, gap, rest, length = ranges if len(ranges) == 4 else (-1, 0, 0, 0)
    is_usual = start == 0 < gap < rest <= gap + _LARGEST_GAP and length >= 0
    match = _GAP.fullmatch(data[gap:rest]) if is_usual else None
    if match is None:
        reason = "The signature is not where it says that it is: the file has been rewritten."
        return [replace(signers.altered(unchecked(kind, "")), reason=reason)]
    digits = b"".join(match[1].split())
    container = bytes.fromhex((digits + b"0" * (len(digits) % 2)).decode())

    def digests(algorithm: str) -> list[bytes]:
        spans = ((0, gap), (rest, min(rest + length, len(data))))
        chunks = (
            data[at : min(at + _CHUNK, end)] for top, end in spans for at in range(top, end, _CHUNK)
        )
        return [digest_of(chunks, algorithm)]

    inner = _content_of(container)
    if inner == "tst_info":
        kind = SignatureKind.TIMESTAMP
    elif form == "/adbe.pkcs7.sha1" or inner == "data":
        # What is signed is the document's SHA-1 digest, and not the document.
        [sha1] = digests("sha1")
        found = signatures_in(container, kind, lambda name: [digest_of([sha1], name)], known)
        return [signers.weak(each) if each.intact else each for each in found]
    found = signatures_in(container, kind, digests, known)
    return found or [unchecked(kind, "The signature has no signer.")]


def _content_of(container: bytes) -> str | None:
    """The type of what the container holds, if it holds anything."""
    with suppress(ValueError, TypeError, KeyError):
        holder = cms.ContentInfo.load(container)["content"]["encap_content_info"]
        if holder["content"].native is not None:
            return str(holder["content_type"].native)
    return None


def _stored_certificates(reader: PdfFileReader) -> list[x509.Certificate]:
    """Those in the document's security store, which a signer may add to complete a chain."""
    try:
        streams = reader.root["/DSS"]["/Certs"]
        return [x509.Certificate.load(each.get_object().data) for each in islice(streams, _MOST)]
    except Exception:
        return []


def _later_change(embedded: EmbeddedPdfSignature, data: _Bytes) -> str | None:
    """Why the signature does not cover what is shown now, or None if it still does."""
    reader = embedded.reader
    is_last = embedded.signed_revision == reader.xrefs.total_revisions - 1
    if is_last or not data[-1024:].rstrip(b"\0 \t\r\n").endswith(b"%%EOF"):
        return _UNCLEAR
    embedded.compute_integrity_info()  # type: ignore[no-untyped-call]
    changes = embedded.diff_result
    if not isinstance(changes, DiffResult) or not embedded.summarise_integrity_info()["docmdp_ok"]:
        return _CHANGED
    then = reader.get_historical_resolver(embedded.signed_revision)
    if _shown_properties(then) != _shown_properties(reader):
        return "The document's title or author was changed after it was signed."
    if changes.modification_level <= ModificationLevel.LTA_UPDATES:
        return None
    fields = {name: field.get_object() for name, _, field in enumerate_sig_fields(reader)}
    if changes.changed_form_fields - fields.keys():
        return "The document's form was filled in after it was signed."
    # A new signature's mark can be of any size, and can say anything.
    new = fields.keys() - {name for name, _, _ in enumerate_sig_fields(then)}
    if any(_is_visible(fields[name]) for name in new):
        return "A later signature has put a mark on a page, in a place that was not left for it."
    return None


def _shown_properties(revision: Any) -> list[Any]:
    trailer = revision.trailer_view
    about = trailer["/Info"] if "/Info" in trailer else {}  # noqa: SIM401
    return [about[key] if key in about else None for key in ("/Title", "/Author")]  # noqa: SIM401


def _is_visible(field: Any) -> bool:
    widgets = [each.get_object() for each in field["/Kids"]] if "/Kids" in field else [field]
    boxes = (each["/Rect"] for each in widgets if "/Rect" in each)
    return any(left != right and bottom != top for left, bottom, right, top in boxes)
