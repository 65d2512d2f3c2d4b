from datetime import timedelta

import pytest

from repository.access import known_actors
from repository.access.profiles import amend_user
from repository.access.tokens import actor_of_token
from repository.audit.tracking import OPTIONAL, get_untracked, set_untracked
from repository.errors import Forbidden, Invalid
from repository.work import Event, Permission
from tests.support.office import OPERATOR


def view(office, actor, item):
    with office.read(actor) as work:
        work.record(Event.ITEM_VIEWED, item)


@pytest.mark.requirement("A.6.6", "A.6.7")
def test_an_administrator_chooses_what_is_tracked_and_the_choice_is_recorded(office):
    root, item = office.user("ada", "administrator"), office.capture(OPERATOR, b"Terms")
    office.do(root, set_untracked, ["item.viewed"])
    view(office, OPERATOR, item)
    assert office.actions(item) == ["item.captured"]
    assert office.do(root, get_untracked) == [Event.ITEM_VIEWED]
    office.do(root, set_untracked, [])
    view(office, OPERATOR, item)
    assert office.actions(item)[-1] == "item.viewed"
    changes = [(e.actor, e.details) for e in office.events() if e.action == "audit.configured"]
    assert changes == [
        ("ada", {"before": {"untracked": []}, "after": {"untracked": ["item.viewed"]}}),
        ("ada", {"before": {"untracked": ["item.viewed"]}, "after": {"untracked": []}}),
    ]


@pytest.mark.requirement("A.6.6")
def test_the_minimum_cannot_be_turned_off_and_an_auditor_changes_nothing(sqlite_office):
    minimum = ["captured", "described", "copied", "moved", "deleted", "destroyed", "exported"]
    assert not OPTIONAL & {Event(f"item.{each}") for each in minimum}
    for event in set(Event) - OPTIONAL:
        with pytest.raises(Invalid, match="always recorded"):
            sqlite_office.do(OPERATOR, set_untracked, [event])
    with pytest.raises(Forbidden):
        sqlite_office.do(sqlite_office.user("aud", "auditor"), set_untracked, ["item.viewed"])


def test_one_persons_views_of_one_thing_count_once_in_five_minutes(office):
    ana = office.user("ana")
    item = office.capture(ana, b"Terms")
    for actor, minutes in ((ana, 0), (ana, 4), (OPERATOR, 4), (ana, 6)):
        office.ahead = timedelta(minutes=minutes)
        view(office, actor, item)
    assert [e.actor for e in office.events(item)[1:]] == ["ana", OPERATOR.name, "ana"]


def test_a_view_does_not_make_a_token_be_looked_up_afresh_but_a_change_does(office, monkeypatch):
    ana = office.user("ana")
    item, token = office.capture(ana, b"Terms"), office.token(ana)
    office.do(OPERATOR, actor_of_token, token)
    view(office, ana, item)
    with monkeypatch.context() as patch:
        patch.delattr(known_actors, "actor_for")
        assert office.do(OPERATOR, actor_of_token, token) == ana
    office.do(OPERATOR, amend_user, "ana", roles=["auditor"])
    view(office, OPERATOR, item)
    assert office.do(OPERATOR, actor_of_token, token).may(Permission.READ_AUDIT)
