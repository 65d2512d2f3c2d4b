"""Suggestions, filing many documents at once, and automatic filing."""

from datetime import datetime
from typing import Annotated

from fastapi import Query, Request
from pydantic import Field

from gateway.api.routing import Body, api_router, next_page
from gateway.http.caller import Calling
from gateway.http.failures import failure_of
from gateway.http.parameters import After, Limit
from gateway.views.base import View
from gateway.views.items import ItemView, item_views
from gateway.views.suggestions import SuggestionView, suggestion_views
from repository.errors import Invalid
from repository.records.items import get_item, inbox
from repository.suggestions import accepting, review, scopes, shortcuts
from repository.text import storable

router = api_router("Filing")


class SuggestedView(View):
    item: ItemView
    suggestions: list[SuggestionView]


class SuggestedPage(View):
    items: list[SuggestedView]
    total: int
    next: str | None


class ShortcutView(View):
    id: str
    title: str
    path: str


class ShortcutsView(View):
    favourites: list[ShortcutView]
    recent: list[ShortcutView]


class RefusalView(View):
    item_id: str
    status: int = Field(description="What a request for this item alone would have answered.")
    detail: str


class FiledView(View):
    filed: list[str] = Field(description="The ids of the items that were declared.")
    refused: list[RefusalView]


class AutomationView(View):
    all_sources: bool
    sources: dict[str, bool] = Field(description="The caller's sources, and which are chosen.")
    threshold: float | None = Field(description="Null while the caller's history supports none.")
    judged: int
    share: float


class GuessView(View):
    item: ItemView
    folder_id: str
    path: str
    confidence: float
    filed_at: datetime


class GuessPage(View):
    items: list[GuessView]
    total: int
    next: str | None


class Destination(Body):
    folder_id: str


class Choice(Destination):
    item_id: str


class Choices(Body):
    filings: list[Choice] = Field(min_length=1, max_length=accepting.MOST_ACCEPTED)


class Automating(Body):
    all_sources: bool = False
    sources: list[str] = Field([], max_length=1000)


class Confirming(Body):
    item_ids: list[str] = Field(min_length=1, max_length=accepting.MOST_ACCEPTED)


def _filed_view(filed: accepting.Filed) -> FiledView:
    return FiledView(
        filed=[record.stamp.id for record in filed.records],
        refused=[
            RefusalView.of(failure_of(e), item_id=storable(i)) for i, e in filed.refused.items()
        ],
    )


@router.get("/items/{item_id}/suggestions")
def suggestions_for_item(caller: Calling, item_id: str) -> list[SuggestionView]:
    """Up to three folders for a document, best first. A record has none."""
    with caller.read() as work:
        return suggestion_views(work, [get_item(work, item_id)])[0]


@router.get("/filing/suggestions")
def suggestions_for_inbox(
    request: Request,
    caller: Calling,
    limit: Annotated[int, Query(ge=1, le=accepting.MOST_ACCEPTED)] = 50,
    after: After = None,
) -> SuggestedPage:
    """The caller's inbox, newest first, with the suggestions for each document."""
    with caller.read() as work:
        page = inbox(work, limit=limit, after=after)
        pairs = zip(item_views(work, page.items), suggestion_views(work, page.items), strict=True)
        found = [SuggestedView(item=item, suggestions=offered) for item, offered in pairs]
    return SuggestedPage(items=found, total=page.total, next=next_page(request, page.next_after))


@router.get("/filing/folders")
def filing_shortcuts(caller: Calling) -> ShortcutsView:
    """The favourite and recently used folders that the caller may file into."""
    with caller.read() as work:
        return ShortcutsView(
            favourites=list(map(ShortcutView.of, shortcuts.open_favourites(work))),
            recent=list(map(ShortcutView.of, shortcuts.recent_folders(work))),
        )


@router.post("/filing/accept")
def file_many(caller: Calling, body: Choices) -> FiledView:
    """Declare each document into its folder. One that is refused holds back no other."""
    choices = {each.item_id: each.folder_id for each in body.filings}
    if len(choices) < len(body.filings):
        raise Invalid("Name each document only once.")
    return _filed_view(accepting.file_each(caller.repository, caller.actor, choices))


@router.post("/items/{item_id}/thread/declare")
def file_thread(caller: Calling, item_id: str, body: Destination) -> FiledView:
    """Declare a message, and the others of its thread that are still documents."""
    filed = accepting.file_thread(caller.repository, caller.actor, item_id, body.folder_id)
    return _filed_view(filed)


@router.get("/filing/automatic")
def get_automatic_filing(caller: Calling) -> AutomationView:
    with caller.read() as work:
        return AutomationView.of(scopes.automation_of(work))


@router.put("/filing/automatic")
def set_automatic_filing(caller: Calling, body: Automating) -> AutomationView:
    """Choose the sources whose new captures may be filed for the caller."""
    with caller.write() as work:
        return AutomationView.of(scopes.set_automation(work, body.all_sources, body.sources))


@router.get("/filing/review")
def list_automatic_filings(
    request: Request, caller: Calling, limit: Limit = 50, after: After = None
) -> GuessPage:
    """What was filed for the caller and awaits their review, newest first."""
    with caller.read() as work:
        page, guesses = review.to_review(work, limit=limit, after=after)
        found = [
            GuessView.of(each, item=item, folder_id=each.folder.stamp.id, path=each.folder.path)
            for each, item in zip(guesses, item_views(work, page.items), strict=True)
        ]
    return GuessPage(items=found, total=page.total, next=next_page(request, page.next_after))


@router.post("/filing/review/confirm", status_code=204)
def confirm_automatic_filings(caller: Calling, body: Confirming) -> None:
    with caller.write() as work:
        review.confirm(work, body.item_ids)


@router.post("/filing/review/{item_id}/correct")
def correct_automatic_filing(caller: Calling, item_id: str, body: Destination) -> ItemView:
    """Move a record that was filed for the caller to where it belongs."""
    with caller.write() as work:
        return item_views(work, [review.correct(work, item_id, body.folder_id)])[0]
