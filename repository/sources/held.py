"""An arrival that was refused, kept sealed in quarantine so that its source may lose it."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import select

from repository.capture import Derivation, Envelope
from repository.intake import Arrival, Origin, Route
from repository.jobs.queue import JobKind, enqueue
from repository.records.rows import derivation_json, derivation_of, envelopes_json, envelopes_of
from repository.records.tables import components, items, version_contents
from repository.renditions.tables import renditions
from repository.sources.ledger_tables import quarantine
from repository.storage.schema import in_groups
from repository.text import utc_text
from repository.work import Work

#: Stored content stays for as long as one of these columns has its digest.
CONTENT_USERS = (
    items.c.sha256,
    components.c.sha256,
    version_contents.c.sha256,
    renditions.c.sha256,
    quarantine.c.held_sha256,
)


@dataclass(frozen=True, slots=True)
class Held:
    """What is needed, besides its bytes, to offer it to the intake again."""

    sha256: str
    size: int
    filename: str
    media_type: str
    dated: datetime | None
    received: datetime | None
    properties: dict[str, str]
    derived: Derivation | None
    envelopes: tuple[Envelope, ...]
    origin: Origin
    #: The arrival's other fields, by name.
    filing: dict[str, Any]


def held_json(arrival: Arrival) -> dict[str, Any]:
    described, origin = arrival.staged.description, arrival.origin
    received = described.message and described.message.received
    return {
        "size": described.size,
        "filename": described.filename,
        "media_type": described.media_type,
        "dated": described.dated and utc_text(described.dated),
        "received": received and utc_text(received),
        "properties": dict(described.properties),
        "derived": derivation_json(described.derived),
        "envelopes": envelopes_json(described.envelopes),
        "origin": [origin.route, origin.place, origin.source],
        "filing": arrival.filing,
    }


def held_of(sha256: str, stored: dict[str, Any]) -> Held:
    route, place, source = stored["origin"]
    return Held(
        sha256=sha256,
        size=stored["size"],
        filename=stored["filename"],
        media_type=stored["media_type"],
        dated=stored["dated"] and datetime.fromisoformat(stored["dated"]),
        received=stored["received"] and datetime.fromisoformat(stored["received"]),
        properties=stored["properties"],
        derived=derivation_of(stored["derived"]),
        envelopes=envelopes_of(stored["envelopes"]),
        origin=Origin(Route(route), place, source),
        filing=stored["filing"],
    )


def erase_unless_used(work: Work, *digests: str) -> None:
    unused = set(digests)
    for column in CONTENT_USERS:
        for group in list(in_groups(unused)):
            unused -= set(work.db.scalars(select(column).where(column.in_(group)).distinct()))
    enqueue(work, JobKind.REMOVE_FILE, [f for d in unused if (f := work.content.erase(work.db, d))])
