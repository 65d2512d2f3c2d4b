"""A page asks for each end of a period as a day and a time. The core takes them as one text."""

from dataclasses import replace
from typing import Annotated

from fastapi import Depends

from gateway.http.audit_parameters import LogFiltering, Selecting
from gateway.http.caller import Caller, Calling
from gateway.system_log import LogFilter
from repository.audit.selection import Selection


def _joined(caller: Caller, day: str, time: str) -> str:
    """A time with no day is today's."""
    if time and not day:
        with caller.read() as work:
            day = work.today.isoformat()
    return f"{day}T{time}" if time else day


def _selection(
    caller: Calling, days: Selecting, since_time: str = "", until_time: str = ""
) -> Selection:
    since, until = _joined(caller, days.since, since_time), _joined(caller, days.until, until_time)
    return replace(days, since=since, until=until)


def _log_filter(
    caller: Calling, days: LogFiltering, since_time: str = "", until_time: str = ""
) -> LogFilter:
    since, until = _joined(caller, days.since, since_time), _joined(caller, days.until, until_time)
    return replace(days, since=since, until=until)


SelectingByTime = Annotated[Selection, Depends(_selection)]
LogFilteringByTime = Annotated[LogFilter, Depends(_log_filter)]
