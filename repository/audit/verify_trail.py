"""Checks that the trail is the one that was written: whole, in order, and as it was signed."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from sqlalchemy import select

from repository.audit.chain import START, Head, link
from repository.audit.checkpoints import Checkpoint
from repository.audit.tables import audit_events
from repository.work import Work


def checkpoint_faults(lines: Sequence[Checkpoint | None], file: str) -> Iterator[str]:
    for number, checkpoint in enumerate(lines, 1):
        if checkpoint is None:
            yield f"Line {number} of {file} is not a checkpoint that this installation signed."
    if not any(checkpoint and checkpoint.sequence == 0 for checkpoint in lines):
        yield f"The first checkpoint is missing from {file}, so a rewritten trail could go unseen."


def trail_faults(work: Work, checkpoints: Iterable[Checkpoint]) -> Iterator[str]:
    query = select(audit_events).order_by(audit_events.c.sequence)
    return chain_faults(work.db.execute(query.execution_options(yield_per=2000)), checkpoints)


def chain_faults(
    rows: Iterable[Sequence[Any]], checkpoints: Iterable[Checkpoint], start: Head = START
) -> Iterator[str]:
    """`rows` should be every event after `start`, with the table's columns in order."""
    signed: dict[int, set[str]] = {}
    for checkpoint in checkpoints:
        signed.setdefault(checkpoint.sequence, set()).add(checkpoint.hash)
    last, last_hash = start
    confirmed, rewritten = last, False
    for *values, stored_hash in rows:
        sequence = values[0]
        if sequence != last + 1:
            yield f"{_events(last + 1, sequence - 1)} removed from the audit trail."
        elif _hash_of(last_hash, values) != stored_hash:
            yield f"Audit event {sequence} has been altered or moved: it does not match its hash."
        if signed.get(sequence) == {stored_hash}:
            confirmed, rewritten = sequence, False
        elif sequence in signed and not rewritten:
            # Every later checkpoint differs too, and says nothing more.
            rewritten = True
            yield (
                f"The audit trail has been rewritten between events {confirmed + 1} and "
                f"{sequence}: it does not match its signed checkpoint."
            )
        last, last_hash = sequence, stored_hash
    if (newest := max(signed, default=0)) > last:
        yield f"The audit trail has been cut short: it ends at event {last}, but had {newest}."


def _hash_of(previous: str, values: Sequence[object]) -> str | None:
    try:
        return link(previous, values)
    except TypeError:  # SQLite lets bytes be put in a text column.
        return None


def _events(first: int, last: int) -> str:
    return f"Event {first} has been" if first == last else f"Events {first} to {last} have been"
