"""Holds an upload between the steps of a form.

It is encrypted under a key that only the form carries, so one that is abandoned is unreadable
until the sweep of staged content removes it.
"""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import BinaryIO, cast

from fastapi import UploadFile

from gateway.http.caller import Caller
from repository.errors import NotFound
from repository.storage import sealing
from repository.storage.files import disk_errors, make_directory, write_synced

_GONE = "The upload is no longer here. Choose the files again."


def hold(caller: Caller, upload: UploadFile) -> str:
    """Returns the ticket with which the same user can have it back."""
    caller.repository.content.sweep()
    ticket = sealing.new_key().hex()
    path, chunks = _path(caller, ticket), iter(partial(upload.file.read, 1 << 20), b"")
    with disk_errors("hold the upload"):
        make_directory(path.parent)
        write_synced(path, sealing.seal_stream(bytes.fromhex(ticket), chunks))
    return ticket


@contextmanager
def held(caller: Caller, ticket: str) -> Iterator[BinaryIO]:
    with disk_errors("hold the upload"):
        plain = tempfile.TemporaryFile()  # noqa: SIM115
    with plain:
        with disk_errors("read the upload"):
            try:
                sealed = _path(caller, ticket).open("rb")
            except FileNotFoundError:
                raise NotFound(_GONE) from None
            with sealed:
                os.utime(sealed.fileno())
                plain.writelines(sealing.unseal_stream(bytes.fromhex(ticket), sealed))
            plain.seek(0)
        yield cast(BinaryIO, plain)


def let_go(caller: Caller, ticket: str) -> None:
    with disk_errors("remove the upload"):
        _path(caller, ticket).unlink(missing_ok=True)


def _path(caller: Caller, ticket: str) -> Path:
    content = caller.repository.content
    name = content.secret.tag(f"upload of {caller.actor.user_number} {ticket!a}")
    return content.directory / "staging" / name
