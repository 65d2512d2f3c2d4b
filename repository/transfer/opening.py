"""Opens a bag where it lies. Only what its signature covers can be read from it."""

import hashlib
import os
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import IO, TypeVar

from cryptography.exceptions import InvalidSignature, UnsupportedAlgorithm
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey
from cryptography.hazmat.primitives.serialization import load_pem_public_key

from repository.errors import Invalid, cause_of
from repository.text import one_line
from repository.transfer import layout
from repository.transfer.bagging import fingerprint
from repository.transfer.markup import Reader

T = TypeVar("T")

LARGEST_KEY = 1 << 16
_LINE = re.compile(r"([0-9a-f]{64})  (\S+)")
_UNREADABLE = (OSError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError)


class Refused(Invalid):
    """A bag is not as its sender made it, or makes no sense."""

    def __init__(self, cause: str) -> None:
        super().__init__(f"The bag is refused: {one_line(cause)[:600]}.")


def public_key_in(pem: bytes) -> Ed25519PublicKey:
    """However an editor or a mail program has saved it."""
    found = re.search(rb"BEGIN PUBLIC KEY-+([^-]*)-", pem.replace(b"\0", b""))
    body = re.sub(rb"[^A-Za-z0-9+/=]", b"", found[1]) if found else b""
    try:
        key = load_pem_public_key(
            b"-----BEGIN PUBLIC KEY-----\n%b\n-----END PUBLIC KEY-----\n" % body
        )
    except (ValueError, UnsupportedAlgorithm):
        key = None
    if not isinstance(key, Ed25519PublicKey):
        raise Invalid("That is not an Ed25519 public key in PEM form.")
    return key


class Bag:
    """A name is only ever looked up among the files that were found, so none can lead outside."""

    def __init__(
        self,
        sizes: Mapping[str, int],
        opener: Callable[[str], IO[bytes]],
        key: Ed25519PublicKey | None,
    ) -> None:
        self.sizes, self._open = sizes, opener
        #: By path, in the manifests' order.
        self.digests: dict[str, str] = {}
        signed = self._signed(key)
        self.sha256 = hashlib.sha256(signed).hexdigest()
        self._list(layout.TAG_MANIFEST, signed)
        for path in (layout.DECLARATION, layout.INFO, layout.MANIFEST):
            if path not in self.digests:
                raise Refused(f"its signature does not cover {path}")
        self._reader = Reader(self._version())
        self._list(layout.MANIFEST, self.read(layout.MANIFEST))
        for path in sizes:
            if path not in self.digests and path not in (layout.TAG_MANIFEST, layout.SIGNATURE):
                raise Refused(f"{path} has been added to it")

    def _signed(self, expected: Ed25519PublicKey | None) -> bytes:
        signature, signed = self.read(layout.SIGNATURE), self.read(layout.TAG_MANIFEST)
        pem = self.read(layout.PUBLIC_KEY)
        try:
            key = public_key_in(pem)
            key.verify(signature, signed)
        except (Invalid, InvalidSignature):
            raise Refused("its signature does not match, so it has been altered") from None
        #: The fingerprint of the key that signed it.
        self.signed_by = fingerprint(key)
        if expected is not None and self.signed_by != fingerprint(expected):
            raise Refused(f"it was signed with another key, whose fingerprint is {self.signed_by}")
        return signed

    def _version(self) -> int:
        info = self.read(layout.INFO).decode(errors="replace")
        stated = re.search(rf"^{layout.VERSION_TAG}: (\d{{1,6}})$", info, re.MULTILINE)
        if stated is None or not int(stated[1]):
            raise Refused(f"{layout.INFO} does not give its format")
        if int(stated[1]) > layout.VERSION:
            raise Refused(f"its format is {stated[1]}, which needs a newer Capture Gateway")
        return int(stated[1])

    def _list(self, name: str, manifest: bytes) -> None:
        for line in manifest.decode(errors="replace").splitlines():
            if (listed := _LINE.fullmatch(line)) is None or listed[2] in self.digests:
                raise Refused(f"{name} has a line that makes no sense")
            if listed[2] not in self.sizes:
                raise Refused(f"{listed[2]} is missing")
            self.digests[listed[2]] = listed[1]

    def chunks(self, path: str) -> Iterator[bytes]:
        """Raises at the end, unless they were the bytes that were signed."""
        if path not in self.sizes:
            raise Refused(f"{path} is missing")
        digest = hashlib.sha256()
        try:
            with self._open(path) as file:
                while chunk := file.read(1 << 20):
                    digest.update(chunk)
                    yield chunk
        except _UNREADABLE as error:
            raise Refused(f"{path} cannot be read: {cause_of(error)}") from error
        if digest.hexdigest() != self.digests.get(path, digest.hexdigest()):
            raise Refused(f"{path} has been altered or damaged")

    def read(self, path: str) -> bytes:
        if self.sizes.get(path, 0) > layout.LARGEST_XML:
            raise Refused(f"{path} is too large")
        return b"".join(self.chunks(path))

    def document(self, kind: type[T], path: str) -> T:
        try:
            return self._reader.read(kind, self.read(path))
        except ValueError as error:
            raise Refused(f"{path} does not follow the schema: {cause_of(error)}") from error

    def folder_paths(self) -> Iterator[str]:
        return (path for path in self.digests if path.startswith(layout.FOLDERS))

    def record_paths(self) -> Iterator[str]:
        records = (path for path in self.digests if path.startswith(layout.RECORDS))
        return (path for path in records if path.endswith("/record.xml"))


@contextmanager
def open_bag(source: Path | IO[bytes], key: Ed25519PublicKey | None = None) -> Iterator[Bag]:
    """A directory or a ZIP file. With `key`, only a bag that was signed with it opens."""
    if isinstance(source, Path) and source.is_dir():
        yield Bag(dict(_files_in(source)), lambda path: (source / path).open("rb"), key)
        return
    try:
        archive = zipfile.ZipFile(source)
    except OSError as error:
        raise Refused(f"it cannot be read: {cause_of(error)}") from error
    except _UNREADABLE as error:
        raise Refused("it is not a ZIP file, or has been cut short") from error
    with archive:
        members = _members(archive)
        sizes = {path: member.file_size for path, member in members.items()}
        yield Bag(sizes, lambda path: archive.open(members[path]), key)


def _files_in(top: Path) -> Iterator[tuple[str, int]]:
    waiting = [""]
    try:
        while waiting:
            with os.scandir(top / (above := waiting.pop())) as entries:
                for entry in entries:
                    if entry.is_dir(follow_symlinks=False):
                        waiting.append(f"{above}{entry.name}/")
                    elif entry.is_file(follow_symlinks=False):
                        yield above + entry.name, entry.stat().st_size
                    else:
                        raise Refused(f"{above}{entry.name} is a link or a device, not a file")
    except OSError as error:
        raise Refused(f"it cannot be read: {cause_of(error)}") from error


def _members(archive: zipfile.ZipFile) -> dict[str, zipfile.ZipInfo]:
    """By their paths in the bag, which may lie at the top or in one directory."""
    files = [
        each
        for each in archive.infolist()
        if not each.filename.endswith("/") and not each.filename.startswith("__MACOSX/")
    ]
    tops = {each.filename.partition("/")[0] for each in files}
    top = f"{tops.pop()}/" if len(tops) == 1 else ""
    members = {each.filename.removeprefix(top): each for each in files}
    if len(members) < len(files):
        raise Refused("it has two files of the same name")
    return members
