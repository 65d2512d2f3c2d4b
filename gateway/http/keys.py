"""Keys and certificates as uploads."""

from typing import Any

from fastapi import UploadFile

from gateway.http.caller import Caller
from repository.encryption.certificates import Registered, register_certificate
from repository.encryption.keys import Key, add_key
from repository.encryption.supplied import LARGEST
from repository.errors import Invalid, concerning
from repository.work import Permission


def _content(caller: Caller, upload: UploadFile | None) -> bytes:
    """The right comes first, since opening a file can be slow."""
    with caller.read() as work:
        work.require(Permission.MANAGE_KEYS)
    if upload is None or not upload.filename:
        raise Invalid("Choose a file first.", field="file")
    return upload.file.read(LARGEST + 1)


def add_uploaded_key(caller: Caller, upload: UploadFile | None, password: str, **more: Any) -> Key:
    """`more` is as for `add_key`."""
    from connectors.formats.encryption.certificates import read_private_key

    supplied = read_private_key(_content(caller, upload), password)
    with caller.write() as work:
        return add_key(work, supplied, **more)


def register_upload(caller: Caller, user: str, upload: UploadFile | None) -> Registered:
    from connectors.formats.encryption.certificates import read_certificate

    certificate = read_certificate(_content(caller, upload))
    with caller.write() as work, concerning("user"):
        return register_certificate(work, user, certificate)
