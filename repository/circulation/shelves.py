"""What is at a location, as far as the actor sees."""

from dataclasses import dataclass

from sqlalchemy import select

from repository.circulation.loans import IS_OUT, Loan, loans_out, loans_where
from repository.circulation.tables import loans
from repository.circulation.volumes import Volume
from repository.fileplan.folders import folders_where, numbered_folders
from repository.fileplan.tables import folders, parts
from repository.locations.finding import Location
from repository.work import Work


@dataclass(frozen=True, slots=True)
class Kept:
    volume: Volume
    #: The loans on which any of it is away.
    loans: list[Loan]


def kept_at(work: Work, location: Location) -> list[Kept]:
    """Folders, and parts that are kept apart from theirs, by path. Inner locations are left out."""
    number = location.stamp.number
    query = select(parts.c.folder_number, parts.c.ordinal).filter_by(location_number=number)
    apart = work.db.execute(query).all()
    seen = numbered_folders(work, {row.folder_number for row in apart})
    volumes = [
        *map(Volume, folders_where(work, folders.c.location_number == number)),
        *(Volume(seen[folder], ordinal) for folder, ordinal in apart if folder in seen),
    ]
    out = loans_out(work, {each.folder.stamp.number for each in volumes})
    return [
        Kept(each, [e for e in out.get(each.folder.stamp.number, ()) if e.covers(each.part)])
        for each in sorted(volumes, key=lambda each: (each.folder.path.casefold(), each.part or 0))
    ]


def lent_to(work: Work, location: Location) -> list[Loan]:
    return loans_where(work, IS_OUT, loans.c.location_number == location.stamp.number)
