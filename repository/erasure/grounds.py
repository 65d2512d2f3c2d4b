"""Why something is erased, and the stub and event that say so."""

from dataclasses import dataclass
from typing import Any

from repository.erasure.paper import PaperConfirmation
from repository.fileplan.folder import Folder
from repository.stubs.stub import StubKind, Way
from repository.work import Work
from repository.work.unit import Subject


@dataclass(frozen=True, slots=True)
class Grounds:
    way: Way
    #: An administrator's reason, or the schedule that called for it.
    reason: str
    run_id: str | None = None
    paper: PaperConfirmation | None = None

    @property
    def is_deletion(self) -> bool:
        return self.way is Way.DELETED

    @property
    def details(self) -> dict[str, Any]:
        told = {"way": self.way.value, "reason": self.reason}
        return told | {"run": self.run_id} if self.run_id else told


def stub_row(
    work: Work, kind: StubKind, thing: Subject, folder: Folder | None, grounds: Grounds, **own: Any
) -> dict[str, Any]:
    """`own` has the columns that depend on the kind of thing."""
    return {
        "id": thing.stamp.id,
        "number": thing.stamp.number,
        "kind": kind.value,
        "title": thing.label,
        "marking": folder and folder.marking,
        "folder_id": folder and folder.stamp.id,
        "path": folder and folder.path,
        "reference": folder and folder.reference,
        "class_number": folder and folder.class_number,
        "destroyed_at": work.now,
        "destroyed_by": work.actor.name,
        "way": grounds.way.value,
        "reason": grounds.reason,
        "run_id": grounds.run_id,
    } | own
