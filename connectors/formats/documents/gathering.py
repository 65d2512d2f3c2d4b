"""Collects a file's text and members, and stops at the limits."""

from collections.abc import Iterable

from connectors.formats.limits import MB, Limits
from connectors.formats.reading import Part, Reading
from repository.storage.blob import Blob

#: Members are held in memory, so this holds however much the limits allow.
MOST_HELD = 128 * MB


def protected() -> Reading:
    return Reading(encrypted=True, warnings=["Kept without its text: it is encrypted."])


def joined(lines: Iterable[str], limits: Limits) -> str:
    """The lines that hold something, up to the first that is past the limit on text."""
    kept, length = [], 0
    for line in lines:
        if line and not line.isspace():
            kept.append(line)
            if (length := length + len(line) + 1) > limits.text_characters + 1:
                break
    return "\n".join(kept)


class Members:
    """Adds parts to a reading. At the first that does not fit, it warns and takes no more."""

    def __init__(self, reading: Reading, limits: Limits) -> None:
        self._reading = reading
        self._most_parts = limits.parts
        self._most_bytes = min(limits.unpacked_bytes, MOST_HELD)
        self.room = self._most_bytes
        self.is_full = False

    def has_room(self, size: int) -> bool:
        if self.is_full:
            return False
        if len(self._reading.parts) >= self._most_parts:
            reason = f"it has more than {self._most_parts:,} parts"
        elif size > self.room:
            reason = f"it unpacks to more than {self._most_bytes:,} bytes"
        else:
            return True
        self._reading.warnings.append(f"Kept whole, but not unpacked further: {reason}.")
        self.is_full = True
        return False

    def add(self, name: str | None, data: bytes) -> None:
        if self.has_room(len(data)):
            self.room -= len(data)
            self._reading.parts.append(Part(Blob(data), name))
