"""The viewer. Its callers record the viewing, printing or publishing that they use it for."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from connectors.formats import Limits
from connectors.formats import media_types as types
from connectors.formats.isolation import ReaderFailed, call_in_isolation
from connectors.formats.readers import read_as
from connectors.formats.reading import Material
from connectors.formats.showing import libreoffice
from connectors.formats.showing.model import DRAWN, PLAYED, WITH_HTML, Picture
from connectors.formats.showing.sanitising import CleanHtml
from connectors.viewing.renditions import LARGEST_SHOWN, PAGES, is_convertible, make_rendition
from connectors.viewing.shown import Extent, Showing, Shown
from repository.capture import ComponentRole
from repository.errors import Damaged, Invalid, NotFound, Unreadable
from repository.records.downloads import open_content
from repository.records.items import get_item
from repository.renditions.files import File, file_among, files_in
from repository.renditions.keeping import renditions_of
from repository.storage.blob import Blob
from repository.text import storable
from repository.work import Actor, Event, Store

_BODIES = "connectors.formats.showing.bodies"
# A browser asks for many pages at once, and each needs the whole file in memory.
_places = threading.BoundedSemaphore(4)


class Viewer:
    """Of one version of one item, by default the latest. Position 0 is the original."""

    def __init__(
        self, store: Store, actor: Actor, limits: Limits, item_id: str, version: int | None = None
    ) -> None:
        self._store, self._actor, self._limits = store, actor, limits.for_any_size()
        self._charsets: dict[int, dict[str, str | None]] = {}
        self._convertible: dict[str, bool] = {}
        with store.read(actor) as work:
            self.item = get_item(work, item_id)
            self.files = files_in(work, self.item, version)
            self._renditions = renditions_of(work, self.item)

    def show(
        self, position: int = 0, extent: Extent | None = None, page: int = 1, *, plain: bool = False
    ) -> Showing:
        """From page number `page`, or as text if `plain`. No file's trouble hides another file."""
        extent, file = extent or Extent(), file_among(self.files, position)
        deadline = time.monotonic() + extent.seconds
        main = self._shown(file, page, extent.pages, extent.characters, plain)
        showing = Showing(self.item, main, self._inside(file), {}, [])
        in_a_body = set(main.html.shown if main.html else ())
        room = extent.all_pages - len(main.pages)
        for each in showing.inside:
            if each.role == ComponentRole.SIGNATURE or each.sha256 in in_a_body:
                continue
            if room <= 0 or len(showing.shown) >= extent.files or time.monotonic() > deadline:
                showing.left_out.append(each)
                continue
            shown = self._shown(each, 1, min(extent.inner_pages, room), extent.inner_characters)
            if not shown.is_empty:
                showing.shown[each.position] = shown
            in_a_body.update(shown.html.shown if shown.html else ())
            room -= len(shown.pages)
        return showing

    def awaiting(self, position: int = 0) -> list[File]:
        """The file and those inside it, as far as they lack a rendition that could be tried."""
        file = file_among(self.files, position)
        awaiting = (each for each in (file, *self._inside(file)) if self._awaits(each))
        return list({each.sha256: each for each in awaiting}.values())

    def prepare(self, file: File) -> None:
        """Make its rendition, unless it has or needs none. Can raise `Unavailable`."""
        kept = self._renditions.get(file.sha256)
        if self._awaits(file) or (kept and kept.failure):
            made = make_rendition(self._store, self._actor, self._limits, self.item.stamp.id, file)
            self._renditions[file.sha256] = made

    def body(self, position: int = 0) -> CleanHtml:
        file = file_among(self.files, position)
        with _in_words(file):
            html = self._html(file)
        if html is None:
            raise NotFound(f"{file.name} has no HTML to show.")
        return html

    def picture(self, position: int, number: int) -> Picture:
        """Of one page, counting from 1."""
        file = file_among(self.files, position)
        with _in_words(file):
            picture: Picture | None = self._on_pages(file, "draw", number)
        if picture is None:
            raise NotFound(f"{file.name} has no page {number}.")
        return picture

    def recording(self, position: int) -> tuple[File, Iterator[bytes]]:
        """These are the captured bytes themselves, so the trail has it as a download."""
        file = file_among(self.files, position)
        if not PLAYED.fullmatch(file.media_type):
            raise NotFound(f"{file.name} is not a recording.")
        with self._store.read(self._actor) as work:
            which: dict[str, Any] = {"component": position} if position else {}
            work.record(Event.ITEM_DOWNLOADED, self.item, sha256=file.sha256, **which)
            return file, open_content(work, file.sha256)

    def paged(self, file: File) -> tuple[Blob, str]:
        """What its pages are drawn from, and its type. Raises `ReaderFailed` or `Unavailable`."""
        self.prepare(file)
        if (source := self._page_source(file)) is None:
            libreoffice.tool()  # It raises the reason why there can be none.
            kept = self._renditions.get(file.sha256)
            raise ReaderFailed(kept.failure if kept else "it has no pages")
        sha256, size, media_type = source
        return self._blob(sha256, size), media_type

    def _inside(self, file: File) -> list[File]:
        return self.files[file.position + 1 : file.position + 1 + file.holds]

    def _converts(self, file: File) -> bool:
        if file.sha256 not in self._convertible:
            with _places:
                converts = is_convertible(self._store, self._actor, self._limits, file)
            self._convertible[file.sha256] = converts
        return self._convertible[file.sha256]

    def _awaits(self, file: File) -> bool:
        if file.sha256 in self._renditions or not self._converts(file):
            return False
        with suppress(libreoffice.Unavailable):
            return bool(libreoffice.tool())
        return False

    def _shown(
        self, file: File, page: int, pages: int, characters: int, plain: bool = False
    ) -> Shown:
        if self.item.is_marker:
            return Shown(file, note="This is a marker. The record itself is held elsewhere.")
        shown = Shown(file)
        if not plain:
            with _noting(shown):
                self._add_look(shown, page, pages)
        if file.text is not None:
            shown.text = file.text.body or ("" if file.holds else file.text.recognised)
        elif not (shown.html or shown.pages):
            with _noting(shown), _places:
                shown.text = storable(read_as(file.media_type, self._material(file)).text).strip()
        shown.text, shown.text_goes_on = shown.text[:characters], len(shown.text) > characters
        if file.encrypted and not shown.pages:
            shown.note = self._encryption_note(file)
        return shown

    def _encryption_note(self, file: File) -> str | None:
        is_decrypted = any(each.role == ComponentRole.DECRYPTED for each in self.files)
        if is_decrypted and file.parent is None:
            return "It came encrypted. What was decrypted follows, for its key holders only."
        if is_decrypted and file.parent is self.files[0] and file.media_type == types.SMIME:
            return None
        return "It is encrypted, so its content cannot be shown."

    def _add_look(self, shown: Shown, page: int, pages: int) -> None:
        file = shown.file
        shown.html = self._html(file)
        if shown.html is None and self._converts(file):
            shown.awaits_rendition = self._awaits(file)
            shown.rendition = self._renditions.get(file.sha256)
            if shown.rendition is None:
                libreoffice.tool()  # It raises the reason why there can be none.
            elif shown.rendition.failure:
                raise ReaderFailed(shown.rendition.failure)
        shown.page_count, shown.pages = self._on_pages(file, "describe", page, pages) or (0, [])

    def _html(self, file: File) -> CleanHtml | None:
        if file.media_type not in WITH_HTML:
            return None
        with _places:
            html: CleanHtml | None = self._apart(
                _BODIES, "clean_body", self._material(file), file.media_type
            )
        return html

    def _page_source(self, file: File) -> tuple[str, int, str] | None:
        """The digest, size and type of the file itself, or of its rendition."""
        if file.media_type in DRAWN:
            return file.sha256, file.size, file.media_type
        kept = self._renditions.get(file.sha256)
        return (kept.sha256, kept.size, types.PDF) if kept and kept.sha256 and kept.size else None

    def _on_pages(self, file: File, function: str, *args: int) -> Any:
        """None if it has no pages."""
        if (source := self._page_source(file)) is None:
            return None
        sha256, size, media_type = source
        with _places:
            return self._apart(PAGES, function, self._blob(sha256, size), media_type, *args)

    def _apart(self, module: str, function: str, *args: Any) -> Any:
        return call_in_isolation(module, function, *args, seconds=self._limits.extraction_seconds)

    def _blob(self, sha256: str, size: int) -> Blob:
        if size > LARGEST_SHOWN:
            raise ReaderFailed("it is too large")
        with self._store.read(self._actor) as work:
            chunks = work.stream_content(sha256, cached=True)
        return Blob(b"".join(chunks))

    def _material(self, file: File) -> Material:
        return Material(self._blob(file.sha256, file.size), self._limits, self._charset(file))

    def _charset(self, file: File) -> str | None:
        """Only the message around a file says which character set it is in."""
        parent = file.parent
        needs_it = file.media_type.startswith("text/") or file.media_type in (types.MSG, types.TNEF)
        if parent is None or not needs_it or parent.media_type not in WITH_HTML:
            return None
        if parent.position not in self._charsets:
            parts = read_as(parent.media_type, self._material(parent)).parts
            self._charsets[parent.position] = {each.blob.sha256: each.charset for each in parts}
        return self._charsets[parent.position].get(file.sha256)


@contextmanager
def _noting(shown: Shown) -> Iterator[None]:
    try:
        yield
    except ReaderFailed as error:
        shown.note = f"It cannot be shown as it was laid out: {error}."
    except libreoffice.Unavailable as error:
        shown.note = f"It is shown without its layout. {error}"
    except (Damaged, Unreadable) as error:
        shown.note = str(error)


@contextmanager
def _in_words(file: File) -> Iterator[None]:
    try:
        yield
    except ReaderFailed as error:
        raise Invalid(f"{file.name} cannot be shown: {error}.") from error
