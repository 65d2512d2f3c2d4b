"""Walks a MIME tree, and tells the text that a reader sees from the files that come with it."""

import re

from connectors.formats import media_types as types
from connectors.formats.charsets import decode
from connectors.formats.documents.html import text_of_html
from connectors.formats.limits import Limits
from connectors.formats.mime.encodings import decode_body
from connectors.formats.mime.entity import Entity
from connectors.formats.mime.parameters import Field, parse_field
from connectors.formats.reading import Part
from repository.capture import ComponentRole
from repository.storage.blob import Blob

_MEDIA_TYPE = re.compile(r"[a-z0-9.+-]{1,60}/[a-z0-9.+_-]{1,120}")
_WORD = re.compile(r"\w+")


class BodyWalk:
    def __init__(self, limits: Limits) -> None:
        self.parts: list[Part] = []
        self.warnings: list[str] = []
        self.encrypted = False
        #: The first character set that a body declares.
        self.charset: str | None = None
        self._limits = limits
        self._entities_left = limits.parts

    def text_of(self, entity: Entity, depth: int = 0, default: str = types.TEXT) -> str:
        """The body text under `entity`. Whatever else is there is added to `parts`."""
        content_type = parse_field(entity.header("content-type"))
        media_type = content_type.value if _MEDIA_TYPE.fullmatch(content_type.value) else default
        if media_type.startswith("multipart/"):
            return self._multipart(entity, content_type, depth)
        return self._leaf(entity, content_type, media_type)

    def _multipart(self, entity: Entity, content_type: Field, depth: int) -> str:
        if depth >= self._limits.nesting:
            return self._stop(f"it is nested more than {self._limits.nesting} deep")
        boundary = content_type.parameters.get("boundary", "").rstrip()
        children, closed = entity.children(boundary, self._entities_left)
        self._entities_left -= len(children)
        if not closed and not self._entities_left:
            self._stop(f"it has more than {self._limits.parts:,} parts")
        elif not children:
            self.warnings.append("The message's parts cannot be told apart: no boundary is found.")
            return self._leaf(entity, content_type, types.TEXT)
        elif not closed:
            self.warnings.append("The message may be cut short: its last part is not closed.")
        self.encrypted |= content_type.value == "multipart/encrypted"
        default = types.MESSAGE if content_type.value == "multipart/digest" else types.TEXT
        texts = [text for child in children if (text := self.text_of(child, depth + 1, default))]
        if content_type.value == "multipart/alternative" and texts:
            return _merge_alternatives(texts)
        return "\n\n".join(texts)

    def _stop(self, reason: str) -> str:
        self.warnings.append(f"Kept whole, but not unpacked further: {reason}.")
        return ""

    def _leaf(self, entity: Entity, content_type: Field, media_type: str) -> str:
        disposition = parse_field(entity.header("content-disposition"))
        charset = next(iter(content_type.parameters.get("charset", "").split()), None)
        hint = self.charset or charset
        name = disposition.text("filename", hint) or content_type.text("name", hint)
        content, whole = decode_body(entity.body, entity.header("content-transfer-encoding"))
        if not whole:
            self.warnings.append(
                f"{name or 'A part'} may be cut short: its encoding is incomplete."
            )
        if (
            media_type in (types.TEXT, types.HTML)
            and not name
            and disposition.value != "attachment"
        ):
            self.charset = self.charset or charset
            text, doubt = decode(content, charset)
            if doubt:
                self.warnings.append(doubt)
            return (text_of_html(text) if media_type == types.HTML else _unix_lines(text)).strip()
        content_id = entity.header("content-id").strip("<> ") or None
        role = _role(media_type, disposition.value, content_id)
        self.parts.append(Part(Blob(content), name, role, media_type, charset, content_id))
        return ""


def _role(media_type: str, disposition: str, content_id: str | None) -> ComponentRole:
    if media_type.endswith(("pgp-signature", "pkcs7-signature")):
        return ComponentRole.SIGNATURE
    shown = disposition == "inline" or (content_id is not None and disposition != "attachment")
    if shown and media_type.startswith("image/"):
        return ComponentRole.INLINE
    return ComponentRole.ATTACHMENT


def _unix_lines(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _merge_alternatives(texts: list[str]) -> str:
    """The first form, then any line of the others that says more: they need not agree."""
    lines, known = [texts[0]], set(_WORD.findall(texts[0].lower()))
    for other in texts[1:]:
        lines += [
            line for line in other.splitlines() if not known.issuperset(_WORD.findall(line.lower()))
        ]
    return "\n".join(lines)
