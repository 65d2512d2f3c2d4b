"""The options that the commands for classes and for folders share."""

from typing import TYPE_CHECKING, Annotated

import typer

if TYPE_CHECKING:
    from repository.fileplan.folder import Folder

Title = Annotated[str | None, typer.Option(help="A new title.")]
Code = Annotated[str | None, typer.Option(help="Its own code, without those of its classes.")]
Fields = Annotated[
    list[str] | None, typer.Option(metavar="NAME=VALUE", help="Metadata. It can be repeated.")
]
Reason = Annotated[str, typer.Option(help="Kept in the history of all that moves.")]
Inherit = Annotated[
    bool, typer.Option("--inherit", help="Take the new place's metadata, cut-off and schedule.")
]


def fields_given(pairs: list[str] | None) -> dict[str, list[str]]:
    given: dict[str, list[str]] = {}
    for pair in pairs or ():
        name, sign, value = pair.partition("=")
        if not sign:
            raise typer.BadParameter("Write it as NAME=VALUE.", param_hint="--field")
        given.setdefault(name, []).append(value)
    return given


def paper_words(folder: "Folder") -> list[str]:
    """To follow its path. An electronic folder has none."""
    return list(filter(None, (folder.medium.stored, folder.location)))
