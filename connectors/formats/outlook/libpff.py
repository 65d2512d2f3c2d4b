"""The C interface of libpff, as built into libpff-python. It can crash: use it only in a worker.

The Python classes of libpff-python cannot open an embedded message, nor the recipients and
attachments of every class of item. The library's public C functions can.
"""

import ctypes
import os
import struct
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from ctypes import byref, c_int, c_int64, c_size_t, c_ssize_t, c_uint32, c_uint64, c_void_p
from dataclasses import dataclass

import pypff

from connectors.formats.outlook.mapi import MULTIPLE, Type, Value, value_of
from repository.storage.blob import Blob

_library = ctypes.CDLL(pypff.__file__)
_library.libpff_attachment_data_read_buffer.restype = c_ssize_t
_library.libpff_attachment_data_seek_offset.restype = c_int64
_FOR_READING = 1
_VARIABLE = (Type.ANSI, Type.UNICODE, Type.BINARY)


class Unavailable(Exception):
    """The library could not give what was asked for."""


class Oversize(Exception):
    """A value is larger than the caller has room for."""


def _call(name: str, *arguments: object) -> int:
    """Each function takes a place for its error last, and gives 0 for "none" or -1 on failure."""
    result: int = getattr(_library, name)(*arguments, None)
    if result < 0:
        raise Unavailable("its structure is damaged")
    return result


@dataclass(frozen=True, slots=True)
class Handle:
    """The file, or an item in it: a folder, message, attachment or table of recipients."""

    pointer: c_void_p

    def number(self, function: str) -> int:
        number = c_uint32()
        _call(f"libpff_{function}", self.pointer, byref(number))
        return number.value

    @contextmanager
    def find(self, function: str, *which: int, kind: str = "item") -> Iterator["Handle | None"]:
        found = c_void_p()
        _call(f"libpff_{function}", self.pointer, *map(c_int, which), byref(found))
        try:
            yield Handle(found) if found else None
        finally:
            if found:
                getattr(_library, f"libpff_{kind}_free")(byref(found), None)

    @contextmanager
    def get(self, function: str, *which: int, kind: str = "item") -> Iterator["Handle"]:
        with self.find(function, *which, kind=kind) as found:
            if found is None:
                raise Unavailable("part of it is missing")
            yield found

    def row(self, index: int, most_bytes: int) -> tuple[dict[int, Value], int, list[int]]:
        """An item's values by their numbers, their size, and the numbers of those that are lost."""
        values: dict[int, Value] = {}
        total, lost = 0, []
        with self.get("item_get_record_set_by_index", index, kind="record_set") as row:
            for at in range(row.number("record_set_get_number_of_entries")):
                with row.get("record_set_get_entry_by_index", at, kind="record_entry") as entry:
                    tag = entry.number("record_entry_get_entry_type")
                    try:
                        data = entry._data(most_bytes - total)
                        values[tag] = _value(entry.number("record_entry_get_value_type"), data)
                        total += len(data)
                    except (Unavailable, struct.error):
                        lost.append(tag)
        return values, total, lost

    def _data(self, most_bytes: int) -> bytes:
        size = c_size_t()
        _call("libpff_record_entry_get_data_size", self.pointer, byref(size))
        if size.value > most_bytes:
            raise Oversize
        buffer = ctypes.create_string_buffer(size.value)
        if size.value:
            _call("libpff_record_entry_get_data", self.pointer, buffer, size)
        return buffer.raw

    def object_data(self, most_bytes: int) -> bytes:
        """The compound file of an attachment that is an OLE object."""
        size = c_uint64()
        _call("libpff_attachment_get_data_size", self.pointer, byref(size))
        if size.value > most_bytes:
            raise Oversize
        buffer = ctypes.create_string_buffer(size.value)
        _call("libpff_attachment_data_seek_offset", self.pointer, c_int64(0), os.SEEK_SET)
        wanted = c_size_t(size.value)
        if _call("libpff_attachment_data_read_buffer", self.pointer, buffer, wanted) < size.value:
            raise Unavailable("part of it is missing")
        return buffer.raw


def _value(kind: int, data: bytes) -> Value:
    if not kind & MULTIPLE:
        return value_of(kind, data)
    if kind & ~MULTIPLE not in _VARIABLE or not data:
        return None
    count = int.from_bytes(data[:4], "little")
    starts = struct.unpack_from(f"<{count}I", data, 4)
    spans = zip(starts, (*starts[1:], len(data)), strict=False)
    return [value_of(kind & ~MULTIPLE, data[start:end]) for start, end in spans]


@contextmanager
def opened(blob: Blob) -> Iterator[Handle]:
    file, memory = c_void_p(), c_void_p()
    with ExitStack() as stack:
        if blob.path is None:
            data = blob.read()
            _call("libbfio_memory_range_initialize", byref(memory))
            stack.callback(_call, "libbfio_handle_free", byref(memory))
            _call("libbfio_memory_range_set", memory, data, c_size_t(len(data)))
        _call("libpff_file_initialize", byref(file))
        stack.callback(_free, file)
        if blob.path is None:
            _call("libpff_file_open_file_io_handle", file, memory, _FOR_READING)
        else:
            _call("libpff_file_open", file, os.fsencode(blob.path), _FOR_READING)
        yield Handle(file)


def _free(file: c_void_p) -> None:
    with suppress(Unavailable):
        _call("libpff_file_free", byref(file))
