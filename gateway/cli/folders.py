"""`folder …` and `declare`."""

from typing import Annotated

import typer

from gateway.cli.output import JsonFlag, answer
from gateway.cli.plan_options import Code, Fields, Inherit, Reason, Title, fields_given, paper_words
from gateway.cli.session import reading, writing

app = typer.Typer(help="The folders of the file plan.", no_args_is_help=True)

FolderPath = Annotated[
    str, typer.Argument(metavar="FOLDER_PATH", help="Its classes, then its title: Finance/Audit")
]
Opened = Annotated[str | None, typer.Option(metavar="DATE", help="Its opening date.")]


@app.command()
def add(
    path: FolderPath,
    *,
    marking: Annotated[str | None, typer.Option(metavar="LEVEL")] = None,
    code: Code = None,
    opened: Opened = None,
    field: Fields = None,
    medium: Annotated[str, typer.Option(help="electronic, physical or hybrid.")] = "electronic",
    location: Annotated[str | None, typer.Option(help="Where its paper is kept.")] = None,
    as_json: JsonFlag = False,
) -> None:
    """Create a folder, and any classes that its path needs."""
    from gateway.views.plan import FolderView
    from repository.fileplan.dates import day_from, start_of
    from repository.fileplan.folders import create_folder
    from repository.metadata.model import Medium

    given, opened_at = fields_given(field), start_of(day_from(opened)) if opened else None
    with writing() as work:
        folder = create_folder(
            work,
            path,
            marking,
            code=code,
            metadata=given,
            opened_at=opened_at,
            medium=Medium.named(medium),
            location=location,
        )
    answer(as_json, FolderView.of(folder), folder.stamp.id, folder.path)


@app.command("list")
def list_all(as_json: JsonFlag = False) -> None:
    """List every folder."""
    from gateway.views.plan import FolderView
    from repository.fileplan.folders import list_folders

    with reading() as work:
        last = None
        while folders := list_folders(work, after=last, limit=1000):
            for last in folders:
                state = "closed" if last.is_closed else "open"
                told = (state, last.marking, last.path, *paper_words(last))
                answer(as_json, FolderView.of(last), last.stamp.id, *told)


@app.command()
def amend(
    path: FolderPath,
    title: Title = None,
    code: Code = None,
    opened: Opened = None,
    cut_off: Annotated[
        str | None, typer.Option(metavar="RULE", help="Such as 'annually on 03-31', or 'none'.")
    ] = None,
    as_json: JsonFlag = False,
) -> None:
    """Change a folder's title, code, opening date or cut-off."""
    from gateway.views.plan import FolderView
    from repository.fileplan import amending
    from repository.fileplan.dates import day_from, start_of
    from repository.fileplan.folders import folder_named
    from repository.planning.columns import rule_from

    with writing() as work:
        folder = amending.rename_folder(work, folder_named(work, path).stamp.id, title, code)
        if opened:
            folder = amending.set_opening_date(work, folder.stamp.id, start_of(day_from(opened)))
        if cut_off:
            folder = amending.set_folder_cut_off(work, folder.stamp.id, rule_from(cut_off))
    answer(as_json, FolderView.of(folder), folder.stamp.id, folder.path)


@app.command()
def move(
    paths: Annotated[list[str], typer.Argument(metavar="FOLDER_PATH...")],
    to: Annotated[str, typer.Option(metavar="CLASS_PATH")],
    reason: Reason = "",
    inherit: Inherit = False,
    as_json: JsonFlag = False,
) -> None:
    """Move folders to another class, all of them or none."""
    from gateway.views.plan import FolderView
    from repository.fileplan.classes import class_at
    from repository.fileplan.folders import folder_named
    from repository.planning.moving import move_folders

    with writing() as work:
        ids = [folder_named(work, path).stamp.id for path in paths]
        moved = move_folders(work, ids, class_at(work, to).stamp.id, reason, inherit=inherit)
    for folder in moved:
        answer(as_json, FolderView.of(folder), folder.stamp.id, folder.path)


@app.command()
def close(path: FolderPath, as_json: JsonFlag = False) -> None:
    """Stop a folder from taking records."""
    _set_closed(path, True, as_json)


@app.command()
def reopen(path: FolderPath, as_json: JsonFlag = False) -> None:
    """Let a closed folder take records again. Its closing date stays."""
    _set_closed(path, False, as_json)


def _set_closed(path: str, closed: bool, as_json: bool) -> None:
    from gateway.views.plan import FolderView
    from repository.fileplan.closing import close_folder, reopen_folder
    from repository.fileplan.folders import folder_named

    operation, state = (close_folder, "closed") if closed else (reopen_folder, "open")
    with writing() as work:
        folder = operation(work, folder_named(work, path).stamp.id)
    answer(as_json, FolderView.of(folder), f"{folder.path} is {state}.")


def declare(
    item_id: Annotated[str, typer.Argument(metavar="ID")],
    path: FolderPath,
    title: Annotated[str | None, typer.Option(help="A new title for the record.")] = None,
    as_json: JsonFlag = False,
) -> None:
    """Declare a document as a record in a folder, or file a record in one more."""
    from gateway.views.items import item_views
    from repository.fileplan.folders import folder_at
    from repository.records import declaration

    with writing() as work:
        folder = folder_at(work, path)
        record = declaration.declare(work, item_id, folder.stamp.id, title=title)
        view = item_views(work, [record])[0]
    answer(as_json, view, f"Filed '{record.title}' in {folder.path}.")


def add_commands(root: typer.Typer) -> None:
    root.command()(declare)
    root.add_typer(app, name="folder")
