"""`quarantine …`."""

from typing import Annotated

import typer

from gateway.cli.output import JsonFlag, answer
from gateway.cli.session import reading, settings, writing

app = typer.Typer(help="What could not be captured.", no_args_is_help=True)

Id = Annotated[str, typer.Argument(metavar="ID", help="As `quarantine list` shows it.")]
Reason = Annotated[str, typer.Option(help="Why. It goes in the audit trail.")]


@app.command("list")
def list_all(as_json: JsonFlag = False) -> None:
    """List the quarantine of every source, and of uploads and imports."""
    from gateway.views.quarantine import quarantined_view
    from repository.sources.quarantine import list_quarantine

    with reading() as work:
        for each in list_quarantine(work):
            answer(as_json, quarantined_view(each), each.id, each.place, each.reason)


def _try_again(quarantined_id: str, accept_because: str | None, as_json: bool) -> None:
    from connectors.sync.deciding import Result, try_again
    from repository.work import Actor

    with settings().open_repository() as repository:
        preparer = settings().preparer(repository)
        tried = try_again(repository, Actor.operator(), preparer, quarantined_id, accept_because)
    answer(as_json, tried._asdict(), tried.detail)
    raise typer.Exit(tried.result is Result.FAILED)


@app.command()
def retry(quarantined_id: Id, as_json: JsonFlag = False) -> None:
    """Try one thing again."""
    _try_again(quarantined_id, None, as_json)


@app.command()
def accept(quarantined_id: Id, reason: Reason, as_json: JsonFlag = False) -> None:
    """Capture it despite a failed check or a size limit."""
    _try_again(quarantined_id, reason, as_json)


@app.command()
def reject(quarantined_id: Id, reason: Reason) -> None:
    """Give it up. It stays at its source, and the gateway's own copy is erased."""
    from repository.sources import decisions

    with writing() as work:
        decisions.reject(work, quarantined_id, reason)


def add_commands(root: typer.Typer) -> None:
    root.add_typer(app, name="quarantine")
