"""The trust store: the authorities whose certificates are believed, and their revocation lists."""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import delete, insert, select

from repository.errors import NotFound
from repository.signatures.tables import trust_entries
from repository.signatures.trust_files import TrustKind, read_trust_file
from repository.signed import Trust
from repository.text import one_line
from repository.work import Event, Permission, Work

_c = trust_entries.c


@dataclass(frozen=True, slots=True)
class TrustEntry:
    fingerprint: str
    kind: TrustKind
    #: An authority's own, or that of a list's issuer.
    name: str
    valid_from: datetime
    #: For a list, when the next one is due.
    valid_until: datetime | None
    added_at: datetime
    added_by: str


def list_trust(work: Work) -> list[TrustEntry]:
    work.require(Permission.MANAGE_TRUST)
    query = select(*(each for each in _c if each is not _c.der))
    rows = work.db.execute(query.order_by(_c.kind, _c.name, _c.valid_from, _c.fingerprint))
    return [TrustEntry(row[0], TrustKind(row[1]), *row[2:]) for row in rows]


def add_trust(work: Work, data: bytes) -> list[TrustEntry]:
    """Add each certificate and revocation list in a file. Returns them all, new or not."""
    work.require(Permission.MANAGE_TRUST)
    offered = {each.fingerprint: each for each in read_trust_file(data)}
    held = set(work.db.scalars(select(_c.fingerprint)))
    for each in (new for fingerprint, new in offered.items() if fingerprint not in held):
        added = {"added_at": work.now, "added_by": work.actor.name, "kind": each.kind.value}
        work.db.execute(insert(trust_entries), each._asdict() | added)
        _record(work, Event.TRUST_ADDED, each.kind, each.name, each.fingerprint)
    return [each for each in list_trust(work) if each.fingerprint in offered]


def remove_trust(work: Work, fingerprint: str) -> TrustEntry:
    """Checks that have been made stand. The fingerprint may have colons and capitals."""
    wanted = one_line(fingerprint).replace(":", "").lower()
    entry = next((each for each in list_trust(work) if each.fingerprint == wanted), None)
    if entry is None:
        raise NotFound("The trust store has nothing with that fingerprint.")
    work.db.execute(delete(trust_entries).filter_by(fingerprint=wanted))
    _record(work, Event.TRUST_REMOVED, entry.kind, entry.name, wanted)
    return entry


def _record(work: Work, event: Event, kind: TrustKind, name: str, fingerprint: str) -> None:
    work.record(event, kind=kind.value, name=name, fingerprint=fingerprint)


def current_trust(work: Work) -> Trust:
    rows = work.db.execute(select(_c.kind, _c.der).order_by(_c.fingerprint)).all()
    return Trust(*(tuple(der for its, der in rows if its == kind) for kind in TrustKind))
