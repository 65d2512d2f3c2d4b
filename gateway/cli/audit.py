"""`verify` and `audit …`."""

from dataclasses import asdict
from typing import Annotated

import typer

from gateway.cli.output import JsonFlag, answer, show, show_json
from gateway.cli.progress import progress_bar
from gateway.cli.session import reading, settings

app = typer.Typer(help="The audit trail.", no_args_is_help=True)


def verify(as_json: JsonFlag = False) -> None:
    """Check all content, fixed metadata and the audit trail, and name whatever is wrong."""
    from repository.audit.verify import verify
    from repository.records.items import count_items
    from repository.work import Actor

    with settings().open_repository() as repository:

        def total() -> int:
            with repository.read(Actor.operator()) as work:
                return count_items(work)

        with progress_bar("Verifying", total) as advance:
            result = verify(repository, repository.checkpoints, Actor.operator(), advance)
    for fault in result.faults:
        answer(as_json, {"fault": fault}, fault)
    checked = {"items": result.items, "events": result.events, "checkpoints": result.checkpoints}
    if as_json:
        show_json(checked | {"faults": len(result.faults)})
    else:
        verdict = f"FAILED with {len(result.faults):,} faults" if result.faults else "Verified"
        show(f"{verdict}: {', '.join(f'{number:,} {name}' for name, number in checked.items())}.")
    raise typer.Exit(bool(result.faults))


@app.command("list")
def list_all(
    item: Annotated[str | None, typer.Option(metavar="ID", help="Only this item's.")] = None,
    as_json: JsonFlag = False,
) -> None:
    """List events, oldest first."""
    from gateway.views.administration import EventView
    from repository.audit.trail import list_events

    with reading() as work:
        after = 0
        while events := list_events(work, item_id=item, after=after, limit=2000):
            for event in events:
                when, what = f"{event.at:%Y-%m-%d %H:%M:%S}Z", event.action.wording
                line = (event.sequence, when, event.actor, what, event.object_name or "")
                answer(as_json, EventView.of(event), *line)
            after = events[-1].sequence


@app.command()
def checkpoint(as_json: JsonFlag = False) -> None:
    """Sign the trail as it stands. Keep a copy of the JSON form away from this machine."""
    with settings().open_repository() as repository:
        signed = repository.checkpoint()
    answer(
        as_json, asdict(signed), f"Signed the trail up to event {signed.sequence}: {signed.hash}"
    )


def add_commands(root: typer.Typer) -> None:
    root.command()(verify)
    root.add_typer(app, name="audit")
