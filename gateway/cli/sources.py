"""`source …` and `sync`."""

from contextlib import closing
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from gateway.cli.output import JsonFlag, answer, complain, warn
from gateway.cli.progress import report_batch
from gateway.cli.session import PasswordFlag, read_password, reading, settings, writing
from repository.errors import GatewayError

if TYPE_CHECKING:
    from connectors.interface import Connector

app = typer.Typer(help="The mailboxes and directories that are watched.", no_args_is_help=True)

Name = Annotated[str, typer.Argument(help="The source's name.")]


@app.command()
def add(
    name: Name,
    url: Annotated[str, typer.Argument(help="imaps://user@host/INBOX or file:///share/projects")],
    folder: Annotated[
        str | None,
        typer.Option(metavar="PATH", help="Declare into this folder, creating it if need be."),
    ] = None,
    owner: Annotated[
        str | None, typer.Option(metavar="USER", help="Whose it is. Default: the shared inbox.")
    ] = None,
    password_stdin: PasswordFlag = False,
    as_json: JsonFlag = False,
) -> None:
    """Add a source. What it captures stays in place, unread."""
    from connectors.interface import Account
    from connectors.registry import connector_for
    from gateway.views.administration import source_view
    from repository.sources.registry import add_source

    password = read_password() if password_stdin else None
    if url.startswith(("/", "./", "../")):
        url = Path(url).resolve().as_uri()
    connector = connector_for(Account(url=url, password=password))
    with writing() as work:
        source = add_source(work, name, url, folder_path=folder, owner=owner, password=password)
    answer(as_json, source_view(source), f"Added the source {source.name}.")
    _try_out(connector)


def _try_out(connector: "Connector") -> None:
    """A source that is down today is still a source, so this only warns."""
    try:
        with closing(connector):
            connector.check()
    except GatewayError as error:
        warn(str(error))


@app.command()
def password(name: Name) -> None:
    """Replace a source's password with one read from standard input."""
    from connectors.interface import Account
    from connectors.registry import connector_for
    from repository.sources.registry import set_source_password

    new = read_password()
    with writing() as work:
        source = set_source_password(work, name, new)
    _try_out(connector_for(Account(url=source.url, password=new)))


@app.command("list")
def list_all(as_json: JsonFlag = False) -> None:
    """List the sources, with the account of each since it was added."""
    from gateway.views.administration import source_view
    from repository.sources.registry import list_sources

    with reading() as work:
        for source in list_sources(work):
            state = source.last_error or ("Working." if source.last_success_at else "Not run yet.")
            answer(as_json, source_view(source), source.name, source.url, source.counts, state)


@app.command()
def quarantine(name: Name, as_json: JsonFlag = False) -> None:
    """List what a source could not capture, and why. `sync` tries it all again."""
    from gateway.views.quarantine import quarantined_view
    from repository.sources.quarantine import quarantine_of
    from repository.sources.registry import get_source

    with reading() as work:
        for each in quarantine_of(work, get_source(work, name)):
            answer(as_json, quarantined_view(each), each.place, each.reason)


def sync(
    name: Annotated[str | None, typer.Argument(help="One source. Default: all.")] = None,
    as_json: JsonFlag = False,
) -> None:
    """Make one pass over the sources, and retry what is in their quarantine."""
    from connectors.sync.sources import SourceSync
    from repository.sources.counts import Counts
    from repository.sources.registry import get_source, list_sources
    from repository.work import Actor

    actor, counts, failed = Actor.operator(), Counts(), False
    with settings().open_repository() as repository:
        with repository.read(actor) as work:
            sources = list_sources(work) if name is None else [get_source(work, name)]
        for source in sources:
            report = partial(report_batch, prefix=f"{source.name}: ")
            with closing(
                SourceSync(
                    repository, actor, source, settings().limits, report, scanner=settings().scanner
                )
            ) as each:
                outcome = each.run_once(retry_all=True)
            counts += outcome.counts
            if outcome.error:
                failed = True
                complain(f"{source.name}: {outcome.error}")
    answer(as_json, counts.as_dict(), counts)
    raise typer.Exit(failed or counts.failed > 0)


def add_commands(root: typer.Typer) -> None:
    root.command()(sync)
    root.add_typer(app, name="source")
