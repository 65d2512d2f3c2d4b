"""Days as somebody in a time zone has them.

A date that came without a time is stored as its first or last instant in UTC. It is the same day
for everybody.
"""

from datetime import UTC, date, datetime, time, timedelta, tzinfo


def in_zone(moment: datetime, zone: tzinfo) -> datetime:
    """The calendar's very ends cannot be moved, and stay as they are."""
    try:
        return moment.astimezone(zone)
    except OverflowError:
        return moment


def is_bare_day(moment: datetime) -> bool:
    return not moment.utcoffset() and moment.time() in (time.min, time.max)


def day_in(moment: datetime, zone: tzinfo) -> date:
    return (moment if is_bare_day(moment) else in_zone(moment, zone)).date()


def day_start(day: date, zone: tzinfo) -> datetime:
    """In UTC."""
    return _instant(datetime.combine(day, time.min, zone))


def day_end(day: date, zone: tzinfo) -> datetime:
    """The last instant, in UTC, however long the day is."""
    if day == date.max:
        return datetime.combine(day, time.max, UTC)
    return day_start(day + timedelta(days=1), zone) - timedelta(microseconds=1)


def _instant(moment: datetime) -> datetime:
    try:
        return moment.astimezone(UTC)
    except OverflowError:
        return datetime.combine(moment.date(), moment.time(), UTC)
