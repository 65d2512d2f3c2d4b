"""Which reader takes which media type, and whether it runs apart from the service."""

from importlib import import_module
from typing import NamedTuple

from connectors.formats import media_types as types
from connectors.formats.isolation import read_in_isolation
from connectors.formats.reading import Material, Reading
from repository.encryption.cipher import SCHEME
from repository.errors import Unreadable, cause_of


class Reader(NamedTuple):
    module: str
    #: Completes "It could not be read as …".
    reads: str
    #: Set for a reader whose library could hang, crash or exhaust memory on a hostile file.
    isolated: bool = False


_READERS = {
    types.MESSAGE: Reader("mime.message", "a message"),
    **dict.fromkeys(
        (types.SMIME, "application/x-pkcs7-mime"), Reader("mime.smime", "an S/MIME file")
    ),
    types.MBOX: Reader("mbox", "a mailbox"),
    types.MSG: Reader("outlook.msg", "an Outlook item", isolated=True),
    types.TNEF: Reader("outlook.tnef", "an Outlook attachment", isolated=True),
    types.PST: Reader("outlook.pst", "an Outlook data file"),
    types.DOCX: Reader("documents.ooxml.word", "a Word document", isolated=True),
    **dict.fromkeys(
        (types.XLSX, types.XLSB),
        Reader("documents.ooxml.excel", "an Excel workbook", isolated=True),
    ),
    types.PPTX: Reader("documents.ooxml.powerpoint", "a presentation", isolated=True),
    types.DOC: Reader("documents.legacy.word", "a Word document", isolated=True),
    types.XLS: Reader("documents.legacy.excel", "an Excel workbook", isolated=True),
    types.PPT: Reader("documents.legacy.powerpoint", "a presentation", isolated=True),
    **dict.fromkeys(
        (types.COMPOUND, types.PROTECTED_OFFICE),
        Reader("documents.legacy.compound", "an Office file", isolated=True),
    ),
    **dict.fromkeys(
        (types.ODT, types.ODS, types.ODP, types.ODG),
        Reader("documents.opendocument", "an OpenDocument file", isolated=True),
    ),
    types.PDF: Reader("documents.pdf", "a PDF", isolated=True),
    types.RTF: Reader("documents.rtf", "a rich text document", isolated=True),
    **{
        f"image/{kind}": Reader("documents.images", "an image", isolated=True)
        for kind in ("jpeg", "png", "gif", "tiff", "bmp", "webp")
    },
    types.ZIP: Reader("documents.archives.zips", "a zip archive", isolated=True),
    **dict.fromkeys(
        (types.GZIP, types.TAR), Reader("documents.archives.tars", "an archive", isolated=True)
    ),
    types.PGP: Reader("documents.openpgp", "an OpenPGP file"),
    types.MHTML: Reader("documents.mhtml", "a web page archive", isolated=True),
    types.HTML: Reader("documents.html", "a web page"),
    **dict.fromkeys((types.XML, types.SVG), Reader("documents.xml", "XML", isolated=True)),
    **dict.fromkeys(
        (types.CALENDAR, types.VCARD),
        Reader("documents.cards", "a calendar or contact file", isolated=True),
    ),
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
        reading: Reading = (
            read_in_isolation(module, material)
            if reader.isolated
            else import_module(module).read(material)
        )
    except Unreadable:
        raise
    except Exception as error:
        cause = cause_of(error)
        return Reading(
            warnings=[f"Kept without its text: not readable as {reader.reads}: {cause}."]
        )
    if reading.encrypted and SCHEME not in reading.properties:
        from connectors.formats.encryption.mail import cipher_of

        reading.properties |= cipher_of(material.blob, reading).properties
    return reading
