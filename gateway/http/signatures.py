"""Sends an item together with all that is kept of its signatures, and takes in trust files."""

import zipfile
from collections.abc import Iterator
from typing import IO

from fastapi import Response, UploadFile

from gateway.http.caller import Caller
from gateway.http.sheets import spooled_response
from gateway.views.signatures import SignatureCheckView
from repository.records.downloads import download_original
from repository.records.items import get_item
from repository.signatures.checks import checks_of
from repository.signatures.trust import TrustEntry, add_trust
from repository.signatures.trust_files import LARGEST_TRUST_FILE
from repository.signed import Signature
from repository.transfer.layout import portable_name


def evidence_response(caller: Caller, item_id: str) -> Response:
    """A ZIP file of the original, and a directory for each check that was made of it."""
    with caller.read() as work:
        item = get_item(work, item_id)
        checks = [each for each in checks_of(work, item) if each.original == item.sha256]
        original = download_original(work, item_id)

    def write(file: IO[bytes]) -> tuple[str, str]:
        with zipfile.ZipFile(file, "w") as archive:
            name = f"original-{portable_name(original.name)}"
            with archive.open(name, "w", force_zip64=True) as member:
                for chunk in original.chunks:
                    member.write(chunk)
            for ordinal, check in enumerate(checks, 1):
                report = SignatureCheckView.of(check).model_dump_json(indent=2)
                archive.writestr(f"check-{ordinal}/report.json", report)
                for number, each in enumerate(check.signatures, 1):
                    for name, text in _files_of(each, f"check-{ordinal}/signature-{number}"):
                        archive.writestr(name, text)
        return f"item-{item.stamp.number}-with-signatures.zip", "application/zip"

    return spooled_response(write)


def _files_of(signature: Signature, stem: str) -> Iterator[tuple[str, str]]:
    if signature.pem:
        yield f"{stem}.pem", signature.pem
    if certificates := "".join(each.pem or "" for each in signature.certificates):
        yield f"{stem}-certificates.pem", certificates
    for number, each in enumerate(signature.counter_signatures, 1):
        yield from _files_of(each, f"{stem}-{each.kind}-{number}")


def trust_upload(caller: Caller, upload: UploadFile) -> list[TrustEntry]:
    data = upload.file.read(LARGEST_TRUST_FILE + 1)
    with caller.write() as work:
        return add_trust(work, data)
