"""A file that gives only so many bytes, for libraries that read whatever a header tells them to."""

import io
from typing import BinaryIO


class Rationed(io.BufferedIOBase, BinaryIO):
    def __init__(self, file: BinaryIO, size: int, ration: int) -> None:
        self._file = file
        self._size = size
        self.ration = ration

    def read(self, size: int | None = -1, /) -> bytes:
        left = max(0, self._size - self._file.tell())
        size = left if size is None or size < 0 else min(size, left)
        if size > self.ration:
            raise ValueError("its list of contents is too long")
        self.ration -= size
        return self._file.read(size)

    def seek(self, offset: int, whence: int = 0, /) -> int:
        return self._file.seek(offset, whence)

    def tell(self) -> int:
        return self._file.tell()

    def seekable(self) -> bool:
        return True
