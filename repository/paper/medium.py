"""A folder can always gain a side. It loses one only where nothing would slip out of control."""

from sqlalchemy import update

from repository.access.sections import require_in
from repository.circulation.loans import loans_on
from repository.circulation.requests import withdraw_paper_requests
from repository.circulation.volumes import Volume
from repository.erasure.places import is_empty, require_no_source
from repository.errors import Conflict
from repository.fileplan.folders import Folder, get_folder
from repository.fileplan.homes import move_home
from repository.fileplan.parts import parts_of
from repository.fileplan.tables import folders
from repository.holds.held import require_unheld
from repository.metadata.catalogue import Catalogue
from repository.metadata.inheritance import refit
from repository.metadata.model import Medium
from repository.records.changes import checked_reason
from repository.work import Event, Permission, Work


def set_medium(work: Work, folder_id: str, medium: Medium, reason: str = "") -> Folder:
    """All of its parts follow. Giving up the paper takes a reason, and the right to dispose."""
    folder = get_folder(work, folder_id, permission=Permission.AMEND_FOLDER)
    if medium is folder.medium:
        return folder
    if medium is Medium.PHYSICAL:
        _require_nothing_electronic(work, folder)
    why = checked_reason(reason) if reason.strip() or not medium.has_paper else None
    if not medium.has_paper:
        _give_up_paper(work, folder)
    this = update(folders).filter_by(number=folder.stamp.number)
    work.db.execute(this.values(medium=medium.stored, **work.modified()))
    change = {"before": {"medium": folder.medium.value}, "after": {"medium": medium.value}}
    work.record(
        Event.FOLDER_AMENDED, folder, folder=None, **change, **({"reason": why} if why else {})
    )
    refit(Catalogue(work), folder, folder.class_number, folder.medium, medium)
    return get_folder(work, folder_id)


def _require_nothing_electronic(work: Work, folder: Folder) -> None:
    if not is_empty(work, folder, None):
        raise Conflict(
            f"{folder.path} holds records or documents, so it can be hybrid but not physical.",
            field="medium",
        )
    require_no_source(work, folder)


def _give_up_paper(work: Work, folder: Folder) -> None:
    require_in(work, Permission.DISPOSE, folder)
    require_unheld(work, folder)
    if loans_on(work, Volume(folder)):
        raise Conflict(f"Paper of {folder.path} is checked out. Check it in first.")
    withdraw_paper_requests(work, folder)
    for ordinal in (*(each.ordinal for each in parts_of(work, folder)), None):
        move_home(work, folder, None, ordinal)
