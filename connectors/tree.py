"""Walks a tree of files and reads them, for imports and for watched directories alike."""

import os
import re
import stat
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path
from urllib.parse import quote, unquote_to_bytes

from connectors.formats.charsets import decode
from connectors.interface import Blob, Entry, Excluded, Failed, Fetched, Found
from repository.errors import Unreadable, cause_of
from repository.text import one_line

_LITTER = re.compile(
    r"~\$.*|\.~lock\..*#|\._.*|\.DS_Store|Thumbs\.db|desktop\.ini"
    r"|.*\.(?:tmp|osl-tmp|part|partial|crdownload|swp)",
    re.I | re.S,
)
# Backups and half-done saves. An import takes them, since they may be all that is left.
_OF_EDITING = re.compile(
    r".*(?:~|\.(?:asd|wbk|xlk|sb-[0-9a-f]{8}-\w{6}))|\.(?:goutputstream-|smbdelete|nfs[0-9a-f]).*",
    re.I | re.S,
)
_EXCEL_TEMPORARY = re.compile(r"[0-9a-f]{8}", re.I)
LITTER = "It is a temporary, lock or system file."
_MAILDIR_BOOKKEEPING = re.compile(
    r"tmp|dovecot.*|courier.*|subscriptions|maildir(?:folder|size)|\.(?:uidvalidity|mbsync.*|notmuch)"
)
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)


@dataclass(frozen=True, slots=True)
class Listed:
    """A path, and what is to become of it."""

    verdict: Entry | Excluded | Failed
    #: Differs whenever the file may have changed.
    signature: str = ""

    @property
    def entry(self) -> Entry:
        return self.verdict if isinstance(self.verdict, Entry) else self.verdict.entry


def shown(path: str) -> str:
    """A path in real characters, even if its bytes are in an old code page."""
    return one_line(path if path.isascii() else decode(os.fsencode(path)).text)


def path_of(ref: str) -> str:
    return os.fsdecode(unquote_to_bytes(ref))


def entry_for(path: str, size: int = 0, is_message: bool = False) -> Entry:
    return Entry(quote(os.fsencode(path)), shown(path), size, is_message)


def signature_of(status: os.stat_result) -> str:
    # The change time catches a writer that puts the old modification time back.
    return f"{status.st_size}:{status.st_mtime_ns}:{status.st_ctime_ns}"


def _is_litter(name: str) -> bool:
    return bool(_LITTER.fullmatch(name))


def is_litter_of_editing(name: str) -> bool:
    return _is_litter(name) or bool(_OF_EDITING.fullmatch(name))


def is_temporary(name: str) -> bool:
    """Whether a program may be using this name for a lock or a save that is under way."""
    return is_litter_of_editing(name) or bool(_EXCEL_TEMPORARY.fullmatch(name))


def is_saving_workbook(found: Found) -> bool:
    """Excel's temporary name could also be a date, so the bytes must be a workbook's too."""
    if not _EXCEL_TEMPORARY.fullmatch(found.name):
        return False
    head = found.blob.head(4)
    return any(start.startswith(head) for start in (b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def walk(
    root: str, own_paths: frozenset[Path], litter: Callable[[str], bool] = _is_litter
) -> Iterator[Listed]:
    """Everything under `root`, in name order. Links are not followed: they could lead anywhere."""
    pending = [(root, False)]
    while pending:
        directory, holds_mail = pending.pop()
        real = Path(directory).resolve()
        if real in own_paths:
            yield Listed(Excluded(entry_for(directory), "It is the gateway's own data."), "own")
            continue
        try:
            names = sorted(os.listdir(directory))
        except OSError as error:
            reason = f"The directory cannot be read: {cause_of(error)}."
            yield Listed(Failed(entry_for(directory), reason), reason)
            continue
        is_maildir = "cur" in names and "new" in names and (real / "cur").is_dir()
        own_names = {path.name for path in own_paths if path.parent == real}
        below = []
        for name in names:
            if is_maildir and _MAILDIR_BOOKKEEPING.fullmatch(name):
                continue
            path = os.path.join(directory, name)
            try:
                status = os.lstat(path)
            except FileNotFoundError:
                continue
            except OSError as error:
                reason = f"The file cannot be read: {cause_of(error)}."
                yield Listed(Failed(entry_for(path), reason), reason)
                continue
            # Office for Mac saves into a directory that is named after the document.
            if stat.S_ISDIR(status.st_mode) and not (".sb-" in name and litter(name)):
                below.append((path, is_maildir and name in ("cur", "new")))
                continue
            entry = entry_for(path, status.st_size, holds_mail)
            is_litter = litter(name) and (not holds_mail or name.startswith("."))
            why = _why_left_out(status, is_litter, name in own_names)
            yield (
                Listed(Excluded(entry, why), "left out")
                if why
                else Listed(entry, signature_of(status))
            )
        pending += reversed(below)


def _why_left_out(status: os.stat_result, is_litter: bool, own: bool) -> str | None:
    if own:
        return "It is the gateway's own data."
    if stat.S_ISLNK(status.st_mode):
        return "It is a symbolic link."
    if is_litter:
        return LITTER
    return None if stat.S_ISREG(status.st_mode) else "It is not a regular file."


def read_file(entry: Entry, *, follow_links: bool = False) -> Fetched | Excluded | Failed:
    path = path_of(entry.ref)
    try:
        status = os.stat(path, follow_symlinks=follow_links)
        if stat.S_ISDIR(status.st_mode):
            os.listdir(path)
            return Excluded(entry, "It is a directory, whose files are taken one by one.")
        if not stat.S_ISREG(status.st_mode):
            return Failed(entry, "It is not a regular file.")
        blob = Blob.from_file(path, follow_links=follow_links)
    except OSError as error:
        return Failed(entry, f"The file cannot be read: {cause_of(error)}.")
    except Unreadable as error:
        return Failed(entry, str(error))
    if entry.is_message:
        return Fetched(entry, Found(blob, is_message=True))
    try:
        modified = _EPOCH + timedelta(seconds=int(status.st_mtime))
    except OverflowError:
        modified = None
    return Fetched(entry, Found(blob, shown(os.path.basename(path)), modified=modified))
