"""`delete …` and `stub …`: an administrator's deletion, and what remains afterwards."""

import math
import os
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from gateway.cli.output import JsonFlag, answer, note
from gateway.cli.records import ItemId, Reason
from gateway.cli.session import reading, settings, writing
from repository.errors import Conflict

if TYPE_CHECKING:
    from repository.work import Work

delete = typer.Typer(help="Erase things for good, outside disposal.", no_args_is_help=True)
stub = typer.Typer(help="What remains of destroyed things.", no_args_is_help=True)

_BEFORE = typer.Option(formats=["%Y-%m-%d"], metavar="DAY", help="Destroyed before this day.")


@contextmanager
def _erasing() -> Iterator["Work"]:
    from repository.erasure.scrubbing import erasing
    from repository.work import Actor

    with settings().open_repository() as store, erasing(store, Actor.operator(), math.inf) as work:
        yield work


@delete.command()
def item(item_id: ItemId, reason: Reason) -> None:
    """Erase a record or a document."""
    from repository.erasure.deleting import delete_item

    with _erasing() as work:
        gone = delete_item(work, item_id, reason)
    note(f"Deleted '{gone.title}'.")


@delete.command()
def folder(
    path: Annotated[str, typer.Argument(metavar="FOLDER_PATH")],
    reason: Reason,
    part: Annotated[int | None, typer.Option(min=1, help="Only this part.")] = None,
    paper_destroyed: Annotated[
        bool, typer.Option("--paper-destroyed", help="Confirm that its paper has gone.")
    ] = False,
) -> None:
    """Erase a folder and all that is in it. A record that is also in another stays there."""
    from repository.erasure.deleting import delete_folder
    from repository.fileplan.folders import folder_at

    with _erasing() as work:
        folder_id = folder_at(work, path).stamp.id
        gone = delete_folder(work, folder_id, reason, part=part, paper_destroyed=paper_destroyed)
    note(f"Deleted part {part} of {gone.path}." if part else f"Deleted {gone.path}.")


@delete.command()
def finish() -> None:
    """Remove the traces of an erasure that was cut short. `serve` does this by itself."""
    from repository.erasure.scrubbing import scrub

    with settings().open_repository() as repository:
        if not scrub(repository):
            raise Conflict("A long read keeps erased words on disk. Try again when it has ended.")
    note("No trace of anything erased is waiting to be removed.")


@stub.command("list")
def list_all(before: Annotated[datetime | None, _BEFORE] = None, as_json: JsonFlag = False) -> None:
    """List the stubs."""
    from gateway.views.stubs import StubView
    from repository.stubs.stub import all_stubs

    with reading() as work:
        for each in all_stubs(work, before=before and before.date()):
            told = (each.destroyed_at.date(), each.way, each.kind, each.title, each.reason)
            answer(as_json, StubView.of(each), each.id, *told)


@stub.command("delete")
def delete_old(
    before: Annotated[datetime, _BEFORE],
    archive: Annotated[
        Path | None, typer.Option(metavar="FILE", help="First write them to this new file.")
    ] = None,
    as_json: JsonFlag = False,
) -> None:
    """Delete old stubs."""
    from gateway.views.stubs import StubView
    from repository.storage.files import disk_errors, sync_directory, write_synced
    from repository.stubs.stub import all_stubs, delete_stubs

    if archive and os.path.lexists(archive):
        raise Conflict(f"{archive} exists already. Name a new file.")
    with writing() as work:
        if archive:
            old = all_stubs(work, before=before.date())
            with disk_errors(f"write {archive}"):
                write_synced(
                    archive, (f"{StubView.of(s).model_dump_json()}\n".encode() for s in old)
                )
                sync_directory(archive.parent)
        count = delete_stubs(work, before.date())
    answer(as_json, {"deleted": count}, f"Stubs deleted: {count:,}.")


def add_commands(root: typer.Typer) -> None:
    root.add_typer(delete, name="delete")
    root.add_typer(stub, name="stub")
