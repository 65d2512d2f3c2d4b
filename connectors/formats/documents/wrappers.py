"""Tells which format is inside a zip, a compound file or XML, with a bound on the work."""

import re

from connectors.formats import media_types as types
from connectors.formats.documents.archives.zips import UNPACKING_ERRORS, listed
from connectors.formats.documents.legacy.directory import top_names
from connectors.formats.limits import MB
from repository.storage.blob import Blob

_LONGEST_LIST = 2 * MB
_OFFICE_DIRECTORIES = {"word/": types.DOCX, "xl/": types.XLSX, "ppt/": types.PPTX}
_OPEN_DOCUMENT = re.compile(
    rb"application/vnd\.(?:oasis\.opendocument|sun\.xml)\."
    rb"(?:(text|writer)|(spreadsheet|calc)|(presentation|impress)|(graphics|draw))"
)
_OPEN_DOCUMENTS = (types.ODT, types.ODS, types.ODP, types.ODG)
_PACKAGES = (*_OFFICE_DIRECTORIES.values(), types.XLSB, *_OPEN_DOCUMENTS)
_STREAMS = {
    "__properties_version1.0": types.MSG,
    "__nameid_version1.0": types.MSG,
    "encryptedpackage": types.PROTECTED_OFFICE,
    "\tdrmcontent": types.PROTECTED_OFFICE,
    "worddocument": types.DOC,
    "powerpoint document": types.PPT,
    "workbook": types.XLS,
    "book": types.XLS,
}
_PROLOGUE = re.compile(rb"(?:\s++|<\?[^>]*+>|<!--.*?-->)*+", re.S)
_HTML = re.compile(rb"<(?:!doctype\s+html|html|head|body)[\s>]", re.I)
_HTML_FRAGMENT = re.compile(rb"<(?:meta|title|table|div|p|h1|style|script|font|span)[\s>]", re.I)


def inside_zip(blob: Blob, claimed: str | None) -> str:
    with blob.open() as file:
        try:
            with listed(file, blob.size, _LONGEST_LIST) as archive:
                names = {name.replace("\\", "/").lstrip("/").lower() for name in archive.namelist()}
                stated = b""
                if "mimetype" in archive.NameToInfo or "content.xml" in names:
                    source = "mimetype" if "mimetype" in names else "META-INF/manifest.xml"
                    entry = archive.NameToInfo.get(source)
                    if entry and entry.compress_type in (0, 8) and entry.compress_size < MB:
                        stated = archive.open(entry).read(65_536)
        except UNPACKING_ERRORS:
            # Damaged: its own reader can best say how.
            return claimed if claimed and claimed in _PACKAGES else types.ZIP
    if open_document := _open_document(stated):
        return open_document
    if names & {"[content_types].xml", "_rels/.rels"}:
        for directory, media_type in _OFFICE_DIRECTORIES.items():
            if any(name.startswith(directory) for name in names):
                return types.XLSB if "xl/workbook.bin" in names else media_type
        # The directories are only a custom.
        if claimed and claimed in _PACKAGES:
            return claimed
    return types.ZIP


def _open_document(stated: bytes) -> str | None:
    match = _OPEN_DOCUMENT.search(stated)
    return _OPEN_DOCUMENTS[match.lastindex - 1] if match and match.lastindex else None


def inside_compound(blob: Blob, claimed: str | None) -> str:
    with blob.open() as file:
        names = top_names(file)
    for name, media_type in _STREAMS.items():
        if name in names:
            return media_type
    if any(name.startswith("__substg1.0_") for name in names):
        return types.MSG
    # If it is damaged, its own reader can best say how.
    return claimed if claimed and not names and claimed in _STREAMS.values() else types.COMPOUND


def inside_markup(text: bytes, claimed: str | None) -> str | None:
    """None for text that is neither HTML nor XML."""
    prologue = _PROLOGUE.match(text)
    root = text[prologue.end() if prologue else 0 :]
    if _HTML.match(root):
        return types.HTML
    if root.startswith(b"<office:document") and (flat := _open_document(root)):
        return flat
    if re.match(rb"<(?:!DOCTYPE )?svg[\s>]", root):
        return types.SVG
    if text.startswith(b"<?xml"):
        return types.HTML if claimed == types.HTML else types.XML
    if root.startswith(b"<") and claimed in (types.XML, "text/xml"):
        return types.XML
    return types.HTML if _HTML_FRAGMENT.match(root) and b"</" in root else None
