"""What the stand-in for Microsoft Graph holds, and what a mailbox's owner can do to it."""

import base64
import itertools
from dataclasses import dataclass, field
from email import message_from_bytes

_KNOWN = ("inbox", "sentitems", "deleteditems", "junkemail", "drafts")
ENGLISH = ("Inbox", "Sent Items", "Deleted Items", "Junk Email", "Drafts")
GERMAN = ("Posteingang", "Gesendete Elemente", "Gelöschte Elemente", "Junk-E-Mail", "Entwürfe")


@dataclass(eq=False)
class Folder:
    id: str
    name: str
    parent: "Folder | None"
    hidden: bool = False
    #: For a search folder, the folder whose messages it shows.
    shows: "Folder | None" = None
    #: What a delta query reports: each message that changed, and whether only its read state did.
    log: list = field(default_factory=list)

    @property
    def path(self):
        return f"{self.parent.path}/{self.name}" if self.parent else self.name


@dataclass(eq=False)
class Message:
    id: str
    mime: bytes
    folder: Folder
    received: str = "2026-03-02T09:15:00Z"
    categories: list = field(default_factory=list)
    #: Extended properties, by name.
    public_strings: dict = field(default_factory=dict)
    is_draft: bool = False
    is_read: bool = False
    version: int = 0
    #: A `Reply` to give in place of its MIME.
    trouble: object = None


class Mailbox:
    """Every mailbox hands out the same ids. Some differ only in case, and some need escaping."""

    def __init__(self, address, language=ENGLISH):
        self.address = address
        self.folders, self.messages = {}, {}
        #: What the application may do here: "read", "write" or nothing.
        self.access = "write"
        #: People, other than its owner, who have Full Access.
        self.delegates = set()
        self._numbers = itertools.count()
        self.well_known = dict(zip(_KNOWN, map(self.add_folder, language), strict=True))
        #: Where deleted messages go. They keep their ids there, but it is not in the tree.
        self.recoverable = Folder(self._new_id(), "Deletions", None)

    def _new_id(self):
        pair, case = divmod(next(self._numbers), 2)
        return f"AAkALg/+{base64.b64encode(pair.to_bytes(6)).decode()}{'aA'[case]}=="

    def folder(self, path):
        return next((each for each in self.folders.values() if each.path == path), None)

    def children(self, parent):
        return [each for each in self.folders.values() if each.parent is parent]

    def add_folder(self, path, **traits):
        above, _, name = path.rpartition("/")
        parent = (self.folder(above) or self.add_folder(above)) if above else None
        return self.add_child(parent, name, **traits)

    def add_child(self, parent, name, **traits):
        folder = Folder(self._new_id(), name, parent, **traits)
        self.folders[folder.id] = folder
        return folder

    def _at(self, path):
        return (self.folder(path) or self.add_folder(path)) if path else self.well_known["inbox"]

    def deliver(self, mime, path=None, **traits):
        """To the inbox, unless a folder's path is given."""
        message = Message(self._new_id(), mime, self._at(path), **traits)
        self.messages[message.id] = message
        self.change(message)
        return message

    def change(self, message, **traits):
        """A change of folder is reported by both."""
        before = message.folder
        vars(message).update(traits, version=message.version + 1)
        for folder in {before, message.folder}:
            folder.log.append((message, set(traits) == {"is_read"}))

    def move(self, message, path=None):
        self.change(message, folder=self._at(path))

    def purge(self, message):
        self.change(message, folder=self.recoverable)
        del self.messages[message.id]

    def holding(self, mime):
        return next(each for each in self.messages.values() if each.mime == mime)

    def subjects(self, path=None, where=lambda message: True):
        folder = self.folder(path) if path else self.well_known["inbox"]
        held = [each for each in self.messages.values() if each.folder is folder and where(each)]
        return sorted(message_from_bytes(each.mime)["Subject"] for each in held)
