"""How much work one input may ask for."""

import sys
from dataclasses import dataclass, replace

from repository.errors import TooLarge

MB = 1 << 20


@dataclass(frozen=True, slots=True)
class Limits:
    message_bytes: int = 200 * MB
    file_bytes: int = 10_240 * MB
    nesting: int = 50
    parts: int = 5000
    unpacked_bytes: int = 1024 * MB
    extraction_seconds: float = 60
    text_characters: int = 10_000_000

    def for_any_size(self) -> "Limits":
        """For what has been let in already, or is let in by an administrator."""
        return replace(self, message_bytes=sys.maxsize, file_bytes=sys.maxsize)

    def check_size(self, size: int, *, is_message: bool) -> None:
        what, limit = ("message", self.message_bytes) if is_message else ("file", self.file_bytes)
        if size > limit:
            raise TooLarge(f"The {what} has {size:,} bytes, and the limit is {limit:,}.")
