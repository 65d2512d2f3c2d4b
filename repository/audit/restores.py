"""A restore takes the trail back, and says so in a signed statement.

Checkpoints that were signed past that point, and before the restore, are of a trail that was lost.
Without the statement they would show, rightly, that the trail had been cut short.
"""

import json
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, replace

from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey
from sqlalchemy import select

from repository.audit.chain import Head
from repository.audit.checkpoints import Checkpoint, Checkpoints
from repository.audit.tables import audit_events, by_action
from repository.text import utc_text
from repository.work import Actor, Event, Store, Work


@dataclass(frozen=True, slots=True)
class Restore:
    """At the time `at`, the trail was taken back to this event."""

    sequence: int
    hash: str
    at: str
    signature: str = ""

    @property
    def statement(self) -> bytes:
        return f"capture-gateway restore 1\n{self.sequence}\n{self.hash}\n{self.at}\n".encode()

    def has_lost(self, checkpoint: Checkpoint) -> bool:
        return checkpoint.sequence > self.sequence and checkpoint.at < self.at


def restore_statement(work: Work, head: Head) -> dict[str, object]:
    """For the event's `restored_to`."""
    unsigned = Restore(*head, utc_text(work.now))
    signature = work.secret.signing_key.sign(unsigned.statement).hex()
    return asdict(replace(unsigned, signature=signature))


def signed_restores(details: Iterable[str], key: Ed25519PublicKey) -> list[Restore]:
    """From the details of restore events. One that was forged excuses nothing."""
    found = []
    for text in details:
        with suppress(InvalidSignature, ValueError, TypeError, KeyError):
            restore = Restore(**json.loads(text)["restored_to"])
            key.verify(bytes.fromhex(restore.signature), restore.statement)
            found.append(replace(restore, sequence=int(restore.sequence)))
    return found


def restores_in(work: Work) -> list[Restore]:
    query = select(audit_events.c.details).where(by_action == Event.REPOSITORY_RESTORED.value)
    details = work.db.scalars(query.order_by(audit_events.c.sequence)).all()
    return signed_restores(details, work.secret.signing_key.public_key())


def not_lost(checkpoints: Iterable[Checkpoint], restores: Sequence[Restore]) -> list[Checkpoint]:
    return [each for each in checkpoints if not any(r.has_lost(each) for r in restores)]


def binding(checkpoints: Iterable[Checkpoint], restores: Sequence[Restore]) -> list[Checkpoint]:
    """What the present trail must match: what was not lost, and each point of return."""
    points = [Checkpoint(each.sequence, each.hash, each.at) for each in restores]
    return not_lost([*checkpoints, *points], restores)


def newest_binding(store: Store, checkpoints: Checkpoints) -> Checkpoint | None:
    """The newest of the present trail, which a lost one can be longer than."""
    with store.read(Actor.service()) as work:
        restores = restores_in(work)
    if (newest := checkpoints.newest()) is None or not_lost([newest], restores):
        return newest
    present = not_lost(filter(None, checkpoints.read()), restores)
    return max(present, key=lambda each: each.sequence, default=None)
