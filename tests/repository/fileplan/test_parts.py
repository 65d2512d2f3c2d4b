from datetime import UTC, datetime, timedelta

import pytest

from gateway.chores.cut_off import chore
from repository.errors import Conflict, Forbidden, Invalid
from repository.fileplan.amending import set_class_cut_off, set_folder_cut_off
from repository.fileplan.classes import class_at
from repository.fileplan.closing import close_folder, close_part, open_new_part, reopen_part
from repository.fileplan.cut_off_rule import CutOff
from repository.fileplan.folders import get_folder
from repository.fileplan.parts import parts_of
from repository.intake import take_in
from repository.records.declaration import declare
from repository.records.placements import placements_of
from tests.support.office import OPERATOR
from tests.support.samples import mail


def parts(office, folder_id):
    return office.do(OPERATOR, parts_of, office.do(OPERATOR, get_folder, folder_id))


def part_taking(office, folder_id, subject, part=None):
    item = office.capture(OPERATOR, mail(subject))
    record = office.do(OPERATOR, declare, item.stamp.id, folder_id, part=part)
    return office.do(OPERATOR, placements_of, [record])[record.stamp.id][0].part


def ruled(office, **limits):
    folder_id = office.folder()
    office.do(OPERATOR, set_folder_cut_off, folder_id, CutOff(**limits))
    return folder_id


def set_clock(office, *moment):
    office.ahead = datetime(*moment, tzinfo=UTC) - datetime.now(UTC)


@pytest.mark.requirement("A.1.59", "A.1.63", "A.1.66", "A.1.67")
def test_a_reopened_part_takes_a_late_record_and_keeps_its_closing_date(office):
    folder_id = office.folder()
    office.do(OPERATOR, open_new_part, folder_id)
    closed_at = parts(office, folder_id)[0].closed_at
    with pytest.raises(Conflict, match="Part 1 of Finance/Contracts was closed"):
        part_taking(office, folder_id, "Late", part=1)
    with pytest.raises(Forbidden):
        office.do(office.user("ana"), reopen_part, folder_id, 1)
    office.ahead += timedelta(days=9)
    office.do(OPERATOR, reopen_part, folder_id, 1)
    assert [part_taking(office, folder_id, "Late", 1), part_taking(office, folder_id, "New")] == [
        1,
        2,
    ]
    again = office.do(OPERATOR, close_part, folder_id, 1)
    assert (again.is_closed, again.closed_at) == (True, closed_at)
    office.do(OPERATOR, reopen_part, folder_id, 1)
    office.do(OPERATOR, close_folder, folder_id)
    assert [part.is_closed for part in parts(office, folder_id)] == [True, True]


@pytest.mark.requirement("A.1.60")
def test_a_batch_is_divided_among_parts_by_count(office):
    folder_id = ruled(office, records=3)
    part_taking(office, folder_id, "First")
    batch = [office.arrival(OPERATOR, mail(f"No. {n}"), folder_id=folder_id) for n in range(6)]
    records = [receipt.item for receipt in office.do(OPERATOR, take_in, batch)]
    placed = office.do(OPERATOR, placements_of, records)
    assert [placed[each.stamp.id][0].part for each in records] == [1, 1, 2, 2, 2, 3]
    assert office.faults() == []


@pytest.mark.requirement("A.1.60", "A.1.64")
def test_the_yearly_cut_off_holds_at_the_moment_of_filing(office):
    set_clock(office, 2031, 3, 31, 23, 50)
    folder_id = ruled(office, annually_on="03-31")
    assert part_taking(office, folder_id, "Old year") == 1
    set_clock(office, 2031, 4, 1, 0, 0, 1)
    assert part_taking(office, folder_id, "New year") == 2
    old, new = parts(office, folder_id)
    assert (str(old.closed_at.date()), str(new.cut_off_at.date())) == ("2031-03-31", "2032-03-31")


@pytest.mark.requirement("A.1.60")
def test_the_chore_closes_an_idle_part_as_of_its_cut_off_and_adds_no_empty_ones(office):
    set_clock(office, 2031, 1, 1, 12)
    folder_id = ruled(office, days_idle=30, annually_on="12-31")
    for day in (1, 25):
        set_clock(office, 2031, 1, day, 12)
        part_taking(office, folder_id, f"Day {day}")
    set_clock(office, 2031, 2, 20)
    chore.run(office, None)
    assert len(parts(office, folder_id)) == 1
    for year in (2032, 2033):
        set_clock(office, year, 6, 1)
        chore.run(office, None)
    old, new = parts(office, folder_id)
    assert (str(old.closed_at.date()), new.is_closed) == ("2031-02-24", False)


def test_a_cut_off_that_opens_no_part_stops_filing_until_one_is_started(office):
    folder_id = ruled(office, days_open=10, open_next=False)
    office.ahead += timedelta(days=11)
    with pytest.raises(Conflict, match="start a new part"):
        part_taking(office, folder_id, "Late")
    office.do(OPERATOR, open_new_part, folder_id)
    assert part_taking(office, folder_id, "Late") == 2


def test_a_classs_rule_reaches_new_folders_and_old_ones_only_when_asked(sqlite_office):
    office, rule = sqlite_office, CutOff(records=1)
    old = office.folder("Finance/Old")
    part_taking(office, old, "Before the rule")
    finance = office.do(OPERATOR, class_at, "Finance").stamp.id
    office.do(OPERATOR, set_class_cut_off, finance, rule)
    assert office.do(OPERATOR, get_folder, office.folder("Finance/New")).cut_off == rule
    assert part_taking(office, old, "Still no rule") == 1
    office.do(OPERATOR, set_class_cut_off, finance, rule, below=True)
    assert part_taking(office, old, "Overfull") == 2


@pytest.mark.parametrize("limits", [{"annually_on": "02-30"}, {"days_open": 0}, {"records": -1}])
def test_an_impossible_rule_is_refused(limits):
    with pytest.raises(Invalid):
        CutOff(**limits)


def test_a_cut_off_on_a_leap_day_falls_at_the_end_of_february_in_other_years():
    now = datetime(2031, 1, 1, tzinfo=UTC)
    assert str(CutOff("02-29").due(now, now, None).date()) == "2031-02-28"
