"""Links that open an item in Word, Excel or PowerPoint."""

from dataclasses import dataclass
from pathlib import PurePosixPath

from fastapi import Request

from gateway.dav.names import DRAFTS, RECORDS, DavPath, address_of_path, plan_name, record_name
from gateway.http.mailing import site_of
from repository.fileplan.classes import classes_along
from repository.records.item import Item, State
from repository.records.placements import placements_of
from repository.work import Work
from repository.workspace.browsing import home_of

_PROGRAMS = {
    "Word": (".doc", ".docx", ".docm", ".rtf", ".odt"),
    "Excel": (".xls", ".xlsx", ".xlsm", ".xlsb", ".ods"),
    "PowerPoint": (".ppt", ".pptx", ".pptm", ".odp"),
}
_LONGEST_ADDRESS = {"Word": 256, "Excel": 216, "PowerPoint": 256}


@dataclass(frozen=True, slots=True)
class OfficeLink:
    program: str
    address: str


def office_link(request: Request, work: Work, item: Item) -> OfficeLink | None:
    """To edit a draft of the caller's, or to view a record. None if Office could not open it."""
    extension = PurePosixPath(item.filename).suffix.lower()
    program = next((name for name, opens in _PROGRAMS.items() if extension in opens), None)
    if program is None:
        return None
    path = _path_of(work, item)
    address = site_of(request, request.state.caller) + address_of_path(path)
    if not path or len(address) > _LONGEST_ADDRESS[program]:
        return None
    command = "ofv" if item.state is State.RECORD else "ofe"
    return OfficeLink(program, f"ms-{program.lower()}:{command}|u|{address}")


def _path_of(work: Work, item: Item) -> DavPath:
    if item.state is State.DOCUMENT:
        home = home_of(work, item)
        return (DRAFTS, *home.path.split("/")) if home and not home.discarded_at else ()
    for placement in placements_of(work, [item]).get(item.stamp.id, ()):
        titles = placement.folder.path.split("/")[:-1]
        if len(above := classes_along(work, titles)) == len(titles):
            return (RECORDS, *map(plan_name, above), plan_name(placement.folder), record_name(item))
    return ()
