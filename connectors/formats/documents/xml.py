"""XML: the text of its elements and the values of its attributes."""

import re
from collections.abc import Mapping

from connectors.formats.documents import markup, plain
from connectors.formats.documents.gathering import tidied
from connectors.formats.documents.ooxml.vocabulary import WORD
from connectors.formats.reading import Material, Reading

_DECLARATION = re.compile(rb"""\s*<\?xml[^>]{0,100}?encoding\s*=\s*["']([\w:.-]+)""")
_WORD = re.compile(r"""<\?mso-application progid=["']Word\.Document""")


class _Everything(markup.Listener):
    def __init__(self) -> None:
        self._pieces: list[str] = []

    def start(self, name: str, attributes: Mapping[str, str]) -> None:
        values = (value for key, value in attributes.items() if not key.startswith(("xml", "xsi:")))
        self._pieces.append(f"\n{' '.join(values)}\n" if attributes else "\n")

    def end(self, name: str) -> None:
        self._pieces.append("\n")

    def data(self, text: str) -> None:
        self._pieces.append(text)

    def __str__(self) -> str:
        return tidied("".join(self._pieces))


def declared_encoding(data: bytes) -> str | None:
    return match[1].decode() if (match := _DECLARATION.match(data)) else None


def read(material: Material) -> Reading:
    reading = plain.decoded(material, declared_encoding)
    source, most = reading.text.strip(), material.limits.text_characters
    shown = markup.Shown(WORD, most) if _WORD.search(source, 0, 1000) else _Everything()
    fault = markup.parse([source], shown)
    if not fault or (material.blob.size > most and "entities" not in fault):
        reading.text = str(shown)
    else:
        reading.warnings.append(f"It was read as plain text, and not as XML: {fault}.")
    return reading
