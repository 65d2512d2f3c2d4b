"""Takes each mailbox in turn. The trouble of one is raised only when the others are done."""

import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from threading import Event

from connectors.ews.after import deal_with
from connectors.ews.folders import Tree
from connectors.ews.items import changes, mailbox_of, messages
from connectors.ews.notifications import Notifications
from connectors.ews.own import OwnEwsMailbox
from connectors.ews.session import Session
from connectors.ews.settings import FORM, Settings
from connectors.ews.transport import Refusal
from connectors.interface import (
    Account,
    Connector,
    Entry,
    Excluded,
    Failed,
    Fetched,
    Invalid,
    Mark,
    SourceError,
)
from connectors.mailboxes import After

_TROUBLES_NAMED = 3


class _Troubles:
    def __init__(self) -> None:
        self._lines: list[str] = []

    @contextmanager
    def noted(self, place: str) -> Iterator[None]:
        try:
            yield
        except Refusal as refusal:
            self._lines.append(f"{place}: {refusal}")

    def raise_any(self) -> None:
        if self._lines:
            more = len(self._lines) - _TROUBLES_NAMED
            rest = f" There is trouble in {more} more." if more > 0 else ""
            raise SourceError(" ".join(self._lines[:_TROUBLES_NAMED]) + rest)


class EwsConnector(Connector):
    form = FORM
    refs_are_permanent = True

    def __init__(self, account: Account) -> None:
        super().__init__(account)
        self._settings = Settings.of(account)
        self._open: Session | None = None
        #: The ids of the folders that the last pass read, by mailbox.
        self._watched: dict[str, list[str]] = {}
        self._notifications: Notifications | None = None

    @property
    def _session(self) -> Session:
        if self._open is None:
            self._open = Session(self._settings)
        return self._open

    def mailboxes(self) -> Sequence[str | None]:
        return self._settings.mailboxes

    def check(self) -> None:
        troubles = _Troubles()
        for mailbox in self._settings.mailboxes:
            with troubles.noted(mailbox):
                tree, choices = Tree(self._session, mailbox), self._settings.choices
                tree.watched(choices)
                # A folder can be visible to an account that may not read what is in it.
                next(changes(self._session, mailbox, tree.named(choices), "", None), None)
        troubles.raise_any()

    def list_new(self, cursor: Mapping[str, str]) -> Iterator[Entry | Excluded | Failed | Mark]:
        troubles = _Troubles()
        for mailbox in self._settings.mailboxes:
            with troubles.noted(mailbox):
                yield from self._list(mailbox, cursor, troubles)
        troubles.raise_any()

    def _list(
        self, mailbox: str, cursor: Mapping[str, str], troubles: _Troubles
    ) -> Iterator[Entry | Excluded | Mark]:
        # With the account in the key, a cursor cannot be carried over to another mailbox.
        prefix = f"{self._settings.server} {mailbox} "
        watched = Tree(self._session, mailbox).watched(self._settings.choices)
        folders = {prefix + folder.id: folder for folder in watched}
        self._watched[mailbox] = sorted(folder.id for folder in watched)
        for key, folder in folders.items():
            with troubles.noted(f"{mailbox}, {folder.path}"):
                yield from changes(self._session, mailbox, folder, key, cursor.get(key))
        yield from [Mark(k, None) for k in cursor if k.startswith(prefix) and k not in folders]

    def fetch(self, entries: Sequence[Entry]) -> Iterator[Fetched | Excluded | Failed]:
        for mailbox, its_own in _by_mailbox(entries).items():
            if mailbox in self._settings.mailboxes:
                yield from messages(self._session, mailbox, its_own)
            else:
                yield from (Excluded(e, "Its mailbox is no longer in the source.") for e in its_own)

    def acknowledge(self, entries: Sequence[Entry]) -> None:
        if self._settings.choices.after is After.LEAVE:
            return
        troubles = _Troubles()
        for mailbox, its_own in _by_mailbox(entries).items():
            if mailbox in self._settings.mailboxes:
                with troubles.noted(mailbox):
                    deal_with(self._session, mailbox, its_own)
        troubles.raise_any()

    def create_folders(self, mailbox: str | None, paths: Sequence[str]) -> None:
        known = self._settings.mailboxes
        address = known[0] if mailbox is None and len(known) == 1 else (mailbox or "").lower()
        if address not in known:
            raise Invalid(f"Name one of the source's mailboxes, such as {known[0]}.")
        troubles = _Troubles()
        with troubles.noted(address):
            tree = Tree(self._session, address)
            for path in paths:
                if tidy := "/".join(filter(None, map(str.strip, path.split("/")))):
                    with troubles.noted(address):
                        tree.ensure(tidy)
        troubles.raise_any()

    def own_mailbox(self, address: str) -> OwnEwsMailbox:
        return OwnEwsMailbox(self._session, address)

    def wait(self, seconds: float, stop: Event) -> None:
        if self._notifications is not None and self._notifications.folders != self._watched:
            self._stop_notifications()
        if not self._watched:
            stop.wait(seconds)
            return
        if self._notifications is None:
            self._notifications = Notifications(self._settings, self._watched)
        news, deadline = self._notifications.news, time.monotonic() + seconds
        while not stop.is_set() and (left := deadline - time.monotonic()) > 0:
            if news.wait(min(left, 0.2)):
                news.clear()
                return

    def _stop_notifications(self) -> None:
        if self._notifications is not None:
            self._notifications.close()
        self._notifications = None

    def close(self) -> None:
        self._stop_notifications()
        if self._open is not None:
            self._open.close()
        self._open = None


def _by_mailbox(entries: Sequence[Entry]) -> dict[str, list[Entry]]:
    grouped: dict[str, list[Entry]] = {}
    for entry in entries:
        grouped.setdefault(mailbox_of(entry), []).append(entry)
    return grouped
