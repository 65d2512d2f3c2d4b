"""Checks an exported trail with nothing but the public key. No store is opened."""

import hashlib
import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, takewhile
from pathlib import Path
from typing import Any

from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey

from repository.audit.chain import Head, link
from repository.audit.checkpoints import Checkpoint, signed_checkpoint
from repository.audit.exporting import CHECKPOINTS, EVENTS, FORMAT, SEAL, statement_of
from repository.audit.restores import not_lost, signed_restores
from repository.audit.tables import audit_events
from repository.audit.verify_relations import GARBLED
from repository.audit.verify_trail import chain_faults, checkpoint_faults
from repository.errors import Invalid, cause_of
from repository.work import Event

_COLUMNS = audit_events.c.keys()
_LONGEST_HEADING = 1 << 16


@dataclass(frozen=True, slots=True)
class ExportVerification:
    events: int
    checkpoints: int
    #: Whether it holds every event up to the time of the export.
    complete: bool
    faults: list[str]


def verify_export(
    path: Path, key: Ed25519PublicKey, outside: Sequence[Checkpoint] = ()
) -> ExportVerification:
    """`outside` holds checkpoints that were kept elsewhere, whose signatures have been checked."""
    heading, faults = _heading(path), list(_seal_faults(path, key))
    try:
        head, is_complete = Head(**heading["head"]), bool(heading["complete"])
        inside = [signed_checkpoint(each, key) for each in _checkpoint_lines(path)]
        # One that was signed later says nothing of an export that ends before it.
        known = [
            c for c in outside if c.sequence <= head.sequence or c.at <= heading["exported_at"]
        ]
        if known:
            told = (e["details"] for e in _events(path) if e["action"] == Event.REPOSITORY_RESTORED)
            known = not_lost(known, signed_restores(told, key))
        signed = {each for each in (*inside, *known) if each}
        if is_complete:
            faults += checkpoint_faults(inside, "the export's checkpoints")
            rows = ([each[name] for name in _COLUMNS] for each in _events(path))
            faults += chain_faults(rows, [*signed, Checkpoint(*head, heading["exported_at"])])
        else:
            faults += _selection_faults(path, signed, head)
        count = sum(1 for _ in _event_lines(path))
    except GARBLED:
        faults.append("The export has been cut short or altered, and cannot be read to its end.")
        return ExportVerification(0, 0, False, faults)
    return ExportVerification(count, len(signed), is_complete, faults)


def _lines(path: Path, longest: int = -1) -> Iterator[bytes]:
    """Without their ends or a byte-order mark, which copying between systems can change."""
    try:
        with path.open("rb") as file:
            for line in iter(lambda: file.readline(longest), b""):
                if line := line.removeprefix(b"\xef\xbb\xbf").rstrip(b"\r\n"):
                    yield line
    except OSError as error:
        raise Invalid(f"Cannot read {path}: {cause_of(error)}.") from error


def _heading(path: Path) -> dict[str, Any]:
    first = next(_lines(path, _LONGEST_HEADING), b"")
    try:
        heading: dict[str, Any] = json.loads(first.removesuffix(EVENTS.encode()) + b"}")["export"]
        if heading["format"] == FORMAT:
            return heading
    except GARBLED:
        pass
    raise Invalid(f"{path} is not an audit trail as it was exported in JSON.")


def _seal_faults(path: Path, key: Ed25519PublicKey) -> Iterator[str]:
    digest, last = hashlib.sha256(), None
    for line in _lines(path):
        if last is not None:
            digest.update(last + b"\n")
        last = line
    try:
        seal = json.loads((last or b"").removeprefix(SEAL.encode()).removesuffix(b"}"))
        key.verify(bytes.fromhex(seal["signature"]), statement_of(seal["sha256"]))
    except InvalidSignature:
        yield "The export was not signed with this key."
    except GARBLED:
        yield "The export does not end with its signature."
    else:
        if seal["sha256"] != digest.hexdigest():
            yield "The export has been changed since it was signed."


def _event_lines(path: Path) -> Iterator[bytes]:
    return takewhile(lambda line: line[:1] != b"]", islice(_lines(path), 1, None))


def _events(path: Path) -> Iterator[dict[str, Any]]:
    return (json.loads(line.removeprefix(b",")) for line in _event_lines(path))


def _checkpoint_lines(path: Path) -> Iterator[bytes]:
    lines = _lines(path)
    if CHECKPOINTS.encode() not in lines:
        raise ValueError("no checkpoints")
    return (line.removeprefix(b",") for line in takewhile(lambda line: line[:1] != b"]", lines))


def _selection_faults(path: Path, checkpoints: set[Checkpoint], head: Head) -> Iterator[str]:
    """Where events are left out, those that are there must still agree with all that is known."""
    signed: dict[int, set[str]] = {head.sequence: {head.hash}}
    for each in checkpoints:
        signed.setdefault(each.sequence, set()).add(each.hash)
    last, last_hash = 0, None
    for event in _events(path):
        *values, stored = (event[name] for name in _COLUMNS)
        sequence, previous = event["sequence"], event["previous"]
        follows = sequence > last + 1 or (sequence == last + 1 and last_hash in (None, previous))
        if not event.get("redacted") and not (follows and link(previous, values) == stored):
            yield f"Audit event {sequence} has been altered or moved: it does not match its hash."
        elif signed.get(sequence, {stored}) != {stored}:
            yield f"The audit trail has been rewritten at or before event {sequence}."
        last, last_hash = sequence, stored
    if (newest := max(signed)) > head.sequence:
        yield (
            f"The audit trail has been cut short: it ends at event {head.sequence}, "
            f"but had {newest}."
        )
