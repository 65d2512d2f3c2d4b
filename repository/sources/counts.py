"""The account of a pass or of a source. `seen` is the sum of the rest, so it cannot be off."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Counts:
    captured: int = 0
    duplicate: int = 0
    excluded: int = 0
    failed: int = 0

    @property
    def seen(self) -> int:
        return self.captured + self.duplicate + self.excluded + self.failed

    def __add__(self, other: "Counts") -> "Counts":
        return Counts(
            self.captured + other.captured,
            self.duplicate + other.duplicate,
            self.excluded + other.excluded,
            self.failed + other.failed,
        )

    def as_dict(self) -> dict[str, int]:
        names = ("seen", "captured", "duplicate", "excluded", "failed")
        return {name: getattr(self, name) for name in names}

    def __str__(self) -> str:
        return ", ".join(f"{number:,} {name}" for name, number in self.as_dict().items())
