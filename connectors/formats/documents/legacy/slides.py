"""The records of a .ppt file. A fast save appends new ones, and leaves the old in place."""

import struct
from collections.abc import Iterator
from typing import NamedTuple

_MASTER, _SLIDE_LIST, _SLIDE_REFERENCE = 0x03F8, 0x0FF0, 0x03F3
_OF_SLIDES, _OF_NOTES = 0, 2
_TEXTS = {0x0FA0: "utf-16-le", 0x0FA8: "latin-1"}
_IS_CONTAINER = 0xF


class Record(NamedTuple):
    kind: int
    instance: int
    body: memoryview


def records(data: memoryview, closed: int = _MASTER) -> Iterator[Record]:
    """Each record that holds no others, and those of the kind `closed` without their insides."""
    position = 0
    while position + 8 <= len(data):
        options, kind, length = struct.unpack_from("<HHL", data, position)
        position += 8
        if options & _IS_CONTAINER != _IS_CONTAINER or kind == closed:
            yield Record(kind, options >> 4, data[position : position + length])
            position += length


def lines_in(data: memoryview) -> Iterator[str]:
    for kind, _, body in records(data):
        if kind in _TEXTS:
            # A star stands for a field, such as the slide's number.
            yield from (x for x in str(body, _TEXTS[kind], "replace").splitlines() if x != "*")


class Presentation:
    """As it was last saved. Raises `struct.error` or `KeyError` if that cannot be worked out."""

    def __init__(self, data: memoryview, current_user: bytes) -> None:
        self._data = data
        self._places: dict[int, int] = {}
        (edit,) = struct.unpack_from("<L", current_user, 16)
        (document,) = struct.unpack_from("<L", data, edit + 24)
        while True:
            earlier, directory = struct.unpack_from("<LL", data, edit + 16)
            self._note_places(self._record_at(directory)[8:])
            if not 0 < earlier < edit:
                break
            edit = earlier
        inside = records(self._record_at(self._places[document]), closed=_SLIDE_LIST)
        self._lists = {each.instance: each.body for each in inside if each.kind == _SLIDE_LIST}

    def _record_at(self, place: int) -> memoryview:
        return self._data[place : place + 8 + struct.unpack_from("<L", self._data, place + 4)[0]]

    def _note_places(self, directory: memoryview) -> None:
        numbers = (number for (number,) in struct.iter_unpack("<L", directory))
        for run in numbers:
            first = run & 0xFFFFF
            for identity, place in zip(range(first, first + (run >> 20)), numbers, strict=False):
                self._places.setdefault(identity, place)

    def current(self) -> Iterator[memoryview]:
        return map(self._record_at, sorted(set(self._places.values())))

    def _pages(self, which: int) -> list[int]:
        listed = records(self._lists.get(which, memoryview(b"")))
        return [
            self._places[int.from_bytes(each.body[:4], "little")]
            for each in listed
            if each.kind == _SLIDE_REFERENCE
        ]

    def count_slides(self) -> int:
        return len(self._pages(_OF_SLIDES))

    def lines(self) -> Iterator[str]:
        """Of the slides, and then of their notes."""
        for which in (_OF_SLIDES, _OF_NOTES):
            yield from lines_in(self._lists.get(which, memoryview(b"")))
            for place in self._pages(which):
                yield from lines_in(self._record_at(place))
