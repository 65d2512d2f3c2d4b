"""`class …`."""

from typing import Annotated

import typer

from gateway.cli.output import JsonFlag, answer, show
from gateway.cli.plan_options import Code, Fields, Inherit, Reason, Title, fields_given
from gateway.cli.session import reading, writing

app = typer.Typer(help="The classes of the file plan.", no_args_is_help=True)

ClassPath = Annotated[str, typer.Argument(metavar="CLASS_PATH")]


@app.command()
def add(
    path: ClassPath,
    marking: Annotated[str | None, typer.Option(metavar="LEVEL")] = None,
    code: Code = None,
    field: Fields = None,
    as_json: JsonFlag = False,
) -> None:
    """Create a class, and any that are missing above it."""
    from gateway.views.plan import ClassView
    from repository.fileplan.classes import create_class

    given = fields_given(field)
    with writing() as work:
        added = create_class(work, path, marking, code=code, metadata=given)
    answer(as_json, ClassView.of(added), added.stamp.id, added.path)


@app.command("list")
def list_all(as_json: JsonFlag = False) -> None:
    """List every class."""
    from gateway.views.plan import ClassView
    from repository.fileplan.classes import classes_where

    with reading() as work:
        for each in classes_where(work):
            columns = (each.stamp.id, each.marking, each.reference or "-", each.path)
            answer(as_json, ClassView.of(each), *columns)


@app.command()
def amend(
    path: ClassPath,
    title: Title = None,
    code: Code = None,
    active: Annotated[bool | None, typer.Option("--active/--inactive")] = None,
    as_json: JsonFlag = False,
) -> None:
    """Change a class's title or code, or make an empty one inactive."""
    from gateway.views.plan import ClassView
    from repository.fileplan.amending import rename_class
    from repository.fileplan.classes import class_at
    from repository.fileplan.retiring import set_active

    with writing() as work:
        changed = rename_class(work, class_at(work, path).stamp.id, title, code)
        if active is not None:
            changed = set_active(work, changed.stamp.id, active)
    answer(as_json, ClassView.of(changed), changed.stamp.id, changed.path)


@app.command()
def move(
    paths: Annotated[list[str], typer.Argument(metavar="CLASS_PATH...")],
    to: Annotated[str, typer.Option(metavar="PLACE", help="A class, or a scheme's top: Main::")],
    reason: Reason = "",
    inherit: Inherit = False,
    as_json: JsonFlag = False,
) -> None:
    """Move classes with everything in them, all of them or none."""
    from gateway.views.plan import ClassView
    from repository.fileplan.classes import class_at, place_at
    from repository.planning.moving import move_classes

    with writing() as work:
        ids = [class_at(work, path).stamp.id for path in paths]
        moved = move_classes(work, ids, place_at(work, to), reason, inherit=inherit)
    for each in moved:
        answer(as_json, ClassView.of(each), each.stamp.id, each.path)


@app.command()
def delete(path: ClassPath) -> None:
    """Delete a class and those below it, if none of them holds a folder."""
    from repository.fileplan.classes import class_at
    from repository.fileplan.retiring import delete_class

    with writing() as work:
        gone = delete_class(work, class_at(work, path).stamp.id)
    show(f"Deleted {gone.path}.")


def add_commands(root: typer.Typer) -> None:
    root.add_typer(app, name="class")
