"""The files that rows may name.

A row's path is only ever looked up among the names that were listed. It never reaches the file
system, so nothing that it says can lead out of the directory or the zip.
"""

import os
import re
import stat
import unicodedata
import zipfile
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import BinaryIO

from connectors import tree
from connectors.formats import Found, Limits
from connectors.formats.documents.archives.names import names_of
from connectors.formats.documents.archives.zips import UNPACKING_ERRORS, listed
from connectors.interface import Entry, Fetched
from repository.errors import Invalid, NotFound, TooLarge, Unreadable, cause_of
from repository.metadata.spelling import quoted
from repository.storage.content import ContentStore
from repository.text import one_line

_LEADS_OUT = re.compile(r"^/|^[A-Za-z]:/|(?:^|/)\.\.(?:/|$)")
_LONGEST_ZIP_LIST = 64 << 20
#: No honest collection of documents shrinks to less than this part of its size.
_MOST_SHRINKING = 200


@dataclass(frozen=True, slots=True, eq=False)
class Member:
    #: Its path from the top of the directory or the zip.
    name: str
    #: Where it is, for the item's history.
    place: str
    open: Callable[[], AbstractContextManager[Found]]
    #: Why it cannot be taken, if it cannot.
    refusal: str | None = None


def _plain(path: str) -> str:
    return unicodedata.normalize("NFC", one_line(path)).replace("\\", "/")


def _key(path: str) -> str:
    return "/".join(name for name in _plain(path).split("/") if name not in ("", "."))


class Files:
    def __init__(self, place: str, members: Iterable[Member], notes: Iterable[str] = ()) -> None:
        self.place, self.members, self.notes = place, list(members), list(notes)
        self._by_path: dict[str, list[Member]] = defaultdict(list)
        self._by_name: dict[str, Member] = {}
        for member in self.members:
            key = _key(member.name).casefold()
            self._by_path[key].append(member)
            self._by_name.setdefault(key.rpartition("/")[2], member)
        # Zipping a directory puts its name in front of every path.
        tops = {key.partition("/")[0] for key in self._by_path} - {"__macosx"}
        self._top = f"{tops.pop()}/" if len(tops) == 1 else ""

    def find(self, typed: str, prefix: str = "") -> Member:
        """Letter case counts only if it tells two files apart. `prefix` is taken off first."""
        path, start = _plain(typed).strip('"'), _plain(prefix).rstrip("/") + "/"
        if prefix and path[: len(start)].casefold() == start.casefold():
            path = path[len(start) :]
        if _LEADS_OUT.search(path):
            raise Invalid(f"{quoted(typed)} leads out of the files given. Write it from their top.")
        key = _key(path)
        found = self._by_path.get(key.casefold()) or self._by_path.get(self._top + key.casefold())
        if not found:
            near = self._by_name.get(key.casefold().rpartition("/")[2])
            hint = f" There is {quoted(near.name)}." if near else ""
            raise NotFound(f"There is no file {quoted(typed)}.{hint}")
        if len(found) > 1:
            found = [each for each in found if f"/{_key(each.name)}".endswith(f"/{key}")]
        if len(found) != 1:
            raise Invalid(f"Several files could be {quoted(typed)}. Give them distinct names.")
        return found[0]


def files_in_directory(root: Path, own_paths: frozenset[Path], besides: Iterable[Path]) -> Files:
    """Links are not followed. `besides` are the sheet and the mapping, which may lie there too."""
    top = os.path.realpath(root)
    skipped = {os.path.realpath(each) for each in besides}
    members = []
    for each in tree.walk(top, own_paths, litter=lambda name: False):
        refusal = None if isinstance(each.verdict, Entry) else each.verdict.reason
        if (path := tree.path_of(each.entry.ref)) == top:
            raise Unreadable(f"{tree.shown(top)}: {refusal}")
        if path not in skipped:
            name = tree.shown(os.path.relpath(path, top))
            members.append(Member(name, each.entry.place, partial(_file, each.entry), refusal))
    return Files(tree.shown(top), members)


@contextmanager
def _file(entry: Entry) -> Iterator[Found]:
    result = tree.read_file(entry)
    if not isinstance(result, Fetched):
        raise Unreadable(result.reason)
    yield result.found


def files_in_zip(file: BinaryIO, name: str, content: ContentStore, limits: Limits) -> Files:
    """`file` must stay open while the files are in use."""
    size = file.seek(0, os.SEEK_END)
    try:
        archive = listed(file, size, _LONGEST_ZIP_LIST)
    except UNPACKING_ERRORS as error:
        raise Invalid(f"{name} cannot be read as a zip: {cause_of(error)}.") from error
    entries = [each for each in archive.infolist() if each.filename[-1:] not in ("/", "\\")]
    if sum(each.file_size for each in entries) > max(limits.unpacked_bytes, _MOST_SHRINKING * size):
        raise TooLarge(f"{name} unpacks to over {_MOST_SHRINKING} times its size. Divide it.")

    @contextmanager
    def unpacked(entry: zipfile.ZipInfo, path: str) -> Iterator[Found]:
        limits.check_size(entry.file_size, is_message=False)
        with content.as_blob(_chunks(archive, entry), entry.file_size) as blob:
            yield Found(blob, path.rpartition("/")[2])

    paths, doubt = names_of(entries)
    members = (
        Member(path, f"{name}/{path}", partial(unpacked, entry, path), _refusal(entry, path))
        for entry, path in zip(entries, map(_plain, paths), strict=True)
    )
    return Files(name, members, [f"{name}: {doubt}"] if doubt else [])


def _refusal(entry: zipfile.ZipInfo, path: str) -> str | None:
    if _LEADS_OUT.search(path):
        return "Its path leads out of the zip."
    if stat.S_ISLNK(entry.external_attr >> 16):
        return "It is a symbolic link."
    if entry.flag_bits & 1:
        return "It is encrypted. Zip it without a password."
    # The library cannot bound what the other methods unpack in one step.
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        return "It is compressed in an unusual way. Zip it again with Deflate."
    return None


def _chunks(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> Iterator[bytes]:
    try:
        with archive.open(entry) as member:
            yield from iter(partial(member.read, 1 << 20), b"")
    except UNPACKING_ERRORS as error:
        raise Unreadable(f"It cannot be unpacked: {cause_of(error)}.") from error
