"""Checks a share of the store each minute, so that all of it is checked in every round."""

import logging
import re
import time
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from datetime import UTC, datetime

from connectors.upkeep.checking import check_again
from gateway.alerts import DAMAGE, Messenger, integrity_alert
from gateway.chores import Chore
from gateway.notebook import notebook
from gateway.settings import Settings
from repository.audit.rounds import Position, check_slice
from repository.errors import Damaged, NotFound
from repository.store import Repository
from repository.work import Actor, Event

log = logging.getLogger(__name__)

_DAY = 86_400
#: Other chores wait while this one runs. What is left over is caught up with in later turns.
_LONGEST_TURN_SECONDS = 5
_MOST_MARKED = 100
_OF_AN_ITEM = re.compile(r"Item ([0-9a-f-]{36})")


@dataclass
class _Round:
    started: float
    position: tuple[int, ...] = Position()
    faults: int = 0
    #: Items whose history says that they are damaged, to be looked at again as the round ends.
    marked: list[str] = field(default_factory=list)
    alerted: float = 0
    #: The ways by which the last alert has still to go.
    untold: list[str] = field(default_factory=list)


def check_on_schedule(repository: Repository, settings: Settings) -> None:
    """Raises if an alert could not be sent, which the next call then tries again."""
    if not settings.fixity_days:
        return
    with repository.read(Actor.service()) as work:
        now = work.now.timestamp()
    with notebook(repository, "fixity") as notes:
        try:
            state = _Round(**notes)
        except TypeError:
            state = _Round(now)
        state.started = min(state.started, now)
        try:
            _go_on(repository, settings, state, now)
            _tell(settings, state)
        finally:
            notes.clear()
            notes.update(asdict(state))


def _go_on(repository: Repository, settings: Settings, state: _Round, now: float) -> None:
    share = min(1, (now - state.started) / (settings.fixity_days * _DAY))
    deadline, is_level = time.monotonic() + _LONGEST_TURN_SECONDS, False
    done, faults = Position(*state.position), list[str]()
    while not is_level and time.monotonic() < deadline:
        new, found = check_slice(repository, repository.checkpoints, Actor.service(), done, share)
        is_level, done = new == done, new
        faults += found
    if faults:
        _alert(repository, settings, state, faults, now)
    state.position = done
    if is_level and share == 1:
        state.marked = [each for each in state.marked if _is_damaged(repository, settings, each)]
        with repository.write(Actor.service()) as work:
            work.record(Event.FIXITY_FINISHED, faults=state.faults)
        state.started, state.position, state.faults = now, Position(), 0


def _alert(
    repository: Repository, settings: Settings, state: _Round, faults: list[str], now: float
) -> None:
    """Only standard error names what is damaged, since the alert's readers may not see it."""
    for fault in faults:
        log.error("%s", fault, extra={"public": DAMAGE, "is_alert": True})
    with repository.write(Actor.service()) as work:
        work.record(Event.AUDIT_ALERTED, faults=len(faults))
    state.faults += len(faults)
    if abs(now - state.alerted) >= _DAY:
        state.alerted, state.untold = now, [way for way in Messenger(settings).ways if way != "log"]
    named = {found[1] for each in faults if (found := _OF_AN_ITEM.match(each))}
    new = sorted(named - set(state.marked))[: _MOST_MARKED - len(state.marked)]
    state.marked += [each for each in new if _is_damaged(repository, settings, each)]


def _is_damaged(repository: Repository, settings: Settings, item_id: str) -> bool:
    """What is found joins the item's history. One whose row is garbled or gone has none to show."""
    with suppress(NotFound, Damaged, ValueError, TypeError, KeyError):
        preparer = settings.preparer(repository)
        return bool(check_again(repository, Actor.service(), preparer, item_id)[0])
    return False


def _tell(settings: Settings, state: _Round) -> None:
    messenger = Messenger(settings)
    alert = integrity_alert(datetime.fromtimestamp(state.alerted, UTC))
    went = messenger.send(alert, messenger.ways.keys() - state.untold)
    state.untold = [each for each in state.untold if each not in went]
    messenger.raise_trouble()


chore = Chore(check_on_schedule, every_seconds=60)
