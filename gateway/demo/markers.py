"""The harbour's physical records, which markers stand for."""

from collections.abc import Callable, Iterator
from datetime import UTC, datetime
from functools import partial

from gateway.demo.harbour import Harbour
from gateway.demo.story import day_before
from repository.fileplan.folders import folder_at
from repository.intake.markers import create_marker
from repository.metadata.built_in import MARKER_KIND, MARKER_LOCATION


def marker_happenings(
    harbour: Harbour, now: datetime
) -> Iterator[tuple[datetime, Callable[[], None]]]:
    def add(path: str, title: str, kind: str, location: str) -> None:
        with harbour.acting("olga") as work:
            given = {MARKER_KIND: kind, MARKER_LOCATION: location}
            create_marker(work, [folder_at(work, path).stamp.id], title, given)

    drawings = ("Builder's drawings of the pier, 1911", "Map or plan", "Plan chest, drawer 3")
    yield day_before(now, 110), partial(add, "Projects/North pier repair", *drawings)
    # That year's invoices have been destroyed since, so their run lists the book.
    year = now.year - 10
    book = (f"Petty cash book {year}", "Bound volume", "Loft of the harbour office")
    yield (
        datetime(year, 12, 1, 10, tzinfo=UTC),
        partial(add, f"Finance/Invoices/Invoices {year}", *book),
    )
