"""Walks a MIME tree, and tells the text that a reader sees from the files that come with it."""

import re

from connectors.formats import media_types as types
from connectors.formats.limits import Limits
from connectors.formats.mime import texts
from connectors.formats.mime.boundaries import Span, Split, likely_boundary, split
from connectors.formats.mime.cms import open_cms
from connectors.formats.mime.embedded import embedded_files
from connectors.formats.mime.encodings import decode_body
from connectors.formats.mime.entity import Entity, parse_entity, parse_part
from connectors.formats.mime.files import Label, as_part, label_of
from connectors.formats.mime.outline import Body, Group, Outline, Wrapper
from connectors.formats.mime.parameters import Field, parse_field
from connectors.formats.mime.signing import Signings
from connectors.formats.mime.words import header_text
from connectors.formats.reading import NOT_UNPACKED, Part
from repository.storage.blob import Blob

_MEDIA_TYPE = re.compile(r"[a-z0-9.+-]{1,60}/[a-z0-9.+_-]{1,120}")
# What programs write above the first part, for readers that do not know MIME.
_STOCK_PREAMBLE = re.compile(rb"\bmime\b|multi-?part|openpgp", re.I)
_WORDS = re.compile(rb"[0-9A-Za-z\x80-\xff]")
_SHORT = 500


class BodyWalk:
    def __init__(self, limits: Limits) -> None:
        self.parts: list[Part] = []
        self.warnings: list[str] = []
        self.signings = Signings(self.parts, limits.message_bytes)
        self.encrypted = False
        #: Set when a limit left some of the message unread.
        self.stopped = False
        #: The character set of the first body that has one.
        self.charset: str | None = None
        self._limits = limits
        self._entities_left = limits.parts
        self._text_left = limits.text_characters
        self._unwrapped_left = limits.message_bytes

    def read(self, entity: Entity, depth: int = 0, default: str = types.TEXT) -> Outline | None:
        """The bodies under `entity`. Whatever else is there is added to `parts`."""
        content_type = parse_field(entity.header("content-type"))
        media_type = content_type.value if _MEDIA_TYPE.fullmatch(content_type.value) else default
        if media_type.startswith("multipart/"):
            return self._multipart(entity, content_type, depth)
        return self._leaf(entity, content_type, media_type, depth)

    def _stop(self, reason: str) -> None:
        self.stopped = True
        self.signings.unread += 1
        self.warnings.append(f"{NOT_UNPACKED}: {reason}.")

    def _is_too_deep(self, depth: int) -> bool:
        if depth >= self._limits.nesting:
            self._stop(f"it is nested more than {self._limits.nesting} deep")
        return depth >= self._limits.nesting

    def _multipart(self, entity: Entity, content_type: Field, depth: int) -> Outline | None:
        if self._is_too_deep(depth):
            return None
        subtype = content_type.value.removeprefix("multipart/")
        self.encrypted |= subtype == "encrypted"
        source, pieces = self._split(entity, content_type)
        is_smime = subtype == "signed"
        if is_smime and "pgp" in content_type.parameters.get("protocol", "").lower():
            is_smime = False
            self.signings.note_pgp()
        if is_smime and (pieces is None or len(pieces.parts) < 2):
            is_smime = False
            self.signings.note_smime(b"", b"", 0)
        if pieces is None:
            self.warnings.append("The message's parts cannot be told apart: no boundary is found.")
            return self._leaf(entity, content_type, types.TEXT, depth)
        self._entities_left -= len(pieces.parts)
        if pieces.overflows:
            self._stop(f"it has more than {self._limits.parts:,} parts")
        elif not pieces.closed:
            self.warnings.append("The message may be cut short: its last part is not closed.")
        default = types.MESSAGE if subtype == "digest" else types.TEXT
        parse = parse_entity if subtype == "digest" else parse_part
        found = self._signed(source, pieces.parts[0], pieces.parts[1], depth) if is_smime else []
        rest = pieces.parts[len(found) :]
        found += [self.read(parse(source.data, *span), depth + 1, default) for span in rest]
        found += [self._outside(source, span, depth) for span in (pieces.preamble, pieces.epilogue)]
        members = [member for member in found if member]
        said = [member.text for member in members if member.text]
        is_choice = subtype == "alternative" and len(said) > 1
        text = texts.merge_alternatives(said) if is_choice else "\n\n".join(said)
        return Group(entity, text, subtype, members)

    def _signed(
        self, source: Entity, content: Span, signature: Span, depth: int
    ) -> list[Outline | None]:
        before = self.signings.shown
        first = self.read(parse_part(source.data, *content), depth + 1)
        covered, files = self.signings.shown - before, len(self.parts)
        second = self.read(parse_part(source.data, *signature), depth + 1)
        self.signings.note_detached(self.parts[files:], source.data[slice(*content)], covered)
        return [first, second]

    def _split(self, entity: Entity, content_type: Field) -> tuple[Entity, Split | None]:
        """The parts, and the entity that they are positions in."""
        boundary = content_type.raw("boundary").rstrip()
        if boundary and (pieces := split(entity, boundary, self._entities_left)):
            return entity, pieces
        # A multipart may not have a transfer encoding, but some programs give it one.
        encoding = entity.header("content-transfer-encoding").lower()
        if "base64" in encoding and self._may_unwrap(entity.end - entity.body_start):
            data = b"\n" + decode_body(entity.body, encoding)[0]
            decoded = Entity(data, {}, 0, 1, len(data))
            if boundary and (pieces := split(decoded, boundary, self._entities_left)):
                return decoded, pieces
        if likely := likely_boundary(entity):
            self.warnings.append("The message's parts do not have the boundary that it declares.")
            return entity, split(entity, likely, self._entities_left)
        return entity, None

    def _outside(self, source: Entity, span: Span, depth: int) -> Outline | None:
        """Mail programs hide what is before the first part and after the last. A record may not."""
        start, end = span
        if not _WORDS.search(source.data, start, end):
            return None
        is_preamble = start == source.body_start
        if is_preamble and end - start < _SHORT and _STOCK_PREAMBLE.search(source.data, start, end):
            return None
        loose = Entity(source.data, {}, start, start, end)
        if likely_boundary(loose):
            return self._multipart(loose, Field("multipart/mixed", {}), depth + 1)
        return self.read(loose, depth + 1)

    def _may_unwrap(self, size: int) -> bool:
        self._unwrapped_left -= size
        return self._unwrapped_left >= 0

    def _leaf(
        self, entity: Entity, content_type: Field, media_type: str, depth: int
    ) -> Outline | None:
        label = label_of(entity, content_type, media_type, self.charset, self.warnings)
        encoding = entity.header("content-transfer-encoding")
        is_text = media_type.startswith(("text/", "message/"))
        content, whole = decode_body(entity.body, encoding, is_text=is_text)
        if not whole:
            self._warn_of_damage(label.name)
        if label.is_body(content):
            # Eudora stores a message's HTML under whatever headers the message had.
            if content.startswith(b"<x-html>"):
                label.media_type = types.HTML
            return self._body(entity, label, content)
        if label.is_smime and (signed := self._unwrap(entity, label, content, depth)):
            return signed
        if media_type == "message/partial":
            self.warnings.append(
                "The message is one piece of a longer one that was sent in several."
            )
        self.encrypted |= label.is_ciphertext
        self.parts.append(as_part(entity, label, content))
        return None

    def _warn_of_damage(self, name: str | None) -> None:
        self.warnings.append(f"{name or 'A part'} may be cut short: its encoding is incomplete.")

    def _unwrap(self, entity: Entity, label: Label, content: bytes, depth: int) -> Outline | None:
        opened = open_cms(content)
        self.encrypted |= opened.encrypted
        if opened.content is None:
            return None
        inner = parse_entity(opened.content, 0, len(opened.content))
        if "content-type" not in inner.headers or not self._may_unwrap(inner.end):
            # It stays a file, and what is signed is that one file's content.
            self.signings.note_smime(content, opened.content, covered=1)
            return None
        if not opened.whole:
            self._warn_of_damage(label.name)
        before = self.signings.shown
        outline = None if self._is_too_deep(depth) else self.read(inner, depth + 1)
        self.signings.note_smime(content, opened.content, self.signings.shown - before)
        return Wrapper(entity, outline.text if outline else "", outline)

    def _body(self, entity: Entity, label: Label, content: bytes) -> Body:
        remainder = self._take_files(content) if label.media_type == types.TEXT else None
        content = content if remainder is None else remainder
        # Four bytes make a character at most, so no text that could be kept is left out.
        room = 4 * max(0, self._text_left) + 4
        if len(content) > room:
            self.warnings.append(f"Only the first {room:,} bytes of a body can be searched.")
            content = content[: content.rfind(b"\n", 0, room) + 1 or room]
        (text, doubt), charset = texts.decode_text(content, label.media_type, label.charset)
        self.charset = self.charset or charset
        if doubt:
            self.warnings.append(doubt)
        text = texts.shown_text(text, label.media_type, label.content_type)
        if "-----BEGIN PGP" in text:
            self.encrypted |= texts.has_pgp_ciphertext(text)
            if (unsigned := texts.without_pgp_signatures(text)) != text:
                text = unsigned
                self.signings.note_pgp()
        # HTML with no words can still show a picture.
        self.signings.bodies += bool(content.strip())
        self._text_left -= len(text)
        return Body(entity, text.strip(), remainder)

    def _take_files(self, content: bytes) -> bytes | None:
        """The text without the files that are written into it, or None if there are none."""
        files = embedded_files(content, self._entities_left + 1)
        if not files:
            return None
        kept, position = [], 0
        for file in files:
            kept.append(content[position : file.start])
            if not self._entities_left:
                self._stop(f"it has more than {self._limits.parts:,} parts")
                return b"".join(kept)
            self._entities_left -= 1
            position = file.end
            name = header_text(file.name.decode("latin-1"), self.charset, self.warnings)
            self.parts.append(Part(Blob(file.content), name))
            if not file.whole:
                self._warn_of_damage(name)
        return b"".join((*kept, content[position:]))
