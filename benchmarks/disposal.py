"""Destroys growing numbers of records. The cost must grow no faster than they do.

    python benchmarks/disposal.py [RECORDS...]

The default sizes are 1,000 and 10,000, in one folder and in folders of 50. It compares the
elapsed time of the command that carries a run out, on SQLite, less what any command takes to
start. It fails if a record costs more than 1.2 times as much in the largest run as in the one
before, or if memory grows by more than half.
"""

import random
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from measure import PRODUCT, machine, run

from connectors.formats import Found, Limits, read_capture
from repository.disposal.deciding import confirm, start_run
from repository.fileplan.classes import class_at
from repository.fileplan.closing import close_folder
from repository.fileplan.folders import create_folder
from repository.intake import Arrival, Origin, Route, stage, take_in
from repository.records.items import count_items
from repository.retention.allocation import allocate
from repository.retention.model import Action, Stage, Terms, Trigger
from repository.retention.schedules import define_schedule
from repository.retention.targets import class_target
from repository.storage.blob import Blob
from repository.storage.schema import in_groups
from repository.store import Location, Repository
from repository.work import Actor

ALLOWED_GROWTH = 1.2
ALLOWED_MEMORY = 1.5
OPERATOR = Actor.operator()
SHAPES = {"one folder": sys.maxsize, "folders of 50": 50}


def arrival(store: Repository, number: int, folder_id: str) -> Arrival:
    draw = random.Random(number)
    body = " ".join(f"w{int(draw.paretovariate(0.3)) % 50_000}" for _ in range(300))
    message = f"From: a@example.test\nSubject: Case {number}\nMessage-ID: <{number}@x>\n\n{body}"
    capture = read_capture(Found(Blob(message.encode()), "", is_message=True), Limits())
    origin = Origin(Route.IMPORT, str(number))
    return Arrival(staged=stage(store.content, capture), origin=origin, folder_id=folder_id)


def prepare(data: Path, records: int, in_each: int) -> str:
    """The id of a run that has been confirmed once."""
    with Repository(Location(data)) as store, store.write(OPERATOR) as work:
        for numbers in in_groups(range(records), in_each):
            folder_id = create_folder(work, f"Cases/From {numbers[0]}").stamp.id
            for batch in in_groups(numbers):
                take_in(work, [arrival(store, each, folder_id) for each in batch])
            close_folder(work, folder_id)
        terms = Terms("NOW", "At once", Trigger.FOLDER_CLOSED, (Stage(Action.DESTROY, 0),))
        allocate(work, class_target(class_at(work, "Cases")), define_schedule(work, terms).code, "")
    with Repository(Location(data)) as store:
        return confirm(store, OPERATOR, start_run(store, OPERATOR).stamp.id).stamp.id


def cost(records: int, in_each: int) -> tuple[float, float]:
    """Seconds, and megabytes."""
    with tempfile.TemporaryDirectory() as directory:
        data = Path(directory)
        # In a process of its own, since a child's peak memory starts from its parent's.
        with ProcessPoolExecutor(1) as pool:
            run_id = pool.submit(prepare, data, records, in_each).result()
        idle = min(run(*PRODUCT, "disposal", "resume", data=data).seconds for _ in range(3))
        busy = run(*PRODUCT, "disposal", "confirm", run_id, "--again", data=data)
        with Repository(Location(data)) as store, store.read(OPERATOR) as work:
            if count_items(work):
                sys.exit("The run left records behind.")
    return busy.seconds - idle, busy.megabytes


def main() -> None:
    sizes, failed = sorted(map(int, sys.argv[1:])) or [1_000, 10_000], False
    print(machine())
    for shape, in_each in SHAPES.items():
        costs = [cost(size, in_each) for size in sizes]
        for size, (seconds, megabytes) in zip(sizes, costs, strict=True):
            print(f"{size:>8,} records  {shape:<14} {seconds:7.2f} s  {megabytes:5.0f} MB")
        if len(sizes) > 1:
            time, memory = (new / old for new, old in zip(costs[-1], costs[-2], strict=True))
            print(f"{shape}: time {time:.1f}×, memory {memory:.2f}×")
            failed |= time > ALLOWED_GROWTH * sizes[-1] / sizes[-2] or memory > ALLOWED_MEMORY
    if failed:
        sys.exit("The cost grew faster than the number of records.")


if __name__ == "__main__":
    main()
