"""What can be labelled, lent or asked for: a whole folder, or one of its parts."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from sqlalchemy import ColumnElement, Row, Select, Table, select

from repository.access.rule import sees_folder
from repository.access.users import User, actor_for
from repository.errors import concerning
from repository.fileplan.folders import Folder, get_folder, numbered_folders
from repository.fileplan.parts import get_part
from repository.fileplan.tables import folders, parts
from repository.storage.schema import in_groups
from repository.text import checked_name
from repository.work import Actor, Stamp, Work


@dataclass(frozen=True, slots=True)
class Volume:
    folder: Folder
    #: The part's ordinal, or None for the whole folder.
    part: int | None = None

    @property
    def label(self) -> str:
        return f"{self.folder.path}, part {self.part}" if self.part else self.folder.path

    @property
    def details(self) -> dict[str, Any]:
        """For an event of the folder."""
        return {"part": self.part} if self.part else {}

    def overlaps(self, part: int | None) -> bool:
        """Whether it shares paper with that part of its folder, or with the whole."""
        return self.part is None or part is None or self.part == part


def get_volume(work: Work, folder_id: str, part: int | None = None) -> Volume:
    volume = Volume(get_folder(work, folder_id), part)
    stamp_of(work, volume)  # Refuses a part that it does not have.
    return volume


@concerning("part")
def stamp_of(work: Work, volume: Volume) -> Stamp:
    folder = volume.folder
    return (folder if volume.part is None else get_part(work, folder, volume.part)).stamp


def volume_columns(work: Work, volume: Volume) -> dict[str, int | None]:
    """How a row refers to it."""
    number = None if volume.part is None else stamp_of(work, volume).number
    return {"folder_number": volume.folder.stamp.number, "part_number": number}


def seen_rows(work: Work, table: Table) -> Select[*tuple[Any, ...]]:
    """A query for the rows of `table` whose folders the actor sees, to give to `with_volumes`."""
    return (
        select(table, parts.c.ordinal)
        .join_from(table, folders, table.c.folder_number == folders.c.number)
        .outerjoin(parts, table.c.part_number == parts.c.number)
        .where(sees_folder(work.actor, folders))
    )


def with_volumes(
    work: Work, query: Select[*tuple[Any, ...]]
) -> list[tuple[Row[*tuple[Any, ...]], Volume]]:
    rows = work.db.execute(query).all()
    found = numbered_folders(work, {row.folder_number for row in rows})
    return [(row, Volume(found[row.folder_number], row.ordinal)) for row in rows]


def seen_by(work: Work, actor: Actor, numbers: Iterable[int]) -> set[int]:
    """Those of the folders that somebody else would see."""
    seen: ColumnElement[bool] = sees_folder(actor, folders)
    return {
        number
        for group in in_groups(numbers)
        for number in work.db.scalars(
            select(folders.c.number).where(folders.c.number.in_(group), seen)
        )
    }


def can_see(work: Work, user: User, folder: Folder) -> bool:
    return user.active and bool(seen_by(work, actor_for(work, user), [folder.stamp.number]))


def checked_note(note: str) -> str | None:
    return checked_name(note, "A note", 500, "note") if note.strip() else None
