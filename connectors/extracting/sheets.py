"""The pages of a record's files, as an extract would have them."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from connectors.extracting.masks import Place
from connectors.formats import Limits
from connectors.formats.isolation import ReaderFailed, call_in_isolation
from connectors.formats.masking.model import Glyph, Sheet, Sight
from connectors.formats.showing.libreoffice import Unavailable
from connectors.formats.showing.model import CONVERTED, DRAWN
from connectors.viewing.renditions import PAGES
from connectors.viewing.shown import Extent
from connectors.viewing.viewer import Viewer
from repository.capture import ComponentRole, Transmission
from repository.errors import Conflict, NotFound
from repository.extracts.drafting import get_original
from repository.renditions.files import File, file_among
from repository.storage.blob import Blob
from repository.work import Actor, Event, Store

MOST_PAGES = 200
_TYPESETTING = "connectors.formats.masking.typesetting"
_PDF_SHEETS = "connectors.formats.masking.pdf_sheets"
_ALL_THE_TEXT = Extent(characters=2_000_000, files=0)


class Sheets:
    """Opening them counts as viewing the record."""

    def __init__(self, store: Store, actor: Actor, limits: Limits, item_id: str) -> None:
        with store.read(actor) as work:
            self.original = get_original(work, item_id)
            work.record(Event.ITEM_VIEWED, self.original)
        self.seconds = limits.extraction_seconds
        self._viewer = Viewer(store, actor, limits, item_id)
        self._sources: dict[int, tuple[Blob, str] | list[list[Glyph]]] = {}

    @property
    def files(self) -> list[File]:
        """Those that somebody may want in an extract."""
        return [each for each in self._viewer.files if each.role != ComponentRole.SIGNATURE]

    def places(self, position: int) -> list[Place]:
        """Raises `Conflict` for a file that cannot go in an extract, and says why."""
        with self._in_words(position):
            source = self._source(position)
            if isinstance(source, list):
                count = len(source)
            else:
                count, _ = self._apart(PAGES, "describe", *source, 1, 0)
            if count > MOST_PAGES:
                raise ReaderFailed(f"it has more than {MOST_PAGES} pages")
        return [Place(position, number) for number in range(1, count + 1)]

    def sheet(self, place: Place) -> Sheet:
        """Once `places` has been asked of its file, several threads may call it."""
        if place.component not in self._sources and place not in self.places(place.component):
            raise NotFound(f"The record has no {place}.")
        with self._in_words(place.component):
            source = self._source(place.component)
            if isinstance(source, list):
                sheet: Sheet = self._apart(_TYPESETTING, "draw_sheet", source[place.page - 1])
            else:
                sheet = self._apart(_PDF_SHEETS, "read_sheet", *source, place.page)
        return sheet

    def _source(self, position: int) -> tuple[Blob, str] | list[list[Glyph]]:
        if position not in self._sources:
            file = file_among(self._viewer.files, position)
            is_office = file.media_type in CONVERTED and not file.encrypted
            is_paged = is_office or file.media_type in DRAWN
            self._sources[position] = self._viewer.paged(file) if is_paged else self._set(file)
        return self._sources[position]

    def _set(self, file: File) -> list[list[Glyph]]:
        shown = self._viewer.show(file.position, _ALL_THE_TEXT, plain=True).main
        if shown.text_goes_on:
            raise ReaderFailed("its text is too long")
        if shown.note or not (shown.text or file.message):
            raise ReaderFailed((shown.note or "it has no text or pages of its own").rstrip("."))
        headers = header_lines(file.message) if file.message else []
        pages: list[list[Glyph]] = self._apart(
            _TYPESETTING, "lay_out", headers, shown.text, MOST_PAGES + 1
        )
        for glyph in (each for page in pages for each in page):
            if glyph.sight is Sight.HIDDEN and glyph.text.isalnum():
                raise ReaderFailed(f"the server has no font that can draw “{glyph.text}”")
        return pages

    def _apart(self, module: str, function: str, *args: Any) -> Any:
        return call_in_isolation(module, function, *args, seconds=self.seconds)

    @contextmanager
    def _in_words(self, position: int) -> Iterator[None]:
        name = file_among(self._viewer.files, position).name
        try:
            yield
        except (ReaderFailed, Unavailable) as error:
            why = str(error).rstrip(".")
            raise Conflict(f"{name} cannot go in an extract: {why}.", field="components") from error


def header_lines(message: Transmission) -> list[tuple[str, str]]:
    sent = message.sent
    values = {
        "From": str(message.sender or ""),
        "To": ", ".join(map(str, message.to)),
        "Cc": ", ".join(map(str, message.cc)),
        "Subject": message.subject,
        "Sent": sent and f"{sent.day} {sent:%B %Y, %H:%M} UTC",
    }
    return [(name, value) for name, value in values.items() if value]
