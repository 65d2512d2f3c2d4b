"""Imports a file plan from the rows of a sheet: all of it, or nothing.

A preview is the very same work, rolled back, so it cannot promise what the import would refuse.
"""

from collections.abc import Sequence
from contextlib import suppress

from repository.fileplan.classes import require_somewhere
from repository.fileplan.schemes import get_scheme
from repository.metadata.catalogue import Catalogue
from repository.planning import settling
from repository.planning.building import Builder, Outcome
from repository.planning.codes import CodeReader
from repository.planning.columns import Kind
from repository.planning.lines import SheetRow, lines_from
from repository.planning.outline import outline
from repository.work import Actor, Event, Permission, Store, Work


class _RollBack(Exception):
    pass


def import_plan(
    store: Store,
    actor: Actor,
    header: SheetRow,
    rows: Sequence[SheetRow],
    *,
    scheme: str | None = None,
    codes_as_written: bool = False,
    preview: bool = False,
) -> Outcome:
    """Adds what is missing, and leaves what exists as it is. Raises `InvalidRows` for bad rows."""
    with suppress(_RollBack), store.write(actor) as work:
        outcome = _import(work, header, rows, scheme, codes_as_written)
        if preview:
            raise _RollBack
    return outcome


def _import(
    work: Work, header: SheetRow, rows: Sequence[SheetRow], scheme: str | None, as_written: bool
) -> Outcome:
    require_somewhere(work, Permission.CREATE_CLASS)
    catalogue = Catalogue(work)
    lines = lines_from(catalogue, header, rows)
    of_schemes = [line for line in lines if line.kind in (Kind.SCHEME, Kind.DEFAULT_SCHEME)]
    lines = [line for line in lines if line.kind not in (Kind.SCHEME, Kind.DEFAULT_SCHEME)]
    empty_schemes = settling.prepare_schemes(work, of_schemes)
    builder = Builder(catalogue)
    if lines:
        outline(work, lines, get_scheme(work, scheme), CodeReader(lines, as_written=as_written))
        builder.build(lines)
    settling.settle(work, builder.made, empty_schemes)
    outcome = builder.outcome
    if outcome.classes or outcome.folders or empty_schemes:
        # With no counts, since they would take in what the trail's reader is not cleared for.
        work.record(Event.PLAN_IMPORTED)
    return outcome
