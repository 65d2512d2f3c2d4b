"""The product cannot destroy or send paper, so a person says that it has been done."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

from repository.fileplan.folder import Folder
from repository.fileplan.homes import is_placeholder, whereabouts
from repository.fileplan.parts import Part
from repository.metadata.model import Medium
from repository.work import Event, Work


@dataclass(frozen=True, slots=True)
class PaperConfirmation:
    by: str
    at: datetime
    #: Where the paper had been kept.
    location: str | None
    note: str | None


def paper_medium(folder: Folder | None, part: Part | None) -> Medium | None:
    """The medium of a folder, or of one of its parts, if that has paper."""
    if folder and folder.medium.has_paper and not (part and is_placeholder(part)):
        return folder.medium
    return None


def note_paper_gone(
    work: Work, folder: Folder, part: Part | None, fate: str, note: str | None, run_id: str | None
) -> PaperConfirmation:
    """Record the actor's word that it has been destroyed, exported or transferred."""
    location = whereabouts(work, folder, part)
    told = {"part": part and part.ordinal, "location": location, "note": note, "run": run_id}
    given: dict[str, Any] = {name: value for name, value in told.items() if value}
    work.record(Event.FOLDER_PAPER_CONFIRMED, folder, paper=fate, **given)
    return PaperConfirmation(work.actor.name, work.now, location, note)


def stub_columns(
    work: Work, folder: Folder, part: Part | None, confirmed: PaperConfirmation | None
) -> dict[str, Any]:
    """What a folder's or part's stub says of its physical side."""
    if (medium := paper_medium(folder, part)) is None:
        return {}
    return {
        "medium": medium.value,
        "location": whereabouts(work, folder, part),
        "paper_confirmed_by": confirmed and confirmed.by,
        "paper_confirmed_at": confirmed and confirmed.at,
    }
