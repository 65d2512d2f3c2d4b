"""How each type of file is shown, and what a drawn page is."""

import re
from dataclasses import dataclass

from connectors.formats import media_types as types

#: How the address of a link that leads out of a record must start.
SAFE_ADDRESS = re.compile(r"(https?://|mailto:|tel:)", re.I)
#: Those that may have HTML to show.
WITH_HTML = frozenset((types.MESSAGE, types.MSG, types.TNEF, types.HTML, types.MHTML, types.SVG))
#: Those whose pages are drawn as they are.
DRAWN = frozenset(
    (types.PDF, *(f"image/{kind}" for kind in ("jpeg", "png", "gif", "tiff", "bmp", "webp")))
)
#: Those that LibreOffice makes a PDF of.
CONVERTED = frozenset(
    (
        *(types.DOCX, types.DOC, types.ODT, types.RTF),
        *(types.XLSX, types.XLSB, types.XLS, types.ODS),
        *(types.PPTX, types.PPT, types.ODP, types.ODG),
    )
)
#: Those that a browser may be able to play. No playlist is among them, as one names other files.
PLAYED = re.compile(
    r"(audio|video)/(x-)?(wave?|mpeg|mp[34]|m4[av]|aac|flac|ogg|opus|webm|quicktime)"
)


@dataclass(frozen=True, slots=True)
class Link:
    """It leads to an address, or else to a page of the same file."""

    words: str
    address: str | None
    page: int | None


@dataclass(frozen=True, slots=True)
class Page:
    #: From 1.
    number: int
    #: In pixels, as it is drawn.
    width: int
    height: int
    text: str = ""
    links: tuple[Link, ...] = ()


@dataclass(frozen=True, slots=True)
class Picture:
    media_type: str
    content: bytes
