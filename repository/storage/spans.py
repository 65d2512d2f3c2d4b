"""Counting by the days of a time zone, which SQLite knows nothing of."""

from datetime import UTC, date, datetime, tzinfo
from typing import Any

from sqlalchemy import ColumnElement, Integer, Text, case, cast, func, literal_column

from repository.days import in_zone


def span_of(moment: ColumnElement[Any], zone: tzinfo) -> ColumnElement[str]:
    """What to group by: the day in UTC, or elsewhere the quarter of an hour, which no day splits.

    It has no parameters, or PostgreSQL would not know it again in GROUP BY.
    """

    def piece(start: int, length: int) -> ColumnElement[str]:
        bounds = (literal_column(str(each), Integer) for each in (start, length))
        return func.substr(cast(moment, Text), *bounds, type_=Text)

    def minute(number: int) -> ColumnElement[str]:
        return literal_column(f"'{number:02d}'", Text)

    if zone is UTC:
        return piece(1, 10)
    quarters = ((piece(15, 2) >= minute(each), minute(each)) for each in (45, 30, 15))
    return piece(1, 14) + case(*quarters, else_=minute(0))


def day_of_span(span: str, zone: tzinfo) -> date:
    return in_zone(datetime.fromisoformat(span).replace(tzinfo=UTC), zone).date()
