"""Uploads that are saved at a path in the caller's workspace, or as a version."""

from typing import Any

from fastapi import UploadFile

from connectors.formats import Found
from connectors.saving import staging
from gateway.http.caller import Caller
from gateway.http.uploads import blob_of, name_of
from repository.intake import Arrival, Origin, Receipt, Route
from repository.workspace.arranging import save
from repository.workspace.browsing import checked_path
from repository.workspace.drafting import add_version


def save_upload(
    caller: Caller, upload: UploadFile, route: Route, path: str, **filing: Any
) -> Receipt:
    """`filing` holds fields of `Arrival`."""
    path = checked_path(path)
    with blob_of(upload) as blob:
        found = Found(blob, path.rpartition("/")[2])
        with (
            staging(caller.repository, caller.actor, caller.preparer, found) as staged,
            caller.write() as work,
        ):
            return save(work, path, Arrival(staged=staged, origin=Origin(route, path), **filing))


def upload_version(
    caller: Caller, upload: UploadFile, route: Route, item_id: str, comment: str, check_in: bool
) -> Receipt:
    with blob_of(upload) as blob:
        found = Found(blob, name_of(upload))
        with (
            staging(caller.repository, caller.actor, caller.preparer, found) as staged,
            caller.write() as work,
        ):
            origin = Origin(route, staged.description.filename)
            return add_version(work, item_id, staged, origin, comment=comment, check_in=check_in)
