"""Addresses, and names that every file system can hold and that no two things share."""

import re
import unicodedata
from pathlib import PurePosixPath
from urllib.parse import quote, unquote_to_bytes

from repository.dav.places import place_of
from repository.errors import Invalid
from repository.fileplan.folder import Folder
from repository.fileplan.plan_class import PlanClass
from repository.records.item import Item
from repository.text import one_line

PREFIX = "/dav"
DRAFTS = "drafts"
RECORDS = "records"

DavPath = tuple[str, ...]

_LONGEST_PATH_BYTES = 2000
# Office refuses an address of more than about 200 characters.
_LONGEST_STEM_BYTES = 100
_UNSAFE = re.compile(r'[\\/:*?"<>|#%\[\]\ufffe\uffff]')
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d) *(\.|$)", re.IGNORECASE)
_NUMBERED = re.compile(r"\(no ([0-9]{1,18})\)(\.[a-z0-9]{1,10})?$", re.IGNORECASE)
_EXTENSION = re.compile(r"\.[a-z0-9]{1,10}")


def path_in(address: str) -> DavPath:
    """The names in the path of an address, which is as HTTP gave it."""
    try:
        names = [unquote_to_bytes(each.encode("latin-1")).decode() for each in address.split("/")]
    except UnicodeError:
        raise Invalid("The address is not in UTF-8.") from None
    path = tuple(unicodedata.normalize("NFC", name) for name in names if name)
    if path[:1] != (PREFIX[1:],):
        raise Invalid(f"The address does not start with {PREFIX}/.")
    for name in path:
        if name.strip() in ("", ".", "..") or re.search("[/\x00-\x1f\x7f-\x9f\ufffe\uffff]", name):
            raise Invalid(f"'{one_line(name)}' cannot be the name of a file.")
    if len(place_of(path).encode()) > _LONGEST_PATH_BYTES:
        raise Invalid(f"A path can have {_LONGEST_PATH_BYTES:,} bytes at most.")
    return path[1:]


def address_of_path(path: DavPath) -> str:
    return "/".join([PREFIX, *(quote(name, safe="") for name in path)])


def lock_address(path: DavPath) -> str:
    """The one address of a path, however it was spelt."""
    return address_of_place(place_of(path))


def address_of_place(place: str) -> str:
    return f"{PREFIX}/{quote(place)}".rstrip("/")


def _safe(title: str) -> str:
    words = " ".join(_UNSAFE.sub(" ", one_line(title)).split())
    stem = unicodedata.normalize("NFC", words).encode()[:_LONGEST_STEM_BYTES]
    safe = stem.decode(errors="ignore").lstrip(" .~").rstrip(" .")
    return f"_{safe}" if _DEVICE.match(safe) else safe or "Untitled"


def directory_name(title: str, number: int) -> str:
    """Titles differ within a class, so only one that had to be changed needs its number."""
    safe = _safe(title)
    return title if safe == title and number_in(title) is None else f"{safe} (no {number})"


def plan_name(thing: PlanClass | Folder) -> str:
    """The path of a top class says which scheme it is in."""
    return directory_name(thing.path.rpartition("/")[2], thing.stamp.number)


def record_name(record: Item) -> str:
    extension = PurePosixPath(record.filename).suffix.lower()
    extension = extension if _EXTENSION.fullmatch(extension) else ""
    title = record.title
    if extension and title.lower().endswith(extension):
        title = title[: -len(extension)]
    return f"{_safe(title)} (no {record.stamp.number}){extension}"


def number_in(name: str) -> int | None:
    found = _NUMBERED.search(name)
    return int(found[1]) if found else None
