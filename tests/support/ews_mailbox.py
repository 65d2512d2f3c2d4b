"""What the stand-in for Exchange holds: mailboxes, with their folders and items."""

import base64
import itertools
import os
from dataclasses import dataclass, field
from email import message_from_bytes

STANDARD = ("inbox", "sentitems", "deleteditems", "junkemail", "drafts", "outbox")
ENGLISH = ("Inbox", "Sent Items", "Deleted Items", "Junk Email", "Drafts", "Outbox")
GERMAN = (
    "Posteingang",
    "Gesendete Elemente",
    "Gelöschte Elemente",
    "Junk-E-Mail",
    "Entwürfe",
    "Postausgang",
)
_clock = itertools.count(1)


def new_id():
    return base64.b64encode(os.urandom(40)).decode()


@dataclass(eq=False)
class Item:
    content: bytes
    kind: str = "Message"
    received: str = "2026-07-01T10:00:00Z"
    categories: list = field(default_factory=list)
    #: Extended properties, by name.
    public_strings: dict = field(default_factory=dict)
    #: The code with which its content is refused.
    error: str | None = None
    id: str = field(default_factory=new_id)
    change_key: str = field(default_factory=new_id)

    @property
    def subject(self):
        return message_from_bytes(self.content)["Subject"]


@dataclass(eq=False)
class Folder:
    name: str
    parent: "Folder | None"
    kind: str = "Folder"
    folder_class: str | None = "IPF.Note"
    #: The code with which it refuses to be synchronised.
    error: str | None = None
    id: str = field(default_factory=new_id)
    items: list = field(default_factory=list)
    #: Each change as (time, kind, item's id, item).
    log: list = field(default_factory=list)
    #: A sync state from another epoch is invalid.
    epoch: str = field(default_factory=lambda: os.urandom(6).hex())

    def note(self, kind, item):
        self.log.append((next(_clock), kind, item.id, item))

    def add(self, content, **details):
        self.items.append(item := Item(content, **details))
        self.note("Create", item)
        return item

    def remove(self, item):
        self.items.remove(item)
        self.note("Delete", item)

    def move(self, item, target):
        """The moved item has a new id."""
        self.remove(item)
        kept = {name: getattr(item, name) for name in ("kind", "received", "categories")}
        return target.add(item.content, **kept)

    def categorise(self, item, categories):
        item.categories, item.change_key = categories, new_id()
        self.note("Update", item)

    def subjects(self):
        return sorted(item.subject for item in self.items)


class Mailbox:
    def __init__(self, address, names=ENGLISH):
        self.address = address
        self.top = Folder("Top of Information Store", None, folder_class=None)
        self.standard = {
            key: Folder(name, self.top) for key, name in zip(STANDARD, names, strict=True)
        }
        self.inbox = self.standard["inbox"]
        calendar = Folder("Calendar", self.top, "CalendarFolder", "IPF.Appointment")
        self.folders = [*self.standard.values(), calendar]
        #: The folders that the account may open as a delegate. None is full access.
        self.shared = None
        self.may_be_impersonated = True
        self.is_read_only = False

    def find(self, path):
        folder = self.top
        for name in path.split("/"):
            folder = folder and self.child(folder, name)
        return folder

    def child(self, parent, name):
        inside = (each for each in self.folders if each.parent is parent)
        return next((each for each in inside if each.name.lower() == name.lower()), None)

    def folder(self, path, **details):
        """The folder at this path, which is made if need be."""
        above, _, name = path.rpartition("/")
        parent = self.folder(above) if above else self.top
        if (folder := self.child(parent, name)) is None:
            self.folders.append(folder := Folder(name, parent, **details))
        return folder
