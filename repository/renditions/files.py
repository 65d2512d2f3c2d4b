"""The files of an item: the original and the components, of each of its versions."""

from dataclasses import dataclass

from repository.capture import Component, Description, Text, Transmission, walk
from repository.errors import NotFound
from repository.records.item import Item
from repository.records.versions import read_version
from repository.work import Work


@dataclass(frozen=True, slots=True, kw_only=True)
class File:
    version: int
    #: A component's, or 0 for the original.
    position: int
    name: str
    media_type: str
    size: int
    sha256: str
    encrypted: bool
    message: Transmission | None
    #: The file that it came out of.
    parent: "File | None" = None
    #: None for a component.
    text: Text | None = None
    role: str | None = None
    #: How many files are inside it, at any depth. They have the positions that follow its own.
    holds: int = 0


def files_in(work: Work, item: Item, version: int | None = None) -> list[File]:
    """Those of one version, by default the latest. Each is at the index of its position."""
    ordinal = version or len(item.versions)
    described, text = read_version(work, item, ordinal)
    files = [_original(described, ordinal, text)]
    _add(files, files[0], described.components)
    return files


def file_among(files: list[File], position: int) -> File:
    if not 0 <= position < len(files):
        raise NotFound("The item has no such component.")
    return files[position]


def _original(described: Description, version: int, text: Text) -> File:
    return File(
        version=version,
        position=0,
        name=described.filename,
        media_type=described.media_type,
        size=described.size,
        sha256=described.sha256,
        encrypted=described.encrypted,
        message=described.transmission,
        text=text,
        holds=len(list(walk(described.components))),
    )


def _add(files: list[File], parent: File, components: tuple[Component, ...]) -> None:
    for each in components:
        file = File(
            version=parent.version,
            position=len(files),
            name=each.name,
            media_type=each.media_type,
            size=each.size,
            sha256=each.sha256,
            encrypted=each.encrypted,
            message=each.message,
            parent=parent,
            role=each.role,
            holds=len(list(walk(each.components))),
        )
        files.append(file)
        _add(files, file, each.components)
