"""The `capture-gateway` command. Each module that has commands offers `add_commands`.

A command imports what it needs itself, so that all of them start quickly.
"""

import gc
import logging
import os
import sys

import typer

from gateway.cli.output import complain
from gateway.discovery import offered_by
from repository.errors import GatewayError, cause_of

app = typer.Typer(
    name="capture-gateway",
    help="Turns email and office documents into managed records.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for add_commands in offered_by(__name__, "add_commands"):
    add_commands(app)


def main() -> None:
    """Exits with 0 when done, 1 when something failed, and 2 for wrong usage."""
    # At its usual pace, the collector takes a seventh of an import's time and finds nearly nothing.
    gc.set_threshold(20_000)
    try:
        try:
            app()
        finally:
            gc.freeze()  # Or Python searches every module for garbage as it exits.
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
