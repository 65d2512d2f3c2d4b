"""`hold …`: placing, listing and lifting holds."""

from typing import Annotated

import typer

from gateway.cli.output import JsonFlag, answer, note
from gateway.cli.records import Reason
from gateway.cli.session import reading, writing

app = typer.Typer(help="Keep folders from being destroyed or deleted.", no_args_is_help=True)


@app.command()
def place(
    paths: Annotated[list[str], typer.Argument(metavar="FOLDER_PATH...")],
    reason: Reason,
    as_json: JsonFlag = False,
) -> None:
    """Put folders on hold, and print the hold's id."""
    from gateway.views.holds import hold_view
    from repository.fileplan.folders import folder_at
    from repository.holds.placing import place_hold

    with writing() as work:
        hold = place_hold(work, [folder_at(work, path).stamp.id for path in paths], reason)
    answer(as_json, hold_view(hold), hold.stamp.id)


@app.command("list")
def list_all(as_json: JsonFlag = False) -> None:
    """List the holds in force, with their folders."""
    from gateway.views.holds import hold_view
    from repository.holds.placing import list_holds

    with reading() as work:
        holds = list_holds(work)
    for hold in holds:
        paths = "; ".join(folder.path for folder in hold.folders)
        answer(as_json, hold_view(hold), hold.stamp.id, hold.reason, paths)


@app.command()
def lift(hold_id: Annotated[str, typer.Argument(metavar="ID")], reason: Reason = "") -> None:
    """Lift a hold. Other holds on its folders stay."""
    from repository.holds.placing import lift_hold

    with writing() as work:
        lift_hold(work, hold_id, reason)
    note("The hold has been lifted.")


def add_commands(root: typer.Typer) -> None:
    root.add_typer(app, name="hold")
