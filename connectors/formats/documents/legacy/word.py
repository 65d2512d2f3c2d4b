"""Word documents (.doc), from Word 2 to Word 2003."""

import re
import struct
from collections.abc import Callable, Iterator

from connectors.formats.charsets import decode
from connectors.formats.documents import watermarks
from connectors.formats.documents.gathering import Members, protected
from connectors.formats.documents.legacy import compound
from connectors.formats.documents.legacy.embedded import add_stored_objects
from connectors.formats.encryption import office
from connectors.formats.reading import FORMAT_VERSION, Material, Reading

_FAST_SAVED, _ENCRYPTED, _SECOND_TABLE, _OBFUSCATED = 0x4, 0x100, 0x200, 0x8000
_WORD_6, _WORD_97 = 101, 106
_MACINTOSH = 256
_IS_NARROW = 1 << 30
_FIELD_CODE = re.compile("\x13[^\x13\x14\x15]*[\x14\x15]")
_CONTROLS = dict.fromkeys(range(32), "") | dict.fromkeys((10, 11, 12, 13, 14), "\n")
_CONTROLS |= {7: "\t", 9: "\t", 30: "-"}


def read(material: Material) -> Reading:
    with compound.opened(material) as storage:
        data = compound.stream(storage, "WordDocument") if storage else compound.whole(material)
        if len(data) < 32 or data[1] not in (0xA5, 0xA6, 0x80, 0x81):
            raise ValueError("its header is damaged")
        version, flags, characters = struct.unpack_from("<2xH6xH8xH", data)
        name = "1Table" if flags & _SECOND_TABLE else "0Table"
        table = compound.stream(storage, name) if storage and version >= _WORD_97 else b""
        if flags & _ENCRYPTED:
            is_scrambled = flags & _OBFUSCATED or version < _WORD_97
            return protected(office.OBFUSCATED if is_scrambled else office.cipher_of(table))
        reading, codec = compound.described(storage)
        most = material.limits.text_characters + 1
        if version >= _WORD_97:
            reading.properties[FORMAT_VERSION] = "97-2003"
            reading.properties |= watermarks.stated(watermarks.in_table(table))
            shown = compound.text_or_nothing(material, "doc")
            reading.text = _fuller(shown, lambda: _shown(_newer_text(table, data, most)))
        else:
            reading.properties[FORMAT_VERSION] = "6/95" if version >= _WORD_6 else "2"
            narrow = _older_text(data, version, flags, most)
            # A Western Word wrote other scripts by changing the font, and not the code page.
            if codec == "cp1252" and len(re.findall(rb"[\xc0-\xff]{4}", narrow)) * 20 > len(narrow):
                codec = None
            text, doubt = decode(narrow, "mac_roman" if characters == _MACINTOSH else codec)
            reading.text = _shown(text)
            reading.warnings += [doubt] if doubt else []
        if storage:
            add_stored_objects(storage, Members(reading, material))
    return reading


def _fuller(shown: str, every_character: Callable[[], str]) -> str:
    """The library leaves out what was struck out, so it is preferred unless it lacks much more."""
    try:
        everything = every_character()
    except (struct.error, IndexError) as error:
        if shown:
            return shown
        raise ValueError("its table of text is damaged") from error
    words = set(everything.split())
    return everything if len(words - set(shown.split())) * 5 > len(words) else shown


def _shown(text: str) -> str:
    for _ in range(5):  # Fields hold other fields.
        text = _FIELD_CODE.sub("", text)
    return text.translate(_CONTROLS)


def _pieces(table: bytes, most: int, width: int = 4) -> Iterator[tuple[int, int]]:
    """Where each run of text is, and its number of characters, in the order that they are read."""
    position = 0
    while table[position] == 1:  # Formatting comes first.
        position += 3 + struct.unpack_from("<H", table, position + 1)[0]
    position += 1 + width
    count = (len(table) - position - 4) // 12
    places = position + 4 * (count + 1)
    for index in range(count):
        start, end = struct.unpack_from("<LL", table, position + 4 * index)
        length = max(0, min(end - start, most))
        most -= length
        yield struct.unpack_from("<L", table, places + 8 * index + 2)[0], length


def _newer_text(table: bytes, data: bytes, most: int) -> str:
    start, size = struct.unpack_from("<LL", data, 0x1A2)
    texts = []
    for place, length in _pieces(table[start : start + size], most):
        if place & _IS_NARROW:
            place = (place ^ _IS_NARROW) // 2
            texts.append(data[place : place + length].decode("cp1252", "replace"))
        else:
            texts.append(data[place : place + 2 * length].decode("utf-16-le", "replace"))
    return "".join(texts)


def _older_text(data: bytes, version: int, flags: int, most: int) -> bytes:
    if not flags & _FAST_SAVED:
        start, end = struct.unpack_from("<LL", data, 0x18)
        return data[start : min(end, start + most)]
    # Word 2 gives lengths in two bytes, where later versions take four.
    layout, offset, width = ("<LL", 0x160, 4) if version >= _WORD_6 else ("<LH", 0x11E, 2)
    start, size = struct.unpack_from(layout, data, offset)
    pieces = _pieces(data[start : start + size], most, width)
    return b"".join(data[place : place + length] for place, length in pieces)
