"""What the add-ins' pane asks before anything is filed. None of it stores a message."""

from typing import Annotated

from fastapi import Query
from pydantic import AwareDatetime, Field

from connectors.formats import media_types
from connectors.own_mail import CATEGORY
from gateway.api.routing import Body, api_router
from gateway.http.caller import Calling
from gateway.views.addins import PaneView, PlaceView, PreviewView
from gateway.views.suggestions import SuggestionView
from repository.access.markings import get_markings
from repository.access.tokens import revoke_token
from repository.capture import Description, Person, Text, Transmission
from repository.fileplan.folders import list_folders
from repository.suggestions import shortcuts
from repository.suggestions.unsaved import folders_holding, suggest_for_unsaved
from repository.text import one_line, storable
from repository.work import Permission

router = api_router("Add-in")

_FOLDERS_OFFERED = 30


class Party(Body):
    name: str = ""
    address: str = ""

    def person(self) -> Person:
        return Person(one_line(self.name) or None, one_line(self.address) or None)


class Glimpse(Body):
    title: str = Field("", max_length=2000)
    text: str = Field("", max_length=50_000)
    is_message: bool = False
    message_id: str = ""
    references: list[str] = Field([], max_length=100)
    sender: Party | None = None
    recipients: list[Party] = Field([], max_length=100)
    dated: AwareDatetime | None = None

    def described(self) -> Description:
        message = Transmission(
            subject=one_line(self.title),
            message_id=one_line(self.message_id) or None,
            sender=self.sender.person() if self.sender else None,
            to=tuple(each.person() for each in self.recipients),
            sent=self.dated,
            references=tuple(map(one_line, self.references)),
        )
        return Description(
            title=one_line(self.title),
            author=str(message.sender) if message.sender else None,
            dated=self.dated,
            filename="",
            media_type=media_types.MESSAGE if self.is_message else "application/octet-stream",
            size=0,
            sha256="",
            message=message if self.is_message else None,
        )


@router.get("/add-in/pane")
def describe_pane(caller: Calling) -> PaneView:
    with caller.read() as work:
        work.require(Permission.CAPTURE)
        markings = get_markings(work).open_to(caller.actor)
    return PaneView(user=caller.actor.name, markings=markings, category=CATEGORY)


@router.get("/add-in/folders")
def folders_for_pane(
    caller: Calling, q: Annotated[str, Query(max_length=1000)] = ""
) -> list[PlaceView]:
    """Open folders that match `q`. Without it, the recent and favourite ones come first."""
    with caller.read() as work:
        first = [] if q else shortcuts.recent_folders(work) + shortcuts.open_favourites(work)
        found = first + list_folders(work, containing=q, only_open=True, limit=_FOLDERS_OFFERED)
    return [PlaceView.of(each) for each in {each.stamp.id: each for each in found}.values()]


@router.post("/add-in/preview")
def preview_for_pane(caller: Calling, body: Glimpse) -> PreviewView:
    """Suggestions, and where the message is filed already."""
    with caller.read() as work:
        suggested = suggest_for_unsaved(work, body.described(), Text(storable(body.text)))
        holders = folders_holding(work, one_line(body.message_id)) if body.message_id else []
    return PreviewView(
        suggestions=[
            SuggestionView.of(each, folder_id=each.folder.stamp.id, path=each.folder.path)
            for each in suggested
        ],
        filed_in=[PlaceView.of(each) for each in holders],
    )


@router.delete("/add-in/tokens/{token_id}", status_code=204)
def sign_out_of_pane(caller: Calling, token_id: str) -> None:
    with caller.write() as work:
        revoke_token(work, token_id)
