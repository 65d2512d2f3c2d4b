"""Views and refused access, on every way in."""

from datetime import timedelta

import pytest
from fastapi.testclient import TestClient

from repository.access.tokens import Scope, create_token
from repository.audit import tracking
from repository.errors import StorageError
from repository.work.events import REFUSALS, VIEWS
from tests.support.office import OPERATOR

NOTHING = "00000000-0000-7000-8000-000000000000"


@pytest.fixture
def secret(office):
    """A secret record in an open folder, and a secret folder."""
    shown, hidden = office.folder("Plans/Open"), office.folder("Plans/Nightjar", "secret")
    record = office.capture(OPERATOR, b"Terms", "terms.txt", folder_id=shown, marking="secret")
    return shown, hidden, record


def told(office, kinds=REFUSALS):
    return [
        (e.actor, e.action, e.object_name, e.details.get("through"))
        for e in office.events()
        if e.action in kinds
    ]


def dav_client(office, app):
    client = TestClient(app, "http://gateway/dav")
    client.auth = ("ana", office.token(office.user("ana")))
    return client


def test_the_api_records_a_hidden_thing_and_answers_as_for_none(office, api_of, secret):
    ana, (_, hidden, record) = api_of("ana"), secret
    real, fake = (ana.get(f"/items/{each}") for each in (record.stamp.id, NOTHING))
    del real.headers["x-request-id"], fake.headers["x-request-id"]
    assert (real.status_code, real.text, real.headers) == (404, fake.text, fake.headers)
    ana.post("/captures", files={"file": ("a.txt", b"x")}, data={"folder_id": hidden})
    assert told(office) == [
        ("ana", "item.refused", record.title, "API"),
        ("ana", "folder.refused", "Plans/Nightjar", "API"),
    ]


def test_a_refusal_that_cannot_be_stored_changes_no_answer(office, api_of, secret, monkeypatch):
    def full(actor):
        raise StorageError("The disk is full.")

    ana = api_of("ana")
    monkeypatch.setattr(office, "write", full)
    assert ana.get(f"/items/{secret[2].stamp.id}").status_code == 404


def test_a_forbidden_request_is_recorded_with_the_right_that_it_lacked(office, api_of, secret):
    ana = api_of("ana")
    assert ana.post(f"/folders/{secret[0]}/close").status_code == 403
    assert ana.get("/audit").status_code == 403
    on_folder, on_nothing = office.events()[-2:]
    assert (on_folder.action, on_folder.object_name) == ("folder.refused", "Plans/Open")
    assert on_folder.details["not_allowed_to"] == "close or reopen folders"
    assert (on_nothing.action, on_nothing.details["request"]) == ("access.refused", "list events")


def test_a_page_records_a_hidden_folder_that_was_typed_in_a_form(office, signed_in, secret):
    ana = signed_in("ana")
    own = office.capture(OPERATOR, b"Mine", folder_id=secret[0])
    assert ana.submit(f"/items/{own.stamp.id}", folder="nightjar").status_code == 404
    assert ana.get(f"/items/{secret[2].stamp.id}").status_code == 404
    assert ana.get("/no-such-page").status_code == 404
    assert [each[1::2] for each in told(office)] == [
        ("folder.refused", "pages"),
        ("item.refused", "pages"),
    ]


def test_webdav_records_hidden_paths_and_forbidden_changes(office, app, secret):
    dav, record = dav_client(office, app), secret[2]
    for path in (f"Open/x (no {record.stamp.number}).txt", "Nightjar/", "Open/desktop.ini"):
        assert dav.get(f"/records/Plans/{path}").status_code == 404
    assert dav.delete("/records/Plans/Open").status_code == 403
    assert told(office) == [
        ("ana", "item.refused", record.title, "WebDAV"),
        ("ana", "folder.refused", "Plans/Nightjar", "WebDAV"),
        ("ana", "folder.refused", "Plans/Open", "WebDAV"),
    ]


def test_a_token_used_outside_its_scope_is_recorded(office, app):
    office.user("ana")
    token = office.do(OPERATOR, create_token, "ana", scope=Scope.CAPTURE)
    reply = TestClient(app).get("/api/v1/inbox", headers={"Authorization": f"Bearer {token}"})
    last = office.events()[-1]
    assert (reply.status_code, last.action, last.object_name) == (
        403,
        "token.refused",
        "Token of ana",
    )


def test_strangers_cannot_flood_the_trail_from_many_addresses(office, app):
    for number in range(12):
        stranger = TestClient(app, client=(f"192.0.2.{number}", 1))
        assert stranger.post("/login", data={"csrf_token": "old"}).status_code == 403
    assert len(told(office)) == tracking.MOST_REFUSALS_OF_STRANGERS
    assert office.events()[-1].details["limit_reached"]


def test_a_users_refusals_are_limited_for_a_while(office, api_of, monkeypatch):
    monkeypatch.setattr(tracking, "MOST_REFUSALS", 2)
    ana = api_of("ana")
    for path in ("/audit", "/audit", "/users", "/logs"):
        ana.get(path)
    assert [e.details.get("limit_reached") for e in office.events()[-2:]] == [None, True]
    office.ahead = timedelta(minutes=6)
    ana.get("/logs")
    assert len(told(office)) == 3


def test_a_refused_auditor_learns_nothing_from_the_trail(office, api_of, secret):
    aud = api_of("aud", "auditor")
    before = aud.get("/audit").json()
    aud.get(f"/items/{secret[2].stamp.id}")
    assert told(office)
    assert aud.get("/audit").json() == before


def test_views_are_recorded_but_only_auditors_learn_of_them(office, app, api_of, signed_in):
    folder = office.folder("Plans/Open")
    record = office.capture(OPERATOR, b"Terms", folder_id=folder)
    ben, aud = api_of("ben"), api_of("aud", "auditor")
    ben.get(f"/items/{record.stamp.id}")
    ben.get(f"/folders/{folder}")
    signed_in("cy").get(f"/folders/{folder}")
    dav_client(office, app).request("PROPFIND", "/records/Plans/Open", headers={"Depth": "1"})
    assert [each[:2] for each in told(office, VIEWS)] == [
        ("ben", "item.viewed"),
        *((name, "folder.viewed") for name in ("ben", "cy", "ana")),
    ]
    for client, is_told in ((ben, False), (aud, True)):
        history = client.get("/audit", params={"item_id": record.stamp.id})
        assert ("item.viewed" in history.text) is is_told
