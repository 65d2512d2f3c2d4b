"""Word documents (.docx)."""

from collections.abc import Iterator
from typing import Any

import docx
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml.ns import qn

from connectors.formats.documents.packages import check_unpacked_size
from connectors.formats.reading import Material, Reading

_SPACING = {qn("w:p"): "\n", qn("w:br"): "\n", qn("w:cr"): "\n", qn("w:tab"): "\t"}


def read(material: Material) -> Reading:
    with material.blob.open() as file:
        check_unpacked_size(file, material.limits)
        document = docx.Document(file)
    reading = Reading(text="".join(_pieces(document.element.body)))
    # Asked for properties that a file lacks, the library makes some up.
    relations = {relation.reltype for relation in document.part.package.rels.values()}
    if RELATIONSHIP_TYPE.CORE_PROPERTIES in relations:
        core = document.core_properties
        reading.title, reading.author, reading.dated = core.title, core.author, core.created
    return reading


def _pieces(element: Any) -> Iterator[str]:
    """In document order, which takes in tables, text boxes and tracked insertions."""
    for node in element.iter(qn("w:t"), *_SPACING):
        yield _SPACING.get(node.tag) or node.text or ""
