"""A short way to make a marker."""

from repository.intake.markers import create_marker
from tests.support.office import OPERATOR


def marker(office, *folders, title="Quay plan", kind="Map or plan", at="Chest 3", **more):
    given = {"marker-kind": kind, "marker-location": at, **more.pop("fields", {})}
    return office.do(more.pop("by", OPERATOR), create_marker, folders, title, given, **more)
