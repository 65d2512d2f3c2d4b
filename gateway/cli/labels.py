"""`labels`."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from gateway.cli.circulation import PartOption
from gateway.cli.lists import whole_file
from gateway.cli.output import JsonFlag, answer
from gateway.cli.session import writing

Paths = Annotated[list[str] | None, typer.Option(metavar="PATH", help="It can be repeated.")]


def labels(
    file: Annotated[Path, typer.Argument(help="The PDF to write.")],
    folder: Paths = None,
    under: Annotated[
        list[str] | None, typer.Option(metavar="CLASS", help="All its folders that have paper.")
    ] = None,
    location: Paths = None,
    part: PartOption = None,
    with_parts: Annotated[bool, typer.Option("--with-parts", help="Each part too.")] = False,
    with_contents: Annotated[
        bool, typer.Option("--with-contents", help="All that is in the locations too.")
    ] = False,
    all_titles: Annotated[
        bool, typer.Option("--all-titles", help="Name marked and restricted folders too.")
    ] = False,
    stock: Literal["a4", "letter", "roll"] = "a4",
    skip: Annotated[int, typer.Option(help="Labels that are gone from the first sheet.")] = 0,
    as_json: JsonFlag = False,
) -> None:
    """Write barcode labels for folders, parts and locations, and list their codes."""
    from connectors.labels.drawing import draw_labels
    from connectors.labels.stock import Stock, require_room
    from repository.circulation.labels import make_labels, things_to_label
    from repository.fileplan.classes import class_at
    from repository.fileplan.folders import folder_at

    if not (folder or under or location):
        raise typer.BadParameter("Give --folder, --under or --location.")
    require_room(Stock(stock), skip)
    with whole_file(file) as partial:
        with writing() as work:
            things = things_to_label(
                work,
                folder_ids=[folder_at(work, each).stamp.id for each in folder or ()],
                class_ids=[class_at(work, each).stamp.id for each in under or ()],
                location_ids=location or (),
                part=part,
                with_parts=with_parts,
                with_contents=with_contents,
            )
            made = make_labels(work, things, all_titles=all_titles)
        partial.write(draw_labels(made, Stock(stock), skip))
    for thing, label in zip(things, made, strict=True):
        answer(as_json, {"code": label.code, "of": thing.label}, label.code, thing.label)


def add_commands(root: typer.Typer) -> None:
    root.command()(labels)
