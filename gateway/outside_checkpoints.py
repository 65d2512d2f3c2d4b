"""Reads the public key and the checkpoints that somebody has kept away from the installation."""

import re
from collections.abc import Iterable, Iterator
from email import message_from_bytes
from pathlib import Path

from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey
from cryptography.hazmat.primitives.serialization import load_pem_public_key

from connectors.formats.charsets import decode
from repository.audit.checkpoints import Checkpoint, signed_checkpoint
from repository.errors import Invalid, cause_of

#: On one line or on several, alone or among other text.
_OBJECT = re.compile(r"\{[^{}]*\}")


def _bytes_of(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise Invalid(f"Cannot read {path}: {cause_of(error)}.") from error


def _text_of(data: bytes) -> str:
    return decode(data).text.replace("\r", "\n").replace("\n\n", "\n")


def public_key_in(path: Path) -> Ed25519PublicKey:
    try:
        key = load_pem_public_key(_text_of(_bytes_of(path)).encode())
    except (ValueError, UnsupportedAlgorithm):
        key = None
    if not isinstance(key, Ed25519PublicKey):
        raise Invalid(f"{path} does not hold an Ed25519 public key in PEM.")
    return key


def _texts_in(file: Path) -> Iterator[str]:
    data = _bytes_of(file)
    if file.suffix.lower() == ".eml":
        parts = (part.get_payload(decode=True) for part in message_from_bytes(data).walk())
        yield from (_text_of(part) for part in parts if isinstance(part, bytes))
    else:
        yield _text_of(data)


def checkpoints_in(paths: Iterable[Path], key: Ed25519PublicKey) -> list[Checkpoint]:
    """From files, saved mail and directories of them. One that cannot be trusted is an error."""
    found: list[Checkpoint] = []
    for path in paths:
        before = len(found)
        for file in sorted(filter(Path.is_file, path.rglob("*"))) if path.is_dir() else [path]:
            objects = (each for text in _texts_in(file) for each in _OBJECT.findall(text))
            for text in (each for each in objects if '"signature"' in each):
                if (checkpoint := signed_checkpoint(text, key)) is None:
                    raise Invalid(f"{file} holds a checkpoint that was not signed with this key.")
                found.append(checkpoint)
        if len(found) == before:
            raise Invalid(f"There is no checkpoint in {path}.")
    return found
