"""`document …`: versions, check-out, templates and documents in folders."""

from dataclasses import asdict
from pathlib import Path
from typing import Annotated, Literal

import typer

from gateway.cli.output import JsonFlag, answer, complain, note
from gateway.cli.records import ItemId
from gateway.cli.session import reading, settings, writing

app = typer.Typer(help="Work with a document's versions.", no_args_is_help=True)

FolderPaths = Annotated[list[str], typer.Argument(metavar="FOLDER_PATH...")]


@app.command()
def versions(item_id: ItemId, as_json: JsonFlag = False) -> None:
    """List an item's versions, oldest first."""
    from gateway.views.items import VersionView
    from repository.records.items import get_item

    with reading() as work:
        found = get_item(work, item_id).versions
    for each in found:
        saved = f"{each.saved_at:%Y-%m-%d %H:%M} UTC"
        answer(as_json, VersionView.of(each), each.ordinal, saved, each.saved_by, each.filename)


@app.command()
def save(
    item_id: ItemId,
    file: Annotated[Path, typer.Argument(exists=True, dir_okay=False)],
    comment: Annotated[str, typer.Option(help="What changed.")] = "",
    as_json: JsonFlag = False,
) -> None:
    """Make a file the document's latest version, unless it is that already."""
    from connectors import tree
    from connectors.formats import read_capture
    from connectors.interface import Fetched
    from connectors.sending import save_version
    from gateway.views.items import item_views
    from repository.errors import Unreadable
    from repository.intake import Origin, Route
    from repository.work import Actor

    read, actor = (
        tree.read_file(tree.entry_for(str(file.absolute())), follow_links=True),
        Actor.operator(),
    )
    if not isinstance(read, Fetched):
        raise Unreadable(read.reason)
    capture, origin = (
        read_capture(read.found, settings().limits),
        Origin(Route.IMPORT, read.entry.place),
    )
    with settings().open_repository() as repository:
        preparer = settings().preparer(repository)
        saved = save_version(repository, actor, preparer, capture, origin, item_id, comment=comment)
        with repository.read(actor) as work:
            [view] = item_views(work, [saved.item])
    answer(as_json, view, f"'{view.title}' is at version {len(view.versions)}.")


@app.command()
def declare(
    item_id: ItemId,
    folder_path: Annotated[str, typer.Argument(metavar="FOLDER_PATH")],
    which: Annotated[str, typer.Option("--versions", help="all, latest or a number.")] = "all",
    as_json: JsonFlag = False,
) -> None:
    """Declare all of a document's versions as one record, or only one of them."""
    from gateway.views.items import item_views
    from repository.fileplan.folders import folder_at
    from repository.workspace.declaring import declare_versions

    with writing() as work:
        record = declare_versions(work, item_id, which, folder_at(work, folder_path).stamp.id)
        [view] = item_views(work, [record])
    answer(as_json, view, view.id, view.title)


@app.command("cancel-check-out")
def cancel(item_id: ItemId) -> None:
    """Free a document that somebody has checked out. Saved versions stay."""
    from repository.records.check_out import cancel_check_out

    with writing() as work:
        item = cancel_check_out(work, item_id)
    note(f"'{item.title}' is not checked out.")


@app.command()
def template(
    item_id: ItemId, off: Annotated[bool, typer.Option("--off", help="Stop offering it.")] = False
) -> None:
    """Offer an item as a template to all who see it."""
    from repository.workspace.templates import set_template

    with writing() as work:
        item = set_template(work, item_id, not off)
    note(f"'{item.title}' is {'not ' if off else ''}a template.")


@app.command()
def keep(
    item_id: ItemId,
    folder_path: Annotated[str | None, typer.Argument(metavar="[FOLDER_PATH]")] = None,
) -> None:
    """Keep a document in a folder without declaring it. With no folder, take it out."""
    from repository.fileplan.folders import folder_at
    from repository.records.folder_documents import keep_in_folder, take_out_of_folder

    with writing() as work:
        if folder_path is None:
            take_out_of_folder(work, item_id)
        else:
            keep_in_folder(work, item_id, folder_at(work, folder_path).stamp.id)
    note(f"It is in {folder_path or 'no folder'}.")


@app.command()
def settle(
    action: Literal["declare", "delete"],
    folder_paths: FolderPaths,
    days: Annotated[int, typer.Option(help="Only those unchanged for this long.")] = 0,
    yes: Annotated[bool, typer.Option("--yes", help="Delete without asking.")] = False,
    as_json: JsonFlag = False,
) -> None:
    """Declare or delete the undeclared documents in some folders."""
    from repository.erasure import left_documents as left
    from repository.fileplan.folders import folder_at
    from repository.work import Actor

    if action == "delete" and not yes:
        typer.confirm("Deleted documents cannot be brought back. Go on?", abort=True, err=True)
    with settings().open_repository() as repository:
        with repository.read(Actor.operator()) as work:
            ids = [folder_at(work, path).stamp.id for path in folder_paths]
        settled = left.settle(repository, work.actor, ids, left.Rule(left.Fate(action), days))
    for reason in settled.left:
        complain(reason)
    answer(as_json, asdict(settled), f"{settled.done} {action}d, {len(settled.left)} left.")
    raise typer.Exit(1 if settled.left else 0)


@app.command()
def rule(
    action: Literal["declare", "delete", "none"],
    folder_paths: FolderPaths,
    days: Annotated[int, typer.Option(help="How long they may lie there unchanged.")] = 90,
) -> None:
    """Choose what the service does with documents that are left in some folders."""
    from repository.erasure.left_documents import Fate, Rule, set_rule
    from repository.fileplan.folders import folder_at

    with writing() as work:
        ids = [folder_at(work, path).stamp.id for path in folder_paths]
        set_rule(work, ids, None if action == "none" else Rule(Fate(action), days))
    note("The rule is saved.")


def add_commands(root: typer.Typer) -> None:
    root.add_typer(app, name="document")
