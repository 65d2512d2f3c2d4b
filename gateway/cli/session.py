"""What commands share: the settings, the open repository, and work done as the local operator."""

import getpass
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import TYPE_CHECKING, Annotated

import typer

from repository.errors import Invalid

if TYPE_CHECKING:
    from gateway.settings import Settings
    from repository.work import Work

PasswordFlag = Annotated[
    bool, typer.Option("--password-stdin", help="Read the password from standard input.")
]


@cache
def settings() -> "Settings":
    from gateway.logs import start_logging
    from gateway.settings import load_settings

    loaded = load_settings()
    start_logging(loaded.log_level, loaded.log_format, loaded.secrets)
    return loaded


@contextmanager
def reading() -> Iterator["Work"]:
    from repository.work import Actor

    with settings().open_repository() as repository, repository.read(Actor.operator()) as work:
        yield work


@contextmanager
def writing() -> Iterator["Work"]:
    from repository.work import Actor

    with settings().open_repository() as repository, repository.write(Actor.operator()) as work:
        yield work


def read_password() -> str:
    """The first line of standard input, as any shell or editor may have written it."""
    return _first_line(_read_input())


def read_secret() -> str:
    """As `read_password`, but a key file, in PEM or JSON, is taken whole."""
    text = _read_input()
    is_key_file = "-----BEGIN " in text or (text.lstrip()[:1], text.rstrip()[-1:]) == ("{", "}")
    return text.strip() if is_key_file else _first_line(text)


def _read_input() -> str:
    if sys.stdin.isatty():
        return getpass.getpass()
    from connectors.formats.charsets import decode

    return decode(sys.stdin.buffer.read()).text.replace("\r\n", "\n").replace("\r", "\n")


def _first_line(text: str) -> str:
    if not (line := text.partition("\n")[0]):
        raise Invalid("Standard input holds no password on its first line.")
    return line
