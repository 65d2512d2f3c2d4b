"""`serve`."""

from pathlib import Path
from typing import Annotated

import typer

from gateway.cli.session import settings


def serve(
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = 8080,
    drop: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Create this directory, and add it as a source."),
    ] = None,
) -> None:
    """Serve the pages and the API, and sync every source."""
    from gateway.server import run

    run(settings(), host, port, drop)


def add_commands(root: typer.Typer) -> None:
    root.command()(serve)
