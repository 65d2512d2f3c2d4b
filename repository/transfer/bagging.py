"""Turns payload files into a signed bag (RFC 8493), as a stream of files."""

import hashlib
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import NamedTuple

from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey, Ed25519PublicKey
from cryptography.hazmat.primitives.serialization import Encoding, PublicFormat

from repository.text import one_line
from repository.transfer import layout
from repository.transfer.markup import published_schema


class BagFile(NamedTuple):
    """Read all its chunks before asking for the next file."""

    path: str
    size: int
    chunks: Iterable[bytes]

    @classmethod
    def holding(cls, path: str, data: bytes) -> "BagFile":
        return cls(path, len(data), [data])


def fingerprint(key: Ed25519PublicKey) -> str:
    return hashlib.sha256(key.public_bytes_raw()).hexdigest()


def public_pem(key: Ed25519PublicKey) -> bytes:
    return key.public_bytes(Encoding.PEM, PublicFormat.SubjectPublicKeyInfo)


def bagged(
    payload: Iterable[BagFile],
    info: Mapping[str, str],
    report: Callable[[], str],
    key: Ed25519PrivateKey,
    finishing: Callable[[str], None],
) -> Iterator[BagFile]:
    """The schema comes first, so that any start of a bag is known for one, and the signature last.

    `finishing` is given the digest of what is signed, before the signature goes out.
    """
    schema, manifest, octets, count = published_schema(), bytearray(), 0, 0
    yield BagFile.holding(layout.SCHEMA, schema)
    for file in payload:
        digest = hashlib.sha256()
        yield file._replace(chunks=_passing(file.chunks, digest.update))
        manifest += f"{digest.hexdigest()}  {file.path}\n".encode()
        octets, count = octets + file.size, count + 1
    tags = {layout.VERSION_TAG: str(layout.VERSION), **info, "Payload-Oxum": f"{octets}.{count}"}
    others = {
        layout.DECLARATION: b"BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n",
        layout.INFO: "".join(f"{tag}: {one_line(text)}\n" for tag, text in tags.items()).encode(),
        layout.REPORT: report().encode(),
        layout.PUBLIC_KEY: public_pem(key.public_key()),
        layout.MANIFEST: bytes(manifest),
    }
    yield from (BagFile.holding(path, data) for path, data in others.items())
    signed = "".join(
        f"{hashlib.sha256(data).hexdigest()}  {path}\n"
        for path, data in (others | {layout.SCHEMA: schema}).items()
    ).encode()
    yield BagFile.holding(layout.TAG_MANIFEST, signed)
    finishing(hashlib.sha256(signed).hexdigest())
    yield BagFile.holding(layout.SIGNATURE, key.sign(signed))


def _passing(chunks: Iterable[bytes], note: Callable[[bytes], None]) -> Iterator[bytes]:
    for chunk in chunks:
        note(chunk)
        yield chunk
