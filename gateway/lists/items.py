"""Lists of documents and records, which all have the same columns."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from datetime import date
from decimal import Decimal

from connectors.formats import media_types
from connectors.sheets import Value
from connectors.sheets.listing import Listing
from repository.errors import Invalid
from repository.fileplan.folders import get_folder
from repository.metadata.catalogue import Catalogue
from repository.metadata.model import Field, Kind, Level, Values
from repository.records.item import Item
from repository.records.items import Page, inbox, records_in
from repository.records.placements import placements_of
from repository.suggestions.review import to_review
from repository.work import Work
from repository.work.unit import Subject

#: How many things are in memory at once.
AT_ONCE = 1000
#: A spreadsheet rounds numbers that have more digits.
_EXACT_DIGITS = 15
#: A message to thousands would not fit in a workbook's cell.
_MOST_RECIPIENTS = 100


def _recipients(item: Item) -> str:
    people = item.transmission.recipients if item.transmission else ()
    more = len(people) - _MOST_RECIPIENTS
    named = "; ".join(str(each)[:300] for each in people[:_MOST_RECIPIENTS])
    return f"{named}; and {more:,} more" if more > 0 else named


_COLUMNS: dict[str, Callable[[Item], Value]] = {
    "Author": lambda item: item.author,
    "Recipients": _recipients,
    "Date (UTC)": lambda item: item.dated,
    "Marking": lambda item: item.marking,
    "State": lambda item: item.state.value,
    "Format": lambda item: media_types.name_of(item.media_type),
    "File name": lambda item: item.filename,
    "Size in bytes": lambda item: None if item.is_marker else item.size,
    "Attachments": lambda item: len(item.components),
    "Captured (UTC)": lambda item: item.stamp.created_at,
    "Declared (UTC)": lambda item: item.declared_at,
    "Declared by": lambda item: item.declared_by,
    "Number": lambda item: item.stamp.number,
    "Identifier": lambda item: item.stamp.id,
    "SHA-256": lambda item: item.digest,
}


def field_cell(field: Field, values: Values) -> Value:
    """A single date or number is one in the sheet too, so that it sorts and adds up."""
    held = values.get(field.key, ())
    if len(held) == 1 and field.kind is Kind.DATE and len(held[0]) == len("2026-03-04"):
        return date.fromisoformat(held[0])
    if len(held) == 1 and field.kind.is_number and len(held[0]) <= _EXACT_DIGITS:
        return Decimal(held[0])
    return "\n".join(held)


def item_listing(
    work: Work,
    title: str,
    batches: Iterable[Sequence[Item]],
    filters: Mapping[str, str] | None = None,
    about: Subject | None = None,
) -> Listing:
    catalogue = Catalogue(work)
    fields = catalogue.fields_at(Level.ITEM)

    def rows() -> Iterator[list[Value]]:
        for batch in batches:
            placed = placements_of(work, batch)
            for item in batch:
                yield [
                    item.title,
                    "\n".join(each.folder.path for each in placed[item.stamp.id]),
                    *(cell(item) for cell in _COLUMNS.values()),
                    catalogue.type_of(item.metadata).name,
                    *(field_cell(each, item.metadata) for each in fields),
                ]

    header = ["Title", "Folders", *_COLUMNS, "Record type", *(each.name for each in fields)]
    return Listing(title, header, rows(), filters or {}, about)


def _batches(page_after: Callable[[int | None], Page]) -> Iterator[list[Item]]:
    page = page_after(None)
    yield page.items
    while page.next_after is not None:
        page = page_after(page.next_after)
        yield page.items


def waiting(work: Work) -> Listing:
    return item_listing(work, "Inbox", _batches(lambda at: inbox(work, limit=AT_ONCE, after=at)))


def records(work: Work, folder_id: str, part: str = "") -> Listing:
    folder = get_folder(work, folder_id)
    if part and not (part.isdecimal() and len(part) < 10):
        raise Invalid("A part is given by its number, such as 2.")
    ordinal = int(part) if part else None
    batches = _batches(lambda at: records_in(work, folder, part=ordinal, limit=AT_ONCE, after=at))
    return item_listing(work, "Records", batches, {"folder": folder.title, "part": part}, folder)


def filed_automatically(work: Work) -> Listing:
    batches = _batches(lambda at: to_review(work, limit=AT_ONCE, after=at)[0])
    return item_listing(work, "Filed automatically", batches)


LISTS = {"inbox": waiting, "records": records, "filed-automatically": filed_automatically}
