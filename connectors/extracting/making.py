"""Previewing an extract, and making it. Both take the same steps, and check the same things."""

import hashlib
from collections import Counter
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from functools import partial

from connectors.extracting.masking import Masked, Page, apply_masks
from connectors.extracting.masks import Masks, Place
from connectors.extracting.sheets import MOST_PAGES, Sheets, header_lines
from connectors.formats import Limits
from connectors.formats.capture import read_capture
from connectors.formats.found import Found
from connectors.formats.isolation import ReaderFailed, call_in_isolation
from connectors.formats.masking.model import Sight
from connectors.formats.masking.recognising import recognised
from connectors.formats.showing.model import Picture
from repository.capture import Capture
from repository.errors import Conflict, Invalid
from repository.extracts.drafting import Draft, Wishes, draft_extract
from repository.extracts.keeping import keep_extract
from repository.extracts.phrases import Wording
from repository.extracts.secrets import Secrets
from repository.intake import stage
from repository.records.item import Item
from repository.storage.blob import Blob
from repository.work import Actor, Store

_WRITING = "connectors.formats.masking.writing"
_PAGES_AT_ONCE = 2
_PAGES_NAMED = 12


@dataclass(frozen=True, kw_only=True)
class Preview:
    draft: Draft
    #: The PDF, with the text that was read back from it.
    capture: Capture
    #: Of the PDF's pages, with where each comes from.
    pictures: list[tuple[Place, Picture]]
    found: dict[str, Counter[str]]
    #: The words of phrases that the extract shows by themselves, such as a surname.
    still_shown: list[str]
    secrets: Secrets
    #: Why a person must look before it is made, a sentence each.
    doubts: list[str]
    #: The same only for the same pages, masks, text and description.
    digest: str


@dataclass(frozen=True, slots=True)
class Extractor:
    store: Store
    actor: Actor
    limits: Limits
    ocr_languages: str = "eng"

    def preview(self, item_id: str, masks: Masks, wishes: Wishes) -> Preview:
        """It stores no extract. What it gives has passed the checks."""
        sheets = Sheets(self.store, self.actor, self.limits, item_id)
        # Whatever can be refused without reading the pages is refused at once.
        self._draft(item_id, wishes, Secrets(tuple(masks.phrases), masks.whole_words))
        places = [place for each in sorted(set(masks.components)) for place in sheets.places(each)]
        if len(places) > MOST_PAGES:
            raise Conflict(
                f"Those files have {len(places):,} pages, and an extract takes {MOST_PAGES}.",
                field="components",
            )
        with ThreadPoolExecutor(_PAGES_AT_ONCE) as pool:
            pages = list(pool.map(partial(self._page, sheets), places))
        masked = _with_fields(apply_masks(pages, masks), sheets.original, masks)
        if not any(page.masks for page in pages) and len(sheets.files) <= len(masks.components):
            raise Invalid("Nothing is masked or left out. Say what to mask.", field="phrases")
        draft = self._draft(item_id, wishes, masked.secrets)
        capture, pictures = self._written(masked)
        doubts = [*(_doubts(pages) if masks.phrases or masks.passages else ()), *draft.doubts]
        return Preview(
            draft=draft,
            capture=capture,
            pictures=list(zip(places, pictures, strict=True)),
            found=masked.found,
            still_shown=_still_shown(masks.phrases, capture.text.body),
            secrets=masked.secrets,
            doubts=doubts,
            digest=_digest(masked, draft, wishes),
        )

    def make(self, item_id: str, masks: Masks, wishes: Wishes, seen: str | None = None) -> Item:
        """`seen` is the digest of a preview that a person has checked. Any doubt calls for one."""
        preview = self.preview(item_id, masks, wishes)
        if seen and seen != preview.digest:
            raise Conflict("This is not the extract that was previewed. Preview it again.")
        if preview.doubts and not seen:
            raise Conflict(
                f"It cannot be masked for certain. {' '.join(preview.doubts)} "
                "Look at a preview, and confirm that."
            )
        staged = stage(self.store.content, preview.capture)
        try:
            with self.store.write(self.actor) as work:
                return keep_extract(work, item_id, staged, wishes, preview.secrets)
        finally:
            staged.discard()

    def _draft(self, item_id: str, wishes: Wishes, secrets: Secrets) -> Draft:
        with self.store.read(self.actor) as work:
            return draft_extract(work, item_id, wishes, secrets)

    def _page(self, sheets: Sheets, place: Place) -> Page:
        page = Page(place, sheets.sheet(place))
        if not page.sheet.is_typeset:
            try:
                page.recognised = recognised(page.sheet, self.ocr_languages, sheets.seconds)
            except ReaderFailed as error:
                page.sheet.unknowns.append(f"had no second reading by OCR ({error})")
        return page

    def _written(self, masked: Masked) -> tuple[Capture, list[Picture]]:
        """The file is opened again, and judged by what a reader would get out of it."""
        seconds = self.limits.extraction_seconds * (1 + len(masked.sheets) / 10)
        boxes = [each.masks for each in masked.sheets]
        try:
            pdf = Blob(call_in_isolation(_WRITING, "write_pdf", masked.sheets, seconds=seconds))
            pictures = call_in_isolation(_WRITING, "look_at", pdf, boxes, seconds=seconds)
        except ReaderFailed as error:
            raise Conflict(f"The extract could not be written: {error}.") from error
        capture = read_capture(Found(pdf, "extract.pdf"), self.limits)
        if capture.warnings:
            raise Conflict(f"The extract does not read back whole. {capture.warnings[0]}")
        if phrase := masked.secrets.phrase_in(str(capture.text)):
            raise Conflict(
                f"“{phrase}” can still be read in the result, so no extract is made. "
                "Mask its words one by one, or as an area.",
                field="phrases",
            )
        return capture, pictures


def _with_fields(masked: Masked, original: Item, masks: Masks) -> Masked:
    """A message gives the extract its title, creator and date even if it does not go in."""
    lines = header_lines(original.message) if original.message else []
    hidden = (Wording(value) for name, value in lines if name.lower() in masks.headers)
    runs = (" ".join(word for word, _ in each.words()) for each in hidden)
    secrets = replace(masked.secrets, runs=(*masked.secrets.runs, *filter(None, runs)))
    return replace(masked, secrets=secrets)


def _still_shown(phrases: Sequence[str], text: str) -> list[str]:
    wording = Wording(text)
    words = dict.fromkeys(word for phrase in phrases for word in phrase.split() if len(word) > 2)
    return [word for word in words if wording.find(word, whole_words=True)]


def _doubts(pages: Sequence[Page]) -> Iterator[str]:
    where: dict[str, list[str]] = {}
    for page in pages:
        unknowns = page.sheet.unknowns
        only_read = (each.text for each in page.shown() if each.sight is Sight.RECOGNISED)
        if not unknowns and any(sum(map(str.isalnum, each)) > 2 for each in only_read):
            unknowns = ["words that only OCR could read"]
        for unknown in unknowns:
            where.setdefault(unknown, []).append(str(page.place))
    for unknown, places in where.items():
        more = f" and {len(places) - _PAGES_NAMED} more" if len(places) > _PAGES_NAMED else ""
        yield (
            f"Words can be missed on a page that has {unknown}: "
            f"{', '.join(places[:_PAGES_NAMED])}{more}."
        )


def _digest(masked: Masked, draft: Draft, wishes: Wishes) -> str:
    described = draft.title, draft.author, draft.marking, sorted(draft.metadata.items())
    filed = draft.original.stamp.id, draft.folder.stamp.id, draft.reason, wishes.copy_access
    digest = hashlib.sha256(repr((described, filed)).encode())
    for sheet in masked.sheets:
        digest.update(sheet.png + repr((sheet.masks, sheet.glyphs)).encode())
    return digest.hexdigest()
