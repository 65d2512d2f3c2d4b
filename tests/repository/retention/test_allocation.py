"""The rule base, inheritance, moves and history."""

import pytest

from repository.errors import Conflict, Forbidden, Invalid, NotFound
from repository.fileplan.classes import create_class, place_at
from repository.fileplan.retiring import delete_class
from repository.planning.moving import move_classes, move_folders
from repository.retention.allocation import exceptions_under
from repository.retention.history import history_of
from repository.retention.schedules import (
    amend_schedule,
    define_schedule,
    delete_schedule,
    get_schedule,
    revisions_of,
)
from tests.support.office import OPERATOR
from tests.support.retention import define, give, on, outlook, target, terms


def code(office, folder):
    return (found := outlook(office, folder).schedule) and found.code


def history(office, name, kind="folder"):
    changes = office.do(OPERATOR, history_of, target(office, name, kind))
    return [(each.schedule, each.how.value) for each in changes]


@pytest.mark.requirement("A.4.1")
@pytest.mark.requirement("A.4.2")
@pytest.mark.requirement("A.4.3")
@pytest.mark.requirement("A.4.5")
@pytest.mark.requirement("A.4.7")
def test_a_manager_defines_a_schedule_and_amends_it_with_a_reason(office):
    manager = office.user("mia", "records-manager")
    with pytest.raises(Forbidden):
        office.do(office.user("olga", "records-officer"), define_schedule, terms("F", destroy=1))
    office.do(manager, define_schedule, terms("FIN-7", destroy=84))
    with pytest.raises(Conflict):
        office.do(manager, define_schedule, terms("fin-7", destroy=1))
    with pytest.raises(Invalid, match="reason"):
        office.do(manager, amend_schedule, terms("FIN-7", destroy=72), "")
    today = on(office, "2031-01-01")
    amended = office.do(manager, amend_schedule, terms("FIN-7", destroy=72), "New tax law")
    first, second = office.do(manager, revisions_of, amended)
    assert [each.terms.stages[0].months for each in (first, second)] == [84, 72]
    assert (second.made_at.date(), second.made_by, second.reason) == (today, "mia", "New tax law")


@pytest.mark.parametrize(
    ("wrong", "cause"),
    [
        (terms("A"), "stages"),
        (terms("A/B", destroy=1), "code"),
        (terms("A", destroy=-1), "period"),
        (terms("A", destroy=1, review=2), "can follow destroy"),
        (terms("A", review=2, destroy=1), "shorter"),
        (terms("A", "event", destroy=1), "which event"),
        (terms("A", "event", event="Unknown", destroy=1), "no external event"),
        (terms("A", event="Ended", destroy=1), "ignored"),
        (terms("A", "field", field="description", destroy=1), "does not hold dates"),
    ],
)
def test_a_schedule_that_makes_no_sense_is_refused(office, wrong, cause):
    with pytest.raises((Invalid, NotFound), match=cause):
        office.do(OPERATOR, define_schedule, wrong)


def test_a_schedule_in_use_is_neither_deleted_nor_made_unfit(office):
    top = office.do(OPERATOR, create_class, "A")
    give(office, "A", define(office, "S", destroy=1), "class")
    with pytest.raises(Conflict, match="in use"):
        office.do(OPERATOR, delete_schedule, "S")
    with pytest.raises(Conflict, match="cannot govern folders"):
        office.do(OPERATOR, amend_schedule, terms("S", "declared", destroy=1), "Why not")
    office.do(OPERATOR, delete_class, top.stamp.id)
    office.do(OPERATOR, delete_schedule, "S")
    with pytest.raises(NotFound):
        office.do(OPERATOR, get_schedule, "S")


@pytest.mark.requirement("A.4.14")
@pytest.mark.requirement("A.4.15")
@pytest.mark.requirement("A.4.16")
@pytest.mark.requirement("A.4.17")
@pytest.mark.requirement("A.4.21")
@pytest.mark.requirement("A.4.22")
@pytest.mark.requirement("A.4.28")
def test_folders_follow_their_class_unless_they_have_their_own_and_remember_each_change(office):
    for months, name in enumerate(("OLD", "NEW", "OWN")):
        define(office, name, destroy=months)
    early = office.folder("A/B/Early")
    with pytest.raises(Forbidden):
        give(office, "A", "OLD", "class", office.user("ana"))
    give(office, "A", "OLD", "class")
    late, special = office.folder("A/B/Late"), office.folder("A/B/Special")
    give(office, special, "OWN")
    give(office, "A", "NEW", "class")
    assert [code(office, each) for each in (early, late, special)] == ["NEW", "NEW", "OWN"]
    [(exception, own)] = office.do(OPERATOR, exceptions_under, target(office, "A", "class"))
    assert (exception.label, own.schedule.code) == ("A/B/Special", "OWN")
    inherited = [("OLD", "inherited"), ("NEW", "inherited")]
    assert history(office, early) == history(office, late) == inherited
    assert history(office, "A/B", "class") == inherited
    assert history(office, "A", "class") == [("OLD", "given"), ("NEW", "given")]
    give(office, special, None)
    assert history(office, special) == [inherited[0], ("OWN", "given"), inherited[1]]


@pytest.mark.requirement("A.4.24")
def test_a_move_replaces_inherited_schedules_only_when_asked(office):
    stays, follows, own = (office.folder(f"A/{name}") for name in ("Stays", "Follows", "Own"))
    to, further = (office.do(OPERATOR, create_class, name).stamp.id for name in "BC")
    for name in "ABC":
        give(office, name, define(office, name, destroy=1), "class")
    give(office, own, define(office, "OWN", destroy=2))
    office.do(OPERATOR, move_folders, [stays], to)
    office.do(OPERATOR, move_folders, [follows, own], to, inherit=True)
    assert [code(office, each) for each in (stays, follows, own)] == ["A", "B", "OWN"]
    exceptions = office.do(OPERATOR, exceptions_under, target(office, "B", "class"))
    assert [each.label for each, _ in exceptions] == ["B/Own", "B/Stays"]
    office.do(OPERATOR, move_folders, [stays], further, inherit=True)
    assert history(office, stays) == [("A", "inherited"), ("A", "kept"), ("C", "moved")]


@pytest.mark.parametrize(("inherit", "expected"), [(False, ["A"]), (True, ["A", "B"])])
def test_a_moved_class_takes_its_folders_schedules_along(office, inherit, expected):
    folder = office.folder("A/Inner/Folder")
    office.do(OPERATOR, create_class, "B")
    for name in "AB":
        give(office, name, define(office, name, destroy=1), "class")
    inner, to = target(office, "A/Inner", "class"), office.do(OPERATOR, place_at, "B")
    office.do(OPERATOR, move_classes, [inner.stamp.id], to, inherit=inherit)
    assert code(office, folder) == expected[-1]
    assert [name for name, _ in history(office, folder)] == expected
