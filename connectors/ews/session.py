"""Asking Exchange things. exchangelib writes each request, and we read the few fields we need.

Its own reading stops at the first error or kind of item that it does not expect, and then the
answers for the rest of a batch are lost.
"""

import re
import time
from dataclasses import dataclass
from types import SimpleNamespace
from typing import Any

from exchangelib import DELEGATE, IMPERSONATION, UTC, Account, Configuration
from exchangelib.fields import FieldPath
from exchangelib.services.common import EWSService

from connectors.ews.settings import Settings
from connectors.ews.transport import Busy, Refusal, Transport, plain_errors
from connectors.interface import SourceError
from repository.text import one_line

# A wait in place cannot be interrupted, so longer ones are left to the sync loop.
_LONGEST_WAIT_IN_PLACE = 2
_WAITS_IN_PLACE = 3
_UNSTATED_WAIT = 60
_ENDING = re.compile(rb"</(?:\w+:)?Envelope>\s*\Z")


@dataclass(frozen=True, slots=True)
class Answer:
    """What the server says of one of the things in a request."""

    element: Any

    @property
    def code(self) -> str:
        return str(self.element.findtext("{*}ResponseCode"))

    @property
    def is_ok(self) -> bool:
        return self.code == "NoError"

    @property
    def words(self) -> str:
        text = one_line(self.element.findtext("{*}MessageText") or "no").rstrip(".")
        return f"Exchange says: {text[:300]} ({self.code})."

    def required(self) -> Any:
        if not self.is_ok:
            raise Refusal(self.words)
        return self.element


def fields(kind: Any, *names: str) -> list[Any]:
    return [FieldPath(field=kind.get_field_by_fieldname(name)) for name in names]


def kind_of(element: Any) -> str:
    return str(element.tag).rpartition("}")[2]


class Session:
    """One connection, for one thread."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.transport = Transport(settings)
        #: If set, the mailbox whose server gets every request, whichever mailbox that is about.
        self.anchor: str | None = None
        self._accounts: dict[str, Any] = {}

    def account(self, mailbox: str) -> Any:
        if mailbox not in self._accounts:
            account = Account(
                mailbox,
                access_type=IMPERSONATION if self.settings.impersonates else DELEGATE,
                autodiscover=False,
                # This goes into the library's cache, so it holds no password and is never used.
                config=Configuration(service_endpoint=self.settings.endpoint),
                default_timezone=UTC,
            )
            account.protocol = self.transport
            self._accounts[mailbox] = account
        return self._accounts[mailbox]

    def ask(self, mailbox: str, operation: Any, count: int = 1, **request: object) -> list[Answer]:
        """`count` answers, in the order asked. The request is repeated if the server is busy."""
        service = operation(account=self.account(mailbox))
        service._get_soap_parts = self._parts_of
        if self.anchor is not None:
            service._extra_headers = operation(account=self.account(self.anchor))._extra_headers
        waits = 0
        while True:
            try:
                return self._answers(service, service.get_payload(**request), count)
            except Busy as busy:
                waits += 1
                if waits > _WAITS_IN_PLACE or not 0 < busy.retry_after <= _LONGEST_WAIT_IN_PLACE:
                    busy.retry_after = busy.retry_after or _UNSTATED_WAIT
                    raise
                time.sleep(busy.retry_after)

    def _answers(self, service: Any, payload: Any, count: int) -> list[Answer]:
        server = self.settings.server
        with plain_errors(server):
            answers = [Answer(each) for each in service._get_response_xml(payload=payload)]
        for answer in answers:
            if answer.code == "ErrorServerBusy":
                asked = answer.element.findtext(".//{*}Value[@Name='BackOffMilliseconds']") or ""
                raise Busy(server, int(asked) / 1000 if asked.isdecimal() else 0)
        if len(answers) == count:
            return answers
        # An error in the mailbox as a whole is given only once.
        if len(answers) == 1:
            answers[0].required()
        raise Refusal(f"{server} gave {len(answers)} answers where {count} were due.")

    def _parts_of(self, response: Any) -> Any:
        # The library's parser mends XML that is cut short, which would pass off half a message as
        # a whole one. It also reads a response one byte at a time, unless given all of it.
        content = response.content
        if not _ENDING.search(content[-200:]):
            raise SourceError(f"The reply from {self.settings.server} is cut short, or is not EWS.")
        return EWSService._get_soap_parts(SimpleNamespace(iter_content=lambda: content))

    def close(self) -> None:
        self.transport.close()
