"""`paper …`: the medium and location of folders, and the disposal of their paper."""

from typing import Annotated

import typer

from gateway.cli.disposal import RunId, go_on, opened
from gateway.cli.folders import FolderPath
from gateway.cli.output import JsonFlag, answer
from gateway.cli.plan_options import paper_words
from gateway.cli.session import reading, writing

app = typer.Typer(help="Physical and hybrid folders.", no_args_is_help=True)


@app.command()
def medium(
    path: FolderPath,
    name: Annotated[str, typer.Argument(metavar="MEDIUM", help="electronic, physical or hybrid")],
    reason: Annotated[str, typer.Option(help="Needed to give up the paper.")] = "",
    as_json: JsonFlag = False,
) -> None:
    """Change the medium of a folder and its parts."""
    from gateway.views.plan import FolderView
    from repository.fileplan.folders import folder_named
    from repository.metadata.model import Medium
    from repository.paper.medium import set_medium

    with writing() as work:
        folder = set_medium(work, folder_named(work, path).stamp.id, Medium.named(name), reason)
    answer(as_json, FolderView.of(folder), f"{folder.path} is {folder.medium}.")


@app.command()
def locate(
    path: FolderPath,
    location: Annotated[str, typer.Argument(help='Its path, or "" for none of its own.')],
    part: Annotated[int | None, typer.Option(min=1, help="Only this part.")] = None,
    as_json: JsonFlag = False,
) -> None:
    """Say where the paper of a folder, or of one part, is kept."""
    from gateway.views.plan import FolderView, part_views
    from repository.fileplan.folders import folder_named
    from repository.fileplan.homes import set_home
    from repository.fileplan.parts import get_part

    with writing() as work:
        folder = set_home(work, folder_named(work, path).stamp.id, location, part)
        moved = part_views(work, folder, [get_part(work, folder, part)])[0] if part else None
    if moved:
        answer(as_json, moved, f"{folder.path}, part {part}", moved.location or "-")
    else:
        answer(as_json, FolderView.of(folder), folder.path, *paper_words(folder))


@app.command("pick-list")
def list_picks(run_id: RunId, as_json: JsonFlag = False) -> None:
    """List the paper of a disposal run, in the order of its locations."""
    from gateway.views.paper import pick_view
    from repository.disposal.paper import pick_list
    from repository.disposal.runs import get_run

    with reading() as work:
        for pick in pick_list(work, run := get_run(work, run_id)):
            each = pick_view(work, run, pick)
            state = f"confirmed by {each.paper.by}" if each.paper else each.objection or "waiting"
            told = (each.subject_id, each.location or "-", each.action, each.label, state)
            answer(as_json, each, *told, *(f"out to {one.holder}" for one in each.checked_out))


@app.command()
def confirm(
    run_id: RunId,
    subject_ids: Annotated[list[str], typer.Argument(metavar="ID...", help="From the pick list.")],
    note: Annotated[str, typer.Option(help="Such as a shredder's certificate number.")] = "",
    as_json: JsonFlag = False,
) -> None:
    """Confirm that paper has been destroyed, exported or transferred, and go on with the run."""
    from repository.disposal.paper import confirm_paper

    with opened() as (store, actor):
        with store.write(actor) as work:
            run = confirm_paper(work, run_id, subject_ids, note)
        go_on(store, actor, run, as_json)


def add_commands(root: typer.Typer) -> None:
    root.add_typer(app, name="paper")
