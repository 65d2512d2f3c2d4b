"""Raises an alert for each problem that the checks find, and keeps those that stand."""

import socket
from collections.abc import Iterator
from contextlib import suppress
from copy import deepcopy
from datetime import UTC, datetime, timedelta
from typing import Any
from weakref import WeakKeyDictionary

from gateway.alerts import Alert, Messenger, integrity_alert
from gateway.doctor import Finding, Reach, Verdict, checks_for, examine
from gateway.monitoring.errors import logged
from gateway.notebook import notebook, notes_in
from gateway.settings import Settings
from repository.audit.rounds import latest_check
from repository.errors import StorageError
from repository.store import Repository
from repository.text import utc_text
from repository.work import Permission, Work

_NOTES = "service-alerts"
_ERRORS_STAND_SECONDS = 3600
#: So that a disk that hovers about its threshold raises one alert, and not one for each crossing.
_CLEAR_FOR = timedelta(seconds=90)
#: Another machine's alert is its own to end, unless that machine has gone.
_ABANDONED_AFTER = timedelta(hours=1)
_ERRORS = Finding(
    Verdict.PROBLEM,
    "The service has logged an error in the last hour.",
    "The system log says what.",
    check="errors",
)

Board = dict[str, dict[str, Any]]
#: A full disk or a dead database must be told of once, just when that cannot be written down.
_remembered: WeakKeyDictionary[Repository, Board] = WeakKeyDictionary()


def watch(repository: Repository, settings: Settings, now: datetime | None = None) -> None:
    """Raises if an alert could not be sent, which the next call then tries again."""
    problems = [
        each
        for each in examine(repository, settings, Reach.ALERTS)
        if each.verdict is Verdict.PROBLEM
    ] + [_ERRORS] * logged.has_error_within(_ERRORS_STAND_SECONDS)
    board, messenger = _remembered.setdefault(repository, {}), Messenger(settings)
    now, is_done = now or datetime.now(UTC), False
    with suppress(StorageError), notebook(repository, _NOTES) as notes:
        for key, noted in notes.items():
            told = {*noted["told"], *board.get(key, noted)["told"]}
            board[key] = noted | {"told": sorted(told)}
        _update(board, problems, messenger, now)
        is_done = True
        notes.clear()
        notes.update(deepcopy(board))
    if not is_done:
        _update(board, problems, messenger, now)
    messenger.raise_trouble()


def _update(board: Board, problems: list[Finding], messenger: Messenger, now: datetime) -> None:
    here = socket.gethostname()
    local = {_ERRORS.check} | {each.name for each in checks_for(Reach.ALERTS) if each.is_local}
    for each in problems:
        machine = here if each.check in local else None
        key = " ".join(filter(None, (each.check, each.subject, machine)))
        entry = board.setdefault(key, {"at": utc_text(now), "told": []})
        text = f"{each.summary} {each.advice}" + (f" The machine is {machine}." if machine else "")
        entry.update(kind=each.check, text=text, machine=machine, seen=utc_text(now))
        entry["told"] += messenger.send(_alert_of(entry, each.detail), entry["told"])
    for key, entry in list(board.items()):
        patience = _CLEAR_FOR if entry["machine"] in (None, here) else _ABANDONED_AFTER
        if abs(now - datetime.fromisoformat(entry["seen"])) > patience:
            del board[key]


def _alert_of(entry: dict[str, Any], detail: str = "") -> Alert:
    at = datetime.fromisoformat(entry["at"])
    return Alert(entry["kind"], "the service needs attention", entry["text"], at, detail)


def standing_alerts(work: Work) -> Iterator[Alert]:
    """About the service, on any of its machines. Those about sources are kept with each source."""
    work.require(Permission.READ_LOG)
    check = latest_check(work) if work.actor.may(Permission.READ_AUDIT) else None
    if check and check.details.get("faults"):
        yield integrity_alert(check.at)
    yield from map(_alert_of, notes_in(work, _NOTES).values())
