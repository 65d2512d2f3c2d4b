"""`reindex`, `check` and `jobs …`."""

from collections import Counter
from collections.abc import Callable
from dataclasses import asdict
from typing import TYPE_CHECKING, Annotated

import typer

from gateway.cli.output import JsonFlag, answer, complain
from gateway.cli.progress import progress_bar
from gateway.cli.session import reading, settings
from repository.errors import Damaged, Unreadable

if TYPE_CHECKING:
    from repository.store import Repository

app = typer.Typer(help="Background work, such as OCR, which `serve` does.", no_args_is_help=True)

Ids = Annotated[list[str] | None, typer.Argument(metavar="[ID]...", help="Default: every item.")]


def for_each_item(
    doing: str,
    ids: list[str] | None,
    as_json: bool,
    step: Callable[["Repository", str], tuple[bool, list[str]]],
) -> None:
    """`step` says whether it changed the item, and what is wrong with it."""
    from repository.records.items import all_item_ids, count_items
    from repository.work import Actor

    counts = Counter({"seen": 0, "changed": 0, "failed": 0})
    with settings().open_repository() as repository:
        with repository.read(Actor.operator()) as work:
            total = len(ids) if ids else count_items(work)
        with progress_bar(doing, lambda: total) as advance:
            for item_id in ids or all_item_ids(repository, Actor.operator()):
                try:
                    changed, faults = step(repository, item_id)
                except (Damaged, Unreadable) as error:
                    changed, faults = False, [str(error)]
                for fault in faults:
                    complain(f"{item_id}: {fault}")
                counts.update(seen=1, changed=changed, failed=bool(faults))
                advance(1)
    answer(as_json, counts, ", ".join(f"{number:,} {name}" for name, number in counts.items()))
    raise typer.Exit(counts["failed"] > 0)


def reindex(ids: Ids = None, as_json: JsonFlag = False) -> None:
    """Derive text again with today's readers. Originals and fixed metadata are not touched."""
    from connectors.upkeep import text
    from repository.work import Actor

    def step(repository: "Repository", item_id: str) -> tuple[bool, list[str]]:
        return text.reindex(repository, Actor.operator(), settings().limits, item_id), []

    for_each_item("Reading", ids, as_json, step)


def check(ids: Ids = None, as_json: JsonFlag = False) -> None:
    """Check fixity, format and viruses again. Only a new outcome or tool adds an event."""
    from connectors.upkeep.checking import check_again
    from repository.work import Actor

    def step(repository: "Repository", item_id: str) -> tuple[bool, list[str]]:
        preparer = settings().preparer(repository)
        faults, new = check_again(repository, Actor.operator(), preparer, item_id)
        return bool(new), faults

    for_each_item("Checking", ids, as_json, step)


@app.command("list")
def list_all(as_json: JsonFlag = False) -> None:
    """List the jobs that are waiting."""
    from repository.jobs.queue import JobKind, waiting_jobs

    with reading() as work:
        for job in waiting_jobs(work, list(JobKind)):
            fields = asdict(job) | {"run_at": f"{job.run_at:%Y-%m-%dT%H:%M:%SZ}"}
            answer(as_json, fields, job.kind, job.subject, job.last_error or "Waiting.")


@app.command()
def run(as_json: JsonFlag = False) -> None:
    """Run every waiting job now, and what `serve` does as time passes."""
    from gateway.chores.runner import all_chores
    from gateway.jobs import JobRunner
    from repository.work import Actor

    counts = Counter({"done": 0, "failed": 0})
    with settings().open_repository() as repository:
        for chore in all_chores():
            chore.run(repository, settings())
        for job, error in JobRunner(repository, settings(), Actor.operator()).run(only_due=False):
            counts["failed" if error else "done"] += 1
            if error:
                complain(f"{job.kind} {job.subject}: {error}")
    answer(as_json, counts, f"{counts['done']:,} done, {counts['failed']:,} failed")
    raise typer.Exit(counts["failed"] > 0)


def add_commands(root: typer.Typer) -> None:
    root.command()(check)
    root.command()(reindex)
    root.add_typer(app, name="jobs")
