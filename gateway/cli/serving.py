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
    tls_certificate: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Serve HTTPS with this PEM chain.")
    ] = None,
    tls_key: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Its key, if that is in another file.")
    ] = None,
) -> None:
    """Serve the pages and the API, and sync every source."""
    from gateway.server import run

    given = {"tls_certificate": tls_certificate, "tls_key": tls_key}
    run(settings().model_copy(update={k: v for k, v in given.items() if v}), host, port, drop)


def add_commands(root: typer.Typer) -> None:
    root.command()(serve)
