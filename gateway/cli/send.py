"""Commands for a user's own computer. They call the save hook, and need no data directory."""

import os
from pathlib import Path
from typing import Annotated

import typer

from gateway.cli.output import JsonFlag, answer, show
from gateway.cli.session import read_password
from repository.errors import GatewayError, Invalid

Url = Annotated[str, typer.Option(envvar="CAPTURE_GATEWAY_URL", help="The gateway's address.")]
TokenFlag = Annotated[
    bool,
    typer.Option(
        "--token-stdin", help="Read the API token from standard input, not CAPTURE_GATEWAY_TOKEN."
    ),
]
Folder = Annotated[str | None, typer.Option(help="Also declare each save in this folder.")]
Profile = Annotated[
    Path | None, typer.Option(help="LibreOffice's profile: the directory that holds 'user'.")
]


def add_commands(app: typer.Typer) -> None:
    app.command()(send)
    macro = typer.Typer(help="The LibreOffice macro that sends each save.", no_args_is_help=True)
    macro.command()(install)
    macro.command()(remove)
    app.add_typer(macro, name="macro")


def _token(from_stdin: bool) -> str:
    token = (read_password() if from_stdin else os.environ.get("CAPTURE_GATEWAY_TOKEN", "")).strip()
    if not token:
        raise typer.BadParameter("Set CAPTURE_GATEWAY_TOKEN, or give --token-stdin.")
    return token


def send(
    file: Path,
    url: Url,
    path: Annotated[str | None, typer.Option(help="Its path in your workspace.")] = None,
    key: Annotated[str | None, typer.Option(help="Your own name for the document.")] = None,
    folder: Folder = None,
    token_stdin: TokenFlag = False,
    as_json: JsonFlag = False,
) -> None:
    """Send a file to your workspace on a gateway. Sending it again adds a version."""
    from gateway.macros import capture_gateway as hook

    fields = {"path": path, "key": key or (None if path else hook.key_of(file)), "folder": folder}
    try:
        saved = hook.send(file, url, _token(token_stdin), fields)
    except hook.NotSent as error:
        raise GatewayError(str(error)) from error
    outcome = "Saved as" if saved["changed"] else "Unchanged since"
    filed = f", and filed in {folder}" if folder else ""
    answer(as_json, saved, f"{outcome} version {saved['version']} of {saved['path']}{filed}.")


def install(
    url: Url,
    under: Annotated[
        Path | None,
        typer.Option(exists=True, file_okay=False, help="Send only what is saved below here."),
    ] = None,
    folder: Folder = None,
    profile: Profile = None,
    token_stdin: TokenFlag = False,
) -> None:
    """Make LibreOffice send each document that you save."""
    from gateway.macros import capture_gateway as hook
    from gateway.macros import installing

    try:
        hook.connection_to(url, seconds=1)
    except hook.NotSent as error:
        raise Invalid(str(error)) from error
    below = str(under.resolve()) if under else None
    settings = {"url": url, "token": _token(token_stdin), "folder": folder, "under": below}
    installing.install(profile or installing.usual_profile(), settings)
    show(f"LibreOffice will send each document that you save{f' in {below}' if below else ''}.")


def remove(profile: Profile = None) -> None:
    """Take the macro and its token out of LibreOffice."""
    from gateway.macros import installing

    installing.remove(profile or installing.usual_profile())
    show("LibreOffice will no longer send what you save.")
