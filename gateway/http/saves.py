"""Uploads that are saved at a path in the caller's workspace, or as a version."""

from typing import Any

from fastapi import UploadFile

from connectors.formats import Found, read_capture
from connectors.sending import capture_for, save_version
from gateway.http.caller import Caller
from gateway.http.uploads import blob_of, name_of
from repository.errors import Invalid
from repository.intake import Origin, Receipt, Route
from repository.workspace.browsing import checked_path


def save_upload(
    caller: Caller, upload: UploadFile, route: Route, path: str, **filing: Any
) -> Receipt:
    """`filing` holds fields of `Arrival`."""
    if not (path := checked_path(path)):
        raise Invalid("Give it a name.")
    by = caller.repository, caller.actor, caller.preparer
    with blob_of(upload) as blob:
        capture = read_capture(Found(blob, path.rpartition("/")[2]), caller.settings.limits)
        return capture_for(*by, capture, Origin(route, path), path=path, **filing)[0]


def upload_version(
    caller: Caller, upload: UploadFile, route: Route, item_id: str, comment: str, check_in: bool
) -> Receipt:
    by = caller.repository, caller.actor, caller.preparer
    with blob_of(upload) as blob:
        capture = read_capture(Found(blob, name_of(upload)), caller.settings.limits)
        origin = Origin(route, capture.filename)
        return save_version(*by, capture, origin, item_id, comment=comment, check_in=check_in)
