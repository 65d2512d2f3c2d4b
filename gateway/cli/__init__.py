"""The `capture-gateway` command. Each command imports what it needs itself, to start quickly."""

import logging
import os
import sys

import typer

from gateway.cli import (
    audit,
    capturing,
    folders,
    quarantine,
    retrieving,
    serving,
    sources,
    upkeep,
    users,
)
from gateway.cli.output import complain
from repository.errors import GatewayError, cause_of

app = typer.Typer(
    name="capture-gateway",
    help="Turns email and office documents into managed records.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.command()(serving.serve)
app.command()(capturing.inspect)
app.command("import")(capturing.import_paths)
app.command()(sources.sync)
app.command()(retrieving.search)
app.command()(retrieving.get)
app.command()(folders.declare)
app.command()(audit.verify)
app.command()(upkeep.check)
app.command()(upkeep.reindex)
app.add_typer(sources.app, name="source")
app.add_typer(quarantine.app, name="quarantine")
app.add_typer(upkeep.app, name="jobs")
app.add_typer(folders.app, name="folder")
app.add_typer(audit.app, name="audit")
app.add_typer(users.user_app, name="user")
app.add_typer(users.token_app, name="token")


def main() -> None:
    """Exits with 0 when done, 1 when something failed, and 2 for wrong usage."""
    try:
        try:
            app()
        finally:
            sys.stdout.flush()
    except GatewayError as error:
        complain(str(error))
    except BrokenPipeError:
        # The reader has had enough. Keep Python from trying to flush again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except Exception as error:
        logging.getLogger(__name__).debug("The command failed.", exc_info=error)
        complain(
            f"{type(error).__name__}: {cause_of(error)}. "
            "Set CAPTURE_GATEWAY_LOG_LEVEL=debug to see where."
        )
    sys.exit(1)
