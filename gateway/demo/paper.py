"""The harbour's paper: deeds on a shelf, a hybrid folder, and a run that waits for a shredding."""

from collections.abc import Callable, Iterator
from datetime import datetime
from functools import partial

from gateway.demo.harbour import Harbour
from gateway.demo.story import day_before
from repository.disposal import deciding
from repository.disposal.carrying import carry_out
from repository.fileplan.classes import class_at
from repository.fileplan.closing import close_as_of
from repository.fileplan.folders import create_folder, folder_at
from repository.fileplan.homes import set_home
from repository.locations.managing import ensure_location
from repository.metadata.model import Medium
from repository.paper.medium import set_medium
from repository.retention.allocation import allocate
from repository.retention.targets import folder_target

_STRONGROOM, _LOFT = "Harbour office/Strongroom/Shelf 3", "Old net loft/Bay 1"


def paper_happenings(
    harbour: Harbour, now: datetime
) -> Iterator[tuple[datetime, Callable[[], None]]]:
    yield day_before(now, 6), partial(_list_the_paper, harbour, now)
    yield day_before(now, 2), partial(_start_shredding, harbour)


def _list_the_paper(harbour: Harbour, now: datetime) -> None:
    with harbour.acting("mei") as work:
        for location in (_STRONGROOM, _LOFT):
            ensure_location(work, location)
        old = partial(create_folder, work, medium=Medium.PHYSICAL, opened_at=day_before(now, 9000))
        extent = {"paper-form": "Deed box", "paper-extent": "2 boxes"}
        old("Estates/Title deeds of the north pier", location=_STRONGROOM, metadata=extent)
        permits = old("Estates/Parking permits", location=_LOFT)
        close_as_of(work, permits, day_before(now, 4000))
        allocate(work, folder_target(folder_at(work, permits.path)), "EX-ROUTINE")
        contract = folder_at(work, "Finance/Contracts/Dredging of the inner basin").stamp.id
        set_medium(work, contract, Medium.HYBRID)
        set_home(work, contract, _STRONGROOM)


def _start_shredding(harbour: Harbour) -> None:
    officer = harbour.actor("olga")
    with harbour.read(officer) as work:
        estates = class_at(work, "Estates").stamp.id
    run_id = deciding.start_run(harbour, officer, estates).stamp.id
    deciding.confirm(harbour, officer, run_id)
    with harbour.write(officer) as work:
        run = deciding.confirm_again(work, run_id)
    carry_out(harbour, run)
