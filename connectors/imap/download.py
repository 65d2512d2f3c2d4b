"""Fetches messages without marking them as read, a bounded number of bytes at a time."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import UTC
from typing import Any

from connectors.imap.errors import Dropped, Refused
from connectors.imap.listing import UIDS_PER_COMMAND
from connectors.imap.session import Renumbered, Session
from connectors.interface import Blob, Entry, Excluded, Failed, Fetched, Found

Answer = Fetched | Excluded | Failed

_BYTES_PER_COMMAND = 16 << 20
_PLACEHOLDER = re.compile(rb"(?im)^Subject:\s*Retrieval using the IMAP4 protocol failed")


def _allowance(entry: Entry) -> int:
    """Exchange only estimates sizes, so a message is given room to be larger."""
    return 2 * entry.size + (32 << 10)


def _groups(wanted: Mapping[int, Entry]) -> Iterator[list[int]]:
    group: list[int] = []
    largest = 0
    for uid, entry in wanted.items():
        largest = max(largest, _allowance(entry))
        if group and (
            len(group) == UIDS_PER_COMMAND or (len(group) + 1) * largest > _BYTES_PER_COMMAND
        ):
            yield group
            group, largest = [], _allowance(entry)
        group.append(uid)
    if group:
        yield group


def _is_placeholder(content: bytes) -> bool:
    """Exchange's stand-in for an item that it cannot convert. Real mail has been Received."""
    head = content[:8192].partition(b"\r\n\r\n")[0]
    return bool(_PLACEHOLDER.search(head)) and not re.search(rb"(?im)^Received:", head)


@dataclass(frozen=True)
class Download:
    session: Session
    folder: str
    validity: int
    wanted: Mapping[int, Entry]

    def run(self) -> Iterator[Answer]:
        for uids in _groups(self.wanted):
            # The server is told where to cut each message off, so no estimate can mislead us.
            allowance = max(_allowance(self.wanted[uid]) for uid in uids)
            try:
                replies = self._fetch(uids, f"BODY.PEEK[]<0.{allowance}>") if uids[1:] else {}
            except (Refused, Dropped):
                replies = {}
            for uid in uids:
                reply = replies.pop(uid, {})
                content = reply.get(b"BODY[]<0>")
                if isinstance(content, bytes) and 0 < len(content) < allowance:
                    yield self._answer(self.wanted[uid], content, reply)
                else:
                    yield self._alone(uid)

    def _fetch(self, uids: list[int], part: str) -> dict[int, dict[bytes, Any]]:
        items = [part, "INTERNALDATE"]
        return self.session.run_in(self.folder, self.validity, lambda c: dict(c.fetch(uids, items)))

    def _alone(self, uid: int) -> Answer:
        entry, reason = self.wanted[uid], "The server lists the message, but gives no content."
        try:
            reply = self._fetch([uid], "BODY.PEEK[]").get(uid, {})
            if (content := reply.get(b"BODY[]")) and isinstance(content, bytes):
                return self._answer(entry, content, reply)
        except Refused as error:
            reason = f"The server will not give the message: {error.words}."
        except Dropped as error:
            # Dovecot hangs up over a message that it cannot read. If it is worse, we soon raise.
            reason = str(error)
        try:
            criteria = ["UID", str(uid)]
            if not self.session.run_in(self.folder, self.validity, lambda c: c.search(criteria)):
                return Excluded(entry, "It was moved or deleted before it could be captured.")
        except Renumbered:
            return Excluded(entry, "The folder was renumbered, and is read afresh.")
        except Refused as error:
            reason = f"Its folder cannot be opened: {error.words}."
        return Failed(entry, reason)

    @staticmethod
    def _answer(entry: Entry, content: bytes, reply: Mapping[bytes, Any]) -> Fetched | Failed:
        if _is_placeholder(content):
            return Failed(
                entry, "Exchange cannot give this item over IMAP, and sent a placeholder."
            )
        try:
            received = date.astimezone(UTC) if (date := reply.get(b"INTERNALDATE")) else None
        except OverflowError:  # The year 1 is how some servers say that they do not know.
            received = None
        return Fetched(entry, Found(Blob(content), is_message=True, received=received))
