"""`schedule …`: the rule base of retention schedules."""

from pathlib import Path
from typing import Annotated, Any

import typer

from gateway.cli.output import JsonFlag, answer, note
from gateway.cli.session import reading, settings, writing
from gateway.cli.sheets import format_of, read_sheet

app = typer.Typer(help="Define retention schedules.", no_args_is_help=True)

Stages = Annotated[
    list[str] | None,
    typer.Option("--stage", help='As in "destroy after 7 years". Repeat it for each stage.'),
]
Words = Annotated[str | None, typer.Option()]
TriggerName = Annotated[str | None, typer.Option(help="What starts it, such as folder-closed.")]
EventName = Annotated[str | None, typer.Option(help="An external event that starts it.")]
FieldName = Annotated[str | None, typer.Option(help="A date field that starts it.")]


def _given(stages: list[str] | None, **texts: str | None) -> dict[str, Any]:
    """An event or a field implies its trigger, and any trigger replaces the old one whole."""
    from repository.retention.model import Trigger
    from repository.retention.spelling import choice_from, stage_from

    given: dict[str, Any] = {name: text for name, text in texts.items() if text is not None}
    if trigger := given.get("trigger") or next((n for n in ("event", "field") if n in given), None):
        given = {"event": "", "field": ""} | given | {"trigger": choice_from(Trigger, trigger)}
    return given | ({"stages": tuple(map(stage_from, stages))} if stages else {})


@app.command("set")
def set_schedule(
    code: str,
    name: Words = None,
    trigger: TriggerName = None,
    event: EventName = None,
    field: FieldName = None,
    stages: Stages = None,
    description: Words = None,
    authority: Words = None,
    reason: Annotated[str, typer.Option(help="Needed to amend a schedule.")] = "",
    as_json: JsonFlag = False,
) -> None:
    """Define a schedule, or amend the one with that code. What is left out stays as it is."""
    from dataclasses import replace

    from gateway.views.retention import schedule_view
    from repository.metadata.catalogue import Catalogue
    from repository.retention.model import Terms
    from repository.retention.schedules import amend_schedule, define_schedule, find_schedule
    from repository.retention.wording import terms_words

    about = {"name": name, "description": description, "authority": authority}
    given = _given(stages, trigger=trigger or None, event=event, field=field, **about)
    with writing() as work:
        if found := find_schedule(work, code):
            saved = amend_schedule(work, replace(found.terms, **given), reason)
        elif given.keys() >= {"name", "trigger", "stages"}:
            saved = define_schedule(work, Terms(code, **given), reason)
        else:
            raise typer.BadParameter("A new schedule needs --name, --trigger and --stage.")
        words = terms_words(Catalogue(work), saved.terms)
    answer(as_json, schedule_view(saved), saved.label, words)


@app.command("list")
def list_all(as_json: JsonFlag = False) -> None:
    """List the schedules."""
    from gateway.views.retention import schedule_view
    from repository.metadata.catalogue import Catalogue
    from repository.retention.schedules import list_schedules
    from repository.retention.wording import terms_words

    with reading() as work:
        catalogue = Catalogue(work)
        for each in list_schedules(work):
            answer(as_json, schedule_view(each), each.label, terms_words(catalogue, each.terms))


@app.command()
def history(code: str, as_json: JsonFlag = False) -> None:
    """List a schedule's revisions, with their reasons."""
    from gateway.views.retention import RevisionView, terms_view
    from repository.metadata.catalogue import Catalogue
    from repository.retention.schedules import get_schedule, revisions_of
    from repository.retention.wording import terms_words

    with reading() as work:
        catalogue = Catalogue(work)
        for each in revisions_of(work, get_schedule(work, code)):
            view = RevisionView.of(each, terms=terms_view(each.terms))
            words = terms_words(catalogue, each.terms)
            answer(as_json, view, each.made_at.date(), each.made_by, words, each.reason or "")


@app.command()
def delete(code: str) -> None:
    """Delete a schedule that is not in use."""
    from repository.retention.schedules import delete_schedule

    with writing() as work:
        delete_schedule(work, code)
    note("The schedule has been deleted.")


@app.command("import")
def import_schedules(
    file: Path,
    reason: Annotated[str, typer.Option(help="Lets it amend schedules that exist.")] = "",
    preview: Annotated[bool, typer.Option("--preview", help="Change nothing.")] = False,
    encoding: Annotated[str | None, typer.Option(help="A CSV file's character set.")] = None,
    as_json: JsonFlag = False,
) -> None:
    """Take in the schedules of a CSV file or workbook, all of them or none."""
    from connectors.schedule_sheets import import_sheet
    from gateway.views.retention import ScheduleImportView
    from repository.work import Actor

    data = read_sheet(file)
    with settings().open_repository() as store:
        outcome, notes = import_sheet(
            store, Actor.operator(), data, reason=reason, encoding=encoding, preview=preview
        )
    for each in (*notes, *["This is a preview, so nothing was changed."] * preview):
        note(each)
    answer(as_json, ScheduleImportView.of(outcome, notes=notes, preview=preview), outcome.words)


@app.command("export")
def export_schedules(
    file: Annotated[Path, typer.Argument(help="Its name ends in .csv or .xlsx.")],
) -> None:
    """Write the schedules in the form that an import takes."""
    from connectors.schedule_sheets import export_sheet
    from repository.storage.files import disk_errors

    form = format_of(file)
    with reading() as work:
        data = export_sheet(work, form)
    with disk_errors(f"write {file}"):
        file.write_bytes(data)


def add_commands(root: typer.Typer) -> None:
    root.add_typer(app, name="schedule")
