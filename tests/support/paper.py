"""Short ways to make folders that have paper."""

from repository.fileplan.folders import create_folder
from repository.locations.managing import ensure_location
from repository.metadata.model import Medium
from tests.support.office import OPERATOR

SHELF = "Annex/Room 2/Shelf 14"


def paper_folder(office, path="Estates/Deeds", medium="physical", location=SHELF, **more):
    """The id of a new folder. Its location is added if it is missing."""
    with office.write(OPERATOR) as work:
        if location:
            ensure_location(work, location)
        return create_folder(work, path, medium=Medium(medium), location=location, **more).stamp.id
