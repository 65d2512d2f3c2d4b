"""`location …`: the places where paper is kept."""

from typing import Annotated

import typer

from gateway.cli.output import JsonFlag, answer, note, show, show_json
from gateway.cli.session import reading, writing

app = typer.Typer(help="Keep the list of places where paper is kept.", no_args_is_help=True)

Place = Annotated[str, typer.Argument(metavar="PATH")]


@app.command()
def add(path: Place, note: str = "", as_json: JsonFlag = False) -> None:
    """Add a location, and any that are missing above it."""
    from gateway.views.circulation import location_view
    from repository.locations.managing import add_location

    with writing() as work:
        location = add_location(work, path, note)
    answer(as_json, location_view(location), location.path)


@app.command("list")
def list_all(as_json: JsonFlag = False) -> None:
    """List the locations, with their codes."""
    from gateway.views.circulation import location_view
    from repository.locations.finding import list_locations

    with reading() as work:
        found = list_locations(work, with_retired=True)
    for view in map(location_view, found):
        answer(as_json, view, view.code, view.path, *["retired"] * bool(view.retired_at))


@app.command()
def contents(path: Place, as_json: JsonFlag = False) -> None:
    """List what is kept at a location, and what is checked out to it."""
    from gateway.cli.circulation import volume_words
    from gateway.views.circulation import contents_view
    from repository.locations.finding import get_location

    with reading() as work:
        view = contents_view(work, get_location(work, path))
    if as_json:
        show_json(view)
        return
    for kept in view.kept:
        show(volume_words(kept), *(f"out to {each.holder}" for each in kept.loans))
    for lent in view.lent:
        show(volume_words(lent), "checked out to here")


@app.command()
def amend(
    path: Place,
    to: Annotated[str | None, typer.Option(metavar="PATH", help="Rename or move it.")] = None,
    note: str | None = None,
    retired: Annotated[bool | None, typer.Option("--retired/--in-use")] = None,
    as_json: JsonFlag = False,
) -> None:
    """Rename, move or retire a location, with all that is in it."""
    from gateway.views.circulation import location_view
    from repository.locations.managing import amend_location, set_location_retired

    with writing() as work:
        location = amend_location(work, path, path=to, note=note)
        if retired is not None:
            location = set_location_retired(work, location.stamp.id, retired)
    answer(as_json, location_view(location), location.path)


@app.command()
def delete(path: Place) -> None:
    """Delete an empty location."""
    from repository.locations.managing import delete_location

    with writing() as work:
        delete_location(work, path)
    note("The location has been deleted.")


def add_commands(root: typer.Typer) -> None:
    root.add_typer(app, name="location")
