"""Finds new mail by UID. Searches name only UIDs, since servers differ in all else."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from connectors.imap.errors import Dropped, Refused
from connectors.imap.folders import Folder
from connectors.imap.refs import folder_key, ref_of
from connectors.imap.session import Opened, Session
from connectors.imap.watched import VIEWS, Watched
from connectors.interface import Entry, Excluded, Mark, SourceError
from repository.storage.schema import in_groups

# Servers limit the length of a command, and Python that of a reply line.
UIDS_PER_COMMAND = 500
_UIDS_PER_SEARCH = 50_000


@dataclass(frozen=True, slots=True)
class Status:
    validity: int | None
    next_uid: int | None
    messages: int | None


def status_of(session: Session, folder: Folder) -> Status | None:
    """What the server says of a folder without opening it, if it will."""
    if not folder.name.isascii():
        return None
    names = (b"UIDVALIDITY", b"UIDNEXT", b"MESSAGES")
    try:
        status = session.run(lambda client: client.folder_status(folder.name, names))
    except Refused:
        return None
    return Status(*map(status.get, names))


def _uids_between(session: Session, opened: Opened, first: int, last: int | None) -> list[int]:
    criteria = ["UID", f"{first}:{last or '*'}"]
    uids = session.run_in(opened.name, opened.validity, lambda client: client.search(criteria))
    # `n:*` also matches the last message when its UID is below n.
    return sorted(uid for uid in uids if uid >= first)


def folder_troubles(troubles: Sequence[str]) -> SourceError:
    more = f" So it is with {len(troubles) - 3} more." if len(troubles) > 3 else ""
    return SourceError(" ".join(troubles[:3]) + more)


def cannot_open(folder: Folder, error: Refused) -> str:
    return f"The folder {folder.path} cannot be opened: {error.words}."


@dataclass
class Listing:
    """One pass over the watched folders. What it has seen tells a later wait what is news."""

    session: Session
    watched: Watched
    #: By name, for all folders but the main one.
    statuses: dict[str, Status | None] = field(default_factory=dict)
    #: The main folder just before it was listed.
    main: Opened | None = None

    def run(self, cursor: Mapping[str, str]) -> Iterator[Entry | Excluded | Mark]:
        troubles = []
        for folder in self.watched.folders:
            try:
                yield from self._folder(folder, cursor)
            except Refused as error:
                troubles.append(cannot_open(folder, error))
            except Dropped as error:
                # Some servers hang up over one damaged folder. If it is worse, this raises.
                self.session.run(lambda client: client.noop())
                troubles.append(f"The folder {folder.path} cannot be read. {error}")
        if troubles:
            raise folder_troubles(troubles)

    def _folder(
        self, folder: Folder, cursor: Mapping[str, str]
    ) -> Iterator[Entry | Excluded | Mark]:
        session, mailbox = self.session, self.session.mailbox
        key, is_main = folder_key(mailbox, folder.name), folder.name == self.watched.main.name
        # An older cursor names the folder as the URL does.
        older = cursor.get(folder_key(mailbox, mailbox.choices.folder)) if is_main else None
        validity, last = map(int, (cursor.get(key) or older or "0:0").split(":"))
        if not is_main:
            self.statuses[folder.name] = status = status_of(session, folder)
            # For the folder that is open, STATUS may be out of date.
            is_open = session.opened is not None and session.opened.name == folder.name
            is_as_it_was = status and (status.validity, status.next_uid) == (validity, last + 1)
            if status and not is_open and (is_as_it_was or status.messages == 0):
                return
        opened = session.open(folder.name)
        # A new UIDVALIDITY voids every UID. What was captured before comes as duplicates.
        last = last if validity == opened.validity else 0
        for uids in in_groups(self._uids_after(opened, last), UIDS_PER_COMMAND):
            details = self._details(folder, opened, uids)
            for uid in uids:
                yield self._entry(folder, opened, uid, details.get(uid, {}))
                yield Mark(key, f"{opened.validity}:{uid}")
        if opened.next_uid and opened.next_uid <= last:
            raise Refused(
                "its UIDs have gone back, as after a restore, so new mail would be missed. "
                "Have its UIDVALIDITY changed"
            )
        if is_main:
            self.main = opened

    def _uids_after(self, opened: Opened, last: int) -> Iterator[int]:
        # The UIDs of every so-manyth message cut the search into windows, however sparse they are.
        if marks := ",".join(map(str, range(_UIDS_PER_SEARCH, opened.messages, _UIDS_PER_SEARCH))):
            edges = self.session.run_in(opened.name, opened.validity, lambda c: c.search([marks]))
            for edge in sorted(edges):
                if edge > last:
                    yield from _uids_between(self.session, opened, last + 1, edge)
                    last = edge
        if opened.messages:
            yield from _uids_between(self.session, opened, last + 1, None)

    def _details(
        self, folder: Folder, opened: Opened, uids: Sequence[int]
    ) -> Mapping[int, Mapping[bytes, Any]]:
        session = self.session
        needs_labels = session.mailbox.choices.exclude and folder.flags & VIEWS and session.is_gmail
        items = ["RFC822.SIZE", "X-GM-LABELS"] if needs_labels else ["RFC822.SIZE"]
        try:
            return session.run_in(
                opened.name, opened.validity, lambda c: dict(c.fetch(uids, items))
            )
        except (Refused, Dropped):
            if needs_labels:
                raise
            return {}  # One damaged message can cause this, and fetching will single it out.

    def _entry(
        self, folder: Folder, opened: Opened, uid: int, details: Mapping[bytes, Any]
    ) -> Entry | Excluded:
        entry = Entry(
            ref_of(self.session.mailbox, folder.name, opened.validity, uid),
            f"{folder.path}, UID {uid}",
            details.get(b"RFC822.SIZE") or 0,
            is_message=True,
            folder=folder.path,
        )
        labels = details.get(b"X-GM-LABELS")
        if labels and (label := self.watched.excluded_label(labels)):
            return Excluded(entry, f"It has the label {label}, which is never watched.")
        return entry
