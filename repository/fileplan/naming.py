"""How a scheme names its classes and folders."""

from dataclasses import asdict, dataclass
from enum import StrEnum
from typing import Any

from repository.errors import Invalid
from repository.fileplan.patterns import CodePattern, code_pattern
from repository.text import checked_name

SEPARATORS = (".", "/", "-", ":", "_")
_LONGEST_CODE = 40


class Style(StrEnum):
    NAMES = "names"
    CODES = "codes"
    BOTH = "both"


@dataclass(frozen=True, slots=True)
class Naming:
    style: Style = Style.NAMES
    separator: str = "."
    #: One for each level of classes. The last also serves the levels below it.
    class_patterns: tuple[str, ...] = ()
    folder_pattern: str | None = None

    def __post_init__(self) -> None:
        if self.separator not in SEPARATORS:
            raise Invalid(f"Codes are joined by one of these: {' '.join(SEPARATORS)}")
        for text in (*self.class_patterns, *filter(None, [self.folder_pattern])):
            pattern = code_pattern(text)
            self.tidy_code(pattern.code(pattern.first, 2000))

    @classmethod
    def of(cls, stored: dict[str, Any] | None) -> "Naming":
        if not stored:
            return cls()
        style, patterns = Style(stored["style"]), tuple(stored["class_patterns"])
        typed: dict[str, Any] = {"style": style, "class_patterns": patterns}
        return cls(**stored | typed)

    @property
    def stored(self) -> dict[str, Any]:
        return asdict(self)

    @property
    def uses_codes(self) -> bool:
        return self.style is not Style.NAMES

    def pattern_text(self, level: int | None) -> str | None:
        """What is configured for the classes of a level (0 is the top), or for folders (None)."""
        if level is None:
            return self.folder_pattern
        return self.class_patterns[: level + 1][-1] if self.class_patterns else None

    def pattern(self, level: int | None) -> CodePattern:
        """What automatic codes look like."""
        return code_pattern(self.pattern_text(level) or ("{NNNN}" if level is None else "{NN}"))

    def tidy_code(self, text: str) -> str:
        code = checked_name(text, "A code", _LONGEST_CODE, field="code").upper()
        if self.separator in code or "/" in code or not any(map(str.isalnum, code)):
            signs = " or ".join(f"'{sign}'" for sign in sorted({self.separator, "/"}))
            raise Invalid(f"'{code}' cannot be a code: it needs a letter or digit, and no {signs}.")
        return code

    def checked_code(self, text: str, level: int | None) -> str:
        code, pattern = self.tidy_code(text), self.pattern_text(level)
        if pattern and code_pattern(pattern).read(code) is None:
            raise Invalid(f"The code {code} does not follow the pattern {pattern}.")
        return code

    def joined(self, above: str | None, code: str | None) -> str | None:
        return f"{above}{self.separator}{code}" if above and code else None
