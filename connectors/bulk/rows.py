"""What one row asks for, with every fault that can be told from the sheet alone."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime

from connectors.bulk.dates import AmbiguousDate, day_in, lacks_zone, moment_in
from connectors.bulk.files import Files, Member
from connectors.bulk.mapping import FIELD, FILE, FOLDER, ColumnMapping
from connectors.sheets import Row
from repository.access.markings import get_markings
from repository.errors import Forbidden, Invalid, NotFound
from repository.metadata import spelling
from repository.metadata.catalogue import Catalogue
from repository.metadata.model import Field, Kind
from repository.metadata.validation import checked_value
from repository.records.changes import checked_title


@dataclass(slots=True)
class Wish:
    row: int
    #: As the row gives it.
    file: str = ""
    member: Member | None = None
    folders: list[str] = field(default_factory=list)
    title: str | None = None
    author: str | None = None
    dated: datetime | None = None
    marking: str | None = None
    record_type: str | None = None
    #: Checked values, by field key.
    values: dict[str, tuple[str, ...]] = field(default_factory=dict)
    faults: list[str] = field(default_factory=list)


class RowReader:
    """It needs the catalogue's unit of work to stay open."""

    def __init__(
        self, catalogue: Catalogue, mapping: ColumnMapping, targets: Mapping[str, str], files: Files
    ) -> None:
        self._catalogue, self._mapping, self._files = catalogue, mapping, files
        self._targets, self._zone = list(targets.values()), mapping.zone()
        self._markings = get_markings(catalogue.work)
        #: The first date that a person must be asked about, and its row.
        self.question: tuple[int, AmbiguousDate] | None = None
        self.met_time_without_zone = False

    def read(self, row: Row) -> Wish:
        wish, cells, mapping = Wish(row.number), defaultdict(list), self._mapping
        for target, text in zip(self._targets, row.texts, strict=True):
            cells[target].append(text)
        with self._noting(wish):
            wish.file = _joined(cells[FILE], "file")
            if not wish.file:
                raise Invalid("The row names no file.")
            wish.member = self._files.find(wish.file, mapping.path_prefix or "")
            if wish.member.refusal:
                raise Invalid(wish.member.refusal)
        with self._noting(wish):
            paths = _joined(cells[FOLDER], "folder") or mapping.folder or ""
            wish.folders = [_folder_path(each) for each in paths.splitlines() if each.strip()]
        with self._noting(wish):
            if title := "".join(cells["title"]):
                wish.title = checked_title(title)
        with self._noting(wish, "Author: "):
            wish.author = spelling.text("".join(cells["author"])) or None
        with self._noting(wish, "Date: "):
            if dated := "".join(cells["dated"]):
                self.met_time_without_zone |= lacks_zone(dated)
                wish.dated = moment_in(dated, mapping.date_order, self._zone)
        with self._noting(wish):
            if marking := "".join(cells["marking"]):
                wish.marking = self._markings.chosen_by(self._catalogue.work.actor, marking)
        with self._noting(wish):
            if named := "".join(cells["record_type"]) or mapping.record_type:
                wish.record_type = self._catalogue.record_type(named).key
        for target, texts in cells.items():
            if target.startswith(FIELD) and any(texts):
                self._fill(wish, self._catalogue.fields[target.removeprefix(FIELD)], texts)
        return wish

    def _fill(self, wish: Wish, field: Field, texts: list[str]) -> None:
        if field.repeatable:
            lines = "\n".join(texts).replace(self._mapping.separator, "\n").splitlines()
            texts = [each for each in lines if each.strip()]
        if field.kind is Kind.DATE:
            typed, texts = texts, []
            with self._noting(wish, f"{field.name}: "):
                texts = [day_in(each, self._mapping.date_order).isoformat() for each in typed]
        with self._noting(wish):
            if values := checked_value(self._catalogue, field, texts):
                wish.values[field.key] = values

    @contextmanager
    def _noting(self, wish: Wish, about: str = "") -> Iterator[None]:
        try:
            yield
        except (Invalid, NotFound, Forbidden) as error:
            if isinstance(error, AmbiguousDate):
                self.question = self.question or (wish.row, error)
            wish.faults.append(f"{about}{error}")


def _joined(pieces: list[str], what: str) -> str:
    """Several columns make one path, from left to right."""
    if any(pieces) and not pieces[-1]:
        raise Invalid(f"The last column of the {what}'s path is empty.")
    return "/".join(filter(None, pieces))


def _folder_path(typed: str) -> str:
    return typed.strip() if "/" in typed else typed.strip().replace("\\", "/")
