"""`record …`: moving, copying and relating records."""

from enum import StrEnum
from typing import Annotated

import typer

from gateway.cli.output import JsonFlag, answer, note
from gateway.cli.session import reading, writing

app = typer.Typer(help="Move, copy and relate records.", no_args_is_help=True)

ItemId = Annotated[str, typer.Argument(metavar="ID")]
OtherId = Annotated[str, typer.Argument(metavar="OTHER_ID")]
Source = Annotated[str, typer.Option("--from", metavar="FOLDER_PATH")]
Reason = Annotated[str, typer.Option(help="Why. It is kept in the history.")]


class Linking(StrEnum):
    SEE_ALSO = "see-also"
    SUPERSEDED_BY = "superseded-by"
    SUPERSEDES = "supersedes"


@app.command()
def move(
    item_ids: Annotated[list[str], typer.Argument(metavar="ID...")],
    source: Source,
    to: Annotated[str, typer.Option(metavar="FOLDER_PATH")],
    reason: Reason,
    part: Annotated[
        int | None, typer.Option(min=1, max=1_000_000, help="A part that has been reopened.")
    ] = None,
    as_json: JsonFlag = False,
) -> None:
    """Move records to another folder or part: all of them, or none."""
    from gateway.views.items import item_views
    from repository.fileplan.folders import folder_at
    from repository.records.moving import move_records

    with writing() as work:
        old, new = folder_at(work, source), folder_at(work, to)
        moved = move_records(work, item_ids, old.stamp.id, new.stamp.id, reason, part=part)
        views = item_views(work, moved)
    for view in views:
        answer(as_json, view, f"Moved '{view.title}' to {new.path}.")


@app.command("take-out")
def take_out(item_id: ItemId, source: Source, reason: Reason, as_json: JsonFlag = False) -> None:
    """Take a record out of one of its folders. It must be in another."""
    from gateway.views.items import item_views
    from repository.fileplan.folders import folder_at
    from repository.records.moving import remove_placement

    with writing() as work:
        folder = folder_at(work, source)
        [view] = item_views(work, [remove_placement(work, item_id, folder.stamp.id, reason)])
    answer(as_json, view, f"Took '{view.title}' out of {folder.path}.")


@app.command()
def copy(
    item_id: ItemId,
    to: Annotated[
        str | None, typer.Option(metavar="FOLDER_PATH", help="File a controlled copy here.")
    ] = None,
    title: Annotated[str | None, typer.Option(help="A title for the copy.")] = None,
    reason: Reason = "",
    as_json: JsonFlag = False,
) -> None:
    """Copy a record to a new document in the shared inbox, or to another folder."""
    from gateway.views.items import item_views
    from repository.fileplan.folders import folder_at
    from repository.intake.copies import copy_record

    with writing() as work:
        folder_id = None if to is None else folder_at(work, to).stamp.id
        made = copy_record(work, item_id, folder_id=folder_id, title=title, reason=reason)
        [view] = item_views(work, [made])
    answer(as_json, view, view.id, view.title)


@app.command()
def copies(item_id: ItemId, as_json: JsonFlag = False) -> None:
    """List the copies made from an item, and the other items that hold its bytes."""
    from gateway.views.records import copy_views
    from repository.records.items import get_item
    from repository.records.lookalikes import copies_of

    with reading() as work:
        views = copy_views(work, copies_of(work, get_item(work, item_id)))
    for view in views:
        answer(as_json, view, view.kind, view.item.id, view.item.title)


@app.command()
def link(
    item_id: ItemId,
    relation: Linking,
    other_id: OtherId,
    reason: Reason = "",
    as_json: JsonFlag = False,
) -> None:
    """Refer from one item to another, or mark a record as superseded."""
    from gateway.views.records import link_views
    from repository.records.links import Relation, link_items

    with writing() as work:
        [view] = link_views(work, [link_items(work, item_id, Relation(relation), other_id, reason)])
    answer(as_json, view, view.relation, view.item.id, view.item.title)


@app.command()
def unlink(item_id: ItemId, relation: Linking, other_id: OtherId, reason: Reason = "") -> None:
    """Remove a link from both of its ends."""
    from repository.records.links import Relation, unlink_items

    with writing() as work:
        unlink_items(work, item_id, Relation(relation), other_id, reason)
    note("The link has been removed.")


@app.command()
def links(item_id: ItemId, as_json: JsonFlag = False) -> None:
    """List an item's links."""
    from gateway.views.records import link_views
    from repository.records.items import get_item
    from repository.records.links import links_of

    with reading() as work:
        views = link_views(work, links_of(work, get_item(work, item_id)))
    for view in views:
        answer(as_json, view, view.relation, view.item.id, view.item.title)


def add_commands(root: typer.Typer) -> None:
    root.add_typer(app, name="record")
