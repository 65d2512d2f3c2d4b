from datetime import UTC, datetime, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from repository.audit.selection import Selection, period_of
from repository.audit.totals import Step, totals_of
from repository.audit.trail import find_events
from repository.errors import Forbidden, Invalid, NotFound
from repository.fileplan.classes import create_class
from repository.fileplan.retiring import delete_class
from repository.records.declaration import declare
from repository.records.moving import move_records
from repository.work.events import Use
from tests.support.access import group
from tests.support.office import OPERATOR


def found(office, actor=OPERATOR, **asked):
    events = office.do(actor, find_events, Selection(**asked), limit=1000, use=Use.AUDIT)
    return [(e.action.value, e.object_name) for e in events if e.action != "item.fixity-checked"]


def day(ahead):
    return f"{datetime.now(UTC) + timedelta(days=ahead):%Y-%m-%d}"


@pytest.mark.requirement("A.6.11")
def test_events_are_found_by_user_or_group_in_a_period_though_the_clock_went_back(office):
    people = {name: office.user(name) for name in ("Ana", "ben", "cy")}
    group(office, "Buyers", "Ana", "ben")
    for name, days in (("Ana", 10), ("ben", 30), ("cy", 10), ("ben", 10), ("Ana", 20)):
        office.ahead = timedelta(days=days)
        office.capture(people[name], f"{name} {days}".encode(), title=f"{name} {days}")

    def titles(**asked):
        return [title for _, title in found(office, actions=["item.captured"], **asked)]

    assert titles(user="ANA") == ["Ana 10", "Ana 20"]
    assert titles(since=day(9), until=day(11)) == ["Ana 10", "cy 10", "ben 10"]
    assert titles(group="buyers", until=day(11)) == ["Ana 10", "ben 10"]
    assert titles(since=day(40)) == []


@pytest.mark.requirement("A.6.11")
def test_a_folder_takes_in_what_it_has_held_and_a_class_its_folders(office):
    first, second = office.folder("A/B/First"), office.folder("Z/Second")
    record = office.capture(OPERATOR, b"Terms", title="Terms", folder_id=first)
    office.capture(OPERATOR, b"Other", title="Other", folder_id=second)
    office.do(OPERATOR, move_records, [record.stamp.id], first, second, "Misfiled")
    of_record = [(f"item.{each}", "Terms") for each in ("captured", "declared", "moved")]
    of_folder = [("folder.created", "A/B/First"), ("part.opened", "Part 1"), *of_record]
    assert found(office, about=record.stamp.id) == of_record
    assert found(office, about="a/b/first") == of_folder
    assert found(office, about="A") == [
        ("class.created", "A"),
        ("class.created", "A/B"),
        *of_folder,
    ]
    assert found(office, about="A", since=day(2)) == []


def test_a_class_does_not_tell_what_its_hidden_folders_hold(office):
    hidden, shown = office.folder("A/Hidden", "secret"), office.folder("B/Shown")
    record = office.capture(OPERATOR, b"Terms", folder_id=shown)
    office.do(OPERATOR, declare, record.stamp.id, hidden)
    auditor = office.user("aud", "auditor")
    assert found(office, auditor, about="A") == [("class.created", "A")]
    with pytest.raises(NotFound):
        found(office, auditor, about=hidden)
    with pytest.raises(Forbidden):
        found(office, office.user("ana"), about=shown)


@pytest.mark.requirement("A.6.8")
def test_the_events_of_what_has_gone_can_still_be_asked_for(office):
    gone = office.do(OPERATOR, create_class, "Spare").stamp.id
    office.do(OPERATOR, delete_class, gone)
    events = found(office, office.user("aud", "auditor"), about=gone)
    assert events == [("class.created", "Spare"), ("class.deleted", "Spare")]


def test_totals_count_statistic_events_that_the_reader_sees(office):
    auditor, folder = office.user("aud", "auditor"), office.folder()
    for number, (days, marking) in enumerate([(5, None), (5, None), (5, "secret"), (6, None)]):
        office.ahead = timedelta(days=days)
        office.capture(OPERATOR, b"%d" % number, folder_id=folder, marking=marking)
    totals = office.do(auditor, totals_of, Selection(since=day(1)), Step.DAY)
    assert [(each.period, each.number) for each in totals if each.action == "item.captured"] == [
        (day(5), 2),
        (day(6), 1),
    ]
    assert all(Use.STATISTIC in each.action.uses for each in totals)


@given(st.datetimes().filter(lambda each: each.year < 9999), st.sampled_from([10, 16, 19, 26]))
def test_a_period_takes_in_all_of_the_day_minute_or_second_typed(moment, length):
    typed = moment.isoformat(timespec="microseconds")[:length]
    start, end = period_of(typed, typed)
    assert start <= moment.replace(tzinfo=UTC) < end <= start + timedelta(days=1)


@pytest.mark.parametrize("typed", ["02/03/2026", "2026-02-30", "9999-12-31", "20260302", "\0"])
def test_a_time_that_could_be_misread_is_refused(typed):
    with pytest.raises(Invalid, match="is not a time"):
        period_of("", typed)
