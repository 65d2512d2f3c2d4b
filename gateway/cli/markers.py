"""`marker …`: records that stand for physical ones."""

from typing import Annotated

import typer

from gateway.cli.disposal import RunId
from gateway.cli.metadata import Fields, given_in
from gateway.cli.output import JsonFlag, answer
from gateway.cli.records import ItemId, Reason
from gateway.cli.session import reading, writing

app = typer.Typer(help="Note physical records that are held elsewhere.", no_args_is_help=True)

Location = Annotated[str, typer.Option(help="Where the physical record is held.")]


@app.command()
def add(
    title: str,
    *,
    folder: Annotated[list[str], typer.Option(metavar="FOLDER_PATH", help="Repeat it for more.")],
    kind: Annotated[str, typer.Option(help='Such as "Map or plan", Video or Database.')],
    location: Location,
    author: Annotated[str | None, typer.Option(help="Who made the physical record.")] = None,
    dated: Annotated[str | None, typer.Option(metavar="YYYY-MM-DD")] = None,
    marking: Annotated[str | None, typer.Option(metavar="LEVEL")] = None,
    field: Fields = None,
    as_json: JsonFlag = False,
) -> None:
    """Declare a marker into folders, and print its id."""
    from gateway.views.items import item_views
    from repository.fileplan.folders import folder_at
    from repository.intake.markers import create_marker
    from repository.metadata.built_in import MARKER_KIND, MARKER_LOCATION

    given = given_in(field) | {MARKER_KIND: [kind], MARKER_LOCATION: [location]}
    with writing() as work:
        ids = [folder_at(work, path).stamp.id for path in folder]
        marker = create_marker(work, ids, title, given, author=author, dated=dated, marking=marking)
        [view] = item_views(work, [marker])
    answer(as_json, view, view.id)


@app.command()
def move(
    item_id: ItemId, location: Location, reason: Reason = "", as_json: JsonFlag = False
) -> None:
    """Say where a marker's physical record is now."""
    from gateway.views.items import item_views
    from repository.describing.items import describe_item
    from repository.metadata.built_in import MARKER_LOCATION

    with writing() as work:
        marker = describe_item(work, item_id, {MARKER_LOCATION: location}, reason=reason)
        [view] = item_views(work, [marker])
    answer(as_json, view, view.id, marker.whereabouts)


@app.command("of-run")
def of_run(run_id: RunId, as_json: JsonFlag = False) -> None:
    """List the physical records that a disposal run leaves to be destroyed or handed over."""
    from gateway.views.markers import PhysicalRecordView
    from repository.disposal.markers import physical_records_of
    from repository.disposal.runs import get_run

    with reading() as work:
        found = physical_records_of(work, get_run(work, run_id))
    for each in found:
        when = "now" if each.marker_is_gone else "not yet"
        answer(as_json, PhysicalRecordView.of(each), each.action, when, each.location, each.title)


def add_commands(root: typer.Typer) -> None:
    root.add_typer(app, name="marker")
