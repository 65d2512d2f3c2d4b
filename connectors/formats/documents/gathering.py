"""Collects a file's text and members, and stops at the limits."""

from collections.abc import Callable, Iterable

from connectors.formats.limits import Limits
from connectors.formats.reading import MOST_HELD, NOT_UNPACKED, Material, Part, Reading
from repository.encryption.cipher import Cipher
from repository.errors import Unreadable, cause_of
from repository.storage.blob import Blob


def protected(cipher: Cipher) -> Reading:
    warning = "Kept without its text: it is encrypted."
    return Reading(encrypted=True, properties=cipher.properties, warnings=[warning])


def joined(lines: Iterable[str], limits: Limits) -> str:
    """The lines that hold something, up to the first that is past the limit on text."""
    kept, length = [], 0
    for line in lines:
        if line and not line.isspace():
            kept.append(line)
            if (length := length + len(line) + 1) > limits.text_characters + 1:
                break
    return "\n".join(kept)


def tidied(text: str, end: str = "\n", tidy: Callable[[str], str] = str.strip) -> str:
    """Each line tidied, and none empty. Millions of short lines are never all held at once."""
    batches, start = [], 0
    while start < len(text):
        stop = text.find(end, start + 100_000) + 1 or len(text)
        batches.append("\n".join(filter(None, map(tidy, text[start:stop].split(end)))))
        start = stop
    return "\n".join(filter(None, batches))


def first_text(*attempts: Callable[[], str]) -> str:
    """The text of the first way of reading that finds any. If all fail, the first one's error."""
    failures = []
    for attempt in attempts:
        try:
            if (text := attempt()).strip():
                return text
        except (Unreadable, KeyboardInterrupt, SystemExit):
            raise
        except BaseException as error:  # A panic in a Rust library is not an `Exception`.
            failures.append(error)
    if len(failures) == len(attempts):
        raise ValueError(cause_of(failures[0])) from failures[0]
    return ""


class Members:
    """Adds parts to a reading, and warns once of each limit that keeps some out."""

    def __init__(self, reading: Reading, material: Material) -> None:
        self._reading = reading
        self._limits = material.limits
        self._most_bytes = min(material.limits.unpacked_bytes, MOST_HELD)
        self._count = 0
        self.room = min(self._most_bytes, material.room)

    @property
    def is_full(self) -> bool:
        return self._count > self._limits.parts

    def reserve(self, size: int) -> bool:
        """Room is spent before the work is done, so members that fail cannot ask for more work."""
        self._count += 1
        if self.is_full:
            reason = f"it has more than {self._limits.parts:,} parts"
        elif not 0 <= size <= self.room:
            reason = f"it unpacks to more than {self._most_bytes:,} bytes"
        else:
            self.room -= size
            return True
        self.warn(f"{NOT_UNPACKED}: {reason}.")
        return False

    def warn(self, warning: str) -> None:
        if warning not in self._reading.warnings:
            self._reading.warnings.append(warning)

    def add(self, path: str, data: bytes) -> None:
        """For bytes that have been reserved. The folders of `path` become a property."""
        folder, _, name = path.replace("\\", "/").rpartition("/")
        folder = "" if folder == "." else folder.removeprefix("./")
        self._reading.parts.append(Part(Blob(data), name or None, properties={"Folder": folder}))
