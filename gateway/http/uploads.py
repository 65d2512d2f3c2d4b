"""Takes an uploaded file through the same readers and intake as any other."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from fastapi import UploadFile

from connectors.formats import Found, read_capture
from connectors.sending import capture_for
from gateway.http.caller import Caller
from repository.intake import Origin, Receipt, Route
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
    caller: Caller, upload: UploadFile, route: Route, **wishes: Any
) -> list[Receipt]:
    """Returns once the items are durable. `wishes` are the keyword arguments of `capture_for`."""
    name = name_of(upload)
    with _blob_of(upload) as blob:
        capture = read_capture(Found(blob, name), caller.settings.limits)
        origin = Origin(route, name or capture.filename)
        return capture_for(
            caller.repository, caller.actor, caller.preparer, capture, origin, **wishes
        )
