"""What Office Open XML and OpenDocument files share: both are zip packages of XML."""

import re
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from datetime import datetime
from typing import BinaryIO

from connectors.formats.documents import markup
from connectors.formats.documents.archives.zips import UNPACKING_ERRORS, listed, unpacked
from connectors.formats.documents.gathering import Members, joined
from connectors.formats.documents.legacy.embedded import add_object
from connectors.formats.reading import Material, Reading
from repository.errors import cause_of

_CHUNK = 1 << 20
# The markup of real documents packs to between a fifth and a fiftieth.
_MOST_USUAL_RATIO = 100
# A blank bitmap packs far better, and is never unpacked.
_PICTURES = re.compile(r"(?:^|/)(?:media|pictures)/[^/]+\.(?:bmp|dib|emf|wmf|tiff?)$")


class Package:
    """Names are matched as Office does: in any case, and with either kind of slash."""

    def __init__(self, file: BinaryIO, archive: zipfile.ZipFile, material: Material) -> None:
        self.file = file
        self.material = material
        self.reading = Reading()
        self._archive = archive
        self._members = Members(self.reading, material)
        self._entries = {key_of(each.filename): each for each in archive.infolist()}

    @property
    def names(self) -> list[str]:
        """With numbers in order of size, so that slide 2 is before slide 10."""
        return sorted(self._entries, key=lambda name: (len(name), name))

    def has(self, name: str) -> bool:
        return name in self._entries

    def size_of(self, names: Iterable[str]) -> int:
        return sum(self._entries[name].file_size for name in names)

    def text(self, names: Iterable[str], vocabulary: markup.Vocabulary) -> str:
        limits = self.material.limits
        shown = (self.parse(n, markup.Shown(vocabulary, limits.text_characters)) for n in names)
        return joined(map(str, shown), limits)

    def elements(self, name: str) -> markup.Elements:
        """None, if the package lacks that part."""
        elements = markup.Elements()
        if self.has(name):
            self.parse(name, elements)
        return elements

    def parse(self, name: str, listener: markup.Listener) -> markup.Listener:
        if not self.has(name):
            self._members.warn(f"Its part {name} is missing.")
            return listener
        try:
            with self._archive.open(self._entries[name]) as part:
                fault = markup.parse(iter(lambda: part.read(_CHUNK), b""), listener)
        except UNPACKING_ERRORS as error:
            fault = cause_of(error)
        if fault:
            self._members.warn(f"Its part {name} could not be read to its end: {fault}.")
        return listener

    def embed(self, names: Iterable[str]) -> None:
        for entry in (self._entries[name] for name in names):
            if not entry.is_dir() and (data := unpacked(self._archive, entry, self._members)):
                add_object(entry.filename.rpartition("/")[2], data, self._members)


def key_of(name: str) -> str:
    return name.replace("\\", "/").lstrip("/").lower()


@contextmanager
def opened(material: Material) -> Iterator[Package]:
    most = material.limits.unpacked_bytes
    with material.blob.open() as file, listed(file, material.blob.size) as archive:
        # `zipfile` never gives more of a member than its stated size.
        if sum(member.file_size for member in archive.infolist()) > most:
            raise ValueError(f"it unpacks to more than {most:,} bytes")
        package = Package(file, archive, material)
        size = package.size_of(name for name in package.names if not _PICTURES.search(name))
        package.reading.swelling = max(0, size - _MOST_USUAL_RATIO * material.blob.size)
        if package.reading.swelling > material.may_swell:
            raise ValueError(f"it unpacks to more than {_MOST_USUAL_RATIO} times its size")
        yield package


def moment_of(text: str) -> datetime | None:
    with suppress(ValueError):
        moment = datetime.fromisoformat(text)
        if 1601 < moment.year < 9999:
            return moment
    return None
