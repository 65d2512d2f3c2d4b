"""`publish`."""

from pathlib import Path
from typing import Annotated

import typer

from gateway.cli.output import JsonFlag, answer, warn
from gateway.cli.progress import progress_bar
from gateway.cli.session import settings

_DETAILS = "reference, dates, creator and transmission"


def _names(text: str) -> list[str]:
    return [each.strip() for each in text.split(",") if each.strip()]


def publish(
    things: Annotated[
        list[str], typer.Argument(metavar="WHAT...", help="Paths of classes or folders, or ids.")
    ],
    destination: Annotated[
        Path, typer.Argument(metavar="DEST", help="A new or empty directory, or a .zip file.")
    ],
    *,
    title: Annotated[str | None, typer.Option(help="Of the publication.")] = None,
    contents: Annotated[bool, typer.Option("--contents", help="Also all inside them.")] = False,
    originals: Annotated[bool, typer.Option("--originals", help="Also the originals.")] = False,
    details: Annotated[str | None, typer.Option(help=f"Some of {_DETAILS}, with commas.")] = None,
    fields: Annotated[str | None, typer.Option(help="The fields to publish, with commas.")] = None,
    up_to: Annotated[str | None, typer.Option(metavar="MARKING", help="The highest.")] = None,
    limited: Annotated[bool, typer.Option("--limited", help="Also limited things.")] = False,
    confirm: Annotated[bool, typer.Option("--confirm", help="Let marked things out.")] = False,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Only count.")] = False,
    as_json: JsonFlag = False,
) -> None:
    """Write classes, folders and records as static HTML and XML."""
    from gateway.publishing.publisher import Publisher
    from gateway.views.publishing import ScopeView
    from repository.publishing.choices import Choices, thing_meant
    from repository.work import Actor

    usual, actor = Choices(()), Actor.operator()
    with settings().open_repository() as repository:
        with repository.read(actor) as work:
            ids = [thing_meant(work, each).stamp.id for each in things]
        choices = Choices(
            ids,
            usual.title if title is None else title,
            contents,
            originals,
            usual.details if details is None else _names(details),
            usual.fields if fields is None else _names(fields),
            up_to,
            limited,
        )
        publisher = Publisher(repository, actor, settings().limits, choices, confirm or dry_run)
        held = ScopeView.of_scope(publisher.scope)
        if not dry_run:
            with progress_bar("Publishing", lambda: held.records) as advance:
                publisher.save(destination, advance)
    for each in publisher.notes:
        warn(each)
    marked = ", ".join(f"{count:,} {name}" for name, count in held.markings.items())
    answer(
        as_json,
        held,
        f"{'Would publish' if dry_run else 'Published'}: classes {held.classes:,}, "
        f"folders {held.folders:,}, records {held.records:,}, titles alone {held.titles:,} "
        f"({marked}; {held.limited:,} limited). Left out: {held.left_out:,}.",
    )


def add_commands(root: typer.Typer) -> None:
    root.command()(publish)
