"""`disposal …`: carrying out what the schedules call for."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from gateway.cli.output import JsonFlag, answer, note, show, warn
from gateway.cli.records import Reason
from gateway.cli.session import reading, settings, writing

if TYPE_CHECKING:
    from repository.disposal.model import Run
    from repository.store import Repository
    from repository.work import Actor, Work

app = typer.Typer(help="Destroy, export and transfer what is due.", no_args_is_help=True)

RunId = Annotated[str, typer.Argument(metavar="RUN_ID")]


@contextmanager
def opened() -> Iterator[tuple["Repository", "Actor"]]:
    from repository.work import Actor

    with settings().open_repository() as repository:
        yield repository, Actor.operator()


def _tell(work: "Work", run: "Run", as_json: bool) -> bool:
    """Returns whether its bag lacks anything."""
    from gateway.views.disposal import disposal_view

    view = disposal_view(work, run)
    counts = ", ".join(f"{each.action}: {each.count:,} {each.outcome}" for each in view.counts)
    answer(
        as_json, view, view.id, view.state, counts, *([f"bag {view.bag.id}"] if view.bag else [])
    )
    if view.is_full and not run.state.is_over:
        note("This run is full, so more may be due. Start another when it has ended.")
    if view.state == "awaiting-paper":
        note("It waits for paper. See `paper pick-list`, and then use `paper confirm`.")
    for each in view.failures:
        warn(f"Not exported: {each.title} ({each.item_id}): {each.reason}")
    return bool(view.failures)


def go_on(store: "Repository", actor: "Actor", run: "Run", as_json: bool) -> None:
    from repository.disposal.carrying import carry_out

    run = carry_out(store, run)
    with store.read(actor) as work:
        _tell(work, run, as_json)


@app.command()
def start(
    under: Annotated[str | None, typer.Option(metavar="CLASS_PATH")] = None,
    as_json: JsonFlag = False,
) -> None:
    """Start a run, which lists what is due. Nothing is done to it yet."""
    from repository.disposal.deciding import start_run
    from repository.fileplan.classes import class_at

    with opened() as (store, actor):
        with store.read(actor) as work:
            class_id = None if under is None else class_at(work, under).stamp.id
        run = start_run(store, actor, class_id)
        with store.read(actor) as work:
            _tell(work, run, as_json)


@app.command("list")
def list_all(as_json: JsonFlag = False) -> None:
    """List the runs, newest first."""
    from repository.disposal.runs import list_runs

    with reading() as work:
        for run in list_runs(work):
            _tell(work, run, as_json)


@app.command("show")
def show_entries(run_id: RunId, as_json: JsonFlag = False) -> None:
    """List a run's entries, and what has become of each."""
    from gateway.views.disposal import DisposalEntryView
    from repository.disposal.runs import entries_of, get_run

    with reading() as work:
        found = entries_of(work, get_run(work, run_id))
    for each in found:
        remarks = filter(None, (each.note, *each.cautions.values()))
        told = (each.subject_id, each.action, each.outcome, each.label, *remarks)
        answer(as_json, DisposalEntryView.of(each), *told)


@app.command("set-aside")
def set_aside(
    run_id: RunId, subject_id: Annotated[str, typer.Argument(metavar="ID")], reason: Reason
) -> None:
    """Leave a folder, part or record out of a run. It stays due."""
    from repository.disposal import deciding

    with writing() as work:
        entry = deciding.set_aside(work, run_id, subject_id, reason)
    note(f"Set aside {entry.label}.")


@app.command()
def confirm(
    run_id: RunId,
    again: Annotated[bool, typer.Option("--again", help="The second time: destroy now.")] = False,
    as_json: JsonFlag = False,
) -> None:
    """Confirm a run. It is carried out on the second confirmation."""
    from repository.disposal import deciding

    with opened() as (store, actor):
        if again:
            with store.write(actor) as work:
                run = deciding.confirm_again(work, run_id)
        else:
            run = deciding.confirm(store, actor, run_id)
            note("Read `disposal show` once more. Then confirm with --again, which is final.")
        go_on(store, actor, run, as_json)


@app.command()
def resume(as_json: JsonFlag = False) -> None:
    """Go on with the runs that were interrupted. `serve` does this by itself."""
    from repository.disposal.carrying import running

    with opened() as (store, actor):
        for run in running(store):
            go_on(store, actor, run, as_json)


@app.command()
def export(
    run_id: RunId,
    destination: Annotated[Path, typer.Argument(metavar="DEST", help="A directory, or a .zip.")],
    as_json: JsonFlag = False,
) -> None:
    """Write one bag of all that a run has to export or transfer. It destroys nothing."""
    from repository.disposal.bags import RunExport

    with opened() as (store, actor):
        run = RunExport(store, actor, run_id).save(destination)
        with store.read(actor) as work:
            lacks = _tell(work, run, as_json)
    raise typer.Exit(1 if lacks else 0)


@app.command()
def received(
    run_id: RunId,
    bag: Annotated[str, typer.Option(metavar="BAG_ID")],
    receipt: Annotated[str, typer.Option(help="How the recipient confirmed it.")],
    as_json: JsonFlag = False,
) -> None:
    """Confirm that the bag has been taken in, and destroy what it transfers."""
    from repository.disposal.bags import confirm_receipt

    with opened() as (store, actor):
        with store.write(actor) as work:
            run = confirm_receipt(work, run_id, bag, receipt)
        go_on(store, actor, run, as_json)


@app.command()
def cancel(run_id: RunId, reason: Reason = "", as_json: JsonFlag = False) -> None:
    """Stop a run. What has been destroyed stays so."""
    from repository.disposal import deciding

    with opened() as (store, actor):
        with store.write(actor) as work:
            run = deciding.cancel(work, run_id, reason)
        go_on(store, actor, run, as_json)


@app.command()
def certificate(run_id: RunId) -> None:
    """Write a run's signed certificate to standard output."""
    from repository.disposal.certificates import certificate_of

    with reading() as work:
        sys.stdout.buffer.write(certificate_of(work, run_id))


@app.command("check-certificate")
def check(
    file: Annotated[Path, typer.Argument(exists=True, dir_okay=False)],
    public_key: Annotated[Path, typer.Option(exists=True, dir_okay=False, metavar="FILE")],
) -> None:
    """Check a certificate with only the public key. It needs no data directory."""
    from repository.disposal.certificates import check_certificate

    told = check_certificate(file.read_bytes(), public_key.read_bytes())
    show(f"The certificate of disposal run {told['number']} is genuine.")
    for each in told["entries"]:
        show(each["outcome"], each["label"], f"items erased: {each['erased']:,}", indent=2)


def add_commands(root: typer.Typer) -> None:
    root.add_typer(app, name="disposal")
