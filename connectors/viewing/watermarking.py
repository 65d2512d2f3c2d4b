"""Makes the watermarked PDFs that an export can put beside a record's files."""

import io
import re
import unicodedata
from dataclasses import dataclass

from connectors.formats import Limits
from connectors.formats import media_types as types
from connectors.formats.isolation import ReaderFailed, call_in_isolation
from connectors.formats.readers import read_as
from connectors.formats.reading import Material
from connectors.formats.showing import libreoffice
from connectors.formats.showing.model import CONVERTED, DRAWN
from connectors.viewing.renditions import LARGEST_SHOWN
from repository.capture import ComponentRole
from repository.errors import Damaged, Invalid
from repository.records.items import get_item
from repository.renditions.files import File, files_in
from repository.renditions.keeping import renditions_of
from repository.storage.blob import Blob
from repository.text import checked_name
from repository.transfer.watermarking import Marked
from repository.work import Actor, Store

_STAMPING = "connectors.formats.showing.stamping"
_LONGEST = 60
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_MAIL = (types.MESSAGE, types.MSG, types.TNEF)


def watermarker(
    store: Store, actor: Actor, limits: Limits, text: str | None
) -> "Watermarker | None":
    """None if no text is given."""
    if not (text and text.strip()):
        return None
    text = checked_name(
        unicodedata.normalize("NFC", text), "A watermark", _LONGEST, field="watermark"
    )
    try:
        text.encode("cp1252")
    except UnicodeEncodeError as error:
        raise Invalid(
            f"A watermark can have only Western European letters, and not {text[error.start]}.",
            field="watermark",
        ) from None
    return Watermarker(store, actor, limits.for_any_size(), text)


@dataclass(frozen=True, slots=True)
class Watermarker:
    store: Store
    actor: Actor
    limits: Limits
    text: str

    def copies_of(self, item_id: str) -> list[Marked]:
        """One for each file of the latest version. No file's trouble stops another's."""
        with self.store.read(self.actor) as work:
            item = get_item(work, item_id)
            files, kept = files_in(work, item), renditions_of(work, item)
        is_decrypted = any(each.role == ComponentRole.DECRYPTED for each in files)
        copies: dict[str, Marked] = {}
        for file in files:
            is_covered = file.role == ComponentRole.SIGNATURE or (file.encrypted and is_decrypted)
            is_wrapper = file.holds and not (
                _has_words(file) or file.media_type in DRAWN | CONVERTED
            )
            if is_covered or is_wrapper or not file.size or file.sha256 in copies:
                continue
            rendition = kept.get(file.sha256)
            try:
                pdf, failure = self._marked(file, rendition.sha256 if rendition else None), None
            except (ReaderFailed, libreoffice.Unavailable, Damaged) as error:
                pdf, failure = None, str(error).rstrip(".")
            copies[file.sha256] = Marked(file.sha256, file.name, self.text, pdf, failure)
        return list(copies.values())

    def _marked(self, file: File, rendition: str | None) -> bytes:
        seconds, media_type = self.limits.extraction_seconds, types.PDF
        if file.encrypted:
            raise ReaderFailed("it is encrypted")
        if file.size > LARGEST_SHOWN:
            raise ReaderFailed("it is too large")
        if rendition:
            source = self._bytes(rendition)
        elif file.media_type in DRAWN:
            source, media_type = self._bytes(file.sha256), file.media_type
        elif file.media_type in CONVERTED:
            source = libreoffice.to_pdf(self._bytes(file.sha256), file.media_type, seconds)
        elif _has_words(file):
            source = libreoffice.to_pdf(self._typed_out(file), types.DOCX, seconds)
        else:
            raise ReaderFailed("no PDF can be made of this format")
        pdf: bytes = call_in_isolation(
            _STAMPING, "watermarked", Blob(source), media_type, self.text, seconds=seconds
        )
        return pdf

    def _bytes(self, sha256: str) -> bytes:
        with self.store.read(self.actor) as work:
            chunks = work.stream_content(sha256)
        return b"".join(chunks)

    def _typed_out(self, file: File) -> bytes:
        """A Word document of its text, since LibreOffice lays that out in any script."""
        import docx

        if file.text is not None:
            body = file.text.body
        else:
            body = read_as(
                file.media_type, Material(Blob(self._bytes(file.sha256)), self.limits)
            ).text
        document = docx.Document()
        for text in filter(None, (_heading(file), body)):
            document.add_paragraph(_NOT_IN_XML.sub("", text))
        document.save(typed := io.BytesIO())
        return typed.getvalue()


def _has_words(file: File) -> bool:
    return file.media_type in _MAIL or file.media_type.startswith("text/")


def _heading(file: File) -> str:
    if (message := file.message) is None:
        return ""
    people = {"To": message.to, "Cc": message.cc, "Bcc": message.bcc}
    facts = {
        "From": message.sender,
        **{name: ", ".join(map(str, each)) for name, each in people.items()},
        "Sent": message.sent and f"{message.sent:%Y-%m-%d %H:%M} UTC",
        "Subject": message.subject,
    }
    return "\n".join(f"{name}: {fact}" for name, fact in facts.items() if fact)
