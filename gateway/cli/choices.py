"""Options that the commands for users, groups and access share."""

from typing import Annotated

import typer

Sections = Annotated[
    list[str] | None,
    typer.Option(metavar="CLASS", help="A section of the file plan. Repeat it for several."),
]


def replacing(values: list[str] | None) -> list[str] | None:
    """A repeated option's values: None if it was not given, and none if it was given empty."""
    return None if values is None else [value for value in values if value.strip()]
