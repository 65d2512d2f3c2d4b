"""Markings that stay when their period ends, until somebody reviews them."""

from datetime import UTC, datetime, timedelta

import pytest

from repository.errors import Forbidden
from repository.fileplan.classes import create_class
from repository.protection.expiry import expire_markings
from repository.protection.reviews import markings_to_review
from tests.support.access import acting, markings, protect
from tests.support.bags import export, receive
from tests.support.office import OPERATOR, Office
from tests.support.samples import mail

SOON, LATER = ((datetime.now(UTC) + timedelta(days=days)).date() for days in (3, 30))
REVIEWED = {"marking": "secret", "expires_on": SOON, "expires_to": "secret"}


def due(office, name):
    return [each.thing.label for each in office.do(acting(office, name), markings_to_review)]


@pytest.mark.requirement("A.5.40")
def test_a_marking_whose_period_ends_stays_and_comes_to_those_who_answer_for_it(office):
    for name, role in (("mia", "records-manager"), ("ana", "user"), ("ben", "user")):
        office.user(name, role, clearance="secret")
    office.user("ada", "administrator")
    top = office.do(OPERATOR, create_class, "Staff")
    folder = office.folder("Finance/Pay")
    inside = office.capture(OPERATOR, mail("Inside"), folder_id=folder)
    record = office.capture(OPERATOR, mail("Offer"), folder_id=office.folder("Finance/Bids"))
    protect(office, folder, custodian="ana")
    for thing in (top, folder, record):
        protect(office, thing, **REVIEWED)
    office.folder("Staff/New")
    assert due(office, "mia") == []

    office.ahead = timedelta(days=4)
    assert expire_markings(office, OPERATOR) == 0
    assert markings(office, top, folder, inside, record) == ["secret"] * 4
    assert (due(office, "mia"), due(office, "ana")) == (["Staff", "Offer"], ["Finance/Pay"])
    assert due(office, "ben") == due(office, "ada") == []
    with pytest.raises(Forbidden, match="can add controls"):
        protect(office, record, "ben", expires_on=None)

    protect(office, folder, "ana", marking="restricted", pass_down=True)
    protect(office, top, "mia", expires_on=None, reason="Still needed")
    protect(office, record, "mia", expires_on=LATER)
    assert markings(office, top, folder, inside) == ["secret", "restricted", "restricted"]
    assert due(office, "mia") == due(office, "ana") == []
    office.ahead = timedelta(days=31)
    assert (due(office, "mia"), office.faults()) == (["Offer"], [])


def test_what_was_to_fall_with_a_folder_stays_once_that_is_to_be_reviewed_instead(office):
    folder = office.folder()
    office.capture(OPERATOR, mail(), folder_id=folder)
    protect(office, folder, marking="secret", expires_on=SOON)
    protect(office, folder, expires_to="secret", pass_down=True)
    assert office.sql("SELECT expires_to FROM marking_expiries") == [("secret",)]


def test_a_day_of_review_travels_in_a_bag(sqlite_office, tmp_path):
    protect(sqlite_office, sqlite_office.folder(), **REVIEWED)
    with Office(tmp_path / "other") as other:
        receive(other, export(sqlite_office, "Finance")[0])
        other.ahead = timedelta(days=4)
        assert [each.due_on for each in other.do(OPERATOR, markings_to_review)] == [SOON]


@pytest.mark.parametrize("new_day", [None, LATER])
def test_a_records_review_does_not_follow_its_folders_expiry_on_the_same_day(office, new_day):
    folder = office.folder()
    record = office.capture(OPERATOR, mail(), folder_id=folder)
    protect(office, folder, marking="restricted", expires_on=SOON)
    protect(office, record, **REVIEWED)
    protect(office, folder, expires_on=new_day)
    office.ahead = timedelta(days=4)
    assert [each.due_on for each in office.do(OPERATOR, markings_to_review)] == [SOON]


def test_a_passing_raise_does_not_cancel_a_review_for_somebody_who_may_not(office):
    office.user("ben", "user", clearance="top-secret")
    record = office.capture(OPERATOR, mail(), folder_id=office.folder())
    protect(office, record, **REVIEWED)
    with pytest.raises(Forbidden, match="can add controls"):
        protect(office, record, "ben", **REVIEWED | {"marking": "top-secret", "expires_on": LATER})
    protect(office, record, "ben", marking="top-secret")
