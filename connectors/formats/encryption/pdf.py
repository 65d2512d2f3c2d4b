"""What a PDF's encryption dictionary reveals. PDFium tells nothing of a locked file."""

from typing import Any

from repository.encryption.cipher import Cipher
from repository.errors import Unreadable
from repository.storage.blob import Blob

_AES = {"/AESV2": ("AES-CBC", 128), "/AESV3": ("AES-CBC", 256), "/AESV4": ("AES-GCM", 256)}


def cipher_of(blob: Blob, *, opens_freely: bool = False) -> Cipher:
    """One that `opens_freely` has a password only to forbid such things as copying its text."""
    from pyhanko.pdf_utils.reader import PdfFileReader

    try:
        with blob.open() as file:
            given: Any = PdfFileReader(file, strict=False).encrypt_dict
            ways = {"/Standard": "Password", "/Adobe.PubSec": "Certificates"}
            way = (
                "None: it opens without a password" if opens_freely else ways.get(given["/Filter"])
            )
            return Cipher("PDF", *_algorithm(given), way)
    except Unreadable:
        raise
    except Exception:  # pyHanko raises errors of many kinds for a damaged file.
        return Cipher("PDF")


def _algorithm(given: Any) -> tuple[str | None, int | None]:
    version = given.get("/V", 0)
    if version in (1, 2):
        return "RC4", 40 if version == 1 else _bits(given.get("/Length", 40))
    # A file can leave its pages open, and encrypt only its strings or its attached files.
    for use in ("/StmF", "/StrF", "/EFF"):
        if (name := given.get(use, "/Identity")) != "/Identity":
            own = given["/CF"][name]
            if own["/CFM"] == "/V2":
                return "RC4", _bits(own.get("/Length", given.get("/Length", 128)))
            return _AES.get(own["/CFM"], (None, None))
    return None, None


def _bits(length: int) -> int:
    """Some writers give the length in bytes."""
    return int(length) * (8 if length < 40 else 1)
