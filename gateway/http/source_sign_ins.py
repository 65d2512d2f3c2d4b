"""Sign-ins to sources that were begun over HTTP. Each waits for its person in a thread."""

import threading
from dataclasses import dataclass, field
from enum import StrEnum

from fastapi import Request

from connectors.interface import SignInPrompt
from connectors.sync.managing import sign_in
from connectors.sync.sources import in_words
from gateway.http.caller import Caller
from repository.errors import Conflict, NotFound
from repository.sources.clearance import cleared_source

_PROMPT_SECONDS = 60


class Progress(StrEnum):
    WAITING = "waiting"
    DONE = "done"
    FAILED = "failed"


@dataclass
class Attempt:
    user_number: int | None
    state: Progress = Progress.WAITING
    url: str | None = None
    code: str | None = None
    error: str | None = None
    stop: threading.Event = field(default_factory=threading.Event)
    #: Set once there is something to show.
    begun: threading.Event = field(default_factory=threading.Event)

    def run(self, caller: Caller, name: str) -> None:
        try:
            sign_in(caller.repository, caller.actor, name, self._show, self.stop)
            self.state = Progress.DONE
        except Exception as failure:
            self.error, self.state = in_words(failure), Progress.FAILED
        finally:
            self.begun.set()

    def _show(self, prompt: SignInPrompt) -> None:
        self.url, self.code = prompt.url, prompt.code
        self.begun.set()


def _attempts(request: Request) -> dict[str, Attempt]:
    """The latest for each source, by its id."""
    if not hasattr(request.app.state, "source_sign_ins"):
        request.app.state.source_sign_ins = {}
    attempts: dict[str, Attempt] = request.app.state.source_sign_ins
    return attempts


def begin_sign_in(request: Request, caller: Caller, name: str) -> Attempt:
    """Returns once there is a prompt. An earlier attempt for the same source is given up."""
    with caller.read() as work:
        source_id = cleared_source(work, name).stamp.id
    if earlier := _attempts(request).get(source_id):
        earlier.stop.set()
    _attempts(request)[source_id] = attempt = Attempt(caller.actor.user_number)
    threading.Thread(target=attempt.run, args=(caller, name), daemon=True).start()
    if not attempt.begun.wait(_PROMPT_SECONDS) or attempt.url is None:
        attempt.stop.set()
        _attempts(request).pop(source_id, None)
        raise Conflict(attempt.error or "The sign-in service does not answer.")
    return attempt


def sign_in_of(request: Request, caller: Caller, name: str) -> Attempt:
    """Only the person who began it is shown its code."""
    with caller.read() as work:
        attempt = _attempts(request).get(cleared_source(work, name).stamp.id)
    if attempt is None or attempt.user_number != caller.actor.user_number:
        raise NotFound("You have no sign-in under way for this source.")
    return attempt
