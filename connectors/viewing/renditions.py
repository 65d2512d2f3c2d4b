"""Making the PDF renditions of an item's office files, and of Outlook bodies in rich text."""

from contextlib import suppress

from connectors.formats import Limits, media_types
from connectors.formats.isolation import ReaderFailed, call_in_isolation
from connectors.formats.limits import MB
from connectors.formats.reading import Material
from connectors.formats.showing import libreoffice
from connectors.formats.showing.model import CONVERTED
from repository.errors import Damaged
from repository.records.items import get_item
from repository.renditions.files import File, files_in
from repository.renditions.keeping import Rendition, keep_rendition, renditions_of
from repository.storage.blob import Blob
from repository.work import Actor, Store

#: Files are shown from memory, so that none lies on a disk in the clear.
LARGEST_SHOWN = 256 * MB
PAGES = "connectors.formats.showing.pages"
_RICH_BODIES = "connectors.formats.showing.rich_bodies"
_OUTLOOK = (media_types.MSG, media_types.TNEF)


def is_convertible(store: Store, actor: Actor, limits: Limits, file: File) -> bool:
    """An Outlook item has to be read to tell."""
    if file.encrypted:
        return False
    if file.media_type in _OUTLOOK:
        with suppress(ReaderFailed, Damaged):
            return bool(_source(store, actor, limits, file)[0])
    return file.media_type in CONVERTED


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


def _source(store: Store, actor: Actor, limits: Limits, file: File) -> tuple[bytes, str]:
    """What LibreOffice is given, and its type. It is empty for an item with no rich text."""
    if file.size > LARGEST_SHOWN:
        raise ReaderFailed("it is too large")
    with store.read(actor) as work:
        chunks = work.stream_content(file.sha256)
    content = b"".join(chunks)
    if file.media_type not in _OUTLOOK:
        return content, file.media_type
    material, seconds = Material(Blob(content), limits.for_any_size()), limits.extraction_seconds
    body = call_in_isolation(_RICH_BODIES, "rich_body", material, file.media_type, seconds=seconds)
    return body or b"", media_types.RTF


def _converted(store: Store, actor: Actor, limits: Limits, file: File) -> Blob:
    seconds = limits.extraction_seconds
    pdf = Blob(libreoffice.to_pdf(*_source(store, actor, limits, file), seconds))
    if pdf.size > LARGEST_SHOWN:
        raise ReaderFailed("its PDF would be too large")
    # Only a PDF that opens is worth keeping for ever.
    call_in_isolation(PAGES, "describe", pdf, media_types.PDF, 1, 1, seconds=seconds)
    return pdf


def list_renditions(
    store: Store, actor: Actor, limits: Limits, item_id: str, version: int | None = None
) -> list[tuple[File, Rendition | None]]:
    """Each file of one version that can have a rendition, with None where none has been tried."""
    with store.read(actor) as work:
        item = get_item(work, item_id)
        files, kept = files_in(work, item, version), renditions_of(work, item)
    convertible = (file for file in files if is_convertible(store, actor, limits, file))
    return [(file, kept.get(file.sha256)) for file in convertible]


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
        for file, kept in reversed(list_renditions(store, actor, limits, item_id, version))
        if kept is None or (retry and kept.failure)
    }
    return [
        (file, make_rendition(store, actor, limits, item_id, file))
        for file in reversed(wanted.values())
    ]
