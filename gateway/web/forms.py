"""What forms have in common."""

from datetime import date, time
from typing import Annotated

from fastapi import Form

from repository.errors import Conflict, Invalid, NotFound
from repository.metadata.model import InvalidFields

#: A field that may be left empty.
Field = Annotated[str, Form()]

#: Refusals that the person can put right, so the form is shown again with what they typed.
CORRECTABLE = (Invalid, Conflict, NotFound)


def lines_in(text: str) -> list[str]:
    """What was typed into a box that takes one thing on each line."""
    return [line.strip() for line in text.splitlines() if line.strip()]


def whole_number(typed: str, field: str | None = None, *, digits: int = 9) -> int:
    """What was typed into a box that takes no sign, fraction or separator."""
    text = typed.strip()
    if not text.isdecimal():
        raise Invalid("Type a whole number, in digits only.", field=field)
    if len(text) > digits:
        raise Invalid(f"That number is too large. It can have {digits} digits.", field=field)
    return int(text)


def optional_number(typed: str, field: str | None = None, *, digits: int = 9) -> int | None:
    return whole_number(typed, field, digits=digits) if typed.strip() else None


def suits(value: str, box: str) -> bool:
    """Whether a box of that type can show the value. A browser would silently empty it if not."""
    if not value or box not in ("date", "time"):
        return True
    try:
        if box == "date":
            return date.fromisoformat(value).isoformat() == value
        return time.fromisoformat(value).strftime("%H:%M") == value
    except ValueError:
        return False


class Faults:
    """Gives a page's error to the field that it is about, and remembers that one has it."""

    def __init__(self, error: object) -> None:
        self._error = error
        self._is_placed = False

    def take(self, name: str, *, catches: bool = False) -> str | None:
        """With `catches`, the field also takes an error that names no field."""
        error = self._error
        if isinstance(error, InvalidFields):
            message = error.faults.get(name)
        else:
            field = getattr(error, "field", None)
            message = str(error) if error and (field == name if field else catches) else None
        self._is_placed |= message is not None and message == str(error)
        return message

    def is_placed(self, message: object) -> bool:
        return self._is_placed and message is self._error
