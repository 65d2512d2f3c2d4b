"""A mailbox's folder tree, and which of its folders are watched."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from connectors.graph.mailbox import Mailbox, segment
from connectors.graph.session import GraphError, Json
from connectors.mailboxes import MailboxChoices, is_within
from repository.text import name_key, one_line

# English names that work in a mailbox of any language, with Graph's own names for those folders.
_WELL_KNOWN = {
    "inbox": "inbox",
    "sent items": "sentitems",
    "deleted items": "deleteditems",
    "junk email": "junkemail",
    "drafts": "drafts",
    "outbox": "outbox",
    "archive": "archive",
}
_SELECT = "$select=id,displayName,childFolderCount"
_SEARCH_FOLDER = "#microsoft.graph.mailSearchFolder"


@dataclass(frozen=True, slots=True)
class Folder:
    id: str
    #: As the mailbox's owner sees it.
    path: str
    has_children: bool

    @classmethod
    def of(cls, given: Json, parent: "Folder") -> "Folder":
        name = one_line(given.get("displayName") or "")
        path = f"{parent.path}/{name}" if parent.id else name
        return cls(given["id"], path, given.get("childFolderCount") != 0)


_ROOT = Folder("", "", has_children=True)


def _below(parent: Folder) -> str:
    return f"/mailFolders/{segment(parent.id)}/childFolders" if parent.id else "/mailFolders"


class Folders:
    """The tree as it is when first asked. It reads no more of it than it needs."""

    def __init__(self, mailbox: Mailbox, choices: MailboxChoices) -> None:
        self._mailbox = mailbox
        self._given = choices
        self._children: dict[str, list[Folder]] = {}
        self._well_known: dict[str, Folder | None] = {}

    def watched(self) -> list[Folder]:
        """Without the URL's folder, if the mailbox lacks that."""
        if self._given.is_one_folder:
            folders: Iterable[Folder] = filter(None, [self.find(self._given.folder)])
        else:
            folders = self._walk(_ROOT)
        return [folder for folder in folders if self._choices.watches(folder.path)]

    def require_main(self) -> None:
        if self.find(self._given.folder) is None:
            raise GraphError(f"The mailbox has no folder {self._given.folder}.")
        if name_key(self._choices.folder) == name_key(self._choices.move_to or ""):
            raise GraphError("Mail cannot be moved to the folder that is watched.")

    def name_of(self, folder: Folder) -> str:
        """Its path, in English if that is how a mapping to the file plan names it."""
        for mapped in sorted(self._given.also_watch, key=lambda path: (-path.count("/"), path)):
            if is_within(folder.path, mapped):
                break
            if is_within(folder.path, self._local(mapped)):
                return "/".join([mapped.partition("/")[0], *folder.path.split("/")[1:]])
        return folder.path

    def find(self, path: str) -> Folder | None:
        folder, missing = self._nearest(path)
        return None if missing else folder

    def has(self, folder_id: str) -> bool:
        return any(folder.id == folder_id for folder in self._walk(_ROOT))

    def create(self, path: str) -> Folder:
        """The folder at `path`, made with any above it if need be."""
        folder, missing = self._nearest(path)
        for name in missing:
            folder = self._create(folder, name)
        return folder

    @cached_property
    def _choices(self) -> MailboxChoices:
        """The choices in this mailbox's language. It may also have folders with English names."""
        given = self._given
        return replace(
            given,
            folder=self._local(given.folder),
            move_to=given.move_to and self._local(given.move_to),
            include=(*given.include, *map(self._local, given.include)),
            exclude=(*given.exclude, *map(self._local, given.exclude)),
            also_watch=given.also_watch | set(map(self._local, given.also_watch)),
        )

    def _local(self, path: str) -> str:
        first, slash, rest = path.strip("/").partition("/")
        top = self._special(first)
        return path if top is None else f"{top.path}{slash}{rest}"

    def _special(self, name: str) -> Folder | None:
        if (known := _WELL_KNOWN.get(name_key(name))) is None:
            return None
        if known not in self._well_known:
            try:
                found = Folder.of(self._mailbox.get(f"/mailFolders/{known}?{_SELECT}"), _ROOT)
            except GraphError as error:
                # Not every mailbox has an Archive, but one with no Inbox does not exist.
                if error.status != 404 or known == "inbox":
                    raise
                found = None
            self._well_known[known] = found
        return self._well_known[known]

    def _nearest(self, path: str) -> tuple[Folder, list[str]]:
        """The deepest folder on the way to `path`, and the names that are missing below it."""
        names = [name.strip() for name in path.split("/") if name.strip()]
        folder = _ROOT
        if names and (top := self._special(names[0])):
            folder, names = top, names[1:]
        while names:
            # A folder's own name can hold a slash.
            for count in range(1, len(names) + 1):
                if child := self._child(folder, "/".join(names[:count])):
                    folder, names = child, names[count:]
                    break
            else:
                break
        return folder, names

    def _child(self, parent: Folder, name: str) -> Folder | None:
        wanted = _steps(f"{parent.path}/{name}")
        return next((each for each in self._list(parent) if _steps(each.path) == wanted), None)

    def _list(self, parent: Folder) -> list[Folder]:
        if parent.id not in self._children:
            query = f"{_below(parent)}?includeHiddenFolders=true&$top=250&{_SELECT}"
            self._children[parent.id] = [
                Folder.of(each, parent)
                for each in (self._mailbox.get_all(query) if parent.has_children else ())
                if each.get("@odata.type") != _SEARCH_FOLDER
            ]
        return self._children[parent.id]

    def _walk(self, parent: Folder) -> Iterator[Folder]:
        for child in self._list(parent):
            yield child
            yield from self._walk(child)

    def _create(self, parent: Folder, name: str) -> Folder:
        try:
            reply = self._mailbox.send("POST", _below(parent), {"displayName": name})
        except GraphError as error:
            if error.status != 409:
                raise
            # Somebody has made it since we looked.
            self._children.pop(parent.id, None)
            if found := self._child(replace(parent, has_children=True), name):
                return found
            raise
        made = Folder.of(reply.json(), parent)
        self._children.setdefault(parent.id, []).append(made)
        return made


def _steps(path: str) -> list[str]:
    return [name_key(name) for name in path.split("/") if name.strip()]
