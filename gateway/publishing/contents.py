"""A record's content as files that any browser shows, and in which nothing captured can run."""

from collections.abc import Generator, Iterator
from contextlib import suppress
from datetime import datetime

from connectors.formats.showing.libreoffice import Unavailable
from connectors.viewing.shown import Extent, Shown
from connectors.viewing.viewer import Viewer
from repository.capture import ComponentRole
from repository.errors import Invalid
from repository.publishing import model
from repository.publishing.choices import Choices
from repository.publishing.elements import transmission_of
from repository.records.item import Item
from repository.transfer import packing
from repository.transfer.bagging import BagFile
from repository.transfer.layout import portable_name

_MOST_PAGES = 2000
_WHOLE = Extent(
    pages=_MOST_PAGES,
    inner_pages=_MOST_PAGES,
    all_pages=_MOST_PAGES,
    characters=5_000_000,
    inner_characters=1_000_000,
    files=200,
    seconds=600,
)
_ENDINGS = {"image/png": "png", "image/jpeg": "jpg"}


def content_files(
    viewer: Viewer, choices: Choices, directory: str
) -> Generator[BagFile, None, tuple[model.Content, ...]]:
    """Yields the files, and returns their description."""
    for file in viewer.awaiting():
        with suppress(Unavailable):  # Its text stands in, with a note.
            viewer.prepare(file)
    showing, contents = viewer.show(extent=_WHOLE), []
    every = (showing.main, *showing.shown.values())
    in_a_body = {sha256 for each in every if each.html for sha256 in each.html.shown}
    contents.append((yield from _files(viewer, choices, showing.main, directory)))
    for file in showing.inside:
        if shown := showing.shown.get(file.position):
            contents.append((yield from _files(viewer, choices, shown, directory)))
        elif file.role != ComponentRole.SIGNATURE and file.sha256 not in in_a_body:
            why = (
                "the record is too large" if file in showing.left_out else "it has no text or pages"
            )
            notes = () if file.holds else (f"It is not shown, since {why}.",)
            contents.append(model.Content(name=file.name, media_type=file.media_type, notes=notes))
    return tuple(contents)


def _files(
    viewer: Viewer, choices: Choices, shown: Shown, directory: str
) -> Generator[BagFile, None, model.Content]:
    file, html, pages, notes = shown.file, None, [], list(_notes(shown))
    if shown.html:
        html = f"{directory}/{file.position}.html"
        yield BagFile.holding(html, shown.html.document.encode(errors="replace"))
    for page in () if shown.html else shown.pages:
        try:
            picture = viewer.picture(file.position, page.number)
        except Invalid:
            notes.append(f"Page {page.number} could not be drawn.")
            continue
        path = f"{directory}/{file.position}-{page.number}.{_ENDINGS[picture.media_type]}"
        yield BagFile.holding(path, picture.content)
        pages.append(model.Page(path, page.width, page.height, page.text))
    return model.Content(
        name=file.name,
        media_type=file.media_type,
        metadata=transmission_of(choices, file.message),
        html=html,
        pages=tuple(pages),
        # A file's own text has what its pages leave out, such as hidden sheets and comments.
        text="" if shown.pages and not shown.html else shown.text,
        notes=tuple(notes),
    )


def _notes(shown: Shown) -> Iterator[str]:
    if shown.note:
        yield shown.note
    if shown.html:
        if missing := shown.html.remote_pictures + shown.html.missing_pictures:
            yield f"Pictures that are not shown in place: {missing:,}."
    elif shown.pages:
        if len(shown.pages) < shown.page_count:
            yield f"Only {len(shown.pages):,} of its {shown.page_count:,} pages are shown."
    elif shown.awaits_rendition:
        yield "Only its text is shown, since its pages could not be laid out."
    elif shown.text_goes_on:
        yield "Only the start of its text is shown."
    elif not (shown.text or shown.note or shown.file.holds or shown.file.message):
        yield "It is not shown, since it has no text or pages."


def original_file(item: Item, chunks: Iterator[bytes], directory: str, at: datetime) -> BagFile:
    """In a ZIP file, so that following the link can never open it."""
    inner = BagFile(f"original-{portable_name(item.filename)}", item.size, chunks)
    packed = packing.zipped([inner], f"record-{item.stamp.id}", at)
    return BagFile(f"{directory}/original.zip", item.size, packed)
