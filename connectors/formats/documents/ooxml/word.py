"""Word documents and templates (.docx, .docm, .dotx)."""

from contextlib import suppress

import docx

from connectors.formats.documents import markup, packages, watermarks
from connectors.formats.documents.gathering import first_text
from connectors.formats.documents.ooxml import parts
from connectors.formats.documents.ooxml.vocabulary import WORD
from connectors.formats.limits import MB
from connectors.formats.reading import Material, Reading

_BESIDE_THE_BODY = ("header", "footer", "footnotes", "endnotes", "comments")
# python-docx holds a whole package in memory, and its XML takes many times its size.
_LARGEST_LOADED = 8 * MB


def read(material: Material) -> Reading:
    with packages.opened(material) as package:
        main = parts.main_part(package, "word/document.xml")
        # Streaming takes what python-docx refuses: templates, macros, strict and damaged files.
        body = first_text(lambda: _loaded_body(package), lambda: package.text([main], WORD))
        beside = parts.related(package, main, *_BESIDE_THE_BODY).values()
        marked = watermarks.InHeader()
        for name in filter(package.has, dict.fromkeys(beside)):
            if "header" in name:
                package.parse(name, marked)
        package.reading.properties |= watermarks.stated(marked.marks)
        # Whole files that Word merges into the document when it is next opened.
        package.embed(filter(package.has, parts.related(package, main, "aFChunk").values()))
        return parts.finished(package, body, package.text(dict.fromkeys(beside), WORD))


def _loaded_body(package: packages.Package) -> str:
    if package.size_of(package.names) > _LARGEST_LOADED:
        return ""
    shown = markup.Shown(WORD, package.material.limits.text_characters)
    with suppress(markup.Enough):
        markup.walk(docx.Document(package.file).element, shown, WORD.text)
    return str(shown)
