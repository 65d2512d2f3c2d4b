"""Exports the audit trail as a spreadsheet or as signed JSON, to a file or as a record."""

import tempfile
from collections.abc import Iterator
from enum import StrEnum
from typing import IO, TYPE_CHECKING, NamedTuple

from repository.storage.files import disk_errors

if TYPE_CHECKING:
    from connectors.preparing import Preparer
    from connectors.sheets import Value
    from repository.audit.exporting import Extract
    from repository.audit.selection import Selection
    from repository.intake import Route
    from repository.records.item import Item
    from repository.store import Repository
    from repository.work import Actor

_HEADER = ("Number", "Time (UTC)", "Who", "What happened", "Details", "Event", "Object id", "Hash")
#: A workbook's cell holds little more, even of characters that need no escape.
_LONGEST_DETAILS = 30_000


class Form(StrEnum):
    CSV = "csv"
    JSON = "json"
    XLSX = "xlsx"

    @property
    def media_type(self) -> str:
        from connectors.sheets import Format

        return "application/json" if self is Form.JSON else Format(self).media_type


class Exported(NamedTuple):
    title: str
    events: int
    #: The highest of anything that it tells of.
    marking: str


def export_trail(
    repository: "Repository", actor: "Actor", selection: "Selection", form: Form, file: IO[bytes]
) -> Exported:
    """The export is itself in the trail when this returns."""
    from connectors.sheets import Format
    from connectors.sheets.writing import write_table_to
    from repository.audit.exporting import Extract
    from repository.audit.restores import not_lost, restores_in
    from repository.work import Permission

    # Read before the snapshot is taken, so that none can be newer than the trail that we see.
    is_all = not (selection.about or selection.filters) and actor.may(Permission.READ_AUDIT)
    lines = repository.checkpoints.read() if is_all and form is Form.JSON else ()
    checkpoints = list(filter(None, lines))
    with repository.read(actor) as work, disk_errors("write the export"):
        extract = Extract(work, selection)
        if form is Form.JSON:
            extract.write_signed(file, not_lost(checkpoints, restores_in(work)))
        else:
            write_table_to(file, Format(form), "Audit trail", _HEADER, _rows(extract))
        file.flush()
        extract.record(form)
    return Exported(f"Audit trail {work.now:%Y-%m-%d %H.%M}", extract.count, extract.marking)


def _rows(extract: "Extract") -> Iterator[list["Value"]]:
    from gateway.views.audit_facts import facts_in_a_line
    from gateway.views.audit_sentences import sentence_of

    for event in extract:
        facts = facts_in_a_line(event)
        facts = facts if len(facts) <= _LONGEST_DETAILS else f"{facts[:_LONGEST_DETAILS]}…"
        what: list[Value] = [sentence_of(event), facts, event.action.value, event.object_id]
        yield [event.sequence, event.at, event.actor, *what, event.hash]


def declare_trail(
    repository: "Repository",
    actor: "Actor",
    preparer: "Preparer",
    selection: "Selection",
    form: Form,
    folder: str,
    route: "Route",
) -> "Item":
    """Declare an export into the folder with this id or path, marked as highly as its events."""
    from connectors.formats import Found, read_capture
    from connectors.sending import capture_for
    from repository.fileplan.folders import get_folder, require_takes_records
    from repository.intake import Origin
    from repository.protection.things import thing_named
    from repository.storage.blob import Blob
    from repository.work import Permission

    with repository.read(actor) as work:
        work.require(Permission.CAPTURE)
        target = get_folder(work, thing_named(work, folder).stamp.id, permission=Permission.DECLARE)
        require_takes_records(target)
    with disk_errors("hold the export"), tempfile.NamedTemporaryFile() as file:
        exported = export_trail(repository, actor, selection, form, file)
        name = f"{exported.title}.{form}"
        capture = read_capture(Found(Blob.from_file(file.name), name), preparer.limits)
        [receipt] = capture_for(
            repository,
            actor,
            preparer,
            capture,
            Origin(route, name),
            folder_id=target.stamp.id,
            title=exported.title,
            marking=exported.marking,
        )
    return receipt.item
