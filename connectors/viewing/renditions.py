"""Making the PDF renditions of an item's office files."""

from connectors.formats import Limits, media_types
from connectors.formats.isolation import ReaderFailed, call_in_isolation
from connectors.formats.limits import MB
from connectors.formats.showing import libreoffice
from connectors.formats.showing.model import CONVERTED
from repository.records.items import get_item
from repository.renditions.files import File, files_in
from repository.renditions.keeping import Rendition, keep_rendition, renditions_of
from repository.storage.blob import Blob
from repository.work import Actor, Store

#: Files are shown from memory, so that none lies on a disk in the clear.
LARGEST_SHOWN = 256 * MB
PAGES = "connectors.formats.showing.pages"


def is_convertible(file: File) -> bool:
    return file.media_type in CONVERTED and not file.encrypted


def make_rendition(
    store: Store, actor: Actor, limits: Limits, item_id: str, file: File
) -> Rendition:
    """A failure that is the file's fault is kept as the answer. Others raise `Unavailable`."""
    tool = libreoffice.tool()
    try:
        sealed = store.content.seal(_converted(store, actor, limits, file))
    except ReaderFailed as error:
        with store.write(actor) as work:
            return keep_rendition(work, item_id, file, tool, str(error))
    try:
        with store.write(actor) as work:
            return keep_rendition(work, item_id, file, tool, sealed)
    finally:
        sealed.discard()


def _converted(store: Store, actor: Actor, limits: Limits, file: File) -> Blob:
    if file.size > LARGEST_SHOWN:
        raise ReaderFailed("it is too large")
    with store.read(actor) as work:
        chunks = work.content.stream(work.db, file.sha256)
    seconds = limits.extraction_seconds
    pdf = Blob(libreoffice.to_pdf(b"".join(chunks), file.media_type, seconds))
    if pdf.size > LARGEST_SHOWN:
        raise ReaderFailed("its PDF would be too large")
    # Only a PDF that opens is worth keeping for ever.
    call_in_isolation(PAGES, "describe", pdf, media_types.PDF, 1, 1, seconds=seconds)
    return pdf


def list_renditions(
    store: Store, actor: Actor, item_id: str, version: int | None = None
) -> list[tuple[File, Rendition | None]]:
    """Each readable office file of one version, with None where no rendition has been tried."""
    with store.read(actor) as work:
        item = get_item(work, item_id)
        files, kept = files_in(work, item, version), renditions_of(work, item)
    return [(file, kept.get(file.sha256)) for file in files if is_convertible(file)]


def make_renditions(
    store: Store,
    actor: Actor,
    limits: Limits,
    item_id: str,
    version: int | None = None,
    *,
    retry: bool = False,
) -> list[tuple[File, Rendition]]:
    """Make those that are lacking, and return them. `retry` includes those that failed before."""
    wanted = {
        file.sha256: file
        for file, kept in reversed(list_renditions(store, actor, item_id, version))
        if kept is None or (retry and kept.failure)
    }
    return [
        (file, make_rendition(store, actor, limits, item_id, file))
        for file in reversed(wanted.values())
    ]
