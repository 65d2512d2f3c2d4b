"""Lists the top of a compound file, with a bound on the work.

`olefile` loads the whole allocation table and trusts its loops, which identification cannot afford.
"""

import struct
from contextlib import suppress
from typing import BinaryIO

MAGIC = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_LAST_SECTOR = 0xFFFFFFFA
_MOST_STEPS = 20_000
_ENTRY = 128
_TABLES_IN_HEADER = 109


class _Directory:
    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        shift, first, more_tables = struct.unpack("<30xH16xL16xL", self._read(0, 72))
        self._size = 4096 if shift == 12 else 512
        self._sectors = [first]
        self._lists_of_tables = [more_tables]

    def entry(self, number: int) -> tuple[str, int, int, int]:
        """Its name, its two siblings and its first child."""
        index, offset = divmod(number * _ENTRY, self._size)
        while len(self._sectors) <= min(index, _MOST_STEPS):
            self._sectors.append(self._next(self._sectors[-1]))
        data = self._read((self._sectors[index] + 1) * self._size + offset, 80)
        name, left, right, child = struct.unpack("<64s4xLLL", data)
        return name.decode("utf-16-le", "replace").partition("\0")[0], left, right, child

    def _read(self, offset: int, length: int) -> bytes:
        self._file.seek(offset)
        return self._file.read(length)

    def _number(self, sector: int, index: int) -> int:
        if sector >= _LAST_SECTOR:
            raise IndexError(sector)
        return int(struct.unpack("<L", self._read((sector + 1) * self._size + 4 * index, 4))[0])

    def _next(self, sector: int) -> int:
        each = self._size // 4
        table, index = divmod(sector, each)
        if table < _TABLES_IN_HEADER:
            return self._number(self._number(-1, 19 + table), index)
        step, place = divmod(table - _TABLES_IN_HEADER, each - 1)
        lists = self._lists_of_tables
        while len(lists) <= min(step, _MOST_STEPS):
            lists.append(self._number(lists[-1], each - 1))
        return self._number(self._number(lists[step], place), index)


def top_names(file: BinaryIO) -> set[str]:
    """In lower case. A damaged file gives those that can still be reached."""
    names: dict[int, str] = {}
    waiting = []
    with suppress(struct.error, IndexError):
        directory = _Directory(file)
        waiting.append(directory.entry(0)[3])
    failures = 0
    while waiting and len(names) < _MOST_STEPS and failures < 10:
        if (number := waiting.pop()) < _LAST_SECTOR and number not in names:
            try:
                names[number], left, right, _ = directory.entry(number)
            except (struct.error, IndexError):
                failures += 1
            else:
                waiting += (left, right)
    return {name.lower() for name in names.values()}
