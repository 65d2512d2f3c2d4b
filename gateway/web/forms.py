"""What forms have in common."""

from typing import Annotated

from fastapi import Form

from repository.errors import Conflict, Invalid, NotFound
from repository.metadata.model import InvalidFields

#: A field that may be left empty.
Field = Annotated[str, Form()]

#: Refusals that the person can put right, so the form is shown again with what they typed.
CORRECTABLE = (Invalid, Conflict, NotFound)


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
