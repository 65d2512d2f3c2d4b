"""Dates in the last century, this one and the next."""

import pytest

from repository.describing.plan import describe_folders
from repository.errors import Invalid
from repository.fileplan.closing import close_folder
from repository.search.choices import Order
from repository.search.results import search
from tests.support import metadata
from tests.support.office import OPERATOR
from tests.support.retention import define, due, give, on, step
from tests.support.samples import mail

DAYS = ["1900-03-01", "1926-06-30", "1969-12-31", "2000-02-29", "2026-06-30", "2126-06-30"]


@pytest.mark.requirement("A.9.5")
def test_a_year_is_stored_with_four_digits_however_it_arrives(office):
    metadata.define(office, "Signed", "date", levels=("folder",))
    folder = office.folder()
    office.do(OPERATOR, describe_folders, [folder], {"Signed": "5 March 1926"})
    assert metadata.held(office, folder)["signed"] == ("1926-03-05",)
    with pytest.raises(Invalid):
        office.do(OPERATOR, describe_folders, [folder], {"Signed": "5 March 26"})

    old = b"From: ana@example.test\r\nSubject: Old\r\nDate: 31 Dec 99 12:00 +0000\r\n\r\nText"
    item = office.capture(OPERATOR, old, "old.eml")
    [stored] = office.sql("SELECT dated, created_at FROM items")
    assert [str(each)[:10] for each in stored] == ["1999-12-31", f"{item.stamp.created_at:%F}"]


@pytest.mark.requirement("A.9.6")
def test_mail_of_three_centuries_is_kept_sorted_and_found_by_its_date(office):
    for day in reversed(DAYS):
        year, month, number = day.split("-")
        name = {"02": "Feb", "03": "Mar", "06": "Jun", "12": "Dec"}[month]
        item = office.capture(OPERATOR, mail(day, date=f"{number} {name} {year} 12:00:00 +0000"))
        assert item.dated.isoformat() == f"{day}T12:00:00+00:00"
    by_date = office.do(OPERATOR, search, "", order=Order.OLDEST).items
    assert [each.title for each in by_date] == DAYS
    assert office.titles("date:1926") == ["1926-06-30"]
    assert office.titles("date:1969-12..2000-02") == ["1969-12-31", "2000-02-29"]
    assert office.titles("after:2099") == ["2126-06-30"]
    assert office.faults() == []


@pytest.mark.requirement("A.9.6")
@pytest.mark.parametrize(
    ("closed", "eve", "falls_due"),
    [("1996-02-29", "2000-02-28", "2000-02-29"), ("2096-02-29", "2100-02-27", "2100-02-28")],
)
def test_retention_counts_across_the_turn_of_a_century(office, closed, eve, falls_due):
    on(office, closed)
    folder = office.folder()
    give(office, folder, define(office, "S", destroy=48))
    office.do(OPERATOR, close_folder, folder)
    assert step(office, folder) == ("destroy", falls_due)
    on(office, eve)
    assert due(office) == []
    on(office, falls_due)
    assert [action for _, action in due(office)] == ["destroy"]
