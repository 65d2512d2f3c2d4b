"""`restore`."""

import json
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from gateway.cli.audit_options import Outside
from gateway.cli.backups import PassphraseFlag
from gateway.cli.output import JsonFlag, answer, note
from gateway.cli.progress import progress_bar
from gateway.cli.session import read_password, settings
from repository.errors import Invalid
from repository.text import counted

if TYPE_CHECKING:
    from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey

    from repository.audit.checkpoints import Checkpoint
    from repository.restore.restoring import Restored


def restore(
    source: Annotated[Path, typer.Argument(metavar="SRC", help="A directory of backups.")],
    generation: Annotated[
        str | None, typer.Option(help="Its name or number. Default: the newest.")
    ] = None,
    passphrase_stdin: PassphraseFlag = False,
    salvage: Annotated[
        Path | None, typer.Option(help="What is left of the old data directory. It is only read.")
    ] = None,
    outside: Outside = None,
    journal: Annotated[
        Path | None, typer.Option(help="The journal's directory, if it has moved. It is only read.")
    ] = None,
    without_journal: Annotated[
        bool, typer.Option("--without-journal", help="Stop at the moment of the backup.")
    ] = False,
    as_json: JsonFlag = False,
) -> None:
    """Fill an empty data directory from a backup and journal, verify it, and say what it lacks."""
    from gateway.backups import write_settings
    from gateway.outside_checkpoints import checkpoints_in
    from repository.backup.layout import Backups
    from repository.restore import restoring

    def kept_elsewhere(key: "Ed25519PublicKey") -> "list[Checkpoint]":
        found = checkpoints_in(outside or (), key)
        if copies := settings().checkpoint_copies:
            with suppress(Invalid):  # They were not asked for, and may have been lost too.
                found += checkpoints_in([copies], key)
        return found

    if journal and without_journal:
        raise typer.BadParameter("It cannot go with --journal.", param_hint="--without-journal")
    wishes = restoring.Wishes(
        generation=generation,
        passphrase=read_password() if passphrase_stdin else settings().passphrase,
        salvage=salvage,
        outside=kept_elsewhere,
        journal=journal,
        without_journal=without_journal,
    )
    chosen = Backups(source).generation(generation)
    with progress_bar("Restoring", lambda: chosen.manifest().items) as advance:
        done = restoring.restore(
            source, settings().location, wishes, settings().institution, advance
        )
    if done.settings:
        write_settings(file := done.papers / "settings.env", done.settings)
        note(f"The settings of that time are in {file}. They have not been applied.")
    _report(done, as_json)
    raise typer.Exit(bool(done.faults))


def _report(done: "Restored", as_json: bool) -> None:
    from connectors.sync.catching_up import how_it_catches_up

    for each in done.lost:
        details = json.loads(each.details)
        row = {"lost": each.action, "at": each.at, "actor": each.actor}
        row |= {"object_id": each.object_id or "", "object_name": each.object_name or ""}
        whence = [details[name] for name in ("source", "place", "folder") if details.get(name)]
        words = (each.at, each.actor, each.action, each.object_name or "", *whence)
        answer(as_json, {**row, "details": details}, "Lost:", *words)
    for source in done.sources:
        how = how_it_catches_up(source.url)
        answer(as_json, {"source": source.name, "catch_up": how}, f"Source {source.name}: {how}")
    for fault in done.faults:
        answer(as_json, {"fault": fault}, fault)
    checked = done.verification
    summary = {
        "generation": done.generation,
        "taken_at": done.manifest.taken_at,
        "items": checked.items,
        "events": checked.events,
        "rolled_forward": done.rolled_forward,
        "lost_changes": len(done.lost),
        "unknown_events": done.unknown,
        "erased_again": done.erased_again,
        "known_until": done.known_until,
        "faults": len(done.faults),
    }
    verdict = f"with {len(done.faults):,} FAULTS" if done.faults else "and verified"
    lines = [f"Restored {done.generation} {verdict}: {counted(checked.items, 'item')}."]
    if done.rolled_forward is not None:
        lines.append(f"Later transactions brought back from the journal: {done.rolled_forward:,}.")
    if done.lost:
        lines.append(f"Later changes lost: {len(done.lost):,}, as listed and in {done.papers}.")
    if done.unknown:
        lines.append(f"Later events of which only a checkpoint tells: {done.unknown:,}.")
    if done.erased_again:
        lines.append(f"Destroyed since, and erased again: {done.erased_again:,}.")
    if done.rolled_forward is None or done.faults or done.lost or done.unknown:
        lines.append(f"Nothing is known of what was done or destroyed after {done.known_until}.")
    else:
        lines.append(f"The last change was made at {done.known_until}.")
    answer(as_json, summary, " ".join(lines))


def add_commands(app: typer.Typer) -> None:
    app.command()(restore)
