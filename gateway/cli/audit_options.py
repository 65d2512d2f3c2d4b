"""The options that choose events, and those that the commands for verifying share."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from gateway.audit_exports import Form

if TYPE_CHECKING:
    from repository.audit.selection import Selection

Item = Annotated[str, typer.Option(metavar="ID", help="Only this item's.")]
About = Annotated[str, typer.Option(metavar="ID|PATH", help="Only this item, folder or class.")]
User = Annotated[str, typer.Option(metavar="NAME", help="Only what this user did.")]
Group = Annotated[str, typer.Option(metavar="NAME", help="Only what its members did.")]
Since = Annotated[str, typer.Option(metavar="TIME", help="As 2026-03-02 or 2026-03-02T09:15, UTC.")]
Until = Annotated[str, typer.Option(metavar="TIME", help="Up to the end of this day or minute.")]
Actions = Annotated[list[str] | None, typer.Option("--action", help="May be repeated.")]
Outside = Annotated[
    list[Path] | None,
    typer.Option("--checkpoints", help="A file or directory of checkpoints kept elsewhere."),
]


def selection_of(
    about: str, user: str, group: str, since: str, until: str, actions: list[str] | None
) -> "Selection":
    from repository.audit.selection import Selection

    return Selection(about, user, group, since, until, tuple(actions or ()))


def form_of(file: Path) -> Form:
    if (extension := file.suffix[1:].lower()) not in tuple(Form):
        raise typer.BadParameter("The name must end in .csv, .json or .xlsx.", param_hint="FILE")
    return Form(extension)
