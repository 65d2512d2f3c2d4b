"""`external-event …`: the events outside the system that start retention periods."""

from typing import Annotated

import typer

from gateway.cli.output import JsonFlag, answer, note
from gateway.cli.session import reading, writing

app = typer.Typer(help="Define and report events that start retention.", no_args_is_help=True)


@app.command()
def add(name: str, description: str = "", as_json: JsonFlag = False) -> None:
    """Define an event that schedules can wait for."""
    from gateway.views.retention import ExternalEventView
    from repository.retention.external import define_event

    with writing() as work:
        event = define_event(work, name, description)
    answer(as_json, ExternalEventView.of(event), event.name)


@app.command("list")
def list_all(name: Annotated[str, typer.Argument()] = "", as_json: JsonFlag = False) -> None:
    """List the events, or the newest reports of one."""
    from gateway.views.retention import ExternalEventView, notice_view
    from repository.retention.external import get_event, list_events, notices_of

    with reading() as work:
        if name:
            for view in map(notice_view, notices_of(work, get_event(work, name))):
                answer(as_json, view, view.id, view.effective_on, view.folder or "all")
        else:
            for event in list_events(work):
                answer(as_json, ExternalEventView.of(event), event.name, event.description)


@app.command()
def notify(
    name: str,
    on: Annotated[str, typer.Option(help="The day that it happened.")],
    paths: Annotated[list[str] | None, typer.Option("--folder", help="It can be repeated.")] = None,
    everywhere: Annotated[bool, typer.Option("--all", help="For all that there is now.")] = False,
    remark: Annotated[str, typer.Option("--note")] = "",
    as_json: JsonFlag = False,
) -> None:
    """Report that an event has happened, and print the id of each report."""
    from gateway.views.retention import notice_view
    from repository.fileplan.dates import day_from
    from repository.fileplan.folders import folder_at
    from repository.retention.external import notify_event

    if bool(paths) == everywhere:
        raise typer.BadParameter("Give either --folder or --all.")
    with writing() as work:
        ids = [folder_at(work, path).stamp.id for path in paths] if paths else None
        made = notify_event(work, name, day_from(on), ids, remark)
    for notice in made:
        answer(as_json, notice_view(notice), notice.stamp.id)


@app.command()
def withdraw(
    notice_id: Annotated[str, typer.Argument(metavar="ID")], reason: Annotated[str, typer.Option()]
) -> None:
    """Take back a report that was made in error."""
    from repository.retention.external import withdraw_notice

    with writing() as work:
        withdraw_notice(work, notice_id, reason)
    note("The report has been withdrawn.")


def add_commands(root: typer.Typer) -> None:
    root.add_typer(app, name="external-event")
