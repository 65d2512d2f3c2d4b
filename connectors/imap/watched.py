"""Which of a server's folders a source watches."""

from collections.abc import Iterable
from dataclasses import replace

from connectors.imap.folders import INBOX, Folder, Tree, decoded
from connectors.imap.session import Session
from connectors.interface import SourceError
from connectors.mailboxes import After, is_within
from repository.text import name_key

#: Gmail's folders that only show mail which has its real place elsewhere.
VIEWS = frozenset({"\\all", "\\flagged", "\\important"})
_ROLES_BY_LABEL = {"\\inbox": "\\inbox", "\\sent": "\\sent", "\\draft": "\\drafts"}


class Watched:
    def __init__(self, session: Session) -> None:
        self.tree = tree = Tree(session)
        self._is_gmail = session.is_gmail
        given = session.mailbox.choices
        #: The folder in the URL.
        self.main = tree.find_or_assume(given.folder)
        self._target = tree.find(given.move_to) if given.move_to else None
        if self._target == self.main:
            raise SourceError("Mail cannot be moved to the folder that is watched.")
        self._choices = replace(
            given,
            folder=self.main.path,
            include=self._patterns(given.include),
            exclude=self._patterns(given.exclude),
            also_watch=frozenset(map(tree.without_prefix, given.also_watch)),
        )
        self._everything = replace(self._choices, include=("*",), move_to=None)
        self._paths_by_label = {
            label: folder.path
            for label, role in _ROLES_BY_LABEL.items()
            for folder in tree.folders
            if role in folder.flags
        }
        others = [] if given.is_one_folder else list(filter(self._watches, tree.folders))
        # A top folder may only hold others, and is then no fault.
        folders = [self.main, *others] if self.main.holds_mail or not others else others
        if self._is_gmail and any("\\all" in each.flags for each in folders):
            folders = [each for each in folders if not each.flags & (VIEWS - {"\\all"})]
        mapped = given.also_watch
        # Mail with several labels is met first in the folder that says most about it.
        folders.sort(key=lambda each: (not self._is_in(each, mapped), bool(each.flags & VIEWS)))
        self.folders = [self._as_mapped(each, mapped) for each in folders]

    def excluded_label(self, labels: Iterable[object]) -> str | None:
        """A Gmail label, among these, whose folder is never to be watched."""
        for label in map(decoded, labels):
            path = self._paths_by_label.get(label.lower()) if label.startswith("\\") else label
            if path and not self._everything.watches(path):
                return path
        return None

    def _patterns(self, patterns: Iterable[str]) -> tuple[str, ...]:
        """A folder may be named by its role, or as the server spells it."""
        return tuple(
            folder.path if (folder := self.tree.find(each)) else self.tree.without_prefix(each)
            for each in patterns
        )

    def _watches(self, folder: Folder) -> bool:
        choices = self._choices
        if not folder.holds_mail or folder in (self.main, self._target):
            return False
        is_our_label = choices.after is After.FLAG and name_key(folder.path) == name_key(
            choices.flag
        )
        if self._is_gmail and is_our_label:
            return False
        if not folder.is_own:  # A bare * is not leave to read other people's mail.
            named = tuple(each for each in choices.include if not each.startswith("*"))
            choices = replace(choices, include=named)
        return choices.watches(folder.path)

    @staticmethod
    def _is_in(folder: Folder, tops: Iterable[str]) -> bool:
        return any(is_within(folder.path, top) for top in tops)

    @staticmethod
    def _as_mapped(folder: Folder, tops: Iterable[str]) -> Folder:
        """The path keeps the server's prefix if that is how it was mapped to the file plan."""
        if any(top.upper() != INBOX and is_within(folder.full_path, top) for top in tops):
            return replace(folder, path=folder.full_path)
        return folder
