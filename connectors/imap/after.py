"""Flags, moves or deletes mail that is stored. Only the given UIDs are ever touched."""

from collections.abc import Sequence
from functools import partial

from imapclient import IMAPClient

from connectors.imap.errors import Refused
from connectors.imap.folders import Folder, Tree
from connectors.imap.listing import UIDS_PER_COMMAND
from connectors.imap.session import Session
from connectors.imap.watched import VIEWS
from connectors.mailboxes import After
from repository.storage.schema import in_groups

_DELETED, _FLAGGED = "\\Deleted", "\\Flagged"


class Aftercare:
    def __init__(self, session: Session, tree: Tree) -> None:
        self._session, self._tree = session, tree
        self._choices = session.mailbox.choices
        self._is_gmail = session.is_gmail

    def run(self, folder: Folder, validity: int, uids: Sequence[int]) -> None:
        """Raises `Renumbered`, with nothing done, if the UIDs may now mean other messages."""
        change = partial(self._change, folder, self._target(folder))
        for group in in_groups(uids, UIDS_PER_COMMAND):
            self._session.run_in(folder.name, validity, partial(change, group), writable=True)

    def _target(self, folder: Folder) -> Folder | None:
        if self._choices.move_to is not None:
            return self._tree.create(self._choices.move_to)
        # Anywhere else, Gmail takes expunging to mean that one label is to be removed.
        deletes_by_moving = self._is_gmail and not folder.flags & {"\\trash", "\\junk"}
        if self._choices.after is After.DELETE and deletes_by_moving:
            return self._tree.create("\\Trash")
        return None

    def _change(
        self, folder: Folder, target: Folder | None, uids: Sequence[int], client: IMAPClient
    ) -> None:
        # Some servers refuse a whole command if one of its messages has gone.
        listed = ",".join(map(str, uids))
        if target == folder or not (present := client.search(["UID", listed])):
            return
        if self._choices.after is After.FLAG:
            self._flag(client, present)
        elif target is None:
            self._require(_DELETED)
            self._delete(client, present)
        elif self._is_gmail and folder.flags & VIEWS and self._choices.after is After.MOVE:
            client.copy(present, target.name)  # Nothing can leave All Mail, so it gains a label.
        elif client.has_capability("MOVE"):
            client.move(present, target.name)
        # What is marked as deleted was copied by an earlier try, or is somebody else's to purge.
        elif unmarked := client.search(["UID", listed, "UNDELETED"]):
            self._require(_DELETED)
            client.copy(unmarked, target.name)
            self._delete(client, unmarked)

    def _flag(self, client: IMAPClient, uids: Sequence[int]) -> None:
        flag = self._choices.flag
        is_keyword = not flag.startswith("\\")
        if is_keyword and self._is_gmail:  # It shows labels, and not keywords.
            client.add_gmail_labels(uids, [flag], silent=True)
            return
        if is_keyword and not self._keeps(flag):  # Exchange would take it, and then forget it.
            flag = _FLAGGED
        self._require(flag)
        client.add_flags(uids, [flag], silent=True)

    @staticmethod
    def _delete(client: IMAPClient, uids: Sequence[int]) -> None:
        client.add_flags(uids, [_DELETED], silent=True)
        # Any other way to expunge would also purge what others have marked as deleted.
        if client.has_capability("UIDPLUS"):
            client.uid_expunge(uids)

    def _keeps(self, flag: str) -> bool:
        return self._session.opened is not None and self._session.opened.keeps(flag)

    def _require(self, flag: str) -> None:
        if not self._keeps(flag):
            raise Refused(f"this account may not set {flag} there")
