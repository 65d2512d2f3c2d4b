"""Plain text and CSV, in any common encoding."""

import codecs
from collections.abc import Callable

from connectors.formats.charsets import decode, wide_encoding_of
from connectors.formats.reading import Material, Reading


def read(material: Material) -> Reading:
    return decoded(material)


def decoded(
    material: Material,
    declared: Callable[[bytes], str | None] = lambda data: None,
    prepared: Callable[[bytes], bytes] = lambda data: data,
) -> Reading:
    """Only as much is read as can be kept, however large the file.

    `declared` finds the character set that the bytes name, and `prepared` may change them first.
    """
    most = material.limits.text_characters
    data = material.blob.head(most - most % 4)
    is_whole, size = len(data) == material.blob.size, len(data)
    label = material.charset
    if not (wide := wide_encoding_of(data)):
        data = prepared(data if is_whole else _to_last_ascii(data))
        # A declaration that could be read a byte at a time is wrong to say UTF-16.
        if not label and (named := declared(data)) and not named.lower().startswith("utf-16"):
            label = named
    text, doubt = decode(data, label)
    reading = Reading(
        text=text.replace("\r\n", "\n").replace("\r", "\n").replace("\0", " ").removesuffix("\x1a"),
        properties={"Character set": _character_set(data, text, wide, None if doubt else label)},
        warnings=[doubt] if doubt else [],
    )
    if not is_whole:
        reading.warnings.append(f"Only the first {size:,} bytes of the text can be searched.")
    return reading


def _to_last_ascii(data: bytes) -> bytes:
    """Half a character at the end would make the whole look like another encoding."""
    for end in range(len(data), max(0, len(data) - 4096), -1):
        if data[end - 1] < 0x30:
            return data[:end]
    return data


def _character_set(data: bytes, text: str, wide: str | None, label: str | None) -> str:
    """Empty for a guess, which the warning names."""
    if wide:
        return wide[:6].upper()
    if data.removeprefix(codecs.BOM_UTF8) == text.encode(errors="replace"):
        return "ASCII" if data.isascii() else "UTF-8"
    return label or ""
