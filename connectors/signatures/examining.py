"""Finds a capture's signatures, and has each one examined."""

import time
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import PurePosixPath
from typing import NamedTuple

from connectors.formats import Limits
from connectors.formats import media_types as types
from connectors.formats.identify import DETACHED
from connectors.formats.isolation import ReaderFailed, call_in_isolation
from repository.capture import Capture, Component, Description, Transmission
from repository.signed import Signature, SignatureKind, Signed, unchecked
from repository.storage.blob import LARGEST_IN_MEMORY, Blob

_PDF_MARK = b"/ByteRange"


class _File(NamedTuple):
    position: int
    name: str
    described: Description | Component
    #: The position of the file that holds it.
    inside: int | None


def examine(capture: Capture, limits: Limits) -> tuple[Signature, ...]:
    """In the order of the files. One that is intact stays `unchecked` until it has been judged."""
    if not (capture.signed or capture.components or capture.message is None):
        return ()
    files = [_File(0, capture.filename, capture, None)]
    _add_files(files, capture.components, 0)
    found: list[Signature] = []
    deadline = time.monotonic() + 2 * limits.extraction_seconds
    for signed in sorted(_all_signed(capture, files), key=lambda each: each.component):
        if time.monotonic() > deadline:
            signed = replace(signed, obstacle="The item's signatures take too long to check.")
        is_mail = signed.kind is not SignatureKind.PDF
        message = _message_of(files, files[signed.component]) if is_mail else None
        for each in _examined(signed, limits):
            by_sender = _is_by_sender(each, message) if message and each.certificates else None
            found.append(replace(each, component=signed.component, by_sender=by_sender))
    return tuple(found)


def _add_files(files: list[_File], components: Sequence[Component], inside: int) -> None:
    for each in components:
        files.append(_File(len(files), each.name, each, inside))
        _add_files(files, each.components, len(files) - 1)


def _all_signed(capture: Capture, files: Sequence[_File]) -> Iterator[Signed]:
    # A message's own signature is often one of its components as well.
    met: set[tuple[int | None, str]] = set()
    for signed in capture.signed:
        digest = Blob(signed.container).sha256
        if signed.kind is not SignatureKind.FILE or (
            (files[signed.component].inside, digest) not in met
        ):
            yield signed
        met.add((signed.component, digest))
    opened = {each.component for each in capture.signed}
    for file in files:
        blob = capture.blobs[file.position]
        if file.described.media_type == types.PDF:
            if _may_be_signed(blob):
                yield Signed(SignatureKind.PDF, content=blob, component=file.position)
        elif (
            (file.described.media_type in DETACHED or file.name.lower().endswith(".p7s"))
            and 0 < blob.size <= LARGEST_IN_MEMORY
            and file.position not in opened
            and (file.inside, blob.sha256) not in met
        ):
            partner = _signed_by(file, files)
            content = None if partner is None else capture.blobs[partner.position]
            position = (partner or file).position
            yield Signed(SignatureKind.FILE, blob.read(), content, component=position)


def _may_be_signed(pdf: Blob) -> bool:
    """A signature's dictionary is never compressed: the signer must know where its bytes lie."""
    end = b""
    for chunk in pdf.chunks():
        if _PDF_MARK in chunk or _PDF_MARK in end + chunk[: len(_PDF_MARK)]:
            return True
        end = chunk[-len(_PDF_MARK) :]
    return False


def _signed_by(signature: _File, files: Sequence[_File]) -> _File | None:
    """Beside `offer.pdf.p7s` that is `offer.pdf`, and so it is beside `offer.p7s` if alone."""
    stem = PurePosixPath(signature.name).with_suffix("") if signature.name.strip("./") else None
    beside = [each for each in files if each.inside == signature.inside and each is not signature]
    named = [each for each in beside if PurePosixPath(each.name) == stem] or [
        each for each in beside if each.name.rpartition(".")[0] == str(stem)
    ]
    return named[0] if len(named) == 1 else None


def _examined(signed: Signed, limits: Limits) -> list[Signature]:
    if signed.obstacle:
        return [unchecked(signed.kind, signed.obstacle)]
    module = f"{__package__}.{'pdf' if signed.kind is SignatureKind.PDF else 'cms'}"
    try:
        found: list[Signature] = call_in_isolation(
            module, "examine", signed, seconds=limits.extraction_seconds
        )
    except ReaderFailed as error:
        return [unchecked(signed.kind, f"The check failed: {error}.")]
    return found


def _message_of(files: Sequence[_File], file: _File) -> Transmission | None:
    """A winmail.dat is shown under the sender of the message that carries it."""
    if file.described.media_type == types.TNEF and file.inside is not None:
        return files[file.inside].described.message or file.described.message
    return file.described.message


def _is_by_sender(signature: Signature, message: Transmission) -> bool | None:
    if message.sender is None:
        return None
    return (message.sender.address or "").lower() in map(str.lower, signature.addresses)
