"""Holds an upload between the steps of a form.

It is encrypted under a key that only the form carries, so one that is abandoned is unreadable
until the sweep of staged content removes it, a day after it came.
"""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import BinaryIO, cast

from fastapi import UploadFile

from gateway.http.caller import Caller
from repository.errors import NotFound
from repository.storage import sealing
from repository.storage.files import disk_errors

_GONE = "The upload is no longer here. Choose the files again."


def hold(caller: Caller, upload: UploadFile) -> str:
    """Returns the ticket with which the same user can have it back."""
    caller.repository.content.sweep()
    ticket = sealing.new_key().hex()
    chunks = iter(partial(upload.file.read, 1 << 20), b"")
    sealed = sealing.seal_stream(bytes.fromhex(ticket), chunks)
    with disk_errors("hold the upload"):
        caller.repository.content.objects.put(_name(caller, ticket), sealed)
    return ticket


@contextmanager
def held(caller: Caller, ticket: str) -> Iterator[BinaryIO]:
    with disk_errors("hold the upload"):
        plain = tempfile.TemporaryFile()  # noqa: SIM115
    with plain:
        with disk_errors("read the upload"):
            try:
                sealed = caller.repository.content.objects.open(_name(caller, ticket))
            except FileNotFoundError:
                raise NotFound(_GONE) from None
            with sealed:
                plain.writelines(sealing.unseal_stream(bytes.fromhex(ticket), sealed))
            plain.seek(0)
        yield cast(BinaryIO, plain)


def let_go(caller: Caller, ticket: str) -> None:
    caller.repository.content.objects.remove(_name(caller, ticket))


def _name(caller: Caller, ticket: str) -> str:
    tag = caller.repository.content.secret.tag(f"upload of {caller.actor.user_number} {ticket!a}")
    return f"staging/{tag}"
