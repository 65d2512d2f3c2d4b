"""`get`."""

import sys
from typing import Annotated

import typer

from gateway.cli.session import reading


def get(
    item_id: Annotated[str, typer.Argument(metavar="ID")],
    component: Annotated[
        int | None, typer.Option(metavar="N", help="Its Nth component instead, counting from 1.")
    ] = None,
    version: Annotated[
        int | None, typer.Option(metavar="N", help="Its Nth version instead, counting from 1.")
    ] = None,
) -> None:
    """Write an item's original bytes to standard output."""
    from repository.records.downloads import download_component, download_original, download_version

    if component is not None and version is not None:
        raise typer.BadParameter("Give --component or --version, not both.")
    with reading() as work:
        if version is not None:
            download = download_version(work, item_id, version)
        elif component is None:
            download = download_original(work, item_id)
        else:
            download = download_component(work, item_id, component)
    sys.stdout.buffer.writelines(download.chunks)


def add_commands(root: typer.Typer) -> None:
    root.command()(get)
