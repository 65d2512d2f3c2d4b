"""`source map` and the other commands that say where a mailbox's mail goes."""

from typing import Annotated

import typer

from gateway.cli.output import JsonFlag, show, show_json
from gateway.cli.session import reading, writing
from gateway.cli.sources import Name, app

MailboxFolder = Annotated[str, typer.Argument(help="As in Records/Contracts.")]
Mailbox = Annotated[
    str | None, typer.Option(metavar="ADDRESS", help="One of its mailboxes. Default: each.")
]


@app.command("map")
def map_folder(
    name: Name,
    mailbox_folder: MailboxFolder,
    folder: Annotated[str, typer.Argument(help="The path of a folder in the file plan.")],
    mailbox: Mailbox = None,
) -> None:
    """Declare whatever is in a mailbox folder, now or later, into a folder of the file plan."""
    from connectors.sync import managing

    with writing() as work:
        managing.map_folder(work, name, mailbox_folder, folder, mailbox)
    show(f"Mail in {mailbox_folder} is declared into {folder}.")


@app.command()
def unmap(name: Name, mailbox_folder: MailboxFolder, mailbox: Mailbox = None) -> None:
    """Take a mapping away. What has been declared stays so."""
    from repository.sources.mapping import unmap_folder

    with writing() as work:
        unmap_folder(work, name, mailbox_folder, mailbox)
    show(f"{mailbox_folder} is no longer mapped.")


@app.command()
def owner(
    name: Name,
    mailbox: Annotated[str, typer.Argument(help="The mailbox's address.")],
    user: Annotated[
        str | None, typer.Argument(help="Default: the user whose name is that address.")
    ] = None,
) -> None:
    """Say whose one of a source's mailboxes is."""
    from connectors.sync import managing

    with writing() as work:
        managing.set_mailbox_owner(work, name, mailbox, user)
    show(f"{mailbox} belongs to {user}." if user else f"{mailbox} has no owner set.")


@app.command()
def favourites(
    name: Name,
    under: Annotated[str, typer.Option(metavar="MAILBOX_FOLDER")] = "Records",
    off: Annotated[bool, typer.Option("--off", help="Stop. The mailbox folders stay.")] = False,
) -> None:
    """Create and map a mailbox folder for each of the owner's favourite folders."""
    from connectors.sync import managing

    with writing() as work:
        managing.mirror_favourites(work, name, None if off else under)
    show("Favourites are no longer mapped." if off else f"Favourites get folders under {under}.")


@app.command()
def mappings(name: Name, as_json: JsonFlag = False) -> None:
    """Show a source's mapped folders, and the owners that are set for its mailboxes."""
    from gateway.views.sources import mappings_view
    from repository.sources.registry import get_source

    with reading() as work:
        view = mappings_view(work, get_source(work, name))
    if as_json:
        show_json(view)
        return
    for each in view.mappings:
        show(f"{each.mailbox_folder} in {each.mailbox or 'each mailbox'} files in {each.folder}")
    for mailbox, user in view.owners.items():
        show(f"{mailbox} belongs to {user}")
    if view.favourites_under:
        show(f"Favourites get folders under {view.favourites_under}")
