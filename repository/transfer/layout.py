"""Where things are in a bag, and telling one of ours from any other file or directory."""

import os
import re
import unicodedata
from contextlib import suppress
from pathlib import Path

#: The newest version of the format. Every earlier one must stay readable.
VERSION = 2
VERSION_TAG = "Capture-Gateway-Format"

SCHEMAS = {each: f"capture-gateway-transfer-{each}.xsd" for each in range(1, VERSION + 1)}
SCHEMA = SCHEMAS[VERSION]
DECLARATION = "bagit.txt"
INFO = "bag-info.txt"
REPORT = "report.txt"
PUBLIC_KEY = "public-key.pem"
MANIFEST = "manifest-sha256.txt"
TAG_MANIFEST = "tagmanifest-sha256.txt"
SIGNATURE = "capture-gateway-signature.ed25519"
PAYLOAD = "data/"
TRANSFER = "data/transfer.xml"
FOLDERS = "data/folders/"
RECORDS = "data/records/"

#: XML is read whole, so nothing larger is written or read.
LARGEST_XML = 512 << 20

_OUR_OWN = re.compile(r"capture-gateway-(transfer-\d+\.xsd|signature\.ed25519)")


def folder_path(folder_id: str) -> str:
    return f"{FOLDERS}{folder_id}.xml"


def record_path(record_id: str, name: str = "record.xml") -> str:
    return f"{RECORDS}{record_id}/{name}"


def portable_name(name: str) -> str:
    """A short likeness of `name` that any file system takes, once something is put before it."""
    plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    stem, dot, ending = plain.rpartition(".")
    if not (dot and ending.isalnum() and len(ending) <= 10):
        stem, dot, ending = plain, "", ""
    return ("-".join(re.findall("[A-Za-z0-9]+", stem))[:50] or "file") + dot + ending


def is_bag(path: Path) -> bool:
    """Also true of one that is damaged or cut short, so that it is refused and not captured."""
    with suppress(OSError):
        if path.is_dir():
            has_schema = any((path / each).exists() for each in SCHEMAS.values())
            return (has_schema and (path / PAYLOAD).is_dir()) or (path / SIGNATURE).exists()
        if path.suffix.lower() == ".zip" and path.is_file():
            return _is_zipped_bag(path)
    return False


def _is_zipped_bag(path: Path) -> bool:
    import zipfile

    try:
        with zipfile.ZipFile(path) as archive:
            names = [name for name in archive.namelist() if name.count("/") <= 1]
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        # A ZIP file that is cut short has lost its index, but still starts with its first name.
        with path.open("rb") as file:
            head = file.read(1024)
        names = [os.fsdecode(head[30 : 30 + int.from_bytes(head[26:28], "little")])]
    return any(_OUR_OWN.fullmatch(name.rpartition("/")[2]) for name in names)
