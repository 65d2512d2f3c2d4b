"""The media types that we know by name, and the extensions that go with them."""

import mimetypes
from functools import cache
from pathlib import PurePosixPath

from repository.capture import MARKER_TYPE

MESSAGE = "message/rfc822"
MBOX = "application/mbox"
MSG = "application/vnd.ms-outlook"
TNEF = "application/vnd.ms-tnef"
PST = "application/vnd.ms-outlook-pst"
PDF = "application/pdf"
ZIP = "application/zip"
GZIP = "application/gzip"
TAR = "application/x-tar"
DOCX = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
PPTX = "application/vnd.openxmlformats-officedocument.presentationml.presentation"
XLSB = "application/vnd.ms-excel.sheet.binary.macroenabled.12"
DOC = "application/msword"
XLS = "application/vnd.ms-excel"
PPT = "application/vnd.ms-powerpoint"
ODT = "application/vnd.oasis.opendocument.text"
ODS = "application/vnd.oasis.opendocument.spreadsheet"
ODP = "application/vnd.oasis.opendocument.presentation"
ODG = "application/vnd.oasis.opendocument.graphics"
#: An Office file inside an encrypted container, which hides what kind it is.
PROTECTED_OFFICE = "application/x-ooxml-protected"
#: Microsoft's compound file, when it holds nothing that we know.
COMPOUND = "application/x-ole-storage"
RTF = "application/rtf"
HTML = "text/html"
MHTML = "application/x-mimearchive"
XML = "application/xml"
SVG = "image/svg+xml"
CSV = "text/csv"
CALENDAR = "text/calendar"
VCARD = "text/vcard"
TEXT = "text/plain"
SMIME = "application/pkcs7-mime"
PGP = "application/pgp-encrypted"
UNKNOWN = "application/octet-stream"

# Each type's name, and the extensions that its files rightly have, the usual one first.
_FORMATS = {
    MESSAGE: ("Email message", ".eml .emlx .mime .nws .mht .mhtml .mbox .mbx .txt"),
    MBOX: ("Mailbox", ".mbox .mbx .eml .txt"),
    MSG: ("Outlook item", ".msg .oft"),
    TNEF: ("Outlook attachment", ".dat .tnef"),
    PST: ("Outlook data file", ".pst .ost"),
    PDF: ("PDF document", ".pdf .ai"),
    ZIP: ("Zip archive", ".zip .zipx .jar .epub .kmz .xps .vsdx .pages .numbers .key"),
    GZIP: ("Gzip archive", ".gz .tgz .svgz .emz .wmz"),
    TAR: ("Tar archive", ".tar"),
    DOCX: ("Word document", ".docx .docm .dotx .dotm"),
    XLSX: ("Excel workbook", ".xlsx .xlsm .xltx .xltm .xlam"),
    XLSB: ("Excel workbook", ".xlsb"),
    PPTX: ("PowerPoint presentation", ".pptx .pptm .potx .potm .ppsx .ppsm .sldx"),
    DOC: ("Word document", ".doc .dot .wiz"),
    XLS: ("Excel workbook", ".xls .xlt .xla .xlb .xlw"),
    PPT: ("PowerPoint presentation", ".ppt .pps .pot .ppa"),
    ODT: ("OpenDocument text", ".odt .ott .odm .oth .fodt .sxw"),
    ODS: ("OpenDocument spreadsheet", ".ods .ots .fods .sxc"),
    ODP: ("OpenDocument presentation", ".odp .otp .fodp .sxi"),
    ODG: ("OpenDocument drawing", ".odg .otg .fodg .sxd"),
    RTF: ("Rich text document", ".rtf"),
    HTML: ("Web page", ".html .htm .xhtml .shtml"),
    MHTML: ("Web page archive", ".mht .mhtml"),
    XML: ("XML document", ".xml .xsd .xsl .rdf .wsdl .xpdl .rss .atom"),
    CSV: ("CSV table", ".csv"),
    CALENDAR: ("Calendar file", ".ics .ical .vcs"),
    VCARD: ("Contact card", ".vcf .vcard"),
    TEXT: ("Text file", ".txt"),
    SMIME: ("S/MIME file", ".p7m .p7c .p7z .p7s"),
    PGP: ("OpenPGP encrypted file", ".pgp .gpg .asc"),
    "application/pgp-signature": ("OpenPGP signature", ".asc .sig"),
    "application/pkcs7-signature": ("S/MIME signature", ".p7s"),
    "image/jpeg": ("JPEG image", ".jpg .jpeg .jpe .jfif"),
    "image/png": ("PNG image", ".png"),
    "image/gif": ("GIF image", ".gif"),
    "image/tiff": ("TIFF image", ".tiff .tif"),
    "image/bmp": ("Bitmap image", ".bmp .dib"),
    "image/webp": ("WebP image", ".webp"),
    SVG: ("SVG image", ".svg .xml"),
    "application/x-7z-compressed": ("7-Zip archive", ".7z"),
    "application/vnd.rar": ("RAR archive", ".rar"),
    "application/vnd.microsoft.portable-executable": ("Windows program", ".exe .dll .scr .sys"),
    "application/x-executable": ("Unix program", ".elf .so .o"),
    COMPOUND: ("Compound file", ".ole"),
    PROTECTED_OFFICE: ("Protected Office document", ".bin"),
    UNKNOWN: ("File", ".bin"),
}
_EXTENSIONS = {media_type: listed.split() for media_type, (_, listed) in _FORMATS.items()}
# These hold their format in a wrapper that many others use too, so they name no type of ours.
_ONLY_TOLERATED = {".dat", ".ai", ".key", ".pages", ".numbers", ".jar", ".epub", ".xps", ".vsdx"}
_BY_EXTENSION = {
    extension: media_type
    for place in (slice(1, None), slice(1))
    for media_type, extensions in _EXTENSIONS.items()
    for extension in extensions[place]
    if extension not in _ONLY_TOLERATED
} | {".mhtml": MHTML, ".mbx": MBOX}
_KINDS = {"image": "Image", "audio": "Audio file", "video": "Video", "text": "Text file"}
_WRITTEN_AS_TEXT = {MESSAGE, MBOX, MHTML, XML, SVG, "application/pgp-signature"}


@cache
def _known() -> mimetypes.MimeTypes:
    """Python's own table, without this machine's additions."""
    return mimetypes.MimeTypes()


def _extension_of(filename: str) -> str:
    name = PurePosixPath(filename).name if "/" in filename else filename
    dot = name.rfind(".")
    return name[dot:].lower() if 0 < dot < len(name) - 1 else ""


def type_named_by(filename: str) -> str | None:
    extension = _extension_of(filename)
    return _BY_EXTENSION.get(extension) or _known().types_map[True].get(extension)


def extension_for(media_type: str) -> str:
    if media_type in _EXTENSIONS:
        return _EXTENSIONS[media_type][0]
    fallback = ".txt" if media_type.startswith(("text/", "message/")) else ".bin"
    return _known().guess_extension(media_type) or fallback


def name_of(media_type: str) -> str:
    """A name for people, such as "Word document"."""
    if media_type == MARKER_TYPE:
        return "Marker"
    if media_type in _FORMATS:
        return _FORMATS[media_type][0]
    return _KINDS.get(media_type.partition("/")[0], "File")


def _is_text(media_type: str) -> bool:
    return media_type.startswith("text/") or media_type in _WRITTEN_AS_TEXT


def extension_mismatch(name: str, media_type: str) -> bool:
    """Whether the name promises one format and the content is known to be another."""
    named = type_named_by(name)
    if named is None or named in (UNKNOWN, media_type) or media_type in (UNKNOWN, COMPOUND):
        return False
    if _extension_of(name) in _EXTENSIONS.get(media_type, ()):
        return False
    if media_type == PROTECTED_OFFICE:
        return named not in (DOCX, XLSX, XLSB, PPTX)
    if _is_text(media_type):
        # One kind of text passes for another, and many formats that we do not know are text.
        return not _is_text(named) and (named in _FORMATS or named.startswith(("audio/", "video/")))
    return media_type in _FORMATS
