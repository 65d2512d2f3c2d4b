"""The folder, as a value."""

from dataclasses import dataclass
from datetime import datetime

from repository.fileplan.cut_off_rule import NO_CUT_OFF, CutOff
from repository.metadata.model import Medium
from repository.work import Stamp


@dataclass(frozen=True, slots=True)
class Folder:
    stamp: Stamp
    title: str
    path: str
    marking: str
    opened_at: datetime
    class_number: int
    #: When it was first closed. Reopening does not move this, since retention counts from it.
    closed_at: datetime | None = None
    reopened_at: datetime | None = None
    code: str | None = None
    #: Its classes' codes and then its own, if all of them have one.
    reference: str | None = None
    cut_off: CutOff = NO_CUT_OFF
    medium: Medium = Medium.ELECTRONIC
    #: The number and the path of the location where its paper is kept.
    location_number: int | None = None
    location: str | None = None

    @property
    def label(self) -> str:
        return self.path

    @property
    def is_closed(self) -> bool:
        return self.closed_at is not None and self.reopened_at is None

    @property
    def takes_records(self) -> bool:
        return not self.is_closed and self.medium is not Medium.PHYSICAL
