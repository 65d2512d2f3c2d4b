"""What forms have in common."""

from typing import Annotated

from fastapi import Form

from repository.errors import Conflict, Invalid, NotFound

#: A field that may be left empty.
Field = Annotated[str, Form()]

#: Refusals that the person can put right, so the form is shown again with what they typed.
CORRECTABLE = (Invalid, Conflict, NotFound)
