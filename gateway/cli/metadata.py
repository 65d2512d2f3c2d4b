"""`metadata show` and `metadata set`, and the definitions as one JSON file."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from gateway.cli.output import JsonFlag, note, show, show_json
from gateway.cli.session import reading, writing
from repository.errors import Invalid

if TYPE_CHECKING:
    from repository.describing.sheets import Sheet

app = typer.Typer(help="Fields, record types and vocabularies, and values.", no_args_is_help=True)

_TARGET = "The id of an item, or the id or path of a class or folder."
Fields = Annotated[
    list[str] | None, typer.Option(metavar="KEY=VALUE", help="Repeat it; KEY= clears.")
]


def given_in(options: list[str] | None) -> dict[str, list[str]]:
    given: dict[str, list[str]] = {}
    for key, equals, value in (each.partition("=") for each in options or ()):
        if not equals:
            raise typer.BadParameter("Write each as KEY=VALUE.", param_hint="--field")
        given.setdefault(key, []).append(value)
    return given


def _print(sheet: "Sheet", as_json: bool) -> None:
    from gateway.views.metadata import metadata_view

    if as_json:
        show_json(metadata_view(sheet))
        return
    if sheet.record_type:
        show("Record type:", sheet.record_type.name)
    for field in sheet.filled:
        source = ["(inherited)"] if field.key in sheet.inherited else []
        for value in sheet.values[field.key]:
            show(f"{field.name}:", value, *source)


@app.command("show")
def show_values(
    target: Annotated[str, typer.Argument(help=_TARGET)], as_json: JsonFlag = False
) -> None:
    """Print the fields of a class, folder or item."""
    from repository.describing.finding import thing_named
    from repository.describing.sheets import sheet_of
    from repository.metadata.catalogue import Catalogue

    with reading() as work:
        _print(sheet_of(Catalogue(work), thing_named(work, target)), as_json)


@app.command("set")
def set_values(
    targets: Annotated[list[str], typer.Argument(metavar="TARGET...", help=_TARGET)],
    field: Fields = None,
    inherit: Annotated[
        list[str] | None, typer.Option(metavar="KEY", help="Follow the class above again.")
    ] = None,
    record_type: Annotated[str | None, typer.Option(metavar="TYPE", help="For documents.")] = None,
    only_here: Annotated[
        bool, typer.Option("--only-here", help="Leave what is below a class as it is.")
    ] = False,
    as_json: JsonFlag = False,
) -> None:
    """Make one amendment to all the targets, or to none."""
    from repository.describing.finding import thing_named
    from repository.describing.items import describe_item
    from repository.describing.plan import describe_class, describe_folders
    from repository.describing.sheets import sheet_of
    from repository.fileplan.folders import Folder
    from repository.metadata.catalogue import Catalogue
    from repository.records.item import Item

    given = given_in(field)
    if not (given or inherit or record_type):
        raise typer.BadParameter("Give --field, --inherit or --record-type.")
    with writing() as work:
        things = [thing_named(work, target) for target in targets]
        for thing in things:
            if inherit if isinstance(thing, Item) else record_type:
                raise Invalid("--record-type is for items, and --inherit for classes and folders.")
            if isinstance(thing, Item):
                describe_item(work, thing.stamp.id, given, record_type=record_type)
            elif not isinstance(thing, Folder):
                describe_class(
                    work, thing.stamp.id, given, inherit=inherit or (), retrospective=not only_here
                )
        if folder_ids := [thing.stamp.id for thing in things if isinstance(thing, Folder)]:
            describe_folders(work, folder_ids, given, inherit=inherit or ())
        catalogue = Catalogue(work)
        sheets = [sheet_of(catalogue, thing_named(work, each.stamp.id)) for each in things]
    for sheet in sheets:
        _print(sheet, as_json)


@app.command("export")
def export_definitions() -> None:
    """Print every field, record type and vocabulary, as JSON that `metadata import` reads."""
    import json

    from gateway.views.definitions_file import definitions_of

    with reading() as work:
        print(json.dumps(definitions_of(work).model_dump(mode="json"), indent=2))


@app.command("import")
def import_definitions(file: Annotated[Path, typer.Argument(exists=True, dir_okay=False)]) -> None:
    """Define or change what a JSON file lists: all of it, or nothing."""
    from gateway.views.definitions_file import apply_definitions, parse_definitions

    wanted = parse_definitions(file.read_bytes())
    with writing() as work:
        apply_definitions(work, wanted)
        changes = len(work.events)
    note(f"Changes made: {changes}.")


def add_commands(root: typer.Typer) -> None:
    root.add_typer(app, name="metadata")
