"""A message's permanent name: its account, its folder, the folder's UIDVALIDITY, and its UID."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from connectors.imap.mailbox import Mailbox
from connectors.interface import Entry


def folder_key(mailbox: Mailbox, name: str) -> str:
    """With the account in it, neither a cursor nor a ref can be carried to another mailbox."""
    return f"{mailbox.user}@{mailbox.server}/{name}"


def ref_of(mailbox: Mailbox, name: str, validity: int, uid: int) -> str:
    return f"{folder_key(mailbox, name)}:{validity}:{uid}"


@dataclass
class Sorted:
    #: Entries by UID, under their folder's name and UIDVALIDITY.
    folders: dict[tuple[str, int], dict[int, Entry]] = field(default_factory=dict)
    #: Entries from before the source was pointed at this account.
    strangers: list[Entry] = field(default_factory=list)


def by_folder(mailbox: Mailbox, entries: Iterable[Entry], main: str) -> Sorted:
    """A ref that has only the two numbers is an older form, and means the folder `main`."""
    form = re.compile(rf"(?s)(?:{re.escape(folder_key(mailbox, ''))}(.+):)?(\d+):(\d+)")
    result = Sorted()
    for entry in entries:
        if ref := form.fullmatch(entry.ref):
            result.folders.setdefault((ref[1] or main, int(ref[2])), {})[int(ref[3])] = entry
        else:
            result.strangers.append(entry)
    return result
