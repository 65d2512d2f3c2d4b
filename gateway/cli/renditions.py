"""`rendition …`."""

import sys
from collections import Counter
from typing import Annotated

import typer

from gateway.cli.output import JsonFlag, answer, complain
from gateway.cli.progress import progress_bar
from gateway.cli.session import reading, settings
from repository.errors import Damaged

app = typer.Typer(help="PDF renditions of office files, by LibreOffice.", no_args_is_help=True)

ItemId = Annotated[str, typer.Argument(metavar="ID")]
Version = Annotated[int | None, typer.Option(metavar="N", min=1, help="Default: the latest.")]


@app.command()
def make(
    ids: Annotated[
        list[str] | None, typer.Argument(metavar="[ID]...", help="Default: every item.")
    ] = None,
    retry: Annotated[bool, typer.Option("--retry", help="Also those that failed before.")] = False,
    as_json: JsonFlag = False,
) -> None:
    """Make the renditions that items lack."""
    from connectors.viewing.renditions import make_renditions
    from repository.records.items import all_item_ids, count_items
    from repository.work import Actor

    counts, operator = Counter({"seen": 0, "made": 0, "failed": 0}), Actor.operator()
    with settings().open_repository() as repository:
        with repository.read(operator) as work:
            total = len(ids) if ids else count_items(work)
        with progress_bar("Converting", lambda: total) as advance:
            for item_id in ids or all_item_ids(repository, operator):
                try:
                    made = make_renditions(
                        repository, operator, settings().limits, item_id, retry=retry
                    )
                    faults = [f"{file.name}: {new.failure}." for file, new in made if new.failure]
                except Damaged as error:
                    made, faults = [], [str(error)]
                for fault in faults:
                    complain(f"{item_id}: {fault}")
                counts.update(seen=1, made=sum(not n.failure for _, n in made), failed=len(faults))
                advance(1)
    answer(as_json, counts, ", ".join(f"{number:,} {name}" for name, number in counts.items()))
    raise typer.Exit(counts["failed"] > 0)


@app.command("list")
def list_all(item_id: ItemId, version: Version = None, as_json: JsonFlag = False) -> None:
    """List an item's office files, and whether each has a rendition."""
    from connectors.viewing.renditions import list_renditions
    from gateway.views.viewing import RenditionView
    from repository.work import Actor

    with settings().open_repository() as repository:
        found = list_renditions(repository, Actor.operator(), settings().limits, item_id, version)
        for file, kept in found:
            state = (kept.failure or f"made by {kept.tool}") if kept else "not made"
            answer(as_json, RenditionView.of_file(file, kept), file.position, file.name, state)


@app.command()
def get(
    item_id: ItemId,
    component: Annotated[
        int, typer.Option(metavar="N", help="That of its Nth component, counting from 1.")
    ] = 0,
    version: Version = None,
) -> None:
    """Write a rendition to standard output."""
    from repository.renditions.keeping import download_rendition

    with reading() as work:
        download = download_rendition(work, item_id, component, version)
    sys.stdout.buffer.writelines(download.chunks)


def add_commands(root: typer.Typer) -> None:
    root.add_typer(app, name="rendition")
