"""Extracts: records that show part of another record."""

from typing import Any, Literal

from fastapi import Response
from pydantic import Field

from connectors.extracting.masks import Area, Masks, Passage, Place
from gateway.api.routing import Body, api_router
from gateway.http.caller import Calling
from gateway.http.extracts import extractor_for, sheets_for
from gateway.http.viewing import PageNumber, Position
from gateway.views.access import AccessBody
from gateway.views.extracts import FullPreviewView, WordView, word_views
from gateway.views.items import ItemView, item_views
from gateway.views.records import LinkView, link_views
from repository.extracts.drafting import Wishes
from repository.extracts.keeping import extracts_of

router = api_router("Extracts")


class MaskedArea(Body):
    """Its edges are in hundredths of the page as it is shown, from the top left corner."""

    component: int = Field(0, ge=0)
    page: int = Field(ge=1)
    left: float = 0
    top: float = 0
    right: float = 100
    bottom: float = 100


class MaskedPassage(Body):
    start: str = Field(description="Its first words, which must be in one place only.")
    end: str = Field("", description="Its last words, unless `start` is all of it.")


class NewExtract(Body):
    folder_id: str
    reason: str
    components: list[int] = Field([0], description="The files that go in. 0 is the record's own.")
    phrases: list[str] = Field([], description="Masked wherever they occur.")
    whole_words: bool = False
    passages: list[MaskedPassage] = Field([])
    areas: list[MaskedArea] = Field([])
    headers: list[Literal["from", "to", "cc", "subject", "sent"]] = Field([])
    title: str | None = None
    author: str | None = None
    marking: str | None = None
    record_type: str | None = None
    metadata: dict[str, Any] = Field({}, description="Laid over the values that are copied.")
    copy_access: bool = True
    access: AccessBody | None = None
    previewed: str | None = Field(None, description="The digest of a preview that was checked.")

    def asked(self) -> tuple[Masks, Wishes]:
        masks = Masks(
            phrases=self.phrases,
            whole_words=self.whole_words,
            passages=[Passage(each.start, each.end) for each in self.passages],
            areas=[
                Area(Place(a.component, a.page), a.left, a.top, a.right, a.bottom)
                for a in self.areas
            ],
            headers=self.headers,
            components=self.components,
        )
        return masks, Wishes(
            folder_id=self.folder_id,
            reason=self.reason,
            title=self.title,
            author=self.author,
            marking=self.marking,
            record_type=self.record_type,
            metadata=self.metadata,
            copy_access=self.copy_access,
            access=self.access.given() if self.access else {},
        )


@router.get("/items/{item_id}/extracts")
def list_extracts(caller: Calling, item_id: str) -> list[LinkView]:
    """Those made from it that the caller may see, each with its reason."""
    with caller.read() as work:
        return link_views(work, extracts_of(work, item_id))


@router.post("/items/{item_id}/extracts", status_code=201)
def make_extract(caller: Calling, response: Response, item_id: str, body: NewExtract) -> ItemView:
    """Make a masked PDF of a record, and declare it as a record of its own."""
    extract = extractor_for(caller).make(item_id, *body.asked(), body.previewed)
    response.headers["Location"] = f"/api/v1/items/{extract.stamp.id}"
    with caller.read() as work:
        return item_views(work, [extract])[0]


@router.post("/items/{item_id}/extract-previews")
def preview_extract(caller: Calling, item_id: str, body: NewExtract) -> FullPreviewView:
    """What the same request would make. It is not stored."""
    return FullPreviewView.with_pdf(extractor_for(caller).preview(item_id, *body.asked()))


@router.get(
    "/items/{item_id}/extract-pages/{ordinal}",
    response_class=Response,
    responses={200: {"content": {"image/png": {}}, "description": "The page."}},
)
def get_extract_page(
    caller: Calling, item_id: str, ordinal: PageNumber, component: Position = 0
) -> Response:
    """A page as an extract would have it, before any mask."""
    sheet = sheets_for(caller, item_id).sheet(Place(component, ordinal))
    return Response(sheet.png, media_type="image/png")


@router.get("/items/{item_id}/extract-pages/{ordinal}/words")
def list_extract_page_words(
    caller: Calling, item_id: str, ordinal: PageNumber, component: Position = 0
) -> list[WordView]:
    """Where each word of that page is, for placing areas. A scan has none."""
    return word_views(sheets_for(caller, item_id).sheet(Place(component, ordinal)))
