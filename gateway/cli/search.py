"""`search`, and `searches` for the saved ones."""

from typing import TYPE_CHECKING, Annotated

import typer

from gateway.cli.output import JsonFlag, answer, note, show, show_json
from gateway.cli.plan_options import paper_words
from gateway.cli.session import reading, writing
from repository.search.choices import Kind, Order

if TYPE_CHECKING:
    from repository.search.results import Results, Search
    from repository.work import Work

_PAGE = 500

Query = Annotated[str, typer.Argument(help='Such as: from:ana "signed offer". "" matches all.')]
KindOption = Annotated[Kind, typer.Option(help="What to look for.")]
OrderOption = Annotated[Order, typer.Option(help="What comes first.")]
Limit = Annotated[int, typer.Option(min=1, metavar="N", help="Show at most this many.")]
Count = Annotated[bool, typer.Option("--count", help="Print only the exact number.")]
Snippets = Annotated[bool, typer.Option("--snippets", help="Show where each item matched.")]
WithFolders = Annotated[
    bool, typer.Option("--with-folders", help="List the folders that match before the items.")
]

searches = typer.Typer(help="The saved searches that everybody has.", no_args_is_help=True)


def _show_json(work: "Work", kind: Kind, page: "Results", snippets: bool) -> None:
    from gateway.views.search import found_views

    for view in found_views(work, kind, page, snippets):
        show_json(view)


def _show_lines(work: "Work", kind: Kind, page: "Results", snippets: bool) -> None:
    from repository.search.snippets import snippets_of

    for each in page.items:
        if kind is not Kind.ITEMS:
            show(each.stamp.id, each.path, *(paper_words(each) if kind is Kind.FOLDERS else ()))
            continue
        day = (each.dated or each.stamp.created_at).date()
        show(each.stamp.id, day, each.state, each.author or "-", each.title)
        if snippets and (pieces := snippets_of(work, [each], page.words)[0]):
            show("".join(f"[{text}]" if marked else text for text, marked in pieces), indent=4)


def _list(
    work: "Work", asked: "Search", order: Order, limit: int, *, snippets: bool, as_json: bool
) -> tuple[int, int]:
    """How many were shown, and how many match."""
    from repository.search import results

    shown, after = 0, None
    while True:
        page = results.search(
            work, asked, order=order, limit=min(_PAGE, limit - shown), after=after
        )
        (_show_json if as_json else _show_lines)(work, asked.kind, page, snippets)
        shown, after = shown + len(page.items), page.next_after
        if after is None or shown == limit:
            return shown, page.total


def _report(
    work: "Work", asked: list["Search"], order: Order, limit: int, *, snippets: bool, as_json: bool
) -> None:
    """`limit` is for each of the searches."""
    counts = [_list(work, each, order, limit, snippets=snippets, as_json=as_json) for each in asked]
    shown, total = map(sum, zip(*counts, strict=True))
    if shown < total:
        note(f"These are the first {shown:,} of {total:,}. Use --limit for more.")
    elif not shown:
        note("Nothing was found.")


def search(
    query: Query,
    *,
    kind: KindOption = Kind.ITEMS,
    order: OrderOption = Order.CAPTURED,
    limit: Limit = 50,
    count: Count = False,
    snippets: Snippets = False,
    with_folders: WithFolders = False,
    as_json: JsonFlag = False,
) -> None:
    """Find items by their content and metadata, or folders or classes by theirs."""
    from repository.search.results import Search, count_matches

    asked = [Search(query, kind)]
    if with_folders and kind is not Kind.FOLDERS:
        asked.insert(0, Search(query, Kind.FOLDERS))
    with reading() as work:
        if count:
            show(sum(count_matches(work, each) for each in asked))
        else:
            _report(work, asked, order, limit, snippets=snippets, as_json=as_json)


@searches.command("list")
def list_searches(as_json: JsonFlag = False) -> None:
    """List them, with their queries."""
    from gateway.views.search import SavedSearchView
    from repository.search.saved import list_saved

    with reading() as work:
        for each in list_saved(work):
            answer(as_json, SavedSearchView.of(each), each.name, each.query)


@searches.command()
def save(
    name: str, query: Query, kind: KindOption = Kind.ITEMS, order: OrderOption = Order.CAPTURED
) -> None:
    """Save a search for everybody. It may have parameters, as in from:{sender}."""
    from repository.search.saved import save_search

    with writing() as work:
        save_search(work, name, query, kind=kind, order=order, shared=True)


@searches.command()
def run(
    name: str,
    values: Annotated[list[str] | None, typer.Argument(metavar="[PARAMETER=VALUE]...")] = None,
    *,
    limit: Limit = 50,
    count: Count = False,
    snippets: Snippets = False,
    as_json: JsonFlag = False,
) -> None:
    """Run a saved search."""
    from repository.search.results import count_matches
    from repository.search.saved import get_saved

    with reading() as work:
        saved = get_saved(work, name)
        asked = saved.given({k: v for k, _, v in (each.partition("=") for each in values or ())})
        if count:
            show(count_matches(work, asked))
        else:
            _report(work, [asked], saved.order, limit, snippets=snippets, as_json=as_json)


@searches.command()
def remove(name: str) -> None:
    """Delete a saved search."""
    from repository.search.saved import delete_saved

    with writing() as work:
        delete_saved(work, name)


@searches.command()
def rebuild() -> None:
    """Build the full-text index again, on whichever engine is in use."""
    from repository.search.engines import rebuild_index

    with writing() as work:
        rebuild_index(work)


def add_commands(root: typer.Typer) -> None:
    root.command()(search)
    root.add_typer(searches, name="searches")
