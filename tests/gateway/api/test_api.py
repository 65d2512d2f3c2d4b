import hashlib
import random
import re

import pytest
from fastapi.testclient import TestClient

from tests.support.office import OPERATOR
from tests.support.samples import mail, pdf


def capture(api, content, name="message.eml", headers=None, **fields):
    return api.post("/captures", files={"file": (name, content)}, data=fields, headers=headers)


def problem(response):
    assert response.headers["content-type"] == "application/problem+json"
    assert response.json()["status"] == response.status_code
    return response.status_code, response.json()["detail"]


@pytest.mark.requirement("A.2.3", "A.2.9", "A.2.13")
def test_a_program_captures_declares_finds_and_retrieves(api_of):
    api, offer = api_of("mia", "records-manager"), pdf("escrow")
    content = mail(attachments={"offer.pdf": offer}, message_id="<a1@example.test>")
    folder = api.post("/folders", json={"path": "Finance/Procurement/Contract 2026-014"})
    first, again = capture(api, content), capture(api, content)
    item = first.json()
    assert [each.status_code for each in (folder, first, again)] == [201, 201, 200]
    assert (again.json()["id"], item["state"], item["suggestions"]) == (item["id"], "document", [])
    assert item["versions"][0]["sha256"] == item["sha256"] == hashlib.sha256(content).hexdigest()
    assert item["message"] == {
        "subject": "Signed offer",
        "message_id": "<a1@example.test>",
        "from": {"name": "Ana Ruiz", "address": "ana@example.test"},
        "to": [{"name": None, "address": "ben@example.test"}],
        "cc": [],
        "bcc": [],
        "sent": "2026-03-02T09:15:00Z",
        "received": None,
        "references": [],
    }
    assert "text" not in item

    address, folder_id = f"/items/{item['id']}", folder.json()["id"]
    record = api.post(f"{address}/declare", json={"folder_id": folder_id}).json()
    assert (record["state"], record["folders"][0]["folder_id"]) == ("record", folder_id)
    assert api.get("/search?q=escrow").json() == {"items": [record], "total": 1, "next": None}
    assert (
        api.get(address).json()
        == record
        == api.get(f"/folders/{folder_id}/items").json()["items"][0]
    )
    assert api.get(f"{address}/original").content == content
    assert api.get(f"{address}/components/1").content == offer
    assert [each["route"] for each in api.get(f"{address}/sightings").json()] == ["api", "api"]
    assert api.get(f"/audit?item_id={item['id']}").json()["events"][0]["actor"] == "mia"
    assert capture(api, mail("Next")).json()["suggestions"][0]["folder_id"] == folder_id
    assert api.get("/inbox").json()["total"] == 1


@pytest.mark.requirement("A.2.16", "A.2.34")
def test_a_capture_can_be_titled_marked_and_declared_in_one_call(office, api_of):
    api, choices = api_of("ana", clearance="secret"), {"title": "Lease", "marking": "secret"}
    item = capture(api, mail(), folder_id=office.folder(), **choices).json()
    assert (item["title"], item["marking"], item["state"]) == ("Lease", "secret", "record")
    assert problem(api_of("ada", "administrator").get(f"/items/{item['id']}"))[0] == 404


def test_a_large_file_comes_back_whole(api_of):
    api, content = api_of("ana"), random.Random(1).randbytes(9_000_000)
    item = capture(api, content, "film.mp4").json()
    assert api.get(f"/items/{item['id']}/original").content == content


def test_a_retry_with_its_idempotency_key_is_harmless(api_of):
    api, key = api_of("ana"), {"Idempotency-Key": "order-17"}
    statuses = [capture(api, mail(each), headers=key).status_code for each in ("A", "A", "B")]
    assert (statuses, api.get("/search").json()["total"]) == ([201, 200, 409], 1)


def test_following_next_gives_every_page(office, api_of):
    api = api_of("ada", "administrator")
    for number in range(3):
        capture(api, mail(f"Q&A {number}"), folder_id=office.folder(f"A/{number}"))
    for address, field in (
        ("search?q=q%26a&", "items"),
        ("folders?", "folders"),
        ("audit?", "events"),
    ):
        whole, found, following = api.get(address).json()[field], [], f"/api/v1/{address}limit=2"
        while following:
            page = api.get(f"http://gateway{following}").json()
            found, following = found + page[field], page["next"]
        assert (found, len(whole) >= 3) == (whole, True)


def test_refusals_are_problem_details_that_name_the_cause(office, api_of):
    api, closed = api_of("mia", "records-manager"), office.folder()
    assert api.post(f"/folders/{closed}/close").json()["is_closed"]
    two_files = [("file", ("a.txt", b"a")), ("file", ("b.txt", b""))]
    for response, status, words in [
        (capture(api, b""), 422, "The file is empty"),
        (capture(api, mail(body="x " * 60_000)), 413, "the limit is 100,000"),
        (capture(api, bytes(22_000_000)), 413, "larger than the limit"),
        (capture(api, mail(), folder_id=closed), 409, "was closed on"),
        (capture(api, mail(), folder_id="no\0where"), 404, "no such folder"),
        (capture(api, mail(), marking="secret"), 403, "not cleared"),
        (api.post("/captures"), 422, "file: Field required"),
        (api.post("/captures", files=two_files), 422, "b.txt is empty"),
        (api.post("/folders", json={"path": "A/B", "created_by": "x"}), 422, "created_by"),
        (api.post("/folders", content=iter([b" " * 2_000_000])), 413, "larger than the limit"),
        (api.get("/search?limit=0"), 422, "limit"),
        (api.get("/sources"), 403, "not allowed to manage sources"),
        (api.get("/nothing"), 404, "Not Found"),
    ]:
        assert problem(response)[0] == status
        assert words in problem(response)[1]
    assert office.find() == []


@pytest.mark.requirement("A.2.14", "A.2.15", "A.6.5")
def test_no_route_changes_or_deletes_a_record_or_an_event(office, api_of):
    record = office.capture(OPERATOR, mail(), folder_id=office.folder())
    api = api_of("ada", "administrator", "records-manager")
    for address in (f"/items/{record.stamp.id}/original", "/audit"):
        assert {api.request(verb, address).status_code for verb in ("PUT", "PATCH", "DELETE")} == {
            405
        }
    assert office.find() == [record]


def test_every_route_but_the_health_check_needs_a_token(app):
    client, statuses = TestClient(app), {}
    for path, operations in client.get("/openapi.json").json()["paths"].items():
        for method in operations:
            for headers in ({}, {"Authorization": "Bearer guess"}):
                response = client.request(method, re.sub(r"{\w+}", "1", path), headers=headers)
                statuses.setdefault(response.status_code, set()).add(path)
    assert (set(statuses), statuses[200]) == ({200, 401}, {"/healthz"})


def test_a_download_cannot_act_as_a_page_or_inject_a_header(api_of):
    api, name = api_of("ana"), 'счёт";\r\nSet-Cookie: x=1.html'
    part = b"Content-Type: text/html; name*=utf-8''%s\r\n\r\n<script>alert(1)</script>"
    raw = (
        mail().split(b"Content-Type")[0]
        + part % "".join(f"%{b:02x}" for b in name.encode()).encode()
    )
    headers = api.get(f"/items/{capture(api, raw).json()['id']}/components/1").headers
    assert headers["content-disposition"].startswith(
        'attachment; filename="______  Set-Cookie_ x_1.html"'
    )
    assert "%D1%81%D1%87%D1%91%D1%82" in headers["content-disposition"]
    assert (headers["content-security-policy"][:7], "set-cookie" in headers) == ("sandbox", False)


def test_damaged_content_is_an_error_and_never_a_download(office, api_of):
    api = api_of("ana")
    item = capture(api, mail()).json()
    office.sql("UPDATE contents SET sealed = substr(sealed, 1, 40)")
    status, detail = problem(api.get(f"/items/{item['id']}/original"))
    assert (status, "altered or cut short" in detail) == (500, True)


def test_the_file_plan_is_built_and_read(api_of):
    api = api_of("mia", "records-manager")
    top = api.post("/classes", json={"path": "Legal"}).json()
    folder = api.post("/folders", json={"path": "Legal/Leases"}).json()
    address = f"/folders/{folder['id']}"
    read = api.get(address).json()
    assert read.pop("retention")["schedule"] is None
    assert (api.get("/classes").json(), read) == ([top], folder)
    assert api.get(f"/folders?class_id={top['id']}").json()["folders"] == [folder]
    assert api.post(f"{address}/parts").json()["ordinal"] == 2
    api.post(f"{address}/close")
    assert not api.post(f"{address}/reopen").json()["is_closed"]
    assert [part["closed_at"] is None for part in api.get(f"{address}/parts").json()] == [
        False,
        False,
        True,
    ]


def test_an_administrator_sees_each_sources_account_and_asks_for_a_retry(office, api_of, tmp_path):
    (tmp_path / "share").mkdir()
    (tmp_path / "share" / "scan.pdf").touch()
    office.add_source(f"{tmp_path.as_uri()}/share?settle=0")
    office.sync()
    api = api_of("ada", "administrator")
    assert api.get("/sources").json()[0]["counts"]["failed"] == 1
    assert api.get("/sources/post/quarantine").json()[0]["reason"] == "The file is empty."
    assert api.post("/sources/post/retry").json() == {"retrying": 1}
    assert office.sync(retry_all=False).counts.failed == 1
