"""What a listener's connections share: who may sign in, how much is under way, and delivery."""

import asyncio
import hmac
import logging
import ssl
import time
from collections import deque
from collections.abc import Callable
from concurrent.futures import Executor
from dataclasses import dataclass, field

from connectors.interface import Found, Invalid
from connectors.smtp.journal import items_in
from connectors.smtp.settings import Address, Settings
from repository.errors import Throttled, TooLarge, cause_of

log = logging.getLogger(__name__)

#: From allowed networks, and as many again from elsewhere, so strangers cannot crowd those out.
MOST_CONNECTIONS = 100
TOO_LARGE = "552 5.3.4 The message is larger than the gateway takes"
TRY_LATER = "451 4.3.0 The message cannot be stored just now. Try again later"
_FAILURES_A_MINUTE = 10
_LEAST_ROOM = 512 << 20


@dataclass
class Reception:
    """Used only in the event loop's thread, apart from `_store`."""

    settings: Settings
    tls: ssl.SSLContext
    deliver: Callable[[Found, str], None]
    threads: Executor
    #: Bytes of mail that are in memory, and not yet stored.
    held: int = 0
    _failures: deque[tuple[float, Address]] = field(default_factory=deque)

    @property
    def is_full(self) -> bool:
        return self.held > max(_LEAST_ROOM, 2 * self.settings.max_bytes)

    def signs_in(self, address: Address, user: bytes, password: bytes) -> bool:
        """Raises `Throttled`, without looking at the password, after too many failures."""
        now = time.monotonic()
        while self._failures and self._failures[0][0] < now - 60:
            self._failures.popleft()
        if sum(each == address for _, each in self._failures) >= _FAILURES_A_MINUTE:
            raise Throttled
        own_user, own_password = self.settings.user or "", self.settings.password or ""
        is_user = hmac.compare_digest(user, own_user.encode())
        if hmac.compare_digest(password, own_password.encode()) and is_user and own_password:
            return True
        self._failures.append((now, address))
        log.warning("%s: a sign-in from %s was refused.", self.settings.where, address)
        return False

    async def take(self, mail: Found, place: str) -> str:
        """The reply for the sender, which is 250 only once everything in the mail is durable."""
        try:
            await asyncio.get_running_loop().run_in_executor(self.threads, self._store, mail, place)
        except Exception as error:
            where = self.settings.where
            public = {"public": f"{where}: a message was not taken."}
            log.warning("%s: %s was not taken: %s.", where, place, cause_of(error), extra=public)
            if isinstance(error, TooLarge):
                return TOO_LARGE
            if isinstance(error, Invalid):
                return "554 5.6.0 The message is not one that the gateway can keep"
            return TRY_LATER
        return "250 2.0.0 Taken"

    def _store(self, mail: Found, place: str) -> None:
        for item in items_in(mail) if self.settings.unwraps_reports else [mail]:
            self.deliver(item, place)
