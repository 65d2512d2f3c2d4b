"""Query parameters that several routes take, bounded to what a database can compare."""

from typing import Annotated

from fastapi import Query

After = Annotated[
    int | None, Query(ge=0, le=2**53, description="Where the page starts. `next` has it set.")
]
Limit = Annotated[int, Query(ge=1, le=1000, description="The most to return.")]
