"""The save hook: one call for any program that can run something when it saves."""

from typing import Annotated

from fastapi import Depends, File, Form, Request, Response, UploadFile
from pydantic import Field

from gateway.api.routing import api_router
from gateway.http.caller import Calling, takes_files
from gateway.http.uploads import capture_upload, name_of
from gateway.views.base import View
from repository.dav.keys import path_for_key, remember_key
from repository.errors import Invalid
from repository.intake import Route
from repository.records.item import State
from repository.workspace.browsing import checked_path, node_at

router = api_router("Capture")

_FIELDS = ("file", "path", "key", "folder")


class SavedView(View):
    id: str
    state: State
    path: str = Field(description="Where it is in the caller's workspace.")
    version: int = Field(description="Which of the item's versions has these bytes, from 1.")
    sha256: str
    changed: bool = Field(description="False if these bytes were there already.")


async def _known_fields(request: Request) -> None:
    """A misspelt field could leave a document unfiled, or make it a version of another."""
    names = [name for name, _ in (await request.form()).multi_items()]
    if len(names) != len(set(names) & set(_FIELDS)):
        raise Invalid(f"A save takes only these fields, each once: {', '.join(_FIELDS)}.")


@router.post(
    "/saves",
    status_code=201,
    responses={200: {"model": SavedView, "description": "The bytes have not changed."}},
    dependencies=[Depends(_known_fields)],
)
@takes_files
def save_hook(
    caller: Calling,
    response: Response,
    file: Annotated[UploadFile, File()],
    path: Annotated[str | None, Form(description="By default, the file's name.")] = None,
    key: Annotated[str | None, Form(description="Your own name for the document.")] = None,
    folder: Annotated[str | None, Form(description="A folder's path, to declare it in.")] = None,
) -> SavedView:
    """Save a file in the caller's workspace. The same key, or else path, again adds a version."""
    if not (path := checked_path(path or name_of(file))):
        raise Invalid("Give the file a name, or send a path.")
    with caller.repository.exclusively(f"saves-{caller.actor.user_number}"):
        with caller.read() as work:
            path = path_for_key(work, key, path) if key else path
        folders = [folder] if folder else []
        [receipt] = capture_upload(caller, file, Route.API, path=path, folder_paths=folders)
        item = receipt.item
        with caller.write() as work:
            if key:
                remember_key(work, key, path, item)
            saved = node_at(work, path)
    version = saved.version or item.versions[-1]
    response.status_code = 200 if receipt.duplicate else 201
    return SavedView(
        id=item.stamp.id,
        state=item.state,
        path=saved.path,
        version=version.ordinal,
        sha256=version.sha256,
        changed=not receipt.duplicate,
    )
