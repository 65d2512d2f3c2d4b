"""What is done to messages once they are stored. Doing it twice changes nothing."""

from collections.abc import Sequence

from connectors.graph.folders import Folders
from connectors.graph.mailbox import Mailbox, in_parallel
from connectors.graph.messages import path_of
from connectors.graph.session import GraphError
from connectors.interface import Entry
from connectors.mailboxes import After, MailboxChoices
from repository.text import name_key

_TRIES_WHILE_EDITED = 3


def deal_with(mailbox: Mailbox, choices: MailboxChoices, entries: Sequence[Entry]) -> None:
    """Does all that it can, and then raises the first failure."""
    folders = Folders(mailbox, choices)
    destination = folders.create(choices.move_to).id if choices.move_to else None
    watched = [] if choices.after is After.FLAG else folders.watched()
    names = {folder.id: folders.name_of(folder) for folder in watched}

    def attempt(entry: Entry) -> GraphError | None:
        path = path_of(entry.ref)
        try:
            if choices.after is After.FLAG:
                _categorise(mailbox, path, choices.flag)
                return None
            # An id follows its message. One that is elsewhere by now has been dealt with, or has
            # been put there by a person, perhaps to file it.
            now_in = names.get(mailbox.get(f"{path}?$select=parentFolderId")["parentFolderId"])
            if now_in is None or now_in != (entry.folder or now_in):
                return None
            if choices.after is After.MOVE:
                mailbox.send("POST", f"{path}/move", {"destinationId": destination})
            else:
                mailbox.send("DELETE", path)
        except GraphError as error:
            if error.retry_after or not error.status:
                raise  # The rest would fare no better, and as slowly.
            return None if error.code == "erroritemnotfound" else error
        return None

    if failure := next(filter(None, in_parallel(attempt, entries)), None):
        raise failure


def _categorise(mailbox: Mailbox, path: str, category: str) -> None:
    """The list is replaced as a whole, so only on condition that nobody has changed it."""
    for tries_left in reversed(range(_TRIES_WHILE_EDITED)):
        message = mailbox.get(f"{path}?$select=categories")
        present = message["categories"]
        if name_key(category) in map(name_key, present):
            return
        condition = {"If-Match": message["@odata.etag"]}
        try:
            mailbox.send("PATCH", path, {"categories": [*present, category]}, condition)
            return
        except GraphError as error:
            if error.status not in (409, 412) or not tries_left:
                raise
