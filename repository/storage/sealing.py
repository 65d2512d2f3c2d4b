"""The sealed format: optional Zstandard, then AES-GCM in chunks. docs/storage.md specifies it."""

import io
import itertools
import os
import threading
from collections.abc import Iterable, Iterator
from functools import partial
from typing import BinaryIO

import zstandard
from cryptography.exceptions import InvalidTag
from cryptography.hazmat.primitives.ciphers.aead import AESGCM

from repository.errors import Damaged

CHUNK = 1 << 20
_TAG = 16
_PLAIN = b"CGS\x01\x00"
_COMPRESSED = b"CGS\x01\x01"
_WORTHWHILE = 0.95
_thread = threading.local()


def new_key() -> bytes:
    """A key for one content only: chunk numbers serve as nonces, so it must never be reused."""
    return os.urandom(32)


def _nonce(index: int, last: bool) -> bytes:
    return index.to_bytes(11, "big") + (b"\x01" if last else b"\x00")


def _compress(data: bytes) -> bytes:
    if not hasattr(_thread, "compressor"):
        _thread.compressor = zstandard.ZstdCompressor(level=1)
    compressor: zstandard.ZstdCompressor = _thread.compressor
    return compressor.compress(data)


def _compress_stream(chunks: Iterable[bytes]) -> Iterator[bytes]:
    compressor = zstandard.ZstdCompressor(level=1).compressobj()
    yield from map(compressor.compress, chunks)
    yield compressor.flush()


def _encrypt(key: bytes, header: bytes, pieces: Iterable[bytes]) -> Iterator[bytes]:
    yield header
    cipher, index, held = AESGCM(key), 0, b""
    for piece in pieces:
        held += piece
        while len(held) > CHUNK:
            yield cipher.encrypt(_nonce(index, False), held[:CHUNK], header)
            index, held = index + 1, held[CHUNK:]
    yield cipher.encrypt(_nonce(index, True), held, header)


def seal(key: bytes, data: bytes) -> bytes:
    packed = _compress(data)
    if len(packed) < len(data) * _WORTHWHILE:
        return b"".join(_encrypt(key, _COMPRESSED, [packed]))
    return b"".join(_encrypt(key, _PLAIN, [data]))


def seal_stream(key: bytes, chunks: Iterator[bytes]) -> Iterator[bytes]:
    """Seal content of any size. Its first chunk decides whether it is compressed."""
    first = next(chunks, b"")
    whole = itertools.chain([first], chunks)
    if len(_compress(first)) < len(first) * _WORTHWHILE:
        return _encrypt(key, _COMPRESSED, _compress_stream(whole))
    return _encrypt(key, _PLAIN, whole)


def _decrypt(key: bytes, header: bytes, sealed: BinaryIO) -> Iterator[bytes]:
    cipher, chunk = AESGCM(key), sealed.read(CHUNK + _TAG)
    for index in itertools.count():
        following = sealed.read(CHUNK + _TAG)
        try:
            yield cipher.decrypt(_nonce(index, not following), chunk, header)
        except InvalidTag as error:
            raise Damaged("its bytes have been altered or cut short") from error
        if not following:
            return
        chunk = following


class _Pipe:
    """Lets the decompressor pull chunks, which is what bounds its output."""

    def __init__(self, chunks: Iterator[bytes]) -> None:
        self._chunks = chunks

    def read(self, _size: int) -> bytes:
        return next(self._chunks, b"")


def unseal_stream(key: bytes, sealed: BinaryIO) -> Iterator[bytes]:
    """Yield authenticated bytes only. Raises `Damaged` at the first chunk that is not."""
    header = sealed.read(len(_PLAIN))
    if header not in (_PLAIN, _COMPRESSED):
        raise Damaged("it is not in the sealed format")
    chunks = _decrypt(key, header, sealed)
    if header == _COMPRESSED:
        # The library aborts the process if a read gives it more than `read_size`.
        reader = zstandard.ZstdDecompressor().stream_reader(_Pipe(chunks), read_size=CHUNK)  # type: ignore[arg-type]
        yield from iter(partial(reader.read, CHUNK // 8), b"")
    yield from chunks


def unseal(key: bytes, sealed: bytes) -> bytes:
    return b"".join(unseal_stream(key, io.BytesIO(sealed)))
