"""Lists and fetches by UID. The folder is opened read-only, so mail stays unread and in place."""

import time
from collections.abc import Iterator, Mapping, Sequence
from datetime import UTC
from threading import Event
from typing import Any

from imapclient import IMAPClient
from imapclient.exceptions import IMAPClientAbortError, IMAPClientError

from connectors.imap.session import Mailbox, connect, disconnect, plain_errors, server_words
from connectors.interface import (
    Account,
    Blob,
    Connector,
    Entry,
    Excluded,
    Failed,
    Fetched,
    Found,
    Mark,
    SourceError,
)
from repository.storage.schema import in_groups

# Servers limit the length of a command, and Python that of a reply line.
_UIDS_PER_COMMAND = 500
_UIDS_PER_SEARCH = 50_000
_LONGEST_IDLE_SECONDS = 600


class ImapConnector(Connector):
    def __init__(self, account: Account) -> None:
        super().__init__(account)
        self._mailbox = box = Mailbox.of(account)
        # With the account in the key, a cursor cannot be carried over to another mailbox.
        self._key = f"{box.user}@{box.server}/{box.folder}"
        self._client: IMAPClient | None = None
        self._validity = 0
        self._last_uid = 0

    def _select(self) -> tuple[IMAPClient, dict[bytes, Any]]:
        if self._client is None:
            self._client = connect(self._mailbox)
        try:
            status = self._client.select_folder(self._mailbox.folder, readonly=True)
        except IMAPClientAbortError:
            raise
        except IMAPClientError as error:
            folder, words = self._mailbox.folder, server_words(error)
            raise SourceError(f"The folder {folder} cannot be opened: {words}.") from error
        self._validity = status[b"UIDVALIDITY"]
        return self._client, status

    def check(self) -> None:
        with plain_errors(self._mailbox):
            self._select()

    def list_new(self, cursor: Mapping[str, str]) -> Iterator[Entry | Excluded | Failed | Mark]:
        with plain_errors(self._mailbox):
            client, status = self._select()
            validity, last = map(int, cursor.get(self._key, "0:0").split(":"))
            # A new UIDVALIDITY voids every UID. What was captured before comes as duplicates.
            self._last_uid = last if validity == self._validity else 0
            for uids in in_groups(self._new_uids(client, status), _UIDS_PER_COMMAND):
                sizes = client.fetch(uids, ["RFC822.SIZE"])
                for uid in uids:
                    place = f"{self._mailbox.folder}, UID {uid}"
                    size = sizes.get(uid, {}).get(b"RFC822.SIZE") or 0
                    yield Entry(f"{self._validity}:{uid}", place, size, is_message=True)
                    yield Mark(self._key, f"{self._validity}:{uid}")
                self._last_uid = uids[-1]

    def _new_uids(self, client: IMAPClient, status: Mapping[bytes, Any]) -> Iterator[int]:
        first = self._last_uid + 1
        if status[b"EXISTS"] > _UIDS_PER_SEARCH:
            while (last := first + _UIDS_PER_SEARCH - 1) < status.get(b"UIDNEXT", 0):
                yield from sorted(client.search(["UID", f"{first}:{last}"]))
                first = last + 1
        if status[b"EXISTS"]:
            yield from self._uids_from(client, first)

    @staticmethod
    def _uids_from(client: IMAPClient, first: int) -> list[int]:
        # `n:*` also matches the last message when its UID is below n.
        return sorted(uid for uid in client.search(["UID", f"{first}:*"]) if uid >= first)

    def fetch(self, entries: Sequence[Entry]) -> Iterator[Fetched | Excluded | Failed]:
        with plain_errors(self._mailbox):
            client = self._client or self._select()[0]
            wanted: dict[int, Entry] = {}
            for entry in entries:
                validity, uid = map(int, entry.ref.split(":"))
                if validity == self._validity:
                    wanted[uid] = entry
                else:
                    yield Excluded(entry, "The folder was renumbered, and has been read afresh.")
            for uids in in_groups(wanted, _UIDS_PER_COMMAND):
                yield from self._fetch(client, {uid: wanted[uid] for uid in uids})

    def _fetch(
        self, client: IMAPClient, wanted: dict[int, Entry]
    ) -> Iterator[Fetched | Excluded | Failed]:
        reason = "The server lists the message, but gives no content for it."
        try:
            replies = client.fetch(list(wanted), ["BODY.PEEK[]", "INTERNALDATE"])
        except IMAPClientAbortError:
            raise
        except IMAPClientError as error:
            if len(wanted) > 1:
                for uid, entry in wanted.items():
                    yield from self._fetch(client, {uid: entry})
                return
            replies, reason = {}, f"The server will not give the message: {server_words(error)}."
        for uid, entry in wanted.items():
            reply = replies.pop(uid, {})
            if content := reply.get(b"BODY[]"):
                date = reply.get(b"INTERNALDATE")
                received = date.astimezone(UTC) if date else None
                yield Fetched(entry, Found(Blob(content), is_message=True, received=received))
            elif client.search(["UID", str(uid)]):
                yield Failed(entry, reason)
            else:
                yield Excluded(entry, "It was moved or deleted before it could be captured.")

    def wait(self, seconds: float, stop: Event) -> None:
        client = self._client
        with plain_errors(self._mailbox):
            if client is None or not client.has_capability("IDLE"):
                stop.wait(seconds)
                return
            # News of mail that came during the pass has been and gone, so ask.
            client.noop()
            if self._uids_from(client, self._last_uid + 1):
                return
            client.idle()
            deadline = time.monotonic() + min(seconds, _LONGEST_IDLE_SECONDS)
            while not stop.is_set() and (started := time.monotonic()) < deadline:
                replies = client.idle_check(timeout=0.5)
                # On a lost connection it returns nothing, at once. Ending IDLE then raises.
                lost = not replies and time.monotonic() - started < 0.25
                if lost or any(b"EXISTS" in reply or b"BYE" in reply for reply in replies):
                    break
            client.idle_done()

    def close(self) -> None:
        if self._client is not None:
            disconnect(self._client)
        self._client = None
