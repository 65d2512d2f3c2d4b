"""Makes sense of a sheet's rows: what each one is, and which it belongs under."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Protocol

from repository.errors import Conflict, Forbidden, Invalid, NotFound
from repository.metadata.catalogue import Catalogue
from repository.metadata.model import Field
from repository.planning.columns import Column, Kind, meaning_of, plan_fields
from repository.text import name_key, one_line

REFUSALS = (Invalid, Conflict, NotFound, Forbidden)
_FAULTS_NAMED = 20


class SheetCell(Protocol):
    @property
    def text(self) -> str: ...

    @property
    def is_as_typed(self) -> bool: ...


#: A row's number, and its cells.
SheetRow = tuple[int, Sequence[SheetCell]]


class InvalidRows(Invalid):
    """`faults` has the first few causes, each with its row."""

    def __init__(self, faults: dict[int, str]) -> None:
        self.faults = [f"Row {row}: {one_line(faults[row])}" for row in sorted(faults)]
        super().__init__(f"{' '.join(self.faults)} Nothing was imported.")


class Faults:
    """Gathers what is wrong, so that several rows can be put right at once."""

    def __init__(self) -> None:
        self._found: dict[int, str] = {}

    def add(self, row: int, cause: object) -> None:
        self._found.setdefault(row, str(cause))
        if len(self._found) >= _FAULTS_NAMED:
            self.raise_any()

    @contextmanager
    def of(self, row: int) -> Iterator[None]:
        try:
            yield
        except REFUSALS as error:
            self.add(row, error)

    def raise_any(self) -> None:
        if self._found:
            raise InvalidRows(self._found)


@dataclass(slots=True, eq=False)
class Line:
    row: int
    #: Only the cells that hold something.
    cells: dict[Column, str] = field(default_factory=dict)
    fields: dict[str, str] = field(default_factory=dict)
    code_is_as_typed: bool = False
    kind: Kind | None = None
    #: The titles on its whole path.
    titles: list[str] = field(default_factory=list)

    @property
    def path(self) -> str:
        return "/".join(self.titles)


def lines_from(catalogue: Catalogue, header: SheetRow, rows: Sequence[SheetRow]) -> list[Line]:
    meanings, faults, lines = _meanings(catalogue, header, rows), Faults(), []
    for number, cells in rows:
        line = Line(number)
        for meaning, cell in zip(meanings, cells, strict=True):
            if isinstance(meaning, Field) and cell.text:
                line.fields[meaning.key] = cell.text
            elif isinstance(meaning, Column) and cell.text:
                line.cells[meaning] = cell.text
                line.code_is_as_typed |= meaning is Column.CODE and cell.is_as_typed
        if line.cells or line.fields:
            with faults.of(number):
                line.kind = _kind(line) if Column.TYPE in meanings else None
                if Column.PATH in meanings and Column.PATH not in line.cells:
                    raise Invalid("It has no path.")
                lines.append(line)
    faults.raise_any()
    if not lines:
        raise Invalid(f"There are no classes or folders below the header in row {header[0]}.")
    return lines


def _kind(line: Line) -> Kind:
    typed = name_key(line.cells.get(Column.TYPE, ""))
    if typed not in tuple(Kind):
        raise Invalid(f"Its type must be class or folder, and is '{typed[:40]}'.")
    return Kind(typed)


def _meanings(
    catalogue: Catalogue, header: SheetRow, rows: Sequence[SheetRow]
) -> list[Column | Field | None]:
    """An unknown column is refused: it could be a misspelt Marking."""
    (number, names), fields = header, plan_fields(catalogue)
    meanings: list[Column | Field | None] = []
    for at, name in enumerate(cell.text for cell in names):
        meaning = meaning_of(name, fields)
        if meaning and meaning in meanings:
            raise InvalidRows({number: f"The column {name} is there twice."})
        if not meaning and not name.startswith("#") and any(row[at].text for _, row in rows):
            cause = (
                f"'{name[:60]}' is not a column of a file plan, nor a field of classes or folders. "
                "Rename it, or put # in front to leave it out."
            )
            raise InvalidRows({number: cause})
        meanings.append(meaning)
    return meanings
