"""Publishing classes, folders and records as static HTML and XML."""

from fastapi import Response
from pydantic import Field

from gateway.api.routing import Body, api_router
from gateway.http.caller import Calling
from gateway.http.publishing import publication_response
from gateway.views.publishing import ScopeView
from repository.publishing.choices import Choices, Detail
from repository.publishing.scope import scope_of

router = api_router("Publishing")

_USUAL = Choices(())


class NewPublication(Body):
    class_ids: list[str] = Field([], max_length=1000)
    folder_ids: list[str] = Field([], max_length=1000)
    item_ids: list[str] = Field([], max_length=1000)
    title: str = _USUAL.title
    contents: bool = Field(False, description="Also all that is in the classes and folders.")
    originals: bool = False
    details: list[Detail] = Field(list(Detail))
    fields: list[str] = Field(list(_USUAL.fields))
    up_to: str | None = Field(None, description="The highest marking. By default, the lowest.")
    limited: bool = Field(False, description="Also what has limited access.")
    confirmed: bool = Field(False, description="Needed if anything marked or limited goes in.")

    def choices(self) -> Choices:
        rest = self.model_dump(exclude={"class_ids", "folder_ids", "item_ids", "confirmed"})
        return Choices([*self.class_ids, *self.folder_ids, *self.item_ids], **rest)


@router.post("/publications/preview")
def preview_publication(caller: Calling, body: NewPublication) -> ScopeView:
    """What it would hold. Nothing goes out."""
    with caller.read() as work:
        return ScopeView.of_scope(scope_of(work, body.choices()))


@router.post(
    "/publications", response_class=Response, responses={200: {"content": {"application/zip": {}}}}
)
def publish(caller: Calling, body: NewPublication) -> Response:
    return publication_response(caller, body.choices(), body.confirmed)
