"""The quarantine and the checks, through each way in."""

import pytest

from gateway.app import create_app
from gateway.settings import Settings
from tests.support import clamd
from tests.support.product import counts
from tests.support.samples import mail, pdf


@pytest.fixture
def app(office, clamd_url):
    return create_app(office, Settings(clamd=clamd_url))


def test_an_administrator_decides_on_the_page(office, signed_in):
    ada = signed_in("ada", "administrator")
    files = [("files", (f"{n}.txt", clamd.INFECTED + b" %d" % n)) for n in range(2)]
    assert "0.txt: The virus scan found" in ada.submit("/upload", files).text
    first, second = (
        f"/quarantine/{row[0]}" for row in office.sql("SELECT id FROM quarantined ORDER BY place")
    )
    assert "It failed again" in ada.submit(first, decision="retry").text
    assert "The reason cannot be empty." in ada.submit(first, decision="reject").text
    assert "It has been captured." in ada.submit(first, decision="accept", reason="Evidence").text
    assert "Nothing is in quarantine" in ada.submit(second, decision="reject", reason="Junk").text
    [item] = office.find()
    page = ada.submit(f"/items/{item.stamp.id}/checks").text
    assert (f"The virus scan found {clamd.NAME}" in page, "Nothing has changed" in page) == (
        True,
        True,
    )
    assert "gave nothing new" in ada.submit(f"/items/{item.stamp.id}/reindex").text


def test_a_program_decides_through_the_api(api_of):
    ada = api_of("ada", "administrator")
    for name in ("a.txt", "b.txt"):
        assert ada.post("/captures", files={"file": (name, clamd.INFECTED)}).status_code == 409
    first, second = (f"/quarantine/{each['id']}" for each in ada.get("/quarantine").json())
    assert api_of("ana").post(f"{first}/retry").status_code == 403
    assert ada.post(f"{first}/retry").json()["result"] == "failed"
    assert ada.post(f"{first}/reject", json={"reason": "Junk"}).status_code == 204
    assert ada.post(f"{second}/accept", json={"reason": "Evidence"}).json()["result"] == "captured"
    address = f"/items/{ada.get('/search').json()['items'][0]['id']}"
    assert ada.post(f"{address}/checks").json() == ada.get(f"{address}/checks").json()
    assert ada.get(f"{address}/checks").json()[-1]["outcome"]["result"] == "infected"
    assert ada.post(f"{address}/reindex").json() == {"changed": False}


def test_an_infected_save_waits_in_quarantine_and_becomes_a_version_if_accepted(office, api_of):
    ana, ada = api_of("ana"), api_of("ada", "administrator")

    def put(content):
        return ana.put("/workspace/file", data={"path": "a.txt"}, files={"file": ("x", content)})

    address = f"/items/{put(b'Clean').json()['id']}"
    version = {"data": {"comment": "Odd"}, "files": {"file": ("a.txt", clamd.INFECTED + b" 2")}}
    for refused in (put(clamd.INFECTED), ana.post(f"{address}/versions", **version)):
        assert (refused.status_code, "in quarantine" in refused.json()["detail"]) == (409, True)
    assert len(ana.get(address).json()["versions"]) == 1
    for each in ada.get("/quarantine").json():
        assert ada.post(f"/quarantine/{each['id']}/retry").json()["result"] == "failed"
        ada.post(f"/quarantine/{each['id']}/accept", json={"reason": "Evidence"})
    assert [each["comment"] for each in ana.get(address).json()["versions"]] == [None, None, "Odd"]
    assert (len(office.find()), office.faults()) == (1, [])


def test_an_operator_decides_from_a_script(product, clamd_url):
    product.env["CAPTURE_GATEWAY_CLAMD"] = clamd_url
    product.write("in/bad.eml", mail(attachments={"bad.txt": clamd.INFECTED}))
    product.write("in/good.eml", mail(attachments={"offer.pdf": pdf("escrow")}))
    assert product.rows("import", "in", status=1) == [counts(captured=1, failed=1)]
    [held] = product.rows("quarantine", "list")
    product.run("quarantine", "retry", held["id"], status=1)
    product.run("quarantine", "accept", held["id"], "--reason", "Evidence")
    assert product.rows("import", "in", "--choice", "message-only") == [
        counts(captured=1, duplicate=1)
    ]
    assert product.rows("check", status=1) == [{"seen": 3, "changed": 0, "failed": 1}]
    assert product.rows("reindex") == [{"seen": 3, "changed": 0, "failed": 0}]
    assert (product.rows("jobs", "list"), product.rows("jobs", "run")) == (
        [],
        [{"done": 0, "failed": 0}],
    )
