"""The harbour's paper on the move: a loan that is overdue, an order, and a reminder."""

from collections.abc import Callable, Iterator
from datetime import datetime, timedelta
from functools import partial

from gateway.demo.harbour import Harbour
from gateway.demo.story import day_before
from repository.circulation.lending import check_out
from repository.circulation.requests import Kind, ask_for
from repository.fileplan.folders import folder_at


def circulation_happenings(
    harbour: Harbour, now: datetime
) -> Iterator[tuple[datetime, Callable[[], None]]]:
    yield day_before(now, 5), partial(_lend_the_deeds, harbour)


def _lend_the_deeds(harbour: Harbour) -> None:
    with harbour.acting("olga") as work:
        deeds = folder_at(work, "Estates/Title deeds of the north pier").stamp.id
        soon = work.today + timedelta(days=2)
        check_out(work, deeds, user="uma", due_on=soon, note="For the surveyor")
    with harbour.acting("mei") as work:
        ask_for(work, Kind.ORDER, deeds, note="To my office, please")
        contract = folder_at(work, "Finance/Contracts/Dredging of the inner basin").stamp.id
        ask_for(work, Kind.REMINDER, contract, on=soon, note="Check the final survey")
