"""Logging to standard error: a line for each message whatever is in it, and no secret."""

import json
import logging
import re
from collections.abc import Iterable
from contextvars import ContextVar
from datetime import UTC, datetime

from repository.text import one_line, utc_text

#: Of the request that is being answered.
request_id: ContextVar[str | None] = ContextVar("request_id", default=None)

#: A line for each request. They would crowd everything else out of the system log.
requests_log = logging.getLogger("gateway.requests")

_HIDDEN = "[hidden]"
# Our own messages hold no secret. These are for what a library or another server puts in an error.
_SECRETS = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        r"(://[^\s/:]{0,200}:)(?!\d*/)\S{1,500}(?=@)",
        r"(https?://[^\s?]{1,2000}\?)[^\s'\"]+",
        r"(/password/)[\w-]{16,}",
        r"(\bcg_)[\w-]{16,}",
        r"(\b(?:bearer|basic|ntlm|negotiate) )[\w.~+/=-]{16,}",
        r"(\b(?:cookie|authorization)['\"]?[:,] ).+",
        r"((?:password|secret|token|capture_gateway)(?:=|['\"]: ?))(?:'[^']*'|\"[^\"]*\"|[^\s&;]+)",
    )
]
# Hiding a shorter one would garble ordinary words, and so give it away.
_SHORTEST_KNOWN = 8
_known: set[str] = set()


def without_secrets(text: str) -> str:
    for secret in sorted(_known, key=len, reverse=True):
        text = text.replace(secret, _HIDDEN)
    for pattern in _SECRETS:
        text = pattern.sub(rf"\1{_HIDDEN}", text)
    return text


class _Text(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        within = f" (request {found})" if (found := request_id.get()) else ""
        message = one_line(without_secrets(record.getMessage()))
        line = f"{self.formatTime(record)} {record.levelname} {message}{within}"
        return f"{line}\n{trace}" if (trace := self.traceback_of(record)) else line

    def traceback_of(self, record: logging.LogRecord) -> str | None:
        return without_secrets(self.formatException(record.exc_info)) if record.exc_info else None


class _Json(_Text):
    def format(self, record: logging.LogRecord) -> str:
        fields = {
            "at": utc_text(datetime.fromtimestamp(record.created, UTC)),
            "level": record.levelname.lower(),
            "logger": record.name,
            "message": one_line(without_secrets(record.getMessage())),
            "request_id": request_id.get(),
            "traceback": self.traceback_of(record),
            **getattr(record, "fields", {}),
        }
        return json.dumps({name: value for name, value in fields.items() if value is not None})


def start_logging(level: str, form: str = "text", secrets: Iterable[str] = ()) -> None:
    """Libraries log only their warnings: their debugging output holds mail and passwords."""
    _known.update(each for each in secrets if len(each) >= _SHORTEST_KNOWN)
    handler = logging.StreamHandler()
    handler.setFormatter(_Json() if form == "json" else _Text())
    logging.basicConfig(level=logging.WARNING, handlers=[handler], force=True)
    logging.captureWarnings(form == "json")
    for package in ("gateway", "connectors", "repository"):
        logging.getLogger(package).setLevel(level.upper())
    requests_log.handlers, requests_log.propagate = [handler], False
    requests_log.setLevel(logging.INFO)
