"""The query parameters that choose events, and those that choose entries of the system log."""

from collections.abc import Callable
from typing import IO, Annotated

from fastapi import Depends, Query, Response

from gateway.audit_exports import Form, export_trail
from gateway.http.caller import Caller
from gateway.http.sheets import spooled_response
from gateway.system_log import Level, LogFilter, export_log
from repository.audit.selection import Selection
from repository.errors import Invalid

Since = Annotated[
    str, Query(description="A day or a time, such as 2026-03-02T09:15. UTC unless said.")
]
Until = Annotated[str, Query(description="As `since`. All of that day or minute is included.")]
Format = Annotated[Form, Query(alias="format")]


async def _selection(
    item_id: str = "",
    about: Annotated[str, Query(description="The id or path of an item, folder or class.")] = "",
    user: str = "",
    group: Annotated[str, Query(description="Its present members.")] = "",
    since: Since = "",
    until: Until = "",
    action: Annotated[list[str] | None, Query(max_length=300)] = None,
) -> Selection:
    if item_id and about:
        raise Invalid("Give `item_id` or `about`, and not both.")
    actions = tuple(filter(None, action or ()))
    return Selection((item_id or about).strip(), user.strip(), group.strip(), since, until, actions)


async def _log_filter(
    level: Level = Level.INFO, since: Since = "", until: Until = "", search: str = ""
) -> LogFilter:
    return LogFilter(level, since, until, search)


Selecting = Annotated[Selection, Depends(_selection)]
LogFiltering = Annotated[LogFilter, Depends(_log_filter)]


def trail_response(caller: Caller, selection: Selection, form: Form) -> Response:
    return _file(
        form,
        lambda file: export_trail(caller.repository, caller.actor, selection, form, file).title,
    )


def log_response(caller: Caller, wanted: LogFilter, form: Form) -> Response:
    def write(file: IO[bytes]) -> str:
        with caller.read() as work:
            export_log(work, caller.repository.data, wanted, form, file)
        return f"System log {work.now:%Y-%m-%d %H.%M}"

    return _file(form, write)


def _file(form: Form, write: Callable[[IO[bytes]], str]) -> Response:
    """`write` fills a file and returns its title."""
    return spooled_response(lambda file: (f"{write(file)}.{form}", form.media_type))
