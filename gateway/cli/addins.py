"""`add-in …`."""

import sys
from typing import Annotated

import typer

from gateway.addins.manifests import Manifest, manifest_of
from gateway.cli.session import settings

addin_app = typer.Typer(help="The add-ins for Outlook and Office.", no_args_is_help=True)


@addin_app.command()
def manifest(kind: Annotated[Manifest, typer.Argument()]) -> None:
    """Write a manifest for the gateway's public address to standard output."""
    sys.stdout.buffer.write(f"{manifest_of(kind, settings().public_url)}\n".encode())


def add_commands(root: typer.Typer) -> None:
    root.add_typer(addin_app, name="add-in")
