"""Builds a `Capture`: identifies the bytes, reads them, and then does the same for each part."""

import re
import time
from collections.abc import Mapping
from dataclasses import replace
from datetime import UTC, datetime

from connectors.formats import media_types as types
from connectors.formats.completeness import is_cut_short
from connectors.formats.found import Found
from connectors.formats.identify import identify
from connectors.formats.limits import Limits
from connectors.formats.readers import read_as
from connectors.formats.reading import (
    MOST_HELD,
    MOST_SWELLING,
    NOT_UNPACKED,
    Material,
    Part,
    Reading,
)
from repository.capture import Capture, Component, Text, Transmission
from repository.errors import Invalid
from repository.signed import Signed
from repository.storage.blob import Blob
from repository.text import one_line, storable

_LONGEST_LINE = 1000
_MOST_WARNINGS = 50
_NOT_IN_NAMES = re.compile(r'[/\\:*?"<>|]')
# Files that were packed get time in proportion to the original, so a tiny one cannot ask for hours.
_BYTES_FOR_A_SECOND = 50_000


def read_capture(found: Found, limits: Limits) -> Capture:
    """Describe any bytes. What cannot be understood is kept whole, with a warning that says why.

    Raises only for input that is empty (`Invalid`), too large (`TooLarge`) or `Unreadable`.
    """
    blob = found.blob
    if blob.size == 0:
        raise Invalid(f"The {'message' if found.is_message else 'file'} is empty.")
    media_type = types.MESSAGE if found.is_message else identify(blob, found.name)
    limits.check_size(blob.size, is_message=media_type in (types.MESSAGE, types.MSG, types.TNEF))
    unpacking = _Unpacking(limits, blob)
    reading = unpacking.read(media_type, Material(blob, limits), inside="")
    if media_type != types.MESSAGE and types.type_named_by(found.name) == types.MESSAGE:
        unpacking.warn(
            "", "It is named as a message but has no mail headers, so is kept as a file."
        )
    body = unpacking.within_text_limit(reading.text)
    components = unpacking.components(reading, depth=1, were_packed=_packs(media_type))
    filename, message = _line(found.name), reading.message
    if message is None:
        filename = filename or f"document{types.extension_for(media_type)}"
        title, author = _line(reading.title) or filename, _line(reading.author)
    else:
        if found.received and not message.received:
            message = replace(message, received=found.received)
        title = _line(message.subject) or "(no subject)"
        author = (message.sender.name or message.sender.address or "") if message.sender else ""
        filename = filename or _name_of_message(message)
    properties = {**reading.properties, **found.properties}
    if found.modified is not None and message is None:
        properties = properties | {"File modified": f"{found.modified:%Y-%m-%dT%H:%M:%SZ}"}
    return Capture(
        title=title,
        author=author or None,
        dated=message.sent if message else _in_utc(reading.dated) or found.modified,
        filename=filename,
        media_type=media_type,
        size=blob.size,
        sha256=blob.sha256,
        encrypted=reading.encrypted,
        warnings=tuple(unpacking.warnings),
        message=message,
        properties=_lines(properties),
        components=components,
        text=Text(body, "\n\n".join(unpacking.texts)),
        blobs=tuple(unpacking.blobs),
        scans=tuple(unpacking.scans),
        signed=tuple(unpacking.signed),
        derived=found.derived,
        envelopes=found.envelopes,
    )


class _Unpacking:
    """Gathers the parts of one capture, within limits that hold for all of them together."""

    def __init__(self, limits: Limits, original: Blob) -> None:
        self.blobs = [original]
        self.scans: list[int] = []
        self.signed: list[Signed] = []
        self.texts: list[str] = []
        self.warnings: dict[str, None] = {}
        self._limits = limits
        self._bytes = 0
        self._characters = 0
        self._parts = 0
        self._held = 0
        self._may_swell = MOST_SWELLING
        self._seconds_left = limits.extraction_seconds / 4 + original.size / _BYTES_FOR_A_SECOND

    def warn(self, inside: str, warning: str) -> None:
        if len(self.warnings) < _MOST_WARNINGS:
            self.warnings[_line(f"{inside}: {warning}" if inside else warning)] = None

    def read(
        self, media_type: str, material: Material, inside: str, was_packed: bool = False
    ) -> Reading:
        """Read the newest blob. `was_packed` says that it came out of an archive or a document."""
        if was_packed and self._seconds_left < 0:
            self.warn("", "Some files inside it are kept without their text: they take too long.")
            return Reading()
        started = time.monotonic()
        room = max(0, MOST_HELD - self._held)
        if (room, self._may_swell) != (material.room, material.may_swell):
            material = replace(material, room=room, may_swell=self._may_swell)
        reading = read_as(media_type, material)
        self._may_swell -= reading.swelling
        if was_packed:
            self._seconds_left -= time.monotonic() - started
        if was_packed or _packs(media_type):
            self._admit(reading)
        self._parts += len(reading.parts)
        if reading.needs_ocr:
            self.scans.append(len(self.blobs) - 1)
        for signed in reading.signed:
            self.signed.append(replace(signed, component=len(self.blobs) - 1))
        if is_cut_short(material.blob):
            self.warn(inside, "The file is cut short: it lacks the ending that its format has.")
        for warning in reading.warnings:
            self.warn(inside, warning)
        return reading

    def _admit(self, reading: Reading) -> None:
        """Count what was unpacked as soon as it is held. It must not crowd out an attachment."""
        room = max(0, self._limits.parts - self._parts)
        if len(reading.parts) > room:
            del reading.parts[room:]
            reading.warnings.append(
                f"{NOT_UNPACKED}: it has more than {self._limits.parts:,} parts."
            )
        # Archives keep within their room. Mail inside them does not, but is only as large again.
        size = sum(part.blob.size for part in reading.parts)
        if self._held + size > 2 * MOST_HELD:
            reading.parts.clear()
            reading.warnings.append(f"{NOT_UNPACKED}: it unpacks to more than {MOST_HELD:,} bytes.")
        else:
            self._held += size

    def within_text_limit(self, text: str) -> str:
        room = self._limits.text_characters - self._characters
        if len(text) > room:
            limit = self._limits.text_characters
            self.warn("", f"Only the first {limit:,} characters of the text can be searched.")
        kept = storable(text[:room]).strip()
        self._characters += min(len(text), room)
        return kept

    def components(self, reading: Reading, depth: int, were_packed: bool) -> tuple[Component, ...]:
        components = []
        for part in reading.parts:
            if reason := self._past_limit(part, depth):
                self.warn("", f"{NOT_UNPACKED}: {reason}.")
                break
            components.append(self._component(part, depth, were_packed))
        return tuple(components)

    def _past_limit(self, part: Part, depth: int) -> str | None:
        limits = self._limits
        if depth > limits.nesting:
            return f"it is nested more than {limits.nesting} deep"
        if len(self.blobs) > limits.parts:
            return f"it has more than {limits.parts:,} parts"
        if self._bytes + part.blob.size > limits.unpacked_bytes:
            return f"it unpacks to more than {limits.unpacked_bytes:,} bytes"
        return None

    def _component(self, part: Part, depth: int, was_packed: bool) -> Component:
        self.blobs.append(part.blob)
        self._bytes += part.blob.size
        name = _line(part.name)
        media_type = identify(part.blob, name, part.declared_type)
        unnamed = f"part-{len(self.blobs) - 1}{types.extension_for(media_type)}"
        material = Material(part.blob, self._limits, part.charset)
        reading = self.read(media_type, material, name or unnamed, was_packed)
        if message := reading.message:
            name = name or _name_of_message(message)
            people = filter(None, (message.subject, message.sender, *message.recipients))
            reading.text = "\n".join((*map(str, people), reading.text))
        if text := self.within_text_limit(reading.text):
            self.texts.append(text)
        return Component(
            name=name or unnamed,
            role=part.role,
            media_type=media_type,
            size=part.blob.size,
            sha256=part.blob.sha256,
            content_id=_line(part.content_id) or None,
            encrypted=reading.encrypted,
            message=message,
            properties=_lines({**reading.properties, **part.properties}),
            components=self.components(reading, depth + 1, was_packed or _packs(media_type)),
        )


def _packs(media_type: str) -> bool:
    """Whether its parts can be far larger than it is. Those of mail cannot."""
    return media_type not in (types.MESSAGE, types.MBOX, types.MSG, types.TNEF, types.SMIME)


def _line(text: str | None) -> str:
    return one_line(text)[:_LONGEST_LINE] if text else ""


def _lines(properties: Mapping[str, str]) -> dict[str, str]:
    return {_line(name): line for name, value in properties.items() if (line := _line(value))}


def _in_utc(moment: datetime | None) -> datetime | None:
    """Document properties with no zone are in UTC. A year near the calendar's ends is a filler."""
    if moment is None or not 1601 < moment.year < 9999:
        return None
    return moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)


def _name_of_message(message: Transmission) -> str:
    stem = _NOT_IN_NAMES.sub(" ", _line(message.subject))
    return f"{' '.join(stem.split())[:100].strip(' .') or 'message'}.eml"
