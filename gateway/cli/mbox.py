"""Exporting mail as an mbox."""

from pathlib import Path
from typing import Annotated

import typer

from gateway.cli.lists import whole_file
from gateway.cli.output import JsonFlag, answer, complain, note
from gateway.cli.session import settings


def add_commands(app: typer.Typer) -> None:
    app.command("export-mbox")(export)


def export(
    file: Annotated[Path, typer.Argument(help="The mbox to write.")],
    place: Annotated[
        str | None, typer.Option("--from", metavar="PATH", help="A folder or a class.")
    ] = None,
    query: Annotated[str | None, typer.Option("--search", help="What to find.")] = None,
    mail_only: Annotated[bool, typer.Option("--mail-only", help="Leave documents out.")] = False,
    as_json: JsonFlag = False,
) -> None:
    """Write the records of a folder or a class, or what a search finds, as an mbox."""
    from connectors.mailing.mbox_export import Exported, Fate, export_mbox
    from gateway.lists.mail import mail_chosen
    from repository.describing.finding import thing_named
    from repository.fileplan.folders import Folder
    from repository.records.item import Item
    from repository.work import Actor

    if (place is None) == (query is None):
        raise typer.BadParameter("Give either --from or --search.")

    def report(exported: Exported) -> None:
        if exported.fate is not Fate.ORIGINAL:
            tell = complain if exported.fate is Fate.FAILED else note
            item, fate = exported.item, exported.fate.capitalize()
            tell(f"{fate}: {item.stamp.id} {item.title}: {exported.reason}")

    actor, limits, fields = Actor.operator(), settings().limits, {"q": query or ""}
    with whole_file(file) as partial, settings().open_repository() as store:
        with store.read(actor) as work:
            if place is not None:
                if isinstance(thing := thing_named(work, place), Item):
                    raise typer.BadParameter("Name a folder or a class.", param_hint="--from")
                fields = {"folder_id" if isinstance(thing, Folder) else "class_id": thing.stamp.id}
            _, pages = mail_chosen(work, fields)
        counts = export_mbox(
            store, actor, pages, partial, limits, mail_only=mail_only, report=report
        )
    answer(as_json, counts, ", ".join(f"{count:,} {name}" for name, count in counts.items()))
    raise typer.Exit(bool(counts[Fate.FAILED]))
