"""Streaming notifications. They are only a cue to look, so losing them costs time and no mail."""

import logging
import time
from collections.abc import Mapping, Sequence
from contextlib import closing, suppress
from itertools import islice
from threading import Event, Thread

from exchangelib.properties import FolderId, StatusEvent
from exchangelib.services import GetStreamingEvents, SubscribeToStreaming, Unsubscribe

from connectors.ews.session import Session
from connectors.ews.settings import Settings
from connectors.ews.transport import Refusal, plain_errors
from connectors.interface import CredentialError, SourceError
from repository.errors import cause_of

log = logging.getLogger(__name__)

_EVENTS = ("NewMailEvent", "CreatedEvent", "MovedEvent", "CopiedEvent")
# An account may have as few as three streams open, so a source has one, and polls the rest.
_SUBSCRIPTIONS_PER_STREAM = 200
_STREAM_MINUTES = 10
_LONGEST_PAUSE_SECONDS = 900


class Notifications:
    """Sets `news`, from a thread and a connection of its own, until it is closed."""

    def __init__(self, settings: Settings, folders: Mapping[str, Sequence[str]]) -> None:
        """`folders` has the ids of those to watch, by mailbox."""
        self.folders = dict(folders)
        self.news = Event()
        self._session = Session(settings)
        self._subscriptions: dict[str, str] = {}
        self._closed = Event()
        self._thread = Thread(target=self._run, name="ews-notifications", daemon=True)
        self._thread.start()

    def close(self) -> None:
        self._closed.set()
        deadline = time.monotonic() + 2
        while self._thread.is_alive() and time.monotonic() < deadline:
            self._session.transport.interrupt()
            self._thread.join(0.05)

    def _run(self) -> None:
        pause = 1.0
        with closing(self._session):
            while not self._closed.is_set():
                started = time.monotonic()
                try:
                    self._subscribe()
                    self._listen()
                except CredentialError:
                    # Trying again could lock the account. The next pass reports it.
                    self.news.set()
                    return
                except Exception as error:
                    if not self._closed.is_set():
                        server = self._session.settings.server
                        log.info("Polling %s, without notifications: %s.", server, cause_of(error))
                    if time.monotonic() - started > 60:
                        pause = 1.0
                    if isinstance(error, SourceError):
                        pause = max(pause, error.retry_after)
                self._unsubscribe()
                self._closed.wait(pause)
                pause = min(2 * pause, _LONGEST_PAUSE_SECONDS)

    def _subscribe(self) -> None:
        session, refusal = self._session, Refusal("There is no folder to watch.")
        for mailbox, ids in islice(self.folders.items(), _SUBSCRIPTIONS_PER_STREAM):
            if self._closed.is_set():
                return
            # A stream's subscriptions must all be on one server: that of its first mailbox.
            session.anchor = next(iter(self._subscriptions), mailbox)
            try:
                folders = [FolderId(id=each) for each in ids]
                [answer] = session.ask(
                    mailbox, SubscribeToStreaming, folders=folders, event_types=_EVENTS
                )
                self._subscriptions[mailbox] = answer.required().findtext("{*}SubscriptionId")
            except Refusal as error:
                refusal = error
        if not self._subscriptions:
            raise refusal
        self.news.set()  # Mail may have come while nobody was listening.

    def _listen(self) -> None:
        stream = GetStreamingEvents(account=self._session.account(next(iter(self._subscriptions))))
        while not self._closed.is_set():
            started = time.monotonic()
            notices = stream.call(list(self._subscriptions.values()), _STREAM_MINUTES)
            try:
                with plain_errors(self._session.settings.server):
                    for notice in notices:
                        if isinstance(notice, Exception):
                            raise notice
                        if not all(isinstance(event, StatusEvent) for event in notice.events):
                            self.news.set()
            finally:
                stream.stop_streaming()  # It holds the session's only connection.
            # A server that ends each stream at once must not make us spin.
            self._closed.wait(1 - (time.monotonic() - started))

    def _unsubscribe(self) -> None:
        """An account may have only so many. Those that we cannot end expire by themselves."""
        for mailbox, subscription in self._subscriptions.items():
            try:
                with suppress(Refusal):
                    self._session.ask(mailbox, Unsubscribe, subscription_id=subscription)
            except SourceError:
                break
        self._subscriptions = {}
