"""Exporting a list as a spreadsheet."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Annotated

import typer

from gateway.cli.output import JsonFlag, answer
from gateway.cli.session import reading


def add_commands(app: typer.Typer) -> None:
    app.command("export-list")(export)


@contextmanager
def whole_file(path: Path) -> Iterator[IO[bytes]]:
    """A private file that takes the place of `path` only if the block ends well."""
    import tempfile

    from repository.storage.files import disk_errors

    with (
        disk_errors(f"write {path}"),
        tempfile.TemporaryDirectory(prefix=".partial-", dir=path.parent) as directory,
    ):
        partial = Path(directory, "file")
        partial.touch(0o600)
        with partial.open("wb") as file:
            yield file
        partial.replace(path)


def export(
    name: Annotated[str, typer.Argument(help="Such as search, records or users.")],
    file: Annotated[Path, typer.Argument(help="Its name ends in .csv or .xlsx.")],
    filters: Annotated[
        list[str] | None, typer.Option("--filter", help="NAME=VALUE. May be repeated.")
    ] = None,
    as_json: JsonFlag = False,
) -> None:
    """Write a list to a CSV file or an Excel workbook."""
    from connectors.sheets import Format
    from connectors.sheets.listing import export_list
    from gateway.lists import listing_of

    if (extension := file.suffix[1:].lower()) not in tuple(Format):
        raise typer.BadParameter("The name must end in .csv or .xlsx.", param_hint="FILE")
    if any("=" not in each for each in filters or ()):
        raise typer.BadParameter("Write it as NAME=VALUE.", param_hint="--filter")
    given = dict(each.partition("=")[::2] for each in filters or ())
    with whole_file(file) as partial, reading() as work:
        count = export_list(work, listing_of(work, name, given), Format(extension), partial)
    answer(as_json, {"rows": count}, f"Rows written: {count:,}.")
