"""What the steps of one import share, and what they do alike for classes, folders and records."""

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from sqlalchemy import select

from repository.audit.tables import audit_events
from repository.metadata.catalogue import Catalogue
from repository.metadata.values import write
from repository.protection.things import SEES, TABLES, Kind
from repository.transfer.history import record_history
from repository.transfer.incoming_access import Access
from repository.transfer.incoming_definitions import Glossary
from repository.transfer.incoming_retention import Schedules
from repository.transfer.model import Described, FieldValue, Transfer
from repository.transfer.report import ImportReport
from repository.work import Event, Work
from repository.work.rows import rows_for
from repository.work.unit import Subject

_IMPORTED: dict[Kind, Event] = {
    "class": Event.CLASS_IMPORTED,
    "folder": Event.FOLDER_IMPORTED,
    "item": Event.ITEM_IMPORTED,
}


class Standing(NamedTuple):
    """What the repository knows already of some ids from a bag."""

    #: Those that it holds, with their numbers.
    held: dict[str, int]
    #: Those that it once held, or that are something else here.
    spent: set[str]
    #: Those held that came in a bag with the same signature.
    from_sender: set[str]
    #: Those held that the actor sees.
    seen: set[str]

    def may_extend(self, object_id: str) -> bool:
        """A sender can add to what they sent before, even if the actor may not see that."""
        return object_id in self.seen or object_id in self.from_sender


def known_to_trail(work: Work, ids: Iterable[str]) -> set[str]:
    named = audit_events.c.object_id
    return {row.object_id for row in rows_for(work, select(named).distinct(), named, ids)}


@dataclass(frozen=True, slots=True)
class Reception:
    transfer: Transfer
    report: ImportReport
    access: Access
    glossary: Glossary
    schedules: Schedules

    def standing(self, work: Work, kind: Kind, ids: Sequence[str]) -> Standing:
        table, event = TABLES[kind], audit_events.c
        query = select(table.c.id, table.c.number, SEES[kind](work.actor, table).label("is_seen"))
        rows = list(rows_for(work, query, table.c.id, ids))
        held = {row.id: row.number for row in rows}
        arrivals = select(event.object_id, event.details).where(event.action == _IMPORTED[kind])
        return Standing(
            held,
            known_to_trail(work, set(ids) - held.keys()),
            {
                row.object_id
                for row in rows_for(work, arrivals, event.object_id, held)
                if json.loads(row.details)["signed_by"] == self.report.signed_by
            },
            {row.id for row in rows if row.is_seen},
        )

    def keep_values(self, work: Work, values: Mapping[int, Sequence[FieldValue]]) -> None:
        write(Catalogue(work), {n: self.glossary.held(each) for n, each in values.items()})

    def announce(
        self, work: Work, kind: Kind, subject: Subject, sent: Described, **details: object
    ) -> None:
        """Record the object's history, and then its arrival."""
        record_history(work, kind, subject, sent.events)
        work.record(
            _IMPORTED[kind],
            subject,
            folder=None,
            bag=self.transfer.id,
            installation=self.transfer.installation,
            signed_by=self.report.signed_by,
            former_number=sent.stamp.number,
            **details,
        )
