from datetime import timedelta

import pytest

from repository.access import passwords, sessions, tokens
from repository.access.users import add_user, list_users
from repository.errors import Conflict, Forbidden, Invalid, NotFound, Throttled, Unauthenticated
from repository.work import Actor
from tests.support.office import OPERATOR

NOBODY = Actor.anonymous()
PASSWORD = "four plain words"


def sign_in(office, name="ana", password=PASSWORD, address="127.0.0.1"):
    return sessions.sign_in(office, name, password, address=address, limit=3)


@pytest.mark.requirement("A.5.13", "A.5.18")
def test_a_new_user_has_the_plainest_role_and_the_lowest_clearance(office):
    office.user("Ana")
    [user] = office.do(OPERATOR, list_users)
    assert (user.name, user.roles, user.clearance) == ("Ana", ("user",), "unclassified")
    for name, refusal in (("ANA", Conflict), ("", Invalid), ("source:post", Invalid)):
        with pytest.raises(refusal):
            office.user(name)


def test_only_an_administrator_manages_users_and_cannot_take_their_tokens(office):
    admin, mia = office.user("ada", "administrator"), office.user("mia", "records-manager")
    assert office.do(admin, add_user, "ben").name == "ben"
    for actor, operation, *args in (
        (mia, add_user, "eve"),
        (mia, passwords.set_password, "ada", PASSWORD),
        (mia, tokens.create_token, "ada"),
        (admin, tokens.create_token, "mia"),
    ):
        with pytest.raises(Forbidden):
            office.do(actor, operation, *args)


def test_a_token_acts_as_its_user_until_it_is_revoked(office):
    ana = office.user("ana", clearance="secret")
    key = office.token(ana)
    assert office.do(NOBODY, tokens.actor_of_token, key) == ana
    assert key not in str(office.sql("SELECT * FROM tokens")) + str(office.events())
    [token] = office.do(OPERATOR, tokens.list_tokens, "ana")
    office.do(OPERATOR, tokens.revoke_token, token.stamp.id)
    with pytest.raises(Unauthenticated):
        office.do(NOBODY, tokens.actor_of_token, key)


@pytest.mark.requirement("A.5.1")
def test_a_session_lasts_until_it_expires_or_the_password_changes(office):
    ana = office.user("ana", password=PASSWORD)
    assert office.sql("SELECT password_hash FROM users")[0][0].startswith("$argon2id$")
    expiring = sign_in(office, "ANA")
    assert office.do(NOBODY, sessions.actor_of_session, expiring) == ana
    office.ahead += sessions.SESSION_LIFETIME
    with pytest.raises(Unauthenticated):
        office.do(NOBODY, sessions.actor_of_session, expiring)
    current = sign_in(office)
    office.do(OPERATOR, passwords.set_password, "ana", "something else")
    with pytest.raises(Unauthenticated):
        office.do(NOBODY, sessions.actor_of_session, current)


@pytest.mark.requirement("A.6.10")
def test_failed_sign_ins_are_logged_and_then_throttled_for_a_minute(office):
    office.user("ana", password=PASSWORD)
    for _ in range(3):
        with pytest.raises(Unauthenticated):
            sign_in(office, password="guess")
    with pytest.raises(Throttled):
        sign_in(office)
    assert office.actions().count("user.sign-in-failed") == 3
    assert sign_in(office, address="127.0.0.2")
    office.ahead += timedelta(minutes=1)
    assert sign_in(office)


def test_a_user_with_no_password_and_a_name_that_is_nobodys_fail_alike(office):
    office.user("robot")
    for name in ("robot", "my-real-password\0"):
        with pytest.raises(Unauthenticated, match="username or password is wrong"):
            sign_in(office, name, "")
    assert "my-real-password" not in str(office.events())


def test_the_first_administrators_link_works_once(office):
    replaced = office.do(OPERATOR, passwords.issue_first_administrator_link)
    key = office.do(OPERATOR, passwords.issue_first_administrator_link)
    with pytest.raises(Invalid, match="at least 8"):
        office.do(NOBODY, passwords.use_password_link, key, "short", name="admin")
    user = office.do(NOBODY, passwords.use_password_link, key, PASSWORD, name="admin")
    assert (user.roles, user.clearance) == (("administrator", "records-manager"), "unclassified")
    assert sign_in(office, "admin")
    for used in (replaced, key):
        with pytest.raises(NotFound):
            office.do(NOBODY, passwords.use_password_link, used, PASSWORD, name="eve")
    assert office.do(OPERATOR, passwords.issue_first_administrator_link) is None


def test_the_first_link_cannot_take_over_a_user_or_outlive_its_purpose(office):
    key = office.do(OPERATOR, passwords.issue_first_administrator_link)
    office.user("ana", clearance="secret")
    with pytest.raises(Conflict):
        office.do(NOBODY, passwords.use_password_link, key, PASSWORD, name="ana")
    office.user("ada", "administrator", password=PASSWORD)
    with pytest.raises(NotFound):
        office.do(NOBODY, passwords.use_password_link, key, PASSWORD, name="eve")


def test_a_users_link_expires(office):
    office.user("ana")
    key = office.do(OPERATOR, passwords.issue_password_link, "ana")
    assert office.do(NOBODY, passwords.user_of_link, key).name == "ana"
    office.ahead += passwords.LINK_LIFETIME
    with pytest.raises(NotFound, match="expired"):
        office.do(NOBODY, passwords.use_password_link, key, PASSWORD)
