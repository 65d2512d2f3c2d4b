"""Which reader takes which media type, and whether it runs apart from the service."""

from importlib import import_module
from typing import NamedTuple

from connectors.formats import media_types as types
from connectors.formats.isolation import read_in_isolation
from connectors.formats.reading import Material, Reading
from repository.errors import Unreadable, cause_of


class Reader(NamedTuple):
    module: str
    #: Completes "It could not be read as …".
    reads: str
    #: Set for a reader whose library could hang, crash or exhaust memory on a hostile file.
    isolated: bool = False


_READERS = {
    types.MESSAGE: Reader("mime.message", "a message"),
    types.MBOX: Reader("mbox", "a mailbox"),
    types.MSG: Reader("outlook.msg", "an Outlook item", isolated=True),
    types.TNEF: Reader("outlook.tnef", "an Outlook attachment", isolated=True),
    types.PST: Reader("outlook.pst", "an Outlook data file"),
    types.DOCX: Reader("documents.word", "a Word document", isolated=True),
    types.XLSX: Reader("documents.excel", "an Excel workbook", isolated=True),
    types.PDF: Reader("documents.pdf", "a PDF", isolated=True),
    types.RTF: Reader("documents.rtf", "a rich text document", isolated=True),
    **{
        f"image/{kind}": Reader("documents.images", "an image", isolated=True)
        for kind in ("jpeg", "png", "gif", "tiff", "bmp", "webp")
    },
    types.HTML: Reader("documents.html", "a web page"),
    types.TEXT: Reader("documents.plain", "text"),
}


def read_as(media_type: str, material: Material) -> Reading:
    """Whatever goes wrong in a reader becomes a warning. A type with no reader has no text."""
    reader = _READERS.get(media_type)
    if reader is None and media_type.startswith("text/"):
        reader = _READERS[types.TEXT]
    if reader is None:
        return Reading()
    module = f"connectors.formats.{reader.module}"
    try:
        if reader.isolated:
            return read_in_isolation(module, material)
        reading: Reading = import_module(module).read(material)
    except Unreadable:
        raise
    except Exception as error:
        cause = cause_of(error)
        return Reading(
            warnings=[f"Kept without its text: not readable as {reader.reads}: {cause}."]
        )
    return reading
