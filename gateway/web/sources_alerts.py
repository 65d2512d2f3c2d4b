"""What the warnings at the top of every page need."""

from typing import NamedTuple

from gateway.http.caller import Caller
from gateway.monitoring.watch import standing_alerts
from repository.errors import StorageError
from repository.sources.health import alerted_names
from repository.work import Permission


class Alerted(NamedTuple):
    sources: list[str]
    service: bool = False


def source_alerts(caller: Caller | None) -> Alerted:
    """It costs other users nothing, and cannot keep an error page from being shown."""
    if caller is None:
        return Alerted([])
    of_sources, of_service = map(caller.actor.may, (Permission.MANAGE_SOURCES, Permission.READ_LOG))
    if not (of_sources or of_service):
        return Alerted([])
    try:
        with caller.read() as work:
            names = alerted_names(work) if of_sources else []
            return Alerted(names, of_service and any(standing_alerts(work)))
    except StorageError:
        return Alerted([])
