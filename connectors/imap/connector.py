"""Folders are opened read-only, except to flag, move or delete what has been stored."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from threading import Event

from connectors.imap.after import Aftercare
from connectors.imap.download import Download
from connectors.imap.errors import Refused
from connectors.imap.folders import Folder, Tree, decoded, encoded
from connectors.imap.listing import Listing, cannot_open, folder_troubles
from connectors.imap.mailbox import FORM, Mailbox
from connectors.imap.refs import Sorted, by_folder
from connectors.imap.session import Renumbered, Session
from connectors.imap.waiting import wait_for_news
from connectors.imap.watched import Watched
from connectors.interface import (
    Account,
    Connector,
    Entry,
    Excluded,
    Failed,
    Fetched,
    Invalid,
    Mark,
    SignInPrompt,
    SourceError,
)
from connectors.mailboxes import After


class ImapConnector(Connector):
    form = FORM
    refs_are_permanent = True

    def __init__(self, account: Account) -> None:
        super().__init__(account)
        self._mailbox = Mailbox.of(account)
        self._session = Session(self._mailbox)
        self._listing: Listing | None = None

    def check(self) -> None:
        watched = Watched(self._session)
        for folder in watched.folders:
            if folder.name == watched.main.name:
                try:
                    self._session.open(folder.name)
                except Refused as error:
                    raise SourceError(cannot_open(folder, error)) from error

    def list_new(self, cursor: Mapping[str, str]) -> Iterator[Entry | Excluded | Failed | Mark]:
        self._listing = Listing(self._session, Watched(self._session))
        yield from self._listing.run(cursor)

    def fetch(self, entries: Sequence[Entry]) -> Iterator[Fetched | Excluded | Failed]:
        wanted = self._sorted(entries)
        for entry in wanted.strangers:
            yield Excluded(entry, "It is in a mailbox that this source no longer reads.")
        for (name, validity), by_uid in wanted.folders.items():
            if self._existing(name):
                yield from Download(self._session, name, validity, by_uid).run()
            else:
                for entry in by_uid.values():
                    yield Excluded(entry, "Its folder was renamed or deleted.")

    def acknowledge(self, entries: Sequence[Entry]) -> None:
        after = self._mailbox.choices.after
        if after is After.LEAVE:
            return
        troubles, aftercare = [], Aftercare(self._session, self._tree())
        for (name, validity), by_uid in self._sorted(entries).folders.items():
            if (folder := self._existing(name)) is None:
                continue
            try:
                aftercare.run(folder, validity, list(by_uid))
            except Renumbered:
                continue  # Its mail is listed again, and dealt with under the new numbers.
            except Refused as error:
                troubles.append(f"Cannot {after} captured mail in {folder.path}: {error.words}.")
        if troubles:
            raise folder_troubles(troubles)

    def sign_in(self, prompt: Callable[[SignInPrompt], None], stop: Event) -> None:
        if self._mailbox.tokens is None:
            raise Invalid("This source has a password, and so needs no sign-in.")
        self._mailbox.tokens.sign_in(prompt, stop)

    def mailboxes(self) -> Sequence[str | None]:
        return (None,)

    def create_folders(self, mailbox: str | None, paths: Sequence[str]) -> None:
        tree, troubles = Tree(self._session), []
        for path in paths:
            try:
                tree.create(path.strip("/"))
            except Refused as error:
                troubles.append(f"The folder {path} cannot be created: {error.words}.")
        if troubles:
            raise folder_troubles(troubles)

    def wait(self, seconds: float, stop: Event) -> None:
        if self._listing is None:
            stop.wait(seconds)
        else:
            wait_for_news(self._listing, seconds, stop)

    def close(self) -> None:
        self._listing = None
        self._session.close()
        if self._mailbox.tokens:
            self._mailbox.tokens.close()

    def _tree(self) -> Tree:
        """As it was at the start of this pass."""
        if self._listing is None:
            self._listing = Listing(self._session, Watched(self._session))
        return self._listing.watched.tree

    def _sorted(self, entries: Sequence[Entry]) -> Sorted:
        return by_folder(self._mailbox, entries, encoded(self._mailbox.choices.folder))

    def _existing(self, name: str) -> Folder | None:
        """None if the server neither lists this folder nor opens it."""
        for folder in self._tree().folders:
            if folder.name == name and folder.holds_mail:
                return folder
        try:
            self._session.open(name)
        except Refused:
            return None
        return Folder(name, decoded(name), decoded(name))
