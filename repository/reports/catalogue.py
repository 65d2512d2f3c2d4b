"""The standard reports. A key is public, and saved reports hold it, so it never changes."""

from repository.reports import (
    access_lists,
    activity,
    capacity,
    coming,
    held,
    holdings,
    outcomes,
    people,
    plan,
    schedules,
)
from repository.reports.shape import Report
from repository.work import Permission, Work

REPORTS = {
    each.key: each
    for each in (
        plan.FILE_PLAN,
        holdings.VOLUME,
        holdings.FORMATS,
        holdings.MARKINGS,
        access_lists.ACCESS_LISTS,
        capacity.CAPACITY,
        activity.CAPTURE,
        activity.ACTIVITY,
        people.USERS,
        coming.OVER_TIME,
        coming.DUE,
        coming.BY_TYPE,
        held.HOLDS,
        schedules.SCHEDULES,
        schedules.ALLOCATIONS,
        schedules.REVIEWS,
        outcomes.EXPORTS,
        outcomes.DESTRUCTIONS,
    )
}


def list_reports(work: Work) -> list[Report]:
    """Those that the actor may run."""
    work.require(Permission.RUN_REPORTS)
    return [each for each in REPORTS.values() if work.actor.may(each.permission)]
