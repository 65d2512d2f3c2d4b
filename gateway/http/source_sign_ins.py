"""Sign-ins to sources that were begun over HTTP. Each waits for its person in a thread.

How the latest one for each source stands is kept in the database, for whichever server is asked.
"""

import json
import secrets
import threading
from contextlib import suppress
from dataclasses import asdict, dataclass, field, replace
from enum import StrEnum

from fastapi import Request

from connectors.interface import SignInPrompt
from connectors.sync.managing import sign_in
from connectors.sync.sources import in_words
from gateway.http.caller import Caller
from repository.errors import Conflict, NotFound, StorageError
from repository.sources.clearance import cleared_source
from repository.storage.shared import share_value, shared_value
from repository.work import Work

_PROMPT_SECONDS = 60
#: Longer than any provider's code lasts.
_LONGEST_SECONDS = 3600


class Progress(StrEnum):
    WAITING = "waiting"
    DONE = "done"
    FAILED = "failed"


@dataclass(frozen=True, slots=True)
class Attempt:
    id: str
    user_number: int | None
    begun_at: float
    state: Progress = Progress.WAITING
    url: str | None = None
    code: str | None = None
    error: str | None = None


def _load(work: Work, label: str) -> Attempt | None:
    if (wrapped := shared_value(work.db, label)) is None:
        return None
    fields = json.loads(work.secret.unwrap(bytes.fromhex(wrapped), label))
    return Attempt(**fields | {"state": Progress(fields["state"])})


def _save(work: Work, label: str, attempt: Attempt | None) -> None:
    wrapped = attempt and work.secret.wrap(json.dumps(asdict(attempt)).encode(), label).hex()
    share_value(work.db, label, wrapped)


def _label(work: Work, name: str) -> str:
    return f"sign-in to {cleared_source(work, name).stamp.id}"


@dataclass
class _Waiter:
    caller: Caller
    label: str
    attempt: Attempt
    stop: threading.Event = field(default_factory=threading.Event)
    #: Set once there is something to show.
    begun: threading.Event = field(default_factory=threading.Event)

    def run(self, name: str) -> None:
        try:
            sign_in(self.caller.repository, self.caller.actor, name, self._show, self.stop)
            self.attempt = replace(self.attempt, state=Progress.DONE)
        except Exception as failure:
            self.attempt = replace(self.attempt, state=Progress.FAILED, error=in_words(failure))
        with suppress(StorageError):  # Then it runs out.
            self._tell()
        self.begun.set()

    def _show(self, prompt: SignInPrompt) -> None:
        self.attempt = replace(self.attempt, url=prompt.url, code=prompt.code)
        self._tell()
        self.begun.set()

    def _tell(self) -> None:
        with self.caller.write() as work:
            if (latest := _load(work, self.label)) and latest.id == self.attempt.id:
                is_shown = self.attempt.url is not None and not self.stop.is_set()
                _save(work, self.label, self.attempt if is_shown else None)


def _waiters(request: Request) -> dict[str, _Waiter]:
    """This server's latest for each source."""
    if not hasattr(request.app.state, "source_sign_ins"):
        request.app.state.source_sign_ins = {}
    waiters: dict[str, _Waiter] = request.app.state.source_sign_ins
    return waiters


def begin_sign_in(request: Request, caller: Caller, name: str) -> Attempt:
    """Returns once there is a prompt. An earlier attempt for the same source is given up."""
    with caller.write() as work:
        label = _label(work, name)
        attempt = Attempt(secrets.token_hex(8), caller.actor.user_number, work.now.timestamp())
        _save(work, label, attempt)
    if earlier := _waiters(request).get(label):
        earlier.stop.set()
    _waiters(request)[label] = waiter = _Waiter(caller, label, attempt)
    threading.Thread(target=waiter.run, args=(name,), daemon=True).start()
    if not waiter.begun.wait(_PROMPT_SECONDS) or waiter.attempt.url is None:
        waiter.stop.set()
        raise Conflict(waiter.attempt.error or "The sign-in service does not answer.")
    return waiter.attempt


def sign_in_of(caller: Caller, name: str) -> Attempt:
    """Only the person who began it is shown its code."""
    with caller.read() as work:
        attempt = _load(work, _label(work, name))
    if attempt is None or attempt.url is None or attempt.user_number != caller.actor.user_number:
        raise NotFound("You have no sign-in under way for this source.")
    is_late = work.now.timestamp() - attempt.begun_at > _LONGEST_SECONDS
    if attempt.state is Progress.WAITING and is_late:
        return replace(attempt, state=Progress.FAILED, error="It ran out. Begin again.")
    return attempt
