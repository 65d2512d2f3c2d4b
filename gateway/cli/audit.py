"""`audit …`, and `verify`."""

from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from gateway.audit_exports import Form, declare_trail, export_trail
from gateway.cli import audit_verifying
from gateway.cli.audit_options import (
    About,
    Actions,
    Group,
    Item,
    Since,
    Until,
    User,
    form_of,
    selection_of,
)
from gateway.cli.lists import whole_file
from gateway.cli.output import JsonFlag, answer
from gateway.cli.session import reading, settings, writing
from repository.errors import Invalid

app = typer.Typer(help="The audit trail.", no_args_is_help=True)


@app.command("list")
def list_all(
    item: Item = "",
    about: About = "",
    user: User = "",
    group: Group = "",
    since: Since = "",
    until: Until = "",
    actions: Actions = None,
    as_json: JsonFlag = False,
) -> None:
    """List events, oldest first."""
    from gateway.views.administration import event_view
    from repository.audit.trail import find_events

    if item and about:
        raise typer.BadParameter("Give it or --item, and not both.", param_hint="--about")
    selection = selection_of(item or about, user, group, since, until, actions)
    with reading() as work:
        after = 0
        while events := find_events(work, selection, after=after, limit=10_000):
            for event in events:
                when, what = f"{event.at:%Y-%m-%d %H:%M:%S}Z", event.action.wording
                line = (event.sequence, when, event.actor, what, event.object_name or "")
                answer(as_json, event_view(event) if as_json else {}, *line)
            after = events[-1].sequence


@app.command()
def totals(
    by: Annotated[str, typer.Option(metavar="day|month|year")] = "month",
    about: About = "",
    user: User = "",
    group: Group = "",
    since: Since = "",
    until: Until = "",
    actions: Actions = None,
    as_json: JsonFlag = False,
) -> None:
    """Count the statistic events in each period."""
    from repository.audit.totals import Step, totals_of

    if by not in tuple(Step):
        raise typer.BadParameter("Choose day, month or year.", param_hint="--by")
    selection = selection_of(about, user, group, since, until, actions)
    with reading() as work:
        for period, action, count in totals_of(work, selection, Step(by)):
            fields = {"period": period, "action": action, "count": count}
            answer(as_json, fields, period, f"{count:>9,}", action.wording)


@app.command()
def export(
    file: Annotated[Path, typer.Argument(help="Its name ends in .csv, .json or .xlsx.")],
    about: About = "",
    user: User = "",
    group: Group = "",
    since: Since = "",
    until: Until = "",
    actions: Actions = None,
    as_json: JsonFlag = False,
) -> None:
    """Write events to a file. JSON is signed, and `audit verify` checks it anywhere."""
    from repository.work import Actor

    selection, form = selection_of(about, user, group, since, until, actions), form_of(file)
    with whole_file(file) as partial, settings().open_repository() as repository:
        count = export_trail(repository, Actor.operator(), selection, form, partial).events
    answer(as_json, {"events": count}, f"Events written: {count:,}.")


@app.command()
def declare(
    folder: Annotated[str, typer.Argument(help="The path of the folder to declare it into.")],
    form: Annotated[Form, typer.Option("--format")] = Form.JSON,
    about: About = "",
    user: User = "",
    group: Group = "",
    since: Since = "",
    until: Until = "",
    actions: Actions = None,
    as_json: JsonFlag = False,
) -> None:
    """Declare an export of events as a record."""
    from gateway.views.items import item_views
    from repository.intake import Route
    from repository.work import Actor

    selection = selection_of(about, user, group, since, until, actions)
    with settings().open_repository() as repository:
        by = repository, Actor.operator(), settings().preparer(repository)
        record = declare_trail(*by, selection, form, folder, Route.IMPORT)
        with repository.read(Actor.operator()) as work:
            answer(as_json, item_views(work, [record])[0], record.stamp.id, record.title)


@app.command()
def tracking(
    on: Annotated[list[str] | None, typer.Option(metavar="EVENT", help="Record it.")] = None,
    off: Annotated[list[str] | None, typer.Option(metavar="EVENT", help="Leave it out.")] = None,
    as_json: JsonFlag = False,
) -> None:
    """Show or change which of the optional events are recorded."""
    from repository.audit.tracking import OPTIONAL, event_named, get_untracked, set_untracked

    with writing() as work:
        wanted = {*get_untracked(work), *map(event_named, off or ())}
        untracked = set_untracked(work, wanted - set(map(event_named, on or ())))
    for event in sorted(OPTIONAL):
        state = "off" if event in untracked else "on "
        answer(as_json, {"action": event, "tracked": event not in untracked}, state, event)


@app.command()
def checkpoint(
    send: Annotated[bool, typer.Option("--send", help="To each place that is set up.")] = False,
    as_json: JsonFlag = False,
) -> None:
    """Sign the trail as it stands. Keep a copy of the JSON form away from this machine."""
    with settings().open_repository() as repository:
        signed = repository.checkpoint()
        if send:
            from gateway.chores.checkpoint_copies import places_for, send_checkpoint

            if not places_for(settings()):
                raise Invalid(
                    "There is nowhere to send it. Set CAPTURE_GATEWAY_CHECKPOINT_COPIES, "
                    "CAPTURE_GATEWAY_CHECKPOINT_WEBHOOK or CAPTURE_GATEWAY_CHECKPOINT_TO."
                )
            send_checkpoint(repository, settings(), now=True)
    answer(
        as_json, asdict(signed), f"Signed the trail up to event {signed.sequence}: {signed.hash}"
    )


def add_commands(root: typer.Typer) -> None:
    root.command()(audit_verifying.verify)
    app.command("verify")(audit_verifying.verify_export)
    app.command()(audit_verifying.public_key)
    root.add_typer(app, name="audit")
