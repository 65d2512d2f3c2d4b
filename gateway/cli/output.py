"""Results go to standard output and everything else to standard error, always as plain lines."""

import json
import sys
from collections.abc import Mapping
from typing import TYPE_CHECKING, Annotated, Any

import typer

from repository.text import one_line

if TYPE_CHECKING:
    from pydantic import BaseModel

JsonFlag = Annotated[bool, typer.Option("--json", help="Print JSON Lines.")]


def show(*columns: object, indent: int = 0) -> None:
    """People's text cannot add lines or send codes to the terminal."""
    line = " " * indent + "  ".join(one_line(str(column)) for column in columns)
    encoding = sys.stdout.encoding or "utf-8"
    sys.stdout.write(line.encode(encoding, "replace").decode(encoding) + "\n")


def show_json(value: "BaseModel | Mapping[str, Any]") -> None:
    """In ASCII, so that it survives any locale and any reader's idea of a line break."""
    fields = value if isinstance(value, Mapping) else value.model_dump(mode="json")
    sys.stdout.write(json.dumps(fields) + "\n")


def answer(as_json: bool, value: "BaseModel | Mapping[str, Any]", *columns: object) -> None:
    if as_json:
        show_json(value)
    else:
        show(*columns)


def note(message: str) -> None:
    print(one_line(message), file=sys.stderr)


def warn(message: str) -> None:
    note(f"Warning: {message}")


def complain(message: str) -> None:
    note(f"Error: {message}")
