"""Sheets that commands read and write."""

from pathlib import Path
from typing import TYPE_CHECKING

import typer

if TYPE_CHECKING:
    from connectors.sheets import Format


def read_sheet(file: Path) -> bytes:
    """Of one that is too large, just enough for the reader to say so."""
    from connectors.sheets.reading import LARGEST_FILE
    from repository.storage.files import disk_errors

    with disk_errors(f"read {file}"), file.open("rb") as opened:
        return opened.read(LARGEST_FILE + 1)


def format_of(file: Path) -> "Format":
    from connectors.sheets import Format

    if (extension := file.suffix[1:].lower()) not in tuple(Format):
        raise typer.BadParameter("The name must end in .csv or .xlsx.", param_hint="FILE")
    return Format(extension)
