"""Takes an uploaded file through the same readers and intake as any other."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager

from fastapi import UploadFile

from connectors.formats import Found, read_capture
from gateway.http.caller import Caller
from repository.intake import Arrival, Origin, Receipt, Route, stage, take_in_one
from repository.storage.blob import LARGEST_IN_MEMORY, Blob
from repository.storage.files import disk_errors
from repository.text import one_line


def name_of(upload: UploadFile) -> str:
    """Some clients send the whole path."""
    return one_line(upload.filename or "").replace("\\", "/").rpartition("/")[2][:255]


@contextmanager
def _blob_of(upload: UploadFile) -> Iterator[Blob]:
    if (upload.size or 0) <= LARGEST_IN_MEMORY:
        yield Blob(upload.file.read())
        return
    # A reader in another process needs a file with a name.
    with disk_errors("hold the upload"), tempfile.NamedTemporaryFile() as file:
        shutil.copyfileobj(upload.file, file, 1 << 20)
        file.flush()
        yield Blob.from_file(file.name)


def capture_upload(
    caller: Caller,
    upload: UploadFile,
    route: Route,
    *,
    folder_id: str | None = None,
    title: str | None = None,
    marking: str | None = None,
    idempotency_key: str | None = None,
) -> Receipt:
    """Returns once the item is durable. It belongs to the caller."""
    name = name_of(upload)
    with _blob_of(upload) as blob:
        capture = read_capture(Found(blob, name), caller.settings.limits)
        staged = stage(caller.repository.content, capture)
    try:
        arrival = Arrival(
            staged=staged,
            origin=Origin(route, name or capture.filename),
            owner_number=caller.actor.user_number,
            folder_id=folder_id,
            title=title,
            marking=marking,
        )
        with caller.write() as work:
            return take_in_one(work, arrival, idempotency_key)
    finally:
        staged.discard()
