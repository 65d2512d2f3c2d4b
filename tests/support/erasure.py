"""Deleting as the ways in do, and looking for what is left."""

from repository.erasure.scrubbing import scrub
from tests.support.office import OPERATOR


def erase(office, operation, *args, by=OPERATOR, **choices):
    office.do(by, operation, *args, "Filed in error", **choices)
    assert scrub(office)


def files_with(office, *needles):
    """The files of the data directory that have any of these bytes, in any case."""
    return [
        path.name
        for path in office.data.rglob("*")
        if path.is_file() and any(each.lower() in path.read_bytes().lower() for each in needles)
    ]
