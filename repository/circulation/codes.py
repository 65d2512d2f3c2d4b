"""The number that a barcode carries: fifteen digits from the thing's id, and a check digit.

It comes from the id's random end. So it tells nothing, and stays the same when the thing is
renamed, moved, or sent to another installation in a bag. Labels outlive releases: never change it.
"""

import re
import unicodedata

from sqlalchemy import select

from repository.circulation.volumes import Volume
from repository.errors import Conflict, Invalid, NotFound, concerning
from repository.fileplan.folders import folders_where, numbered_folders
from repository.fileplan.tables import folders, parts
from repository.locations.finding import Location, locations_where
from repository.locations.tables import locations
from repository.work import Stamp, Work

_HEX_DIGITS = 12
#: Some scanners put the name of the symbology first.
_AS_READ = re.compile(r"(?:\]C0)?([0-9]{16})")


def _check_digit(digits: str) -> str:
    """Luhn's, which catches any one wrong digit."""
    weighted = (int(digit) * (2 - place % 2) for place, digit in enumerate(reversed(digits)))
    return str(-sum(each // 10 + each % 10 for each in weighted) % 10)


def code_of(stamp: Stamp) -> str:
    digits = f"{int(stamp.id[-_HEX_DIGITS:], 16):015d}"
    return digits + _check_digit(digits)


def spaced(code: str) -> str:
    """For people to read out and type."""
    return " ".join(re.findall("....", code))


@concerning("code")
def find_by_code(work: Work, typed: str) -> Volume | Location:
    """What the actor may not see is not found."""
    read = _AS_READ.fullmatch(re.sub(r"[\s-]", "", unicodedata.normalize("NFKC", typed)))
    if not read or _check_digit(read[1][:-1]) != read[1][-1]:
        raise Invalid("That is not the code on a label. Scan it again, or type its 16 digits.")
    end = f"-{int(read[1][:-1]):0{_HEX_DIGITS}x}"
    has_paper = folders.c.medium.is_not(None)
    query = select(parts.c.folder_number, parts.c.ordinal).join_from(parts, folders)
    rows = work.db.execute(query.where(has_paper, parts.c.id.endswith(end))).all()
    seen = numbered_folders(work, (row.folder_number for row in rows))
    found: list[Volume | Location] = [
        *locations_where(work, locations.c.id.endswith(end)),
        *map(Volume, folders_where(work, has_paper, folders.c.id.endswith(end))),
        *(Volume(seen[number], ordinal) for number, ordinal in rows if number in seen),
    ]
    if not found:
        raise NotFound(f"No folder, part or location has the code {spaced(read[1])}.")
    if len(found) > 1:
        raise Conflict(f"{found[0].label} and {found[1].label} share that code. Use their pages.")
    return found[0]
