"""`backup`, and `backups`, which lists and schedules them."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from gateway.cli.output import JsonFlag, answer, complain, note
from gateway.cli.session import read_password, settings, writing
from repository.text import counted


class Omissible(StrEnum):
    """As `repository.backup.layout.Element`, which is slow to import."""

    FILES = "files"
    SECRET = "secret"
    SETTINGS = "settings"


Destination = Annotated[Path, typer.Argument(metavar="DEST", help="A directory of backups.")]
Without = Annotated[list[Omissible] | None, typer.Option(help="Leave it out. May be repeated.")]
Keep = Annotated[int | None, typer.Option(min=1, help="Keep only this many generations.")]
PassphraseFlag = Annotated[
    bool, typer.Option("--passphrase-stdin", help="Read the secret's passphrase from there.")
]


def backup(
    destination: Destination,
    without: Without = None,
    keep: Keep = None,
    passphrase_stdin: PassphraseFlag = False,
    check: Annotated[
        bool, typer.Option("--check", help="Read all earlier copies, and mend what has decayed.")
    ] = False,
    as_json: JsonFlag = False,
) -> None:
    """Back everything up, while the service runs. Content is copied only once."""
    from gateway.backups import settings_in_force
    from repository.backup.layout import Element
    from repository.backup.taking import back_up
    from repository.backup.writing import Choices
    from repository.work import Actor

    choices = Choices(
        without=list(map(Element, without or ())),
        passphrase=read_password() if passphrase_stdin else settings().passphrase,
        settings=settings_in_force(),
        check=check,
        keep=keep,
        prunes_journal=(settings().backup_directory or destination).resolve()
        == destination.resolve(),
    )
    with settings().open_repository() as repository:
        taken = back_up(repository, Actor.operator(), destination, choices)
    manifest = taken.manifest
    if Element.SECRET in choices.without:
        note("The secret is not in this backup, which cannot be restored without it.")
    elif choices.passphrase is None:
        note("This backup holds the secret, so whoever can read it can read every record.")
    for sha256 in manifest.damaged:
        complain(f"The content {sha256} is damaged in the store, so is not in this backup.")
    answer(
        as_json,
        {
            "generation": taken.generation,
            "items": manifest.items,
            "events": manifest.sequence,
            "copied": taken.copied,
            "copied_bytes": taken.copied_bytes,
            "damaged": len(manifest.damaged),
        },
        f"Backed up as {taken.generation}: {counted(manifest.items, 'item')}, "
        f"{counted(manifest.sequence, 'event')}, {taken.copied_bytes:,} bytes of new content.",
    )
    raise typer.Exit(bool(manifest.damaged))


def list_generations(destination: Destination, as_json: JsonFlag = False) -> None:
    """List the generations in a directory, oldest first. It needs no store."""
    from repository.backup.layout import Backups
    from repository.errors import Damaged

    is_sound = True
    for each in Backups(destination).generations():
        try:
            found = each.manifest()
        except Damaged as error:
            complain(str(error))
            is_sound = False
            continue
        row = {"generation": each.name, "taken_at": found.taken_at, "items": found.items}
        row |= {"events": found.sequence, "without": found.without, "damaged": len(found.damaged)}
        lacks = [f"without {name}" for name in found.without]
        lacks += [f"{len(found.damaged):,} damaged"] if found.damaged else []
        answer(as_json, row, each.name, counted(found.items, "item"), *lacks)
    raise typer.Exit(not is_sound)


def schedule(
    every_hours: Annotated[int | None, typer.Option(help="With 0, only when asked for.")] = None,
    keep: Keep = None,
    without: Without = None,
    everything: Annotated[bool, typer.Option("--everything", help="Leave nothing out.")] = False,
    as_json: JsonFlag = False,
) -> None:
    """Show or change the backups that `serve` takes."""
    from dataclasses import asdict

    from repository.backup.layout import Element
    from repository.backup.schedule import set_schedule

    if everything and without:
        raise typer.BadParameter("It cannot go with --without.", param_hint="--everything")
    left_out = list(map(Element, without or ())) if without or everything else None
    with writing() as work:
        now = set_schedule(work, every_hours, keep, left_out)
    if settings().backup_directory is None:
        note("`serve` takes no backups until CAPTURE_GATEWAY_BACKUP_DIRECTORY is set for it.")
    often = f"Every {now.every_hours} hours" if now.every_hours else "Only when asked for"
    lacks = "".join(f", without {each}" for each in now.without)
    answer(as_json, asdict(now), f"{often}, keeping {now.keep}{lacks}.")


def copy_trail(destination: Destination, as_json: JsonFlag = False) -> None:
    """Add the events since the newest backup to it, so that a restore can name what it lacks."""
    from repository.backup.later import copy_later_events
    from repository.work import Actor

    with settings().open_repository() as repository:
        added = copy_later_events(repository, Actor.operator(), destination)
    answer(as_json, {"events": added}, f"Copied {added:,} events.")


def end_journal() -> None:
    """Give up the journal: to do without one, or because its disk has been lost."""
    from repository.store import JournalEnding

    JournalEnding(settings().location, settings().institution).close()
    note(
        "The journal has been ended. A process that has CAPTURE_GATEWAY_JOURNAL_DIRECTORY "
        "begins a new one, which needs a new backup."
    )


def add_commands(app: typer.Typer) -> None:
    app.command()(backup)
    group = typer.Typer(help="List and schedule backups.", no_args_is_help=True)
    group.command("list")(list_generations)
    group.command()(schedule)
    group.command()(copy_trail)
    group.command()(end_journal)
    app.add_typer(group, name="backups")
