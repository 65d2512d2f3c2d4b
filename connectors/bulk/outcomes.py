"""What became of each row and each file, or in a dry run what would."""

from collections import Counter
from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum

from connectors.bulk.mapping import ColumnMapping
from connectors.bulk.rows import Wish
from repository.metadata.catalogue import Catalogue
from repository.metadata.model import DEFAULT_TYPE, RECORD_TYPE
from repository.records.item import Item
from repository.sources.counts import Counts


class Outcome(StrEnum):
    CAPTURED = "captured"
    DUPLICATE = "duplicate"
    EXCLUDED = "excluded"
    FAILED = "failed"


@dataclass(frozen=True, slots=True)
class Line:
    #: None for a file that no row names.
    row: int | None
    file: str
    outcome: Outcome
    #: Why it failed or was left out, or what of the row was not applied.
    remarks: tuple[str, ...] = ()
    #: None in a dry run.
    item_id: str | None = None
    title: str | None = None
    author: str | None = None
    dated: datetime | None = None
    marking: str | None = None
    folders: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Question:
    text: str
    #: What the date would be, by each `date_order` that answers the question.
    answers: dict[str, str]


@dataclass(slots=True)
class Report:
    dry_run: bool
    #: With every column's target, whether given or suggested.
    mapping: ColumnMapping
    #: What was assumed.
    notes: list[str]
    question: Question | None = None
    new_folders: list[str] = field(default_factory=list)
    #: The rows in their order, and then the files that no row names.
    lines: list[Line] = field(default_factory=list)

    @property
    def counts(self) -> Counts:
        return Counts(**Counter(line.outcome.value for line in self.lines))


def refused(wish: Wish, *reasons: str, outcome: Outcome = Outcome.FAILED) -> Line:
    return Line(wish.row, wish.file, outcome, reasons)


def not_applied(catalogue: Catalogue, wish: Wish, item: Item) -> list[str]:
    """The names of what the row gives and the item does not have."""
    held_type = item.metadata.get(RECORD_TYPE, (DEFAULT_TYPE,))[0]
    pairs = [
        ("Title", wish.title, item.title),
        ("Author", wish.author, item.author),
        ("Date", wish.dated, item.dated),
        ("Record type", wish.record_type, held_type),
        *((catalogue.fields[k].name, v, item.metadata.get(k)) for k, v in wish.values.items()),
    ]
    return [name for name, wanted, held in pairs if wanted and wanted != held]
