"""Nobody reads an imported record who could not have read it where it came from."""

import pytest

from repository.access.defining import define_marking, delete_marking
from repository.access.groups import amend_group
from repository.access.markings import get_markings
from repository.access.profiles import delete_user
from repository.access.users import get_user
from repository.errors import Conflict
from repository.fileplan.classes import class_at, create_class
from tests.support.access import group, markings, policy, protect, seen
from tests.support.bags import export, receive
from tests.support.office import OPERATOR
from tests.support.samples import mail


@pytest.fixture
def sender(sqlite_office):
    return sqlite_office


@pytest.fixture
def record(sender):
    return sender.capture(OPERATOR, mail("Offer"), folder_id=sender.folder("Finance/Contracts"))


def send(sender, receiver, **options):
    return receive(receiver, export(sender, "Finance")[0], **options)


def test_a_missing_marking_goes_as_high_as_the_two_orders_allow(sender, receiver, record):
    sender.do(OPERATOR, define_marking, "sensitive", "restricted")
    receiver.do(OPERATOR, define_marking, "internal", "restricted")
    protect(sender, record, marking="sensitive")
    for level in ("internal", "confidential"):
        receiver.user(level, clearance=level)
    assert "The marking sensitive was added, just above internal." in send(sender, receiver).notes
    assert (seen(receiver, "internal"), seen(receiver, "confidential")) == ([], ["Offer"])


def test_a_missing_highest_marking_goes_on_top(sender, receiver, record):
    sender.do(OPERATOR, define_marking, "cosmic", "top-secret")
    protect(sender, record, marking="cosmic")
    send(sender, receiver)
    assert receiver.do(OPERATOR, get_markings).names[-1] == "cosmic"


def test_a_marking_that_ranks_lower_here_is_raised(sender, receiver, record):
    receiver.do(OPERATOR, delete_marking, "secret")
    receiver.do(OPERATOR, define_marking, "secret", "unclassified")
    protect(sender, record, marking="secret")
    send(sender, receiver)
    assert markings(receiver, record) == ["confidential"]


def test_missing_groups_and_users_are_added_so_as_to_admit_nobody(sender, receiver, record):
    for name in ("ana", "gone"):
        sender.user(name)
    group(sender, "Legal")
    protect(sender, record, groups=["Legal"], users=["ana", "gone"])
    sender.do(OPERATOR, delete_user, "gone")
    for name in ("ben", "gone"):
        receiver.user(name, "administrator", clearance="top-secret")
    send(sender, receiver)
    assert (seen(receiver, "ben"), seen(receiver, "gone")) == ([], [])
    assert not receiver.do(OPERATOR, get_user, "ana").active
    receiver.do(OPERATOR, amend_group, "Legal", members=["ben"])
    assert seen(receiver, "ben") == ["Offer"]


def test_a_list_that_needed_all_its_groups_still_does(sender, receiver, record):
    policy(receiver, one_group_suffices=True)
    for name in ("one", "both"):
        receiver.user(name)
    for name, members in {"Legal": ("one", "both"), "Board": ("both",)}.items():
        group(sender, name)
        group(receiver, name, *members)
    protect(sender, record, groups=["Legal", "Board"])
    send(sender, receiver)
    assert (seen(receiver, "one"), seen(receiver, "both")) == ([], ["Offer"])


def test_a_folder_keeps_its_classs_list_under_an_open_class_of_that_name(sender, receiver, record):
    group(sender, "Legal")
    protect(sender, sender.do(OPERATOR, class_at, "Finance"), groups=["Legal"])
    receiver.do(OPERATOR, create_class, "Finance")
    for name in ("in", "out"):
        receiver.user(name)
    group(receiver, "Legal", "in")
    send(sender, receiver)
    assert (seen(receiver, "out"), seen(receiver, "in")) == ([], ["Offer"])


def test_what_comes_into_a_more_highly_marked_class_takes_its_marking(sender, receiver, record):
    receiver.do(OPERATOR, create_class, "Finance", "secret")
    with pytest.raises(Conflict, match="is taken"):
        send(sender, receiver, actor=receiver.user("ben", "records-manager"))
    send(sender, receiver)
    assert markings(receiver, record) == ["secret"]
    assert receiver.faults() == []
