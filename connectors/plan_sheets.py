"""The file plan to and from a CSV file or an Excel workbook."""

from typing import Any

from connectors.sheets import Format, read_table, write_table
from repository.planning.building import Outcome
from repository.planning.columns import HEADER_NEEDS, is_header
from repository.planning.exporting import export_plan
from repository.planning.importing import import_plan
from repository.work import Actor, Store


def import_sheet(
    store: Store, actor: Actor, data: bytes, *, encoding: str | None = None, **choices: Any
) -> tuple[Outcome, list[str]]:
    """Also gives what was assumed in reading. `choices` are the keywords of `import_plan`."""
    table = read_table(data, is_header, HEADER_NEEDS, encoding=encoding)
    return import_plan(store, actor, table.header, table.rows, **choices), table.notes


def export_sheet(store: Store, actor: Actor, form: Format, scheme: str | None = None) -> bytes:
    with store.read(actor) as work:
        header, rows = export_plan(work, scheme)
    return write_table(form, "File plan", header, rows)
