"""Takes an uploaded file through the same readers and intake as any other."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

from fastapi import UploadFile

from connectors.composite import read_together
from connectors.formats import Found, read_capture
from connectors.sending import capture_for
from gateway.http.caller import Caller
from repository.errors import Invalid
from repository.intake import Origin, Receipt, Route
from repository.storage.blob import LARGEST_IN_MEMORY, Blob
from repository.storage.files import disk_errors
from repository.text import one_line

MOST_FILES = 100


def name_of(upload: UploadFile) -> str:
    """Some clients send the whole path."""
    return one_line(upload.filename or "").replace("\\", "/").rpartition("/")[2][:255]


@contextmanager
def blob_of(upload: UploadFile) -> Iterator[Blob]:
    if (upload.size or 0) <= LARGEST_IN_MEMORY:
        yield Blob(upload.file.read())
        return
    # A reader in another process needs a file with a name.
    with disk_errors("hold the upload"), tempfile.NamedTemporaryFile() as file:
        shutil.copyfileobj(upload.file, file, 1 << 20)
        file.flush()
        yield Blob.from_file(file.name)


def capture_upload(
    caller: Caller, upload: UploadFile, route: Route, *more: UploadFile, **wishes: Any
) -> list[Receipt]:
    """Returns once the items are durable. With `more` files, they all make one item.

    `wishes` are the keyword arguments of `capture_for`.
    """
    if len(more) >= MOST_FILES:
        raise Invalid(f"One item can be made of {MOST_FILES} files at most.")
    limits = caller.settings.limits
    with ExitStack() as stack:
        files = [Found(stack.enter_context(blob_of(f)), name_of(f)) for f in (upload, *more)]
        if more:
            capture = stack.enter_context(read_together(files, limits))
            origin = Origin(route, capture.filename)
        else:
            capture = read_capture(files[0], limits)
            origin = Origin(route, files[0].name or capture.filename)
        return capture_for(
            caller.repository, caller.actor, caller.preparer, capture, origin, **wishes
        )
