"""Finds what is due in file plans of growing size. The cost must grow no faster than they do.

    python benchmarks/retention.py [FOLDERS...]

The default sizes are 10,000 and 100,000. It fails if the largest plan costs more than 1.2 times as
much for each folder as the one before, or needs more than 1.5 times the memory. It measures
elapsed time and the peak of Python's own memory, on SQLite, as a records manager.
"""

import sys
import tempfile
import time
import tracemalloc
from datetime import UTC, datetime, timedelta
from pathlib import Path

from measure import machine

from connectors.plan_sheets import import_sheet
from repository.access.users import actor_for, add_user
from repository.fileplan.classes import class_at
from repository.retention.allocation import allocate
from repository.retention.due import find_due
from repository.retention.external import define_event, notify_event
from repository.retention.model import Action, Stage, Terms, Trigger
from repository.retention.schedules import define_schedule
from repository.retention.targets import class_target
from repository.store import Location, Repository
from repository.work import Actor
from repository.work.installation import Institution

ALLOWED_GROWTH, ALLOWED_MEMORY = 1.2, 1.5
#: A branch of the plan for each. Two years on, all but the last are due.
SCHEDULES = (
    Terms("Cases", "Cases", Trigger.FOLDER_OPENED, (Stage(Action.REVIEW, 12),)),
    Terms("Logs", "Logs", Trigger.PART_OPENED, (Stage(Action.DESTROY, 6),)),
    Terms("Leases", "Leases", Trigger.EVENT, (Stage(Action.TRANSFER, 18),), event="Ended"),
    Terms("Staff", "Staff", Trigger.FOLDER_CLOSED, (Stage(Action.DESTROY, 84),)),
)
OPERATOR = Actor.operator()


def build(store: Repository, each: int) -> Actor:
    """`each` folders under every schedule, in classes of 100."""
    paths = (f"{terms.code}/Set {n // 100}/{n}" for n in range(each) for terms in SCHEDULES)
    import_sheet(store, OPERATOR, "\nfolder,".join(["Type,Path", *paths]).encode())
    with store.write(OPERATOR) as work:
        define_event(work, "Ended")
        notify_event(work, "Ended", work.now.date(), None)
        for terms in SCHEDULES:
            define_schedule(work, terms)
            allocate(work, class_target(class_at(work, terms.code)), terms.code)
        return actor_for(work, add_user(work, "mia", ["records-manager"]))


def measure(folders: int) -> tuple[float, float]:
    """The best of three times in seconds, and the peak memory in megabytes."""
    ahead, each = timedelta(), folders // len(SCHEDULES)
    with (
        tempfile.TemporaryDirectory() as directory,
        Repository(
            Location(Path(directory)),
            Institution("XMP", "Registry"),
            lambda: datetime.now(UTC) + ahead,
        ) as store,
    ):
        manager = build(store, each)
        ahead = timedelta(days=731)

        def once() -> float:
            started = time.perf_counter()
            with store.read(manager) as work:
                assert sum(1 for _ in find_due(work)) == 3 * each
            return time.perf_counter() - started

        seconds = min(once() for _ in range(3))
        tracemalloc.start()
        once()
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
    return seconds, peak / 1e6


def main() -> None:
    sizes = sorted(map(int, sys.argv[1:])) or [10_000, 100_000]
    print(machine())
    costs = []
    for size in sizes:
        seconds, megabytes = measure(size)
        print(f"{size:>9,} folders: {seconds:7.2f} s, {megabytes:6.1f} MB")
        costs.append((seconds / size, megabytes))
    if len(costs) > 1:
        growth, memory = (large / small for small, large in zip(*costs[-2:], strict=True))
        print(f"Time for each folder: {growth:.2f} times as much. Memory: {memory:.2f} times.")
        if growth > ALLOWED_GROWTH or memory > ALLOWED_MEMORY:
            sys.exit("The cost grows faster than it may.")


if __name__ == "__main__":
    main()
