"""Gives out a selection of the trail, and writes it in the signed form of docs/verifying.md."""

import hashlib
from collections.abc import Iterable, Iterator
from dataclasses import asdict
from datetime import UTC
from typing import IO, Any

from sqlalchemy import select

from repository.access.markings import get_markings
from repository.audit.chain import START, head_of
from repository.audit.checkpoints import Checkpoint
from repository.audit.selection import Selection, conditions_of, topic_of
from repository.audit.tables import audit_events
from repository.audit.trail import AuditEvent, events_from
from repository.protection.things import TABLES
from repository.storage.schema import in_groups
from repository.stubs.tables import stubs
from repository.text import canonical_json, utc_text
from repository.work import Event, Permission, Work
from repository.work.installation import installation

FORMAT = "capture-gateway audit export 1"
#: The text between the values. Each value is on a line of its own, so that it can be streamed.
EVENTS, CHECKPOINTS, SEAL = ',"events":[', '],"checkpoints":[', '],"seal":'


def statement_of(sha256: str) -> bytes:
    return f"{FORMAT}\n{sha256}\n".encode()


class Extract:
    """The selected events that the actor sees, oldest first. Read it once, then call `record`."""

    def __init__(self, work: Work, selection: Selection) -> None:
        work.require(Permission.READ_AUDIT)
        self._work, self._filters = work, selection.filters
        if (selection.since or selection.until) and work.actor.zone is not UTC:
            self._filters["time_zone"] = str(work.actor.zone)
        self._conditions = conditions_of(work, selection)
        self.topic = topic_of(work, selection.about) if selection.about else None
        self.is_unfiltered = not (self.topic or selection.filters)
        self.count = 0
        #: The highest marking of anything that the events read so far tell of.
        self.marking = get_markings(work).lowest

    def _rows(self) -> Iterator[tuple[Any, AuditEvent]]:
        earlier = audit_events.alias()
        previous = select(earlier.c.hash).where(earlier.c.sequence == audit_events.c.sequence - 1)
        query = select(audit_events, previous.scalar_subquery().label("previous"))
        query = query.where(*self._conditions).order_by(audit_events.c.sequence)
        for rows in self._work.db.execute(query.execution_options(yield_per=1000)).partitions():
            events = events_from(self._work, rows)
            self.count += len(events)
            self._raise_marking(events)
            yield from zip(rows, events, strict=True)

    def _raise_marking(self, events: list[AuditEvent]) -> None:
        named = ((e.object_id, e.folder_id, e.details.get("other_id")) for e in events)
        markings, found = get_markings(self._work), {self.marking}
        for ids in in_groups({each for three in named for each in three if each}):
            for table in (*TABLES.values(), stubs):
                query = select(table.c.marking).where(table.c.id.in_(ids)).distinct()
                found.update(self._work.db.scalars(query))
        self.marking = max(found, key=markings.names.index)

    def __iter__(self) -> Iterator[AuditEvent]:
        return (event for _, event in self._rows())

    def record(self, form: str) -> None:
        about = {"other_id": self.topic.id} if self.topic else {}
        self._work.record(
            Event.AUDIT_EXPORTED,
            folder=None,
            format=form,
            count=self.count,
            filters=self._filters,
            **about,
        )

    def write_signed(self, file: IO[bytes], checkpoints: Iterable[Checkpoint]) -> None:
        """`checkpoints` must have been read before the work began, or could be newer than it."""
        digest = hashlib.sha256()
        for line in self._lines(checkpoints):
            digest.update(data := f"{line}\n".encode())
            file.write(data)
        sha256 = digest.hexdigest()
        signature = self._work.secret.signing_key.sign(statement_of(sha256)).hex()
        file.write(
            f"{SEAL}{canonical_json({'sha256': sha256, 'signature': signature})}}}\n".encode()
        )

    def _lines(self, checkpoints: Iterable[Checkpoint]) -> Iterator[str]:
        work, head = self._work, head_of(self._work.db)
        is_complete = self.is_unfiltered and work.actor.sees_everything
        about = {self.topic.kind: self.topic.name, "id": self.topic.id} if self.topic else {}
        heading = {
            "format": FORMAT,
            "installation": work.db.scalar(select(installation.c.id)),
            "exported_at": utc_text(work.now),
            "exported_by": work.actor.name,
            "selection": about | self._filters,
            "complete": is_complete,
            "head": head._asdict(),
        }
        yield f'{{"export":{canonical_json(heading)}{EVENTS}'
        signed = list(checkpoints)
        unmet = {each.sequence for each in signed if 0 < each.sequence <= head.sequence}

        def events() -> Iterator[dict[str, Any]]:
            for row, event in self._rows():
                unmet.discard(row.sequence)
                yield _exported(row, event)

        yield from _listed(events())
        yield CHECKPOINTS
        # The others would tell when things happened that the reader may not see.
        yield from _listed(asdict(c) for c in signed if is_complete or c.sequence not in unmet)


def _exported(row: Any, event: AuditEvent) -> dict[str, Any]:
    fields: dict[str, Any] = row._asdict()
    if event.is_redacted:
        shown = {"object_name": event.object_name, "details": canonical_json(event.details)}
        return fields | shown | {"previous": None, "redacted": True}
    return fields | ({"previous": START.hash} if row.sequence == 1 else {})


def _listed(values: Iterable[dict[str, Any]]) -> Iterator[str]:
    return (f"{',' if index else ''}{canonical_json(each)}" for index, each in enumerate(values))
