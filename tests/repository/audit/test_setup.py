"""What `verify` makes of users, groups, roles, markings, the policy and metadata definitions."""

import pytest

from repository.access.defining import (
    amend_role,
    define_marking,
    define_role,
    delete_marking,
    delete_role,
)
from repository.access.descriptors import define_descriptor
from repository.access.groups import delete_group
from repository.access.profiles import amend_user, delete_user, set_active
from repository.audit.rounds import Position, check_slice
from repository.protection.people import change_group, change_user
from repository.work import Event
from tests.formats.stores import RELEASED, lay_out
from tests.support.access import group, policy
from tests.support.metadata import define, define_topics
from tests.support.office import OPERATOR, Office
from tests.support.tampering import tamper

RAISED = "UPDATE users SET clearance = 'top-secret', follows_roles = false"
DIFFERS = "not as the audit trail recorded."


@pytest.fixture
def office(office):
    office.folder("Finance/Pay")
    office.user("ana")
    group(office, "Board", "ana")
    office.do(OPERATOR, change_group, "Board", sections=["Finance"])
    office.do(OPERATOR, define_role, "clerk", ["capture"], "restricted", ["Board"])
    policy(office, record_below_folder=True)
    define_topics(office)
    define(office, "Matter")
    return office


def test_each_quiet_change_to_the_set_up_is_named(office):
    named = set()
    for name, statement in {
        "User ana": RAISED,
        "Group Board": "DELETE FROM sections",
        "Role clerk": "UPDATE roles SET granted = '[\"delete-record\"]'",
        "The markings and descriptors": "UPDATE markings SET level = -1 WHERE name = 'secret'",
        "The access policy": "UPDATE access_options SET chosen = true",
        "Definition matter": "UPDATE metadata_definitions SET definition = '' WHERE key = 'matter'",
        "Vocabulary topics": "DELETE FROM vocabulary_terms WHERE name_key = 'rent'",
    }.items():
        tamper(office, statement)
        named.add(f"{name}: {DIFFERS}")
        assert set(office.faults()) == named
    assert set(check_slice(office, office.checkpoints, OPERATOR, Position(), 1)[1]) == named


def test_a_proper_change_afterwards_covers_nothing_up(office):
    tamper(office, "UPDATE user_roles SET role = 'administrator'")
    office.user("ben")
    assert office.faults() == [f"User ana: {DIFFERS}"]
    office.do(OPERATOR, amend_user, "ana", clearance="restricted")
    sequence = office.events()[-1].sequence
    assert office.faults() == [f"User ana: event {sequence} found this already altered."]


def test_proper_changes_leave_no_fault_even_where_they_reach_other_entries(office):
    for name in ("ben", "cy"):
        office.user(name)
    for change in (
        lambda work: amend_role(work, "user"),
        lambda work: amend_role(work, "user", groups=["Board"]),
        lambda work: change_user(work, "ben", groups=["Board"], sections=["Finance"]),
        lambda work: set_active(work, "ana", False),
        lambda work: delete_user(work, "ana", "ben"),
        lambda work: delete_user(work, "ben", "cy"),
        lambda work: change_group(work, "Board", name="Trustees", sections=[]),
        lambda work: delete_group(work, "Trustees"),
        lambda work: delete_role(work, "clerk"),
        lambda work: (define_marking(work, "internal", "restricted"), define_descriptor(work, "A")),
        lambda work: delete_marking(work, "internal"),
    ):
        office.do(OPERATOR, change)
    assert office.faults() == []


def test_an_upgrade_seals_an_earlier_releases_set_up_and_a_second_one_does_not(tmp_path):
    lay_out(RELEASED[-1], tmp_path / "old", None)
    with Office(tmp_path / "old") as office:
        assert office.faults() == []
        tamper(office, f"{RAISED} WHERE name = 'mia'")
        office.do(OPERATOR, lambda work: work.record(Event.REPOSITORY_MIGRATED))
        assert office.faults() == [f"User mia: {DIFFERS}"]
