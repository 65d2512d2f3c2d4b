import re
from datetime import timedelta

import httpx
import pytest
from fastapi.testclient import TestClient
from oidc_provider_mock import run_server_in_thread

from gateway.app import create_app
from gateway.settings import Settings
from repository.access.groups import create_group
from repository.access.profiles import set_active
from repository.access.tokens import Scope, create_token
from repository.access.users import get_user
from tests.gateway.conftest import Visitor
from tests.support.office import OPERATOR
from tests.support.programs import free_port


@pytest.fixture(scope="module")
def issuer():
    with run_server_in_thread(require_nonce=True) as server:
        yield f"http://127.0.0.1:{server.server_port}"


@pytest.fixture
def browser_with(office, issuer):
    def browser(**settings):
        client = {"oidc_issuer": issuer, "oidc_client_id": "gateway", "oidc_client_secret": "s3"}
        return Visitor(create_app(office, Settings(**client | settings)))

    return browser


def visit_provider(browser, issuer, subject, answer=None, **claims):
    """The address that the provider sends the browser back to."""
    with httpx.Client(trust_env=False) as outside:
        outside.put(f"{issuer}/users/{subject}", json=claims).raise_for_status()
        away = browser.get("/login/provider?next=/plan", follow_redirects=False).headers["location"]
        assert "code_challenge_method=S256" in away
        return outside.post(away, data=answer or {"sub": subject}).headers["location"]


def sign_in(browser, issuer, subject="17", **claims):
    claims.setdefault("preferred_username", "ana")
    return browser.get(visit_provider(browser, issuer, subject, **claims))


@pytest.mark.requirement("A.5.1", "A.5.2")
def test_the_provider_signs_a_user_in_and_their_groups_decide_their_access(
    office, browser_with, issuer
):
    office.do(OPERATOR, create_group, "Legal")
    browser = browser_with(
        oidc_roles="CN=Registry,DC=example=records-manager",
        oidc_groups="law=Legal",
        oidc_clearances="law=restricted; CN=Registry,DC=example=secret",
    )
    assert "/login/provider" in browser.get("/login").text
    page = sign_in(browser, issuer, name="Ana Ruiz", groups=["law", "CN=Registry,DC=example"])
    ana = office.do(OPERATOR, get_user, "ana")
    assert (page.url.path, ana.full_name, ana.has_password) == ("/plan", "Ana Ruiz", False)
    assert (ana.roles, ana.groups, ana.clearance) == (("records-manager",), ("Legal",), "secret")

    sign_in(browser, issuer, preferred_username="ana.renamed", groups=[])
    ana = office.do(OPERATOR, get_user, "ana")
    assert (ana.roles, ana.groups, ana.clearance) == (("user",), (), "unclassified")


def test_a_name_at_the_provider_takes_over_no_account_unless_that_is_chosen(
    office, browser_with, issuer
):
    office.user("ana", "administrator")
    assert "Another account is called ana" in sign_in(browser_with(), issuer).text
    linking = browser_with(oidc_link_by_name=True)
    assert sign_in(linking, issuer).url.path == "/plan"
    assert sign_in(linking, issuer, subject="18").status_code == 401


@pytest.mark.requirement("A.6.10")
def test_a_return_that_is_forged_replayed_or_refused_signs_nobody_in(office, browser_with, issuer):
    ana, eve = browser_with(), browser_with()
    back = visit_provider(ana, issuer, "17", preferred_username="ana")
    theirs = visit_provider(eve, issuer, "66", preferred_username="eve")
    with_her_code = re.sub(r"code=[^&]+", re.search(r"code=[^&]+", back)[0], theirs)
    assert "nonce" in eve.get(with_her_code).text
    assert "not started here" in eve.get(back).text
    assert "answer was refused" in ana.get(back).text
    assert ana.get(visit_provider(ana, issuer, "17", answer={"action": "deny"})).status_code == 401
    assert office.actions().count("user.sign-in-failed") == 4
    assert "user.signed-in" not in office.actions()


def test_an_outsider_an_inactive_user_and_a_provider_that_is_down_are_told_why(
    office, browser_with, issuer
):
    browser = browser_with(oidc_required_group="staff")
    assert "not in the group" in sign_in(browser, issuer, groups=["guests"]).text
    sign_in(browser, issuer, groups="staff")
    office.do(OPERATOR, set_active, "ana", False)
    assert browser.get("/plan").url.path == "/login"
    assert "deactivated" in sign_in(browser, issuer, groups="staff").text
    down = browser_with(oidc_issuer=f"http://127.0.0.1:{free_port()}")
    assert "cannot be reached" in down.get("/login/provider").text


def test_a_token_works_within_its_scope_until_it_expires(office, app):
    office.user("mia", "records-manager")

    def statuses(key):
        api = TestClient(app, "http://gateway/api/v1", headers={"Authorization": f"Bearer {key}"})
        answers = (
            api.get("/search"),
            api.get("/folders"),
            api.post("/captures", files={"file": ("a.txt", key.encode())}),
            api.post("/folders", json={"path": f"A/{key}"}),
        )
        return [answer.status_code for answer in answers]

    keys = {scope: office.do(OPERATOR, create_token, "mia", scope=scope, days=1) for scope in Scope}
    assert {scope.value: statuses(key) for scope, key in keys.items()} == {
        "full": [200, 200, 201, 201],
        "read": [200, 200, 403, 403],
        "capture": [403, 200, 201, 403],
        "add-in": [403, 403, 403, 403],
    }
    assert office.actions().count("token.refused") == 8
    office.ahead += timedelta(days=1)
    assert {status for key in keys.values() for status in statuses(key)} == {401}
    assert office.actions().count("token.refused") == 8 + 10


def test_a_user_makes_and_revokes_tokens_on_their_page(signed_in, app, api_of):
    ana = signed_in("ana")
    made = ana.submit("/account/tokens", title="Scanner", scope="full", days="").text
    key = re.search(r"cg_\w+", made)[0]
    api = TestClient(app, "http://gateway/api/v1", headers={"Authorization": f"Bearer {key}"})
    [token] = api.get("/tokens").json()
    assert (token["title"], key in ana.get("/account").text) == ("Scanner", False)
    assert api_of("ben").delete(f"/tokens/{token['id']}").status_code == 404
    ana.submit(f"/account/tokens/{token['id']}/revoke")
    assert api.get("/tokens").status_code == 401


def test_changing_a_password_needs_the_old_one_and_ends_other_sessions(signed_in, visitor):
    ana = signed_in("ana")
    visitor.submit("/login", username="ana", password="four plain words")
    change = {"new": "five other plain words"}
    assert (
        "current password is wrong" in ana.submit("/account/password", current="x", **change).text
    )
    assert (
        "is changed" in ana.submit("/account/password", current="four plain words", **change).text
    )
    assert (ana.get("/account").url.path, visitor.get("/account").url.path) == (
        "/account",
        "/login",
    )
