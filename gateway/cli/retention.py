"""`retention …`: giving schedules, reviewing, and seeing what is due."""

from typing import TYPE_CHECKING, Annotated

import typer

from gateway.cli.output import JsonFlag, answer, show, show_json, warn
from gateway.cli.session import reading, writing

if TYPE_CHECKING:
    from gateway.views.retention import RetentionView
    from repository.retention.targets import Target
    from repository.work import Work

app = typer.Typer(help="Give schedules, review, and see what is due.", no_args_is_help=True)

Subject = Annotated[
    str, typer.Argument(help="A class's or folder's path, a record's id, or type:KEY.")
]
Part = Annotated[int | None, typer.Option(help="One part of the folder, by its number.")]
Reason = Annotated[str, typer.Option(help="Kept in its history.")]


def _target(work: "Work", subject: str, part: int | None) -> "Target":
    from repository.describing.finding import thing_named
    from repository.fileplan.folder import Folder
    from repository.fileplan.parts import get_part
    from repository.fileplan.plan_class import PlanClass
    from repository.retention import targets
    from repository.retention.model import Kind

    is_type = subject.startswith("type:") and not subject.startswith("type::")
    thing = None if is_type else thing_named(work, subject)
    if isinstance(thing, Folder):
        if part is None:
            return targets.folder_target(thing)
        return targets.part_target(thing, get_part(work, thing, part))
    if part is not None:
        raise typer.BadParameter("Only a folder has parts.", param_hint="--part")
    if thing is None:
        return targets.get_target(work, Kind.RECORD_TYPE, subject.removeprefix("type:"))
    if isinstance(thing, PlanClass):
        return targets.class_target(thing)
    return targets.get_target(work, Kind.RECORD, thing.stamp.id)


def _tell(view: "RetentionView", as_json: bool) -> None:
    if as_json:
        show_json(view)
        return
    show(view.sentence)
    for part in view.parts:
        show(f"{part.name}:", part.sentence, indent=2)
    for clash in view.conflicts:
        if clash.message not in view.sentence:
            warn(clash.message)
    for each in view.exceptions:
        warn(f"{each.name} keeps its own schedule, {each.schedule}.")


@app.command("show")
def show_retention(subject: Subject, part: Part = None, as_json: JsonFlag = False) -> None:
    """Say what will happen to it, when, and why."""
    from gateway.views.retention import retention_view

    with reading() as work:
        _tell(retention_view(work, _target(work, subject, part)), as_json)


@app.command()
def give(
    subject: Subject,
    schedule: Annotated[
        str | None, typer.Argument(help="Without it, a type's records can each be given one.")
    ] = None,
    part: Part = None,
    reason: Reason = "",
    as_json: JsonFlag = False,
) -> None:
    """Give it a schedule of its own. All that inherits from it follows."""
    from gateway.views.retention import retention_view
    from repository.retention.allocation import allocate
    from repository.retention.model import Kind

    with writing() as work:
        target = _target(work, subject, part)
        if schedule is None and target.kind is not Kind.RECORD_TYPE:
            raise typer.BadParameter("Say which schedule.", param_hint="SCHEDULE")
        allocate(work, target, schedule, reason)
        view = retention_view(work, target)
    _tell(view, as_json)


@app.command()
def clear(
    subject: Subject, part: Part = None, reason: Reason = "", as_json: JsonFlag = False
) -> None:
    """Take away its own schedule, so that it inherits again."""
    from gateway.views.retention import retention_view
    from repository.retention.allocation import withdraw

    with writing() as work:
        withdraw(work, target := _target(work, subject, part), reason)
        view = retention_view(work, target)
    _tell(view, as_json)


@app.command()
def review(
    subject: Subject,
    reason: Reason,
    schedule: Annotated[str | None, typer.Option(help="The schedule from now on.")] = None,
    part: Part = None,
    as_json: JsonFlag = False,
) -> None:
    """Record a review, with the reason for its outcome."""
    from gateway.views.retention import retention_view
    from repository.retention.progress import record_review

    with writing() as work:
        record_review(work, target := _target(work, subject, part), reason, schedule)
        view = retention_view(work, target)
    _tell(view, as_json)


@app.command()
def due(
    until: Annotated[str, typer.Option(help="Look ahead to that day. It makes nothing due.")] = "",
    action: Annotated[str, typer.Option(help="review, export, transfer or destroy.")] = "",
    schedule: Annotated[str, typer.Option(help="Without --until, all that it governs.")] = "",
    as_json: JsonFlag = False,
) -> None:
    """List the folders, parts and records that have fallen due."""
    from gateway.views.retention import outlook_view
    from repository.retention.due import asked_for

    with reading() as work:
        for each in asked_for(work, until, action, schedule):
            held = ["(on hold)"] * each.is_held
            columns = each.due_on or "no date", each.action or "-", each.target.label, *held
            answer(as_json, outlook_view(each), *columns)


def add_commands(root: typer.Typer) -> None:
    root.add_typer(app, name="retention")
