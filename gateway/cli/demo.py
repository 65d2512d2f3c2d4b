"""`demo`."""

import secrets
import signal
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated

import typer

from gateway.cli.output import note, show


def demo(
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = 8090,
) -> None:
    """Serve an invented organisation's records, from a store that is thrown away afterwards."""
    from gateway.demo.building import SCANNER, build
    from gateway.demo.people import PEOPLE
    from gateway.listening import listen
    from gateway.logs import start_logging
    from gateway.server import run_on

    start_logging("error")
    for number in (signal.SIGTERM, signal.SIGHUP):
        signal.signal(number, lambda *_: sys.exit(1))  # So that the store is still removed.
    host, password = "127.0.0.1", secrets.token_hex(5)
    with listen(host, port) as listener, TemporaryDirectory(prefix="capture-gateway-demo-") as made:
        note("Making the demo…")
        home = Path(made).resolve()
        settings = build(home, password)
        show("This is a demo of an invented harbour trust. Ctrl+C stops it, and erases it.")
        show(f"Sign in as any of these people, with the password {password}")
        for each in PEOPLE.values():
            show(f"{each.name:6}", f"{each.role.replace('-', ' '):15}", each.errand, indent=2)
        show(f"Files saved in {home / SCANNER} reach mei's inbox.")
        run_on(listener, settings, host)


def add_commands(root: typer.Typer) -> None:
    root.command()(demo)
