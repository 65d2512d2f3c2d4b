from datetime import UTC, date, datetime, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from repository.fileplan.closing import open_new_part
from repository.fileplan.folders import create_folder
from repository.records.declaration import declare
from repository.reports.periods import NAMED, Interval, Period
from tests.support.access import group, id_of
from tests.support.office import OPERATOR
from tests.support.reports import rows, set_clock, table
from tests.support.samples import mail

COUNTS = "user folders_created parts_opened parts_closed records_created records_viewed"


@pytest.mark.requirement("A.7.1", "A.7.7")
def test_each_users_work_is_counted_within_the_period(office):
    rita, ana, ben = office.user("rita", "records-manager"), office.user("ana"), office.user("ben")
    group(office, "Clerks", "ana", "ben")
    set_clock(office, "2040-03-31T23:58")
    folder = id_of(office.do(rita, create_folder, "Sales/Offers"))
    offer = office.capture(ana, mail("Offer"), folder_id=folder)
    set_clock(office, "2040-04-01T00:00")
    office.do(rita, open_new_part, folder)
    reply = office.capture(ben, mail("Reply"))
    office.original(reply, ben)  # It is not a record yet.
    office.do(ben, declare, id_of(reply), folder)
    for reader in (ana, ana, ben):
        office.original(offer, reader)

    assert table(office, "activity", COUNTS, rita, period="last-month") == [
        ("ana", 0, 0, 0, 1, 0),
        ("rita", 1, 1, 0, 0, 0),
        ("Total", 1, 1, 0, 1, 0),
    ]
    assert table(office, "activity", COUNTS, rita, from_="1 April 2040", user="rita")[0] == (
        ("rita", 0, 1, 1, 0, 0)
    )
    assert table(office, "activity", COUNTS, rita, group="Clerks") == [
        ("ana", 0, 0, 0, 1, 1),
        ("ben", 0, 0, 0, 1, 1),
        ("Total", 0, 0, 0, 2, 1),
    ]


def test_capture_is_counted_for_every_step_of_the_period_even_an_empty_one(office):
    ana, folder = office.user("ana"), office.folder("Sales/Offers")
    set_clock(office, "2040-01-31T23:58")
    office.capture(ana, mail("January"), folder_id=folder)
    set_clock(office, "2040-03-01T00:00")
    office.capture(ana, mail("March"))
    office.capture(OPERATOR, b"Notes", "notes.txt")

    def counts(**given):
        return table(office, "capture", "period messages files now_records", **given)

    assert counts(from_="2040-01-31", to="2040-04-01", by="month") == [
        *(("2040-01", 1, 0, 1), ("2040-02", 0, 0, 0), ("2040-03", 1, 1, 0), ("2040-04", 0, 0, 0)),
        ("Total", 2, 1, 1),
    ]
    assert counts(from_="2040-02-01", to="2040-02-29")[-2:] == [
        ("2040-02-29", 0, 0, 0),
        ("Total", 0, 0, 0),
    ]
    assert counts(period="any-time", by="year", user="ana")[0] == ("2040", 2, 0, 1)
    assert counts(section="Sales")[-1] == ("Total", 1, 0, 1)
    assert len(counts()) == 12 + 1
    assert rows(office, "capture", from_="2041-01-01") == []
    assert rows(office, "activity", from_="0001-01-01", to="9999-12-31")


def test_named_periods_follow_the_calendar():
    found = {name: period(date(2024, 3, 31)) for name, period in NAMED.items()}
    assert found["last-month"] == Period(date(2024, 2, 1), date(2024, 2, 29))
    assert found["last-12-months"] == Period(date(2023, 4, 1), date(2024, 3, 31))
    assert found["last-year"] == Period(date(2023, 1, 1), date(2023, 12, 31))
    assert found["this-year"] == Period(date(2024, 1, 1), date(2024, 12, 31))
    assert found["next-12-months"] == Period(date(2024, 3, 31), date(2025, 3, 31))
    assert found["this-month"].end == datetime(2024, 3, 31, 23, 59, 59, 999999, UTC)


@given(st.dates(max_value=date(9999, 12, 30)), st.sampled_from(Interval))
def test_a_day_is_in_the_step_that_bears_its_name_and_the_next_day_skips_none(day, interval):
    year, week, _ = day.isocalendar()
    text = day.isoformat()
    names = {"day": text, "week": f"{year:04d}-W{week:02d}", "month": text[:7], "year": text[:4]}
    assert interval.name_of(interval.step_of(day)) == names[interval]
    assert len(interval.steps(day, day + timedelta(1))) in (1, 2)
