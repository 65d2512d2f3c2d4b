"""Every route, as a stranger and as somebody with every permission but no clearance.

A new route is filled in from `tests.support.sections.values_for`, by the names of its fields.
If it needs a value that is not there, or another one, these tests fail and say so.
"""

import re
import uuid
from types import SimpleNamespace

import pytest
from fastapi.testclient import TestClient

from gateway.app import create_app
from gateway.settings import Settings
from repository.access.defining import define_marking, define_role
from repository.access.descriptors import define_descriptor
from repository.access.profiles import amend_user
from repository.access.roles import GRANTABLE
from repository.access.tokens import list_tokens
from repository.fileplan.configuring import create_scheme
from tests.support.access import group, protect
from tests.support.metadata import define_topics
from tests.support.office import OPERATOR
from tests.support.openapi import ids_in, routes_of, with_id_replaced
from tests.support.sections import add_share, fill_share, letter, section, values_for

WORD = "nightjar"
#: They need a kind of source, or an automatic filing, that is not set up here. So they find what
#: they are asked about, and then refuse an insider too.
NEEDING_MORE = {
    "GET /sources/{name}/sign-in",
    "POST /sources/{name}/owners",
    "POST /filing/review/confirm",
    "POST /filing/review/{item_id}/correct",
    # These need a key, and a certificate, that are known.
    "DELETE /decryption-keys/{key_id}",
    "DELETE /users/{name}/certificates/{fingerprint}",
    # These need HTML, pages and an office file.
    "GET /items/{item_id}/view/body",
    "GET /items/{item_id}/view/pages/{ordinal}",
    "GET /items/{item_id}/rendition",
}
#: When a source last ran is the same whether or not it found anything.
LAST_RUN = re.compile(r'"last_success_at":"[^"]*"')
CONTROLS = {"marking": {"marking": "secret"}, "group": {"groups": ["Insiders"]}}


@pytest.fixture
def app(office, tmp_path):
    return create_app(office, Settings(source_roots=str(tmp_path)))


@pytest.fixture
def staff(office, api_of, tmp_path, mailbox):
    office.add_source(mailbox.url(), "post", password=mailbox.password)
    (tmp_path / "more").mkdir()
    office.do(OPERATOR, define_role, "everything", [each.key for each in GRANTABLE])
    office.do(OPERATOR, define_role, "spare")
    office.do(OPERATOR, define_marking, "spare", "restricted")
    office.do(OPERATOR, define_descriptor, "spare")
    office.token(office.user("spare"))
    token = office.do(OPERATOR, list_tokens, "spare")[0].stamp.id
    define_topics(office)
    outsider, insider = api_of("out"), api_of("in", clearance="secret")
    for name in ("out", "in"):
        office.do(OPERATOR, amend_user, name, roles=["everything", "administrator"])
    group(office, "Insiders", "in")
    group(office, "Spare")
    office.do(OPERATOR, create_scheme, "Projects")
    saved = outsider.post("/searches", json={"name": "All", "query": "attached", "shared": True})

    def furnished(word, source, **controls):
        at = section(office, word, **controls)
        at.url = (tmp_path / "more").as_uri()
        at.search, at.token = saved.json()["id"], token
        add_share(office, at, tmp_path / source)
        return at

    shown = furnished("canteen", "open")
    fill_share(office, shown)
    return SimpleNamespace(outsider=outsider, insider=insider, shown=shown, furnished=furnished)


def test_no_route_answers_a_stranger(app, staff):
    for headers in ({}, {"Authorization": "Bearer cg_guess"}):
        stranger = TestClient(app, "http://gateway/api/v1", headers=headers)
        for route in routes_of(app):
            response = stranger.request(**route.request(values_for(route, staff.shown)))
            assert response.status_code == 401, route


def test_the_requests_are_ones_that_the_product_takes_from_an_insider(office, app, staff):
    hidden, refused = staff.furnished(WORD, "closed", marking="secret"), {}
    fill_share(office, hidden)
    last = ("/close", "/pause", "/accept", "/reject", "move", "moves")

    def in_turn(route):
        """What takes things away comes last, from the inside out."""
        removes = route.verb == "DELETE"
        return removes, route.path.endswith(last), -len(route.path) * removes

    for route in sorted(routes_of(app), key=in_turn):
        response = staff.insider.request(**route.request(values_for(route, hidden)))
        if not (response.is_success or response.status_code == 409 or str(route) in NEEDING_MORE):
            refused[str(route)] = response.text[-300:]
    assert not refused, "\n".join(map(str, refused.items()))


@pytest.mark.requirement("A.5.46", "A.5.47", "A.5.51")
@pytest.mark.parametrize("control", CONTROLS)
def test_to_an_outsider_a_hidden_id_is_one_that_does_not_exist(office, app, staff, control):
    hidden, faults = staff.furnished(WORD, "closed", **CONTROLS[control]), []
    fill_share(office, hidden)
    before = len(office.events())
    for route in sorted(routes_of(app), key=lambda route: route.verb == "DELETE"):
        request = route.request(values_for(route, hidden))
        # Each hidden id alone among visible ones, so that no check can shelter behind another.
        for tried in ids_in(request, hidden.ids) or [None]:
            asked = request
            for secret, shown in zip(hidden.ids, staff.shown.ids, strict=True):
                asked = asked if secret == tried else with_id_replaced(asked, secret, shown)
            real = staff.outsider.request(**asked)
            answer = real.text
            if tried:
                nothing = str(uuid.uuid4())
                fake = staff.outsider.request(**with_id_replaced(asked, tried, nothing))
                answer = answer.replace(tried, nothing)
                if (real.status_code, answer) != (fake.status_code, fake.text):
                    faults.append(f"{route} tells it apart: {real.text[:200]}")
            secrets = [each for each in (WORD, *hidden.ids) if not ids_in(asked, [each])]
            if real.is_server_error or any(each in answer for each in secrets):
                faults.append(f"{route} answers {real.status_code}: {answer[:200]}")
    assert not faults, "\n".join(faults)
    on_hidden = {e.action for e in office.events()[before:] if e.object_id in hidden.ids}
    assert on_hidden == {"class.refused", "folder.refused", "item.refused"}


@pytest.mark.requirement("A.5.51", "A.5.52")
@pytest.mark.parametrize("control", CONTROLS)
def test_nothing_that_an_outsider_reads_changes_as_hidden_things_arrive(
    office, app, staff, control
):
    shown, hidden = staff.shown, staff.furnished(WORD, "closed", **CONTROLS[control])

    def readings():
        asked = [r.request(values_for(r, shown)) for r in routes_of(app) if r.verb == "GET"]
        asked += [
            {"method": "GET", "url": url, "params": {"q": words}}
            for url in ("/search", "/folders", "/withheld")
            for words in (WORD, "canteen", "attached")
        ]
        return {
            f"{each['url']} {each['params']}": LAST_RUN.sub("", staff.outsider.request(**each).text)
            for each in asked
            if each["url"] not in ("/audit", "/audit/totals", "/audit/export", "/plan/export")
        }

    def trail():
        """Read apart from the rest, since their own downloads add to it."""
        events = staff.outsider.get("/audit", params={"limit": 1000}).json()["events"]
        return events, staff.outsider.get("/audit/totals").json()

    office.sync(hidden.source)
    readings()  # Their own first views count in reports.
    before, told = readings(), trail()
    fill_share(office, hidden)
    section(office, f"{WORD} two", **CONTROLS[control])
    # The same bytes as a record that they see, and a hidden record in a folder that they see.
    office.capture(OPERATOR, letter("canteen", 1), folder_id=hidden.folder, owner_number=None)
    beside = office.capture(OPERATOR, letter(WORD, 3), folder_id=shown.folder)
    protect(office, beside, **CONTROLS[control])
    now_told, after = trail(), readings()
    for asked, text in after.items():
        assert text.split(",") == before[asked].split(","), asked
    assert now_told == told
    assert WORD not in staff.outsider.get("/plan/export").text
    again = staff.outsider.post("/captures", files={"file": ("a.eml", letter(WORD, 1))})
    assert again.status_code == 201
    assert not any(each in again.text for each in hidden.ids)
