import io
import json
from dataclasses import replace
from datetime import UTC, date, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from repository.audit.exporting import Extract
from repository.audit.selection import Selection
from repository.audit.totals import Step, totals_of
from repository.days import day_end, day_in, day_start, in_zone
from repository.errors import Invalid
from repository.fileplan.dates import start_of
from repository.fileplan.folders import create_folder
from repository.search.choices import Kind
from repository.search.results import Search, search
from repository.work import Event
from tests.support.office import OPERATOR
from tests.support.reports import rows, set_clock
from tests.support.samples import mail

NAMES = ("America/Los_Angeles", "Asia/Kathmandu", "Pacific/Kiritimati", "America/Sao_Paulo")
WEST, NEPAL, EAST, BRAZIL = (replace(OPERATOR, zone=ZoneInfo(name)) for name in NAMES)
TICK = timedelta(microseconds=1)


@given(st.dates(date(1996, 1, 1), date(2100, 1, 1)), st.sampled_from(NAMES).map(ZoneInfo))
@example(date(2018, 2, 17), BRAZIL.zone)  # Clocks went back at midnight,
@example(date(2018, 11, 4), BRAZIL.zone)  # and here there was no midnight.
def test_a_day_runs_from_its_first_instant_to_its_last(day, zone):
    start, end = day_start(day, zone), day_end(day, zone)
    days = [in_zone(each, zone).date() for each in (start - TICK, start, end, end + TICK)]
    assert days == [day - timedelta(1), day, day, day + timedelta(1)]


@pytest.mark.parametrize("zone", [WEST.zone, EAST.zone], ids=str)
@pytest.mark.parametrize("day", [date.min, date(2026, 3, 2), date.max], ids=str)
def test_a_date_without_a_time_is_the_same_day_everywhere(day, zone):
    assert day_in(start_of(day), zone) == day
    assert day_start(day, zone) < day_end(day, zone)


def test_a_search_by_date_means_the_searchers_days(office):
    for title, clock in (("Midnight", "00:00"), ("Early", "03:00"), ("Late", "22:00")):
        office.capture(OPERATOR, mail(title, date=f"Mon, 02 Mar 2026 {clock}:00 +0000"))
    for key in ("date", "sent"):
        assert office.titles(f"{key}:2026-03-02") == ["Early", "Late", "Midnight"]
        assert office.titles(f"{key}:2026-03-02", WEST) == ["Late"]
        assert office.titles(f"{key}:2026-03-01", WEST) == ["Early", "Midnight"]
        assert office.titles(f"{key}:2026-03-03", EAST) == ["Late"]
    assert office.titles("date:9999-12-31 OR date:1000-01-01", WEST) == []


@pytest.mark.parametrize("actor", [WEST, EAST], ids=["west", "east"])
def test_a_folder_opened_on_a_day_is_found_on_that_day_from_anywhere(office, actor):
    for day in (1, 2, 3):
        office.do(OPERATOR, create_folder, f"A/{day}", opened_at=datetime(2020, 3, day, tzinfo=UTC))
    found = office.do(actor, search, Search("opened:2020-03-02", kind=Kind.FOLDERS))
    assert [each.title for each in found.items] == ["2"]


def test_reports_and_audit_totals_count_by_the_readers_days(office):
    for clock in ("18:14", "18:16", "18:50"):  # Nepal's day turns at 18:15.
        set_clock(office, f"2040-03-02T{clock}:00")
        office.capture(OPERATOR, mail(clock))

    def reported(actor, first):
        lines = rows(office, "capture", actor, from_=first, to="2040-03-03", by="day")
        return [line["messages"] for line in lines]

    def totalled(actor, since):
        totals = office.do(actor, totals_of, Selection(since=since), Step.DAY)
        return {each.period: each.number for each in totals if each.action is Event.ITEM_CAPTURED}

    assert reported(OPERATOR, "2040-03-02") == [3, 0, 3]
    assert reported(NEPAL, "2040-03-02") == [1, 2, 3]
    assert reported(NEPAL, "2040-03-03") == [2, 2]
    assert totalled(OPERATOR, "2040-03-02") == {"2040-03-02": 3}
    assert totalled(NEPAL, "2040-03-02") == {"2040-03-02": 1, "2040-03-03": 2}
    assert totalled(NEPAL, "2040-03-03 00:30") == {"2040-03-03": 1}


def test_an_export_of_the_trail_says_whose_days_its_period_is_in(office):
    file = io.BytesIO()
    with office.read(NEPAL) as work:
        Extract(work, Selection(since="2026-03-02")).write_signed(file, [])
    selection = json.loads(file.getvalue())["export"]["selection"]
    assert selection == {"since": "2026-03-02", "time_zone": "Asia/Kathmandu"}


def test_a_folder_can_be_opened_today_where_today_has_not_begun_in_utc(office):
    set_clock(office, "2040-03-02T20:00:00")
    today = datetime(2040, 3, 3, tzinfo=UTC)
    with pytest.raises(Invalid, match="in the future"):
        office.do(OPERATOR, create_folder, "A/B", opened_at=today)
    folder = office.do(EAST, create_folder, "A/B", opened_at=today)
    assert day_in(folder.opened_at, EAST.zone) == today.date()
    assert folder.opened_at == folder.stamp.created_at
