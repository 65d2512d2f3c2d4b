"""Exports any list as a spreadsheet, and records that it was exported."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import IO, Self, TypeVar

from connectors.sheets.model import Format, Value
from connectors.sheets.writing import Rows, write_table_to
from repository.storage.files import disk_errors
from repository.text import one_line
from repository.work import Event, Work
from repository.work.unit import Subject

Thing = TypeVar("Thing")
_LONGEST_FILTER = 500


@dataclass(frozen=True, slots=True)
class Listing:
    """A list as its reader may see it: the rows come from operations that apply the access rule."""

    #: Names the sheet, and the list in the audit trail.
    title: str
    header: Sequence[str]
    #: May be lazy. They are read while the unit of work is still open.
    rows: Rows
    #: What narrowed it, in words fit for the trail. Empty values are left out.
    filters: Mapping[str, str] = field(default_factory=dict)
    #: The class, folder or item that it tells of. Only those who see that will see the event.
    about: Subject | None = None

    @classmethod
    def of(
        cls,
        title: str,
        things: Iterable[Thing],
        columns: Mapping[str, Callable[[Thing], Value]],
        filters: Mapping[str, str] | None = None,
        about: Subject | None = None,
    ) -> Self:
        """A row for each thing. `columns` says, under each heading, how to get its cell."""
        rows = ([cell(thing) for cell in columns.values()] for thing in things)
        return cls(title, list(columns), rows, filters or {}, about)


def export_list(work: Work, listing: Listing, form: Format, file: IO[bytes]) -> int:
    """Returns the number of rows. Hand the file over only once the event has committed."""
    with disk_errors("write the spreadsheet"):
        count = write_table_to(file, form, listing.title, listing.header, listing.rows)
    filters = {k: one_line(v)[:_LONGEST_FILTER] for k, v in listing.filters.items() if v}
    about = {"other_id": listing.about.stamp.id} if listing.about else {}
    work.record(
        Event.LIST_EXPORTED,
        folder=None,
        list=listing.title,
        format=form.value,
        count=count,
        filters=filters,
        **about,
    )
    return count
