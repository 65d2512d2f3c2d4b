"""Whether each source is working, and the alert that is raised once when it is not."""

from collections.abc import Collection
from datetime import timedelta

from sqlalchemy import select

from repository.sources.registry import Alert, Source, is_unchanged, list_sources, set_columns
from repository.sources.tables import sources
from repository.work import Event, Permission, Work

NO_ALERT = {"alert": None, "alerted_at": None, "alert_told": None}


def note_pass(work: Work, source: Source, error: str | None, *, refused: bool = False) -> None:
    """Note how a pass ended. Only a change, to failing or to working, is an event.

    `refused` says that the error is a credential's. A pass under older settings tells nothing.
    """
    work.require(Permission.MANAGE_SOURCES)
    if source.paused or not is_unchanged(work, source):
        return
    state = select(sources.c.last_error, sources.c.alert).filter_by(number=source.stamp.number)
    last_error, alert = work.db.execute(state).one()
    if error is None:
        set_columns(work, source, last_success_at=work.now, last_error=None, **NO_ALERT)
        if last_error or alert:
            work.record(Event.SOURCE_RECOVERED, source)
        return
    if error != last_error:
        set_columns(work, source, last_error=error)
        work.record(Event.SOURCE_FAILED, source, reason=error)
    if refused and alert != Alert.CREDENTIAL:
        _raise(work, source, Alert.CREDENTIAL)


def newly_stale(work: Work, stale_after: timedelta) -> list[Source]:
    return [
        source
        for source in list_sources(work)
        if not source.paused and not source.alert and work.now - source.well_at > stale_after
    ]


def alert_for_stale(work: Work, stale_after: timedelta) -> None:
    for source in newly_stale(work, stale_after):
        _raise(work, source, Alert.STALE)


def _raise(work: Work, source: Source, alert: Alert) -> None:
    set_columns(work, source, alert=alert.value, alerted_at=work.now, alert_told=None)
    work.record(Event.SOURCE_ALERTED, source, alert=alert.value)


def note_told(work: Work, source: Source, channels: Collection[str]) -> None:
    """Note the ways by which this alert has gone out, so that none of them repeats it."""
    work.require(Permission.MANAGE_SOURCES)
    this = sources.update().filter_by(number=source.stamp.number, alerted_at=source.alerted_at)
    work.db.execute(this.values(alert_told=sorted({*source.alert_told, *channels})))


def alerted_names(work: Work) -> list[str]:
    """The sources that need attention."""
    work.require(Permission.MANAGE_SOURCES)
    query = select(sources.c.name).where(sources.c.alert.is_not(None))
    return list(work.db.scalars(query.order_by(sources.c.name_key)))
