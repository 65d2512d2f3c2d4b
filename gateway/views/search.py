"""What a search finds, and saved searches."""

from collections.abc import Sequence

from pydantic import Field

from gateway.views.base import StampedView, View
from gateway.views.items import ItemView, item_values, item_views
from gateway.views.plan import ClassView, FolderView
from repository.search.choices import Kind, Order
from repository.search.results import Results
from repository.search.snippets import snippets_of
from repository.work import Work


class PieceView(View):
    text: str = Field(description="Plain text, which is not safe to use as HTML.")
    marked: bool


class ItemWithSnippet(ItemView):
    snippet: list[PieceView]


class SavedSearchView(StampedView):
    name: str
    query: str
    kind: Kind
    order: Order
    shared: bool
    parameters: list[str]


Found = ItemWithSnippet | ItemView | FolderView | ClassView


def found_views(work: Work, kind: Kind, results: Results, snippets: bool) -> Sequence[Found]:
    if kind is not Kind.ITEMS:
        return [(FolderView if kind is Kind.FOLDERS else ClassView).of(e) for e in results.items]
    views = item_views(work, results.items)
    if not snippets:
        return views
    passages = snippets_of(work, results.items, results.words)
    return [ItemWithSnippet.of(v, snippet=p) for v, p in zip(views, passages, strict=True)]


def found_values(work: Work, kind: Kind, results: Results, snippets: bool) -> Sequence[object]:
    """The same JSON as `found_views`. Making a view of each item would double the time it takes."""
    if kind is not Kind.ITEMS:
        return found_views(work, kind, results, snippets)
    found = item_values(work, results.items)
    if snippets:
        for each, pieces in zip(
            found, snippets_of(work, results.items, results.words), strict=True
        ):
            each["snippet"] = [piece._asdict() for piece in pieces]
    return found
