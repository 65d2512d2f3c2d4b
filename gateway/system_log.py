"""Keeps what `serve` logs in the data directory, and reads it back for those who may."""

import json
import logging
import traceback
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from enum import StrEnum
from pathlib import Path
from typing import IO, NamedTuple

from connectors.sheets import Format
from connectors.sheets.writing import write_table_to
from gateway.audit_exports import Form
from gateway.logs import without_secrets
from repository.audit.selection import period_of
from repository.storage.files import disk_errors, locked, make_directory
from repository.text import name_key, one_line, utc_text
from repository.work import Event, Permission, Work

LARGEST_FILE = 8 << 20
_LONGEST_MESSAGE = 4000


class Level(StrEnum):
    INFO = "info"
    WARNING = "warning"
    ERROR = "error"


class Entry(NamedTuple):
    at: datetime
    level: Level
    message: str


@dataclass(frozen=True, slots=True)
class LogFilter:
    #: This level, and those that are more serious.
    level: Level = Level.INFO
    since: str = ""
    until: str = ""
    search: str = ""

    @property
    def given(self) -> dict[str, str]:
        named = {name: getattr(self, name) for name in ("level", "since", "until", "search")}
        return {name: one_line(str(value))[:500] for name, value in named.items() if value}


def _files(data: Path) -> tuple[Path, Path]:
    return data / "logs" / "earlier.jsonl", data / "logs" / "latest.jsonl"


class _Keeper(logging.Handler):
    """Its readers have no clearance by being administrators, so it keeps less than standard error.

    A line that can name a message or file gives other words as `extra={"public": …}`, and of an
    exception only the type and place are kept.
    """

    def __init__(self, data: Path) -> None:
        super().__init__(logging.INFO)
        self._earlier, self._latest = _files(data)

    def emit(self, record: logging.LogRecord) -> None:
        # A full disk must not fail the work that is being logged. Standard error still has it.
        with suppress(Exception):
            level = Level(record.levelname.lower().replace("critical", "error"))
            at = utc_text(datetime.fromtimestamp(record.created, UTC))
            line = json.dumps({"at": at, "level": level, "message": _message(record)})
            make_directory(self._latest.parent)
            with locked(self._latest.with_name(".lock")), self._latest.open("a") as file:
                file.write(f"{line}\n")
                if file.tell() > LARGEST_FILE:
                    self._latest.replace(self._earlier)


def _message(record: logging.LogRecord) -> str:
    is_ours = record.name.startswith(("gateway", "connectors", "repository", "uvicorn"))
    words = record.getMessage() if is_ours else f"The library {record.name} reported a problem."
    if record.exc_info and (error := record.exc_info[1]):
        frames = traceback.extract_tb(error.__traceback__)[-1:]
        places = "".join(f" in {Path(each.filename).name}, line {each.lineno}" for each in frames)
        words = f"Something failed unexpectedly: {type(error).__name__}{places}."
    return one_line(without_secrets(getattr(record, "public", words)))[:_LONGEST_MESSAGE]


@contextmanager
def keeping_log(data: Path) -> Iterator[None]:
    logging.getLogger().addHandler(keeper := _Keeper(data))
    try:
        yield
    finally:
        logging.getLogger().removeHandler(keeper)


def _entries(work: Work, data: Path, wanted: LogFilter) -> Iterator[Entry]:
    work.require(Permission.READ_LOG)
    start, end = period_of(wanted.since, wanted.until, work.actor.zone)
    words = name_key(wanted.search)
    levels = list(Level)[list(Level).index(wanted.level) :]
    for entry in _stored(data):
        is_in_period = (not start or entry.at >= start) and (not end or entry.at < end)
        if entry.level in levels and is_in_period and words in name_key(entry.message):
            yield entry


def _stored(data: Path) -> Iterator[Entry]:
    for path in _files(data):
        with disk_errors(f"read {path}"), suppress(FileNotFoundError), path.open("rb") as file:
            for line in file:
                with suppress(ValueError, KeyError, TypeError):  # Half a line, left by a crash.
                    fields = json.loads(line)
                    at = datetime.fromisoformat(fields["at"])
                    yield Entry(at, Level(fields["level"]), fields["message"])


def view_log(work: Work, data: Path, wanted: LogFilter, limit: int) -> list[Entry]:
    """The newest entries, newest first."""
    found = deque(_entries(work, data, wanted), maxlen=limit)
    work.record(Event.LOG_VIEWED, filters=wanted.given)
    return list(reversed(found))


def export_log(work: Work, data: Path, wanted: LogFilter, form: Form, file: IO[bytes]) -> int:
    """Oldest first. Returns how many entries it wrote."""
    found = list(_entries(work, data, wanted))
    with disk_errors("write the export"):
        if form is Form.JSON:
            plain = [each._asdict() | {"at": utc_text(each.at)} for each in found]
            file.write(json.dumps(plain, indent=1).encode())
        else:
            header = ("Time (UTC)", "Level", "Message")
            write_table_to(file, Format(form), "System log", header, found)
    work.record(Event.LOG_EXPORTED, format=form.value, count=len(found), filters=wanted.given)
    return len(found)
