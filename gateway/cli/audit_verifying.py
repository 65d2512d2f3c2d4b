"""`verify`, `audit verify` and `audit public-key`."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Annotated

import typer

from gateway.cli.audit_options import Outside
from gateway.cli.output import JsonFlag, answer, note, show, show_json
from gateway.cli.progress import progress_bar
from gateway.cli.session import settings
from repository.text import counted


def verify(
    outside: Outside = None,
    read_only: Annotated[
        bool, typer.Option("--read-only", help="For a copy: write nothing to it.")
    ] = False,
    as_json: JsonFlag = False,
) -> None:
    """Check all content, fixed metadata and the audit trail, and name whatever is wrong."""
    from gateway.outside_checkpoints import checkpoints_in
    from repository.audit.restores import restores_in
    from repository.audit.verify import verify
    from repository.records.items import count_items
    from repository.store import DATABASE_FILE, ReadOnlyRepository
    from repository.work import Actor

    own = (settings().data, settings().data / DATABASE_FILE)
    read_only |= any(os.path.exists(each) and not os.access(each, os.W_OK) for each in own)
    opened = ReadOnlyRepository(settings().location) if read_only else settings().open_repository()
    with opened as repository:

        def total() -> int:
            with repository.read(Actor.operator()) as work:
                return count_items(work)

        kept = checkpoints_in(outside or (), repository.checkpoints.public_key)
        with progress_bar("Verifying", total) as advance:
            result = verify(repository, repository.checkpoints, Actor.operator(), advance, kept)
        with repository.read(Actor.operator()) as work:
            for each in restores_in(work):
                lost = max((c.sequence for c in kept if each.has_lost(c)), default=None)
                note(
                    f"A restore at {each.at} took the trail back to event {each.sequence}."
                    + (f" The checkpoints show that it had reached event {lost}." if lost else "")
                )
    checked = {"items": result.items, "events": result.events, "checkpoints": result.checkpoints}
    _report(as_json, result.faults, checked)
    raise typer.Exit(bool(result.faults))


def verify_export(
    file: Annotated[Path, typer.Argument(help="A trail that was exported in JSON.")],
    public_key: Annotated[Path, typer.Option(help="The installation's public-key.pem.")],
    outside: Outside = None,
    as_json: JsonFlag = False,
) -> None:
    """Check an exported trail. It needs no data directory, and no secret."""
    from gateway.outside_checkpoints import checkpoints_in, public_key_in
    from repository.audit.verify_export import verify_export

    key = public_key_in(public_key)
    result = verify_export(file, key, checkpoints_in(outside or (), key))
    checked = {"events": result.events, "checkpoints": result.checkpoints}
    _report(as_json, result.faults, checked, complete=result.complete)
    if not (as_json or result.faults):
        show("It is the whole trail." if result.complete else "It is a selection from the trail.")
    raise typer.Exit(bool(result.faults))


def public_key() -> None:
    """Print the key that checks this installation's signatures. It is no secret."""
    with settings().open_repository() as repository:
        print(repository.checkpoints.public_pem.decode(), end="")


def _report(as_json: bool, faults: Sequence[str], checked: Mapping[str, int], **more: bool) -> None:
    for fault in faults:
        answer(as_json, {"fault": fault}, fault)
    if as_json:
        show_json({**checked, "faults": len(faults), **more})
    else:
        verdict = f"FAILED with {counted(len(faults), 'fault')}" if faults else "Verified"
        counts = (counted(number, name.removesuffix("s")) for name, number in checked.items())
        show(f"{verdict}: {', '.join(counts)}.")
