"""`search` and `get`."""

import sys
from typing import Annotated

import typer

from gateway.cli.output import JsonFlag, answer, note, show
from gateway.cli.session import reading

_PAGE = 500


def search(
    query: Annotated[str, typer.Argument(help='Words, "phrases" and prefixes*. "" matches all.')],
    limit: Annotated[int, typer.Option(min=1, metavar="N", help="Show at most this many.")] = 50,
    count: Annotated[bool, typer.Option("--count", help="Print only the exact number.")] = False,
    as_json: JsonFlag = False,
) -> None:
    """Find items by their text, their components' text, their title or their people."""
    from gateway.views.items import item_views
    from repository.search.results import count_matches, search

    with reading() as work:
        if count:
            show(count_matches(work, query))
            return
        shown, after = 0, None
        while True:
            page = search(work, query, limit=min(_PAGE, limit - shown), after=after)
            for item in item_views(work, page.items):
                day = (item.dated or item.created_at).date()
                answer(as_json, item, item.id, day, item.state, item.author or "-", item.title)
            shown, after = shown + len(page.items), page.next_after
            if after is None or shown == limit:
                break
        if shown < page.total:
            note(f"These are the newest {shown:,} of {page.total:,}. Use --limit for more.")


def get(
    item_id: Annotated[str, typer.Argument(metavar="ID")],
    component: Annotated[
        int | None, typer.Option(metavar="N", help="Its Nth component instead, counting from 1.")
    ] = None,
) -> None:
    """Write an item's original bytes to standard output."""
    from repository.records.downloads import download_component, download_original

    with reading() as work:
        if component is None:
            download = download_original(work, item_id)
        else:
            download = download_component(work, item_id, component)
    sys.stdout.buffer.writelines(download.chunks)


def add_commands(root: typer.Typer) -> None:
    root.command()(search)
    root.command()(get)
