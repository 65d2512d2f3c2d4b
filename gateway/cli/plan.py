"""`plan …` and `scheme …`."""

from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from gateway.cli.output import JsonFlag, answer, note, show
from gateway.cli.session import reading, settings, writing
from gateway.cli.sheets import format_of, read_sheet

plan = typer.Typer(help="The whole file plan, as CSV or an Excel workbook.", no_args_is_help=True)
schemes = typer.Typer(help="Classification schemes, and their naming.", no_args_is_help=True)

SchemeName = Annotated[str | None, typer.Option(metavar="NAME")]


@plan.command("import")
def import_plan(
    file: Path,
    preview: Annotated[bool, typer.Option("--preview", help="Change nothing.")] = False,
    scheme: SchemeName = None,
    encoding: Annotated[str | None, typer.Option(help="A CSV file's character set.")] = None,
    codes_as_written: Annotated[
        bool, typer.Option("--codes-as-written", help="Codes that are numbers have lost no zeros.")
    ] = False,
    as_json: JsonFlag = False,
) -> None:
    """Add the classes and folders of a sheet, all of them or none."""
    from connectors.plan_sheets import import_sheet
    from gateway.views.plan import import_view
    from repository.work import Actor

    data = read_sheet(file)
    choices = {"scheme": scheme, "codes_as_written": codes_as_written, "preview": preview}
    with settings().open_repository() as store:
        outcome, notes = import_sheet(store, Actor.operator(), data, encoding=encoding, **choices)
    view = import_view(outcome, notes, preview)
    for each in notes:
        note(each)
    for added in view.first if preview and not as_json else ():
        show(added.type.ljust(6), added.marking, added.reference or "-", added.path)
    counts = f"classes: {view.classes:,}, folders: {view.folders:,}"
    verb = "Would add" if preview else "Added"
    answer(as_json, view, f"{verb} {counts}. In the plan already: {view.existing:,}.")


@plan.command("starter")
def add_starter(as_json: JsonFlag = False) -> None:
    """Add example classes and schedules to an empty plan."""
    from gateway.views.plan import FolderView
    from repository.planning.starter import CAUTION, add_starter_plan

    with writing() as work:
        folder = add_starter_plan(work)
    note(CAUTION)
    answer(as_json, FolderView.of(folder), f"Added the starter plan. File in {folder.path}.")


@plan.command("export")
def export_plan(
    file: Annotated[Path, typer.Argument(help="Its name ends in .csv or .xlsx.")],
    scheme: SchemeName = None,
) -> None:
    """Write the classes and folders in the form that an import takes."""
    from connectors.plan_sheets import export_sheet
    from repository.storage.files import disk_errors
    from repository.work import Actor

    form = format_of(file)
    with settings().open_repository() as store:
        data = export_sheet(store, Actor.operator(), form, scheme)
    with disk_errors(f"write {file}"):
        file.write_bytes(data)


@schemes.command("set")
def set_scheme(
    name: str,
    naming: Annotated[Literal["names", "codes", "both"] | None, typer.Option()] = None,
    separator: Annotated[str | None, typer.Option(help="What joins the codes.")] = None,
    class_pattern: Annotated[
        list[str] | None, typer.Option(help="Such as {NN}. Give one for each level.")
    ] = None,
    folder_pattern: Annotated[str | None, typer.Option(help="Such as {YYYY}-{NNNN}.")] = None,
    rename: Annotated[str | None, typer.Option(metavar="NAME")] = None,
    as_json: JsonFlag = False,
) -> None:
    """Create a scheme, or change the one that has this name."""
    from gateway.views.plan import scheme_view
    from repository.errors import NotFound
    from repository.fileplan.configuring import amend_scheme, create_scheme
    from repository.fileplan.naming import Style

    values: dict[str, Any] = {
        "style": naming and Style(naming),
        "separator": separator,
        "class_patterns": class_pattern and tuple(filter(None, class_pattern)),
        "folder_pattern": folder_pattern,
    }
    given = {key: value for key, value in values.items() if value is not None}
    with writing() as work:
        try:
            scheme = amend_scheme(work, name, rename, **given)
        except NotFound:
            if rename:
                raise
            scheme = create_scheme(work, name, **given)
    answer(as_json, scheme_view(scheme), scheme.stamp.id, scheme.naming.style, scheme.name)


@schemes.command("list")
def list_all(as_json: JsonFlag = False) -> None:
    """List the schemes. The default one is first."""
    from gateway.views.plan import scheme_view
    from repository.fileplan.schemes import list_schemes

    with reading() as work:
        for each in list_schemes(work):
            answer(as_json, scheme_view(each), each.stamp.id, each.naming.style, each.name)


def add_commands(root: typer.Typer) -> None:
    root.add_typer(plan, name="plan")
    root.add_typer(schemes, name="scheme")
