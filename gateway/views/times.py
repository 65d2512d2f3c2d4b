"""Days and times in words, where the reader is."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import UTC, date, datetime, tzinfo

from repository.days import day_in, in_zone, is_bare_day
from repository.records.item import Item

_zone: ContextVar[tzinfo] = ContextVar("zone", default=UTC)


@contextmanager
def read_in(zone: tzinfo) -> Iterator[None]:
    """Outside this, the functions below speak of UTC."""
    token = _zone.set(zone)
    try:
        yield
    finally:
        _zone.reset(token)


def local_day(value: date) -> date:
    return day_in(value, _zone.get()) if isinstance(value, datetime) else value


def day(value: date) -> str:
    own = local_day(value)
    return f"{own.day} {own:%b} {own.year:04d}"


def minute_in(moment: datetime, zone: tzinfo) -> str:
    own = in_zone(moment, zone)
    name = own.tzname() or ""
    return f"{day(own.date())}, {own:%H:%M} {name if name.isalpha() else f'UTC{name}'}"


def minute(value: date) -> str:
    return minute_in(value, _zone.get()) if isinstance(value, datetime) else day(value)


def stated(moment: datetime) -> date:
    """For what may have come without a time: then it is only the day."""
    return moment.date() if is_bare_day(moment) else moment


def dated(item: Item) -> date:
    """What lists show. A message always has a time, even when that is midnight."""
    moment = item.dated or item.acquired
    return in_zone(moment, _zone.get()) if item.message else stated(moment)
