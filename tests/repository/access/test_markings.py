from datetime import UTC, datetime, timedelta

import pytest

from gateway.chores.markings import chore
from gateway.settings import Settings
from repository.access.defining import define_marking, delete_marking
from repository.access.markings import get_markings
from repository.access.policy import set_policy
from repository.audit.earlier_lists import previous_lists
from repository.errors import Conflict, Forbidden, Invalid
from repository.fileplan.classes import create_class
from repository.protection.controls import AccessList, Controls
from repository.protection.expiry import expire_markings
from repository.protection.reading import get_access
from repository.records.declaration import declare
from tests.support.access import LEVELS, acting, group, id_of, markings, policy, protect
from tests.support.office import OPERATOR
from tests.support.samples import mail


def in_days(days):
    return (datetime.now(UTC) + timedelta(days=days)).date()


def expire_after(office, days):
    office.ahead += timedelta(days=days)
    return expire_markings(office, OPERATOR)


@pytest.fixture
def branch(office):
    """A class, a class in it, a folder in that and a record in that."""
    top, inner = (office.do(OPERATOR, create_class, path) for path in ("A", "A/B"))
    folder = office.folder("A/B/C")
    return top, inner, folder, office.capture(OPERATOR, mail(), folder_id=folder)


@pytest.mark.requirement("A.5.26", "A.5.29", "A.5.36", "A.5.37")
@pytest.mark.parametrize("which", [0, 2, 3], ids=["class", "folder", "record"])
def test_controls_start_at_the_lowest_and_each_change_keeps_what_it_replaced(office, branch, which):
    thing = id_of(branch[which])
    office.user("ana")
    group(office, "Board")
    assert markings(office, thing) == ["unclassified"]
    for day, controls in enumerate(
        [
            {"marking": "secret", "groups": ["Board"]},
            {"marking": "restricted", "users": ["ana"]},
            {"groups": [], "users": []},
        ]
    ):
        office.ahead = timedelta(days=day * 2)
        protect(office, thing, **controls)
    with pytest.raises(Invalid, match="There is no marking"):
        protect(office, thing, marking="restricted, secret")
    access = office.do(OPERATOR, get_access, thing)
    assert (access.thing.marking, access.controls) == ("restricted", Controls())
    assert [(each.marking, each.changed_at.date()) for each in access.previous_markings] == [
        ("unclassified", in_days(0)),
        ("secret", in_days(2)),
    ]
    earlier = office.do(OPERATOR, previous_lists, access)
    assert [(each.listed, each.changed_at.date()) for each in earlier] == [
        (AccessList(("Board",)), in_days(2)),
        (AccessList(("Board",), ("ana",)), in_days(4)),
    ]


@pytest.mark.requirement("A.5.31")
def test_raising_a_class_raises_what_it_holds_and_keeps_the_old_markings(office, branch):
    higher = office.folder("A/B/Higher", "top-secret")
    protect(office, branch[0], marking="secret")
    assert markings(office, *branch, higher) == ["secret"] * 4 + ["top-secret"]
    assert office.capture(OPERATOR, mail("Later"), folder_id=higher).marking == "top-secret"
    (previous,) = office.do(OPERATOR, get_access, branch[3].stamp.id).previous_markings
    assert (previous.marking, previous.changed_by) == ("unclassified", OPERATOR.name)
    assert office.faults() == []


def test_a_record_that_is_also_in_an_open_folder_stays_open_there(office, branch):
    office.do(OPERATOR, declare, branch[3].stamp.id, office.folder("Open/Open"))
    protect(office, branch[0], marking="secret")
    assert markings(office, branch[3]) == ["unclassified"]


def test_lowering_passes_down_only_if_asked_and_only_where_one_has_a_say(office, branch):
    office.user("mia", "records-manager", clearance="secret")
    office.user("ana")
    kept = office.folder("A/B/Kept")
    in_kept = office.capture(OPERATOR, mail("Kept"), folder_id=kept)
    protect(office, kept, custodian="ana")
    protect(office, branch[0], marking="secret")
    protect(office, branch[0], "mia", marking="confidential")
    assert markings(office, *branch) == ["confidential", "secret", "secret", "secret"]
    protect(office, branch[1], "mia", marking="confidential", pass_down=True)
    assert markings(office, *branch, kept, in_kept) == ["confidential"] * 4 + ["secret"] * 2
    assert office.faults() == []


@pytest.mark.requirement("A.5.30", "A.5.32")
def test_nothing_goes_below_what_holds_it_unless_the_policy_allows(office, branch):
    top, _, folder, record = branch
    protect(office, top, marking="secret")
    for thing in branch[1:]:
        with pytest.raises(Conflict, match="cannot be marked lower"):
            protect(office, thing, marking="restricted")
    lenient = {"record_below_folder": True, "folder_below_class": True}
    with pytest.raises(Forbidden):
        office.do(office.user("mia", "records-manager"), set_policy, **lenient)
    office.do(office.user("ada", "administrator"), set_policy, **lenient)
    protect(office, record, marking="unclassified")
    protect(office, folder, marking="restricted")
    later = office.capture(OPERATOR, mail("Later"), folder_id=folder)
    assert markings(office, folder, record, later) == ["restricted", "unclassified", "unclassified"]
    assert markings(office, office.folder("A/B/New")) == ["secret"]


@pytest.mark.requirement("A.5.33", "A.5.34")
def test_a_folder_rises_to_its_highest_record_if_the_policy_says_so(office, branch):
    _, _, folder, record = branch
    protect(office, record, marking="restricted")
    assert markings(office, folder) == ["unclassified"]
    policy(office, record_above_folder=False)
    protect(office, record, marking="confidential")
    assert markings(office, folder) == ["confidential"]
    office.capture(OPERATOR, mail("Later"), folder_id=folder, marking="secret")
    assert markings(office, folder) == ["secret"]
    with pytest.raises(Conflict, match="lower than the records"):
        protect(office, folder, marking="confidential")
    assert office.faults() == []


@pytest.mark.requirement("A.5.38", "A.5.39")
@pytest.mark.parametrize("to", [None, "restricted"])
def test_the_service_lowers_each_kind_of_thing_when_its_time_is_up(office, to):
    record = office.capture(OPERATOR, mail(), folder_id=office.folder("A/B"))
    things = office.do(OPERATOR, create_class, "C"), office.folder("A/D"), record
    for thing in things:
        protect(office, thing, marking="secret", expires_on=in_days(3), expires_to=to)
    for days, marking in ((1, "secret"), (4, to or "unclassified")):
        office.ahead = timedelta(days=days)
        chore.run(office, Settings())
        assert markings(office, *things) == [marking] * 3


@pytest.mark.requirement("A.5.39")
@pytest.mark.parametrize("record_above_folder", [True, False])
def test_a_marking_expires_with_all_that_took_it(office, branch, record_above_folder):
    policy(office, record_above_folder=record_above_folder)
    second = office.folder("A/B/New")
    own = office.capture(OPERATOR, mail("Own"), folder_id=second, marking="confidential")
    protect(office, branch[0], marking="secret", expires_on=in_days(3), expires_to="restricted")
    protect(office, branch[0], expires_on=in_days(9))
    assert expire_after(office, 5) == 0
    assert expire_after(office, 5) == 6
    assert markings(office, *branch, own) == ["restricted"] * 4 + ["confidential"]
    assert markings(office, second) == ["restricted" if record_above_folder else "confidential"]
    assert expire_after(office, 5) == 0
    assert office.faults() == []


def test_an_expiry_stops_at_the_folders_marking_and_goes_with_a_new_marking(office, branch):
    _, _, folder, record = branch
    other = office.capture(OPERATOR, mail("Other"), folder_id=folder)
    protect(office, folder, marking="restricted")
    for each in (record, other):
        protect(office, each, marking="secret", expires_on=in_days(2))
    protect(office, other, marking="top-secret")
    expire_after(office, 3)
    assert markings(office, record, other) == ["restricted", "top-secret"]


def test_an_expiry_must_be_in_the_future_and_to_something_lower(office, branch):
    for fault, asked in {
        "yet to come": {"marking": "secret", "expires_on": in_days(0)},
        "only to a lower": {"expires_on": in_days(2)},
        "Give the day": {"marking": "secret", "expires_to": "restricted"},
        "as in 2031": {"marking": "secret", "expires_on": "soon"},
    }.items():
        with pytest.raises(Invalid, match=fault):
            protect(office, branch[2], **asked)
    assert markings(office, branch[2]) == ["unclassified"]


def test_an_administrator_adds_a_level_and_deletes_only_an_unused_one(office):
    ada = office.user("ada", "administrator", clearance="confidential")
    office.do(ada, define_marking, "Internal Use", "unclassified")
    assert office.do(ada, get_markings).names == (LEVELS[0], "internal-use", *LEVELS[1:])
    office.folder(marking="internal-use")
    ada = acting(office, "ada")
    with pytest.raises(Conflict, match="in use"):
        office.do(ada, delete_marking, "internal-use")
    with pytest.raises(Forbidden, match="not cleared"):
        office.do(ada, delete_marking, "secret")
    office.do(ada, delete_marking, "restricted")
    assert "restricted" not in office.do(ada, get_markings).names
