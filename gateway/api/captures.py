"""Capture for other programs."""

from typing import Annotated, Any, TypeVar

from fastapi import Depends, File, Form, Header, Request, Response, UploadFile
from fastapi.exceptions import RequestValidationError
from pydantic import Field, TypeAdapter, ValidationError

from connectors.formats.choices import Choice
from connectors.sending import capture_from_item
from gateway.api.routing import Body, api_router
from gateway.http.caller import Caller, Calling, takes_files
from gateway.http.uploads import capture_upload
from gateway.views.access import AccessBody
from gateway.views.items import ItemView, item_views
from gateway.views.records import FiledView, warning_views
from gateway.views.suggestions import SuggestionView, suggestion_views
from repository.errors import Invalid
from repository.intake import Receipt, Route
from repository.text import one_line

router = api_router("Capture")

T = TypeVar("T")


class CapturedView(FiledView):
    suggestions: list[SuggestionView]
    also: list[ItemView] = Field(description="The other items, if the choices gave several.")
    unapplied: list[str] = Field(description="Fields that had no effect: it was a record already.")


class Taking(Body):
    choices: list[Choice] = Field(min_length=1, max_length=3)
    folder_id: str | None = None


_DUPLICATE: dict[int | str, dict[str, Any]] = {
    200: {"model": CapturedView, "description": "The caller had these bytes already."}
}


_REPEATABLE = ("file", "folder_id", "folder_path", "choice")
_SINGLE = ("title", "author", "dated", "marking", "record_type", "metadata", "access")


async def _known_fields(request: Request) -> None:
    """A field that was dropped without a word could leave a record unmarked or misfiled."""
    form = await request.form()
    for name in form:
        if name not in (*_REPEATABLE, *_SINGLE):
            raise Invalid(
                f"A capture has no field '{one_line(name)[:60]}' that can be set. "
                f"Choose from: {', '.join(sorted((*_REPEATABLE, *_SINGLE)))}."
            )
        if name in _SINGLE and len(form.getlist(name)) > 1:
            raise Invalid(f"The field '{name}' can be given only once.")


def _parsed(name: str, kind: type[T], text: str) -> T:
    try:
        return TypeAdapter(kind).validate_json(text)
    except ValidationError as error:
        faults = [each | {"loc": ("body", name, *each["loc"])} for each in error.errors()]
        raise RequestValidationError(faults) from error


@router.post(
    "/captures", status_code=201, responses=_DUPLICATE, dependencies=[Depends(_known_fields)]
)
@takes_files
def capture(
    caller: Calling,
    response: Response,
    file: Annotated[list[UploadFile], File(description="Several make one composite item.")],
    folder_id: Annotated[list[str] | None, Form(description="Declares it at once in each.")] = None,
    folder_path: Annotated[list[str] | None, Form(description="The same, by path.")] = None,
    title: Annotated[str | None, Form()] = None,
    author: Annotated[str | None, Form(description="A document's creator.")] = None,
    dated: Annotated[str | None, Form(description="A day, or a time with its zone.")] = None,
    marking: Annotated[str | None, Form()] = None,
    record_type: Annotated[str | None, Form()] = None,
    metadata: Annotated[str | None, Form(description="A JSON object, by field key.")] = None,
    access: Annotated[str | None, Form(description="A JSON object of access controls.")] = None,
    choice: Annotated[
        list[Choice] | None, Form(description="What to take of a message. Repeat it for several.")
    ] = None,
    idempotency_key: Annotated[str | None, Header(max_length=1000)] = None,
) -> CapturedView:
    """Capture a message or document as the caller's own. It is durable when this answers."""
    if len(file) > 1 and set(choice or ()) - {Choice.WHOLE}:
        raise Invalid("Several files are captured whole, so leave out 'choice'.")
    controls = _parsed("access", AccessBody, access).given() if access else {}
    if marking and controls.get("marking") not in (None, marking):
        raise Invalid("The marking is given both by itself and in 'access'. Give it once.")
    folder_ids = [each for each in folder_id or () if each]
    receipts = capture_upload(
        caller,
        file[0],
        Route.API,
        *file[1:],
        folder_id=folder_ids[0] if folder_ids else None,
        more_folder_ids=folder_ids[1:],
        folder_paths=[each for each in folder_path or () if each],
        title=title,
        author=author,
        dated=dated,
        marking=marking or controls.get("marking"),
        record_type=record_type,
        metadata=_parsed("metadata", dict[str, Any], metadata) if metadata else None,
        access=controls,
        choices=choice or (),
        idempotency_key=idempotency_key,
    )
    return _answer(caller, response, receipts)


@router.post("/items/{item_id}/captures", status_code=201, responses=_DUPLICATE)
def capture_part(caller: Calling, response: Response, item_id: str, body: Taking) -> CapturedView:
    """Capture a stored message's attachments, or the message without them, as new items."""
    receipts = capture_from_item(
        caller.repository, caller.actor, caller.preparer, item_id, body.choices, body.folder_id
    )
    return _answer(caller, response, receipts)


def _answer(caller: Caller, response: Response, receipts: list[Receipt]) -> CapturedView:
    item = receipts[0].item
    response.status_code = 200 if all(each.duplicate for each in receipts) else 201
    response.headers["Location"] = f"/api/v1/items/{item.stamp.id}"
    with caller.read() as work:
        [suggestions] = suggestion_views(work, [item])
        first, *others = item_views(work, [each.item for each in receipts])
        return CapturedView.of(
            first,
            suggestions=suggestions,
            also=others,
            filing_warnings=warning_views(w for each in receipts for w in each.filing_warnings),
            unapplied=receipts[0].unapplied,
        )
