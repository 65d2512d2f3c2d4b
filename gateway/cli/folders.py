"""`folder …` and `declare`."""

from typing import Annotated

import typer

from gateway.cli.output import JsonFlag, answer
from gateway.cli.session import reading, writing

app = typer.Typer(help="The folders of the file plan.", no_args_is_help=True)

FolderPath = Annotated[
    str, typer.Argument(metavar="FOLDER_PATH", help="Its classes, then its title: Finance/Audit")
]


@app.command()
def add(
    path: FolderPath,
    marking: Annotated[str | None, typer.Option(metavar="LEVEL")] = None,
    as_json: JsonFlag = False,
) -> None:
    """Create a folder, and any classes that its path needs."""
    from gateway.views.plan import FolderView
    from repository.fileplan.folders import create_folder

    with writing() as work:
        folder = create_folder(work, path, marking)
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
                answer(as_json, FolderView.of(last), last.stamp.id, state, last.marking, last.path)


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
