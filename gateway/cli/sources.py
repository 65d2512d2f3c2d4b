"""`source …`: setting sources up, and seeing how they are."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from gateway.cli.output import JsonFlag, answer, complain, note, show, warn
from gateway.cli.session import PasswordFlag, read_secret, reading, settings, writing

if TYPE_CHECKING:
    from repository.sources.changes import Edit

app = typer.Typer(help="The mailboxes and directories that are watched.", no_args_is_help=True)

Name = Annotated[str, typer.Argument(help="The source's name.")]
FolderOption = Annotated[
    str | None,
    typer.Option(metavar="PATH", help="Declare into this folder, creating it if need be."),
]
OwnerOption = Annotated[
    str | None, typer.Option(metavar="USER", help="Whose it is. Default: the shared inbox.")
]


def _as_url(text: str) -> str:
    return Path(text).resolve().as_uri() if text.startswith(("/", "./", "../")) else text


def _trouble_of(name: str) -> str | None:
    from connectors.sync.managing import try_out
    from repository.work import Actor

    with settings().open_repository() as repository:
        return try_out(repository, Actor.operator(), name)


@app.command()
def add(
    name: Name,
    url: Annotated[str, typer.Argument(help="imaps://user@host/INBOX or file:///share/projects")],
    folder: FolderOption = None,
    owner: OwnerOption = None,
    password_stdin: PasswordFlag = False,
    as_json: JsonFlag = False,
) -> None:
    """Add a source. What it captures stays in place, unread."""
    from connectors.sync import managing
    from gateway.views.sources import source_view
    from repository.sources.changes import Edit

    secret = read_secret() if password_stdin else None
    given = Edit(url=_as_url(url), folder_path=folder, owner=owner, password=secret)
    with writing() as work:
        view = source_view(work, managing.add(work, name, given, settings().confinement))
    answer(as_json, view, f"Added the source {view.name}.")
    if trouble := _trouble_of(name):
        warn(trouble)


@app.command()
def edit(
    name: Name,
    url: Annotated[str | None, typer.Option(help="Its new URL.")] = None,
    folder: FolderOption = None,
    owner: OwnerOption = None,
    password_stdin: PasswordFlag = False,
    no_password: Annotated[bool, typer.Option("--no-password", help="Forget its secret.")] = False,
    as_json: JsonFlag = False,
) -> None:
    """Change a source. An empty --folder or --owner takes that away."""
    from repository.sources.changes import Edit

    if password_stdin and no_password:
        raise typer.BadParameter("Give either --password-stdin or --no-password.")
    secret = read_secret() if password_stdin else "" if no_password else None
    given = Edit(
        url=_as_url(url) if url else None, folder_path=folder, owner=owner, password=secret
    )
    if given == Edit():
        raise typer.BadParameter("Say what to change.")
    _edit(name, given, as_json)


@app.command()
def password(name: Name) -> None:
    """Replace a source's password, secret or key file with what is on standard input."""
    from repository.sources.changes import Edit

    _edit(name, Edit(password=read_secret()), as_json=False)


def _edit(name: str, given: "Edit", as_json: bool) -> None:
    from connectors.sync import managing
    from gateway.views.sources import source_view

    with writing() as work:
        view = source_view(work, managing.edit(work, name, given, settings().confinement))
    answer(as_json, view, f"Changed the source {view.name}.")
    if (given.url or given.password is not None) and (trouble := _trouble_of(name)):
        warn(trouble)


@app.command("test")
def try_source(name: Name, as_json: JsonFlag = False) -> None:
    """Check that a source can be reached and read. Nothing is captured."""
    trouble = _trouble_of(name)
    if as_json or trouble is None:
        answer(as_json, {"ok": trouble is None, "error": trouble}, "It can be reached and read.")
    if trouble is not None:
        complain(trouble)
        raise typer.Exit(1)


@app.command("sign-in")
def sign_in(name: Name) -> None:
    """Have a person sign a source in, with a code that they enter in a browser."""
    from threading import Event

    from connectors.interface import SignInPrompt
    from connectors.sync import managing
    from repository.work import Actor

    def prompt(asked: SignInPrompt) -> None:
        note(f"Open {asked.url}" + (f" and enter the code {asked.code}" if asked.code else ""))

    with settings().open_repository() as repository:
        managing.sign_in(repository, Actor.operator(), name, prompt, Event())
    show("Signed in.")


def _set_paused(name: str, paused: bool, as_json: bool) -> None:
    from gateway.views.sources import source_view
    from repository.sources.changes import set_paused

    with writing() as work:
        view = source_view(work, set_paused(work, name, paused))
    answer(as_json, view, f"{'Paused' if paused else 'Resumed'} {view.name}.")


@app.command()
def pause(name: Name, as_json: JsonFlag = False) -> None:
    """Stop reading a source for now."""
    _set_paused(name, True, as_json)


@app.command()
def resume(name: Name, as_json: JsonFlag = False) -> None:
    """Go on reading a source from where it was paused."""
    _set_paused(name, False, as_json)


@app.command()
def rescan(name: Name) -> None:
    """Have the next pass list everything, and put what rules left out to today's rules."""
    from repository.sources.changes import rescan_source

    with writing() as work:
        source = rescan_source(work, name)
    show(f"The next pass looks at all of {source.name}.")


@app.command()
def remove(name: Name) -> None:
    """Remove a source. Its items, their history and what it has held in quarantine all stay."""
    from repository.sources.changes import remove_source

    with writing() as work:
        source = remove_source(work, name)
    show(f"Removed the source {source.name}.")


@app.command("list")
def list_all(as_json: JsonFlag = False) -> None:
    """List the sources, with the account of each since it was added."""
    from gateway.views.sources import source_view
    from repository.sources.registry import list_sources

    with reading() as work:
        for source in list_sources(work):
            view = source_view(work, source)
            answer(as_json, view, source.name, source.url, source.counts, view.summary)


@app.command()
def quarantine(name: Name, as_json: JsonFlag = False) -> None:
    """List what a source could not capture, and why. `sync` tries it all again."""
    from gateway.views.quarantine import quarantined_view
    from repository.sources.quarantine import quarantine_of
    from repository.sources.registry import get_source

    with reading() as work:
        for each in quarantine_of(work, get_source(work, name)):
            answer(as_json, quarantined_view(each), each.place, each.reason)


def add_commands(root: typer.Typer) -> None:
    root.add_typer(app, name="source")
