"""Deriving an item's text again, and recognising the text of its scans."""

from connectors.checks.findings import files_of
from connectors.formats import Limits
from connectors.formats.isolation import ReaderFailed
from connectors.formats.reading import Material
from connectors.upkeep.stored import read_again
from repository.errors import GatewayError
from repository.records.derived_text import keep_recognised_text, keep_text_read_again
from repository.records.items import get_item
from repository.text import storable
from repository.work import Actor, Permission, Store


def reindex(store: Store, actor: Actor, limits: Limits, item_id: str) -> bool:
    """Returns whether the item's text or warnings have changed."""
    with store.read(actor) as work:
        if get_item(work, item_id, permission=Permission.MAINTAIN).is_marker:
            return False
    with read_again(store, actor, limits, item_id, Permission.MAINTAIN) as (_, capture):
        pass
    with store.write(actor) as work:
        return keep_text_read_again(work, item_id, capture)


def recognise_text(
    store: Store, actor: Actor, limits: Limits, languages: str, item_id: str
) -> None:
    """A scan that fails does not cost the others their text: it is raised after they are kept."""
    from connectors.formats.documents import ocr

    texts, failures = [], []
    with read_again(store, actor, limits, item_id, Permission.MAINTAIN) as (_, capture):
        files = files_of(capture)
        for position in capture.scans:
            material = Material(capture.blobs[position], limits)
            try:
                texts.append(ocr.recognise(material, files[position][1].media_type, languages))
            except ReaderFailed as error:
                failures.append(error)
    recognised = storable("\n\n".join(texts))[: limits.text_characters].strip()
    if recognised or not failures:
        with store.write(actor) as work:
            # A version that was saved meanwhile has a job of its own.
            if get_item(work, item_id).sha256 == capture.sha256:
                keep_recognised_text(work, item_id, recognised, ocr.tool_version() or "Tesseract")
    if failures:
        raise GatewayError(f"OCR failed: {failures[0]}.")
