"""What the warning at the top of every page needs."""

from gateway.http.caller import Caller
from repository.errors import StorageError
from repository.sources.health import alerted_names
from repository.work import Permission


def source_alerts(caller: Caller | None) -> list[str]:
    """It costs other users nothing, and cannot keep an error page from being shown."""
    if caller is None or not caller.actor.may(Permission.MANAGE_SOURCES):
        return []
    try:
        with caller.read() as work:
            return alerted_names(work)
    except StorageError:
        return []
