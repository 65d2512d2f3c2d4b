"""A temporary file whose blocks, which outlast it on the disk, are of no use to anybody."""

import io
import os
import tempfile
from typing import IO, Any

from cryptography.hazmat.primitives.ciphers import Cipher, algorithms, modes

_BLOCK = 16


class _Scrambled(io.RawIOBase):
    """AES in counter mode, which allows seeking, under a key that only this object has."""

    def __init__(self) -> None:
        self._file = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115
        self._key = algorithms.AES(os.urandom(32))

    def _crypt(self, at: int, data: bytes) -> bytes:
        cipher = Cipher(self._key, modes.CTR((at // _BLOCK).to_bytes(_BLOCK))).encryptor()
        cipher.update(bytes(at % _BLOCK))
        return cipher.update(data)

    def write(self, data: Any) -> int:
        return self._file.write(self._crypt(self._file.tell(), bytes(data)))

    def readinto(self, buffer: Any) -> int:
        data = self._crypt(self._file.tell(), self._file.read(len(buffer)))
        buffer[: len(data)] = data
        return len(data)

    def seek(self, offset: int, whence: int = 0) -> int:
        return self._file.seek(offset, whence)

    def truncate(self, size: int | None = None) -> int:
        return self._file.truncate(size)

    def close(self) -> None:
        self._file.close()
        super().close()

    def readable(self) -> bool:
        return True

    writable = seekable = readable


def spool() -> IO[bytes]:
    return io.BufferedRandom(_Scrambled(), 1 << 18)
