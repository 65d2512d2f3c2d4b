"""The rule by which a folder's open part closes without anybody closing it."""

import re
from calendar import monthrange
from contextlib import suppress
from dataclasses import asdict, dataclass
from datetime import UTC, date, datetime, timedelta
from typing import Any

from repository.errors import Invalid

_MOST_DAYS, _MOST_RECORDS = 36_500, 1_000_000_000


@dataclass(frozen=True, slots=True)
class CutOff:
    """Whichever of its limits comes first closes the part. With none, it is false."""

    #: The last day of the yearly cycle, as MM-DD. Days end at midnight UTC.
    annually_on: str | None = None
    days_open: int | None = None
    #: Counted from the part's newest record.
    days_idle: int | None = None
    records: int | None = None
    open_next: bool = True

    def __post_init__(self) -> None:
        if self.annually_on is not None and not _is_day_of_year(self.annually_on):
            raise Invalid("Give the yearly cut-off as month and day, such as 03-31.")
        for days in (self.days_open, self.days_idle):
            if days is not None and not 1 <= days <= _MOST_DAYS:
                raise Invalid(f"A cut-off comes after 1 to {_MOST_DAYS:,} days.")
        if self.records is not None and not 1 <= self.records <= _MOST_RECORDS:
            raise Invalid(f"A cut-off comes after 1 to {_MOST_RECORDS:,} records.")

    def __bool__(self) -> bool:
        return any((self.annually_on, self.days_open, self.days_idle, self.records))

    @classmethod
    def of(cls, stored: dict[str, Any] | None) -> "CutOff":
        return cls(**stored) if stored else NO_CUT_OFF

    @property
    def stored(self) -> dict[str, Any] | None:
        return asdict(self) if self else None

    def due(self, now: datetime, opened: datetime, last_filed: datetime | None) -> datetime | None:
        """When a part that is open `now` is next to close. It is never in the past."""
        moments = []
        if self.annually_on:
            month, day = map(int, self.annually_on.split("-"))
            ends = (_end_of_day(year, month, day) for year in (now.year, now.year + 1))
            moments.append(next(end for end in ends if end > now))
        if self.days_open:
            period = timedelta(self.days_open)
            moments.append(opened + period * ((now - opened) // period + 1))
        if self.days_idle and last_filed:
            moments.append(last_filed + timedelta(self.days_idle))
        return max(min(moments), now) if moments else None

    def is_past(self, now: datetime, opened: datetime, held: int) -> bool:
        """Whether a part is too old or too full already for a rule that is new."""
        too_old = self.days_open is not None and opened + timedelta(self.days_open) <= now
        return too_old or (self.records is not None and held >= self.records)


def _is_day_of_year(text: str) -> bool:
    with suppress(ValueError):
        return bool(re.fullmatch(r"\d\d-\d\d", text) and date.fromisoformat(f"2000-{text}"))
    return False


def _end_of_day(year: int, month: int, day: int) -> datetime:
    day = min(day, monthrange(year, month)[1])
    return datetime(year, month, day, 23, 59, 59, 999_999, UTC)


NO_CUT_OFF = CutOff()
