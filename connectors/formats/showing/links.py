"""The links that captured content may offer: to the web, to mail, and to its own pages."""

import ctypes
from collections.abc import Iterator
from itertools import islice

import pypdfium2
from pypdfium2 import raw

from connectors.formats.showing.model import SAFE_ADDRESS, Link
from repository.text import one_line, storable

_MOST_ANNOTATIONS = 200
_LONGEST_ADDRESS = 4000
_LONGEST_WORDS = 200


def links_on(document: pypdfium2.PdfDocument, page: pypdfium2.PdfPage) -> tuple[Link, ...]:
    """Those that would launch a program, run a script or open a local file are left out."""
    text, links = page.get_textpage(), []
    for link in islice(_annotations(page), _MOST_ANNOTATIONS):
        address, number = _address(document, link), _page_number(document, link)
        if address or number:
            box = raw.FS_RECTF()
            raw.FPDFLink_GetAnnotRect(link, box)
            words = text.get_text_bounded(box.left, box.bottom, box.right, box.top)
            links.append(Link(" ".join(storable(words).split())[:_LONGEST_WORDS], address, number))
    return tuple(dict.fromkeys(links))


def _annotations(page: pypdfium2.PdfPage) -> Iterator[object]:
    position = ctypes.c_int(0)
    while raw.FPDFLink_Enumerate(page, position, ctypes.byref(link := raw.FPDF_LINK())):
        yield link


def _address(document: pypdfium2.PdfDocument, link: object) -> str | None:
    found = ctypes.create_string_buffer(_LONGEST_ADDRESS)  # It stays empty if it is too short.
    if action := raw.FPDFLink_GetAction(link):
        raw.FPDFAction_GetURIPath(document, action, found, len(found))
    address = one_line(found.value.decode(errors="replace")).strip()
    return address if SAFE_ADDRESS.match(address) else None


def _page_number(document: pypdfium2.PdfDocument, link: object) -> int | None:
    action = raw.FPDFLink_GetAction(link)
    if action and raw.FPDFAction_GetType(action) != raw.PDFACTION_GOTO:
        return None
    place = raw.FPDFLink_GetDest(document, link)
    number: int = raw.FPDFDest_GetDestPageIndex(document, place) + 1 if place else 0
    return number if 0 < number <= len(document) else None
