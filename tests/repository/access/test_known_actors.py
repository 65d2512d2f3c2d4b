import pytest

from repository.access.profiles import amend_user
from repository.access.tokens import actor_of_token
from repository.work import Actor
from tests.support.office import OPERATOR


def test_a_change_to_a_user_counts_from_their_tokens_next_use(office):
    key = office.token(office.user("ana", clearance="secret"))
    first = office.do(Actor.anonymous(), actor_of_token, key)
    assert office.do(Actor.anonymous(), actor_of_token, key) is first
    office.do(OPERATOR, amend_user, "ana", clearance="unclassified")
    assert office.do(Actor.anonymous(), actor_of_token, key).markings == {"unclassified"}


def test_a_change_that_is_rolled_back_is_not_kept(office):
    key = office.token(office.user("ana"))

    def raise_clearance_and_fail(work):
        amend_user(work, "ana", clearance="secret")
        assert "secret" in actor_of_token(work, key).markings
        raise KeyError

    with pytest.raises(KeyError):
        office.do(OPERATOR, raise_clearance_and_fail)
    assert office.do(Actor.anonymous(), actor_of_token, key).markings == {"unclassified"}
