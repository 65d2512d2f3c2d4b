"""A server's folders, under paths that have `/` between the names whatever the server uses."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from imapclient import IMAPClient, imap_utf7
from imapclient.exceptions import IMAPClientError

from connectors.imap.errors import Refused
from connectors.imap.session import Session
from repository.text import name_key, one_line

INBOX = "INBOX"
# Stands for a full stop in a name, on servers where a real one would start a subfolder.
_DOT = "\N{ONE DOT LEADER}"


@dataclass(frozen=True, slots=True)
class Folder:
    #: As the server spells it.
    name: str
    #: Without the prefix, such as `INBOX.`, that some servers put before all a user's folders.
    path: str
    full_path: str
    #: In lower case, such as `\all` and `\noselect`.
    flags: frozenset[str] = frozenset()
    #: False if it is another user's, or a public one.
    is_own: bool = True

    @property
    def holds_mail(self) -> bool:
        return not self.flags & {"\\noselect", "\\nonexistent"}


def _text(atom: Any) -> str:
    """The library gives bytes, but a number or None for a name that looks like one."""
    return (
        atom.decode("latin-1") if isinstance(atom, bytes) else "NIL" if atom is None else str(atom)
    )


def decoded(atom: Any) -> str:
    """A name for people to read. One that is wrongly encoded is shown as it is."""
    name = _text(atom)
    if not name.isascii():
        return name.encode("latin-1").decode(errors="replace")
    try:
        text: str = imap_utf7.decode(name.encode())
    except ValueError:
        return name
    return text if encoded(text) == name else name


def encoded(text: str) -> str:
    name: bytes = imap_utf7.encode(text)
    return name.decode()


def _path(name: str, delimiter: str) -> str:
    text = decoded(name)
    if delimiter:
        text = text.replace(delimiter, "/")
    return one_line(text.replace(_DOT, ".") if delimiter == "." else text)


class Tree:
    """The folders as they were when it was made."""

    def __init__(self, session: Session) -> None:
        self._session = session
        self._prefix = self._delimiter = ""
        self._foreign: list[str] = []
        self.folders: list[Folder] = []
        session.run(self._read)

    def _read(self, client: IMAPClient) -> None:
        own, *others = client.namespace() if client.has_capability("NAMESPACE") else [None]
        self._prefix = _text(own[0][0]) if own else ""
        self._foreign = [_text(prefix) for each in others for prefix, _ in each or () if prefix]
        listed = client.list_folders()
        # Some servers leave other namespaces out unless they are asked for them.
        for prefix in self._foreign:
            if not any(_text(name).startswith(prefix) for _, _, name in listed):
                with suppress(IMAPClientError):
                    listed += client.list_folders("", f"{prefix}*")
        found = {}
        for flags, delimiter, name in listed:
            folder = self._folder(_text(name), _text(delimiter or b""), flags)
            found[folder.name] = folder
            if delimiter and folder.is_own:
                self._delimiter = _text(delimiter)
        self.folders = sorted(found.values(), key=lambda folder: folder.path)

    def _folder(self, name: str, delimiter: str, flags: Sequence[bytes] = ()) -> Folder:
        marks = frozenset(_text(flag).lower() for flag in flags)
        if name.upper() == INBOX:
            return Folder(INBOX, INBOX, INBOX, marks | {"\\inbox"})
        is_own = name.startswith(self._prefix) and not any(
            f"{name}{delimiter}".startswith(prefix) for prefix in self._foreign
        )
        short = name.removeprefix(self._prefix) if is_own else name
        return Folder(name, _path(short, delimiter), _path(name, delimiter), marks, is_own)

    def without_prefix(self, path: str) -> str:
        prefix = _path(self._prefix, self._delimiter)
        return path[len(prefix) :] if path.lower().startswith(prefix.lower()) else path

    def find(self, wanted: str) -> Folder | None:
        r"""By the server's name, by path, or by a role such as `\All`. Exact matches go first."""
        for same in (str, name_key):
            for folder in self.folders:
                if same(wanted) in map(same, (decoded(folder.name), folder.path, folder.full_path)):
                    return folder
        return next((each for each in self.folders if wanted.lower() in each.flags), None)

    def find_or_assume(self, wanted: str) -> Folder:
        """A server may open a folder that it does not list."""
        return self.find(wanted) or Folder(encoded(wanted), wanted, wanted)

    def create(self, path: str) -> Folder:
        """The folder at this path, created with those above it if need be."""
        if (folder := self.find(path)) and folder.holds_mail:
            return folder
        if path.startswith("\\"):
            raise Refused(f"no folder has the role {path}")
        above, _, title = self.without_prefix(path).rpartition("/")
        if folder:
            name = folder.name
        elif not self._delimiter:
            name = self._prefix + encoded(self.without_prefix(path))
        else:
            title = title.replace(".", _DOT) if self._delimiter == "." else title
            if self._delimiter in title:
                raise Refused(f"a folder's name cannot hold {self._delimiter}")
            parent = (self.find(above) or self.create(above)) if above else None
            name = (parent.name + self._delimiter if parent else self._prefix) + encoded(title)
        self._session.run(lambda client: client.create_folder(name))
        # Many mail programs show only the folders that are subscribed to.
        with suppress(Refused):
            self._session.run(lambda client: client.subscribe_folder(name))
        self.folders.insert(0, made := self._folder(name, self._delimiter))
        return made
