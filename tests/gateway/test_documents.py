"""Versions and the workspace, by API, page and command."""

import re

import pytest

from tests.support.access import group, protect
from tests.support.office import OPERATOR, Office
from tests.support.samples import mail
from tests.support.workspace import contents


def put(api, path, content):
    return api.put("/workspace/file", data={"path": path}, files={"file": ("x", content)})


@pytest.mark.requirement("B.2.1", "B.2.2", "B.2.6")
def test_a_document_is_drafted_and_declared_through_the_api(office, api_of):
    api = api_of("ana")
    assert [put(api, "d/a.txt", c).status_code for c in (b"1", b"1", b"2")] == [201, 200, 201]
    [node] = api.get("/workspace", params={"path": "d"}).json()
    item = f"/items/{node['item']['id']}"
    assert api.post(f"{item}/check-out").json()["check_out"]["by"] == "ana"
    third = {"files": {"file": ("a.txt", b"3")}, "data": {"check_in": True, "comment": "Last"}}
    saved = api.post(f"{item}/versions", **third).json()
    assert (saved["check_out"], saved["versions"][2]["comment"]) == (None, "Last")
    assert [api.get(f"{item}/versions/{n}").content for n in (1, 2, 3)] == [b"1", b"2", b"3"]
    filing = {"folder_id": office.folder(), "versions": 2}
    record = api.post(f"{item}/declare", json=filing).json()
    assert [each["sha256"] for each in record["versions"]] == [saved["versions"][1]["sha256"]]
    assert api.post(f"/items/{record['id']}/versions", **third).status_code == 409
    assert api.post(f"{item}/declare", json=filing | {"versions": "first"}).status_code == 422


def test_a_workspace_is_arranged_through_the_api(api_of):
    api = api_of("ana")
    item_id = put(api, "a.txt", b"1").json()["id"]
    assert api.post("/workspace/directories", json={"path": "d"}).json()["item"] is None
    assert api.post("/workspace/moves", json={"path": "a.txt", "to": "d/b.txt"}).is_success
    assert api.delete("/workspace", params={"path": "d"}).status_code == 204
    assert [each["path"] for each in api.get("/workspace/discarded").json()] == ["d/b.txt"]
    assert api.post(f"/items/{item_id}/restore").json()["path"] == "d/b.txt"
    api.put(f"/templates/{item_id}")
    assert api.post(f"/templates/{item_id}/documents", json={"path": "c"}).status_code == 201
    assert api.get("/workspace/file", params={"path": "c.txt"}).content == b"1"
    api.delete(f"/templates/{item_id}")
    assert api.get("/templates").json() == []


def test_what_is_taken_out_of_a_message_keeps_its_access_controls(office, api_of):
    ana, ben, folder = api_of("ana"), api_of("ben"), office.folder()
    group(office, "Insiders", "ana")
    files = {"file": ("a.eml", mail(attachments={"terms.txt": b"Terms"}))}
    ana.post("/captures", files=files, data={"folder_id": folder})
    protect(office, message := office.find()[0], groups=["Insiders"])
    taking = {"choices": ["attachments-only"], "folder_id": folder}
    address = f"/items/{ana.post(f'/items/{message.stamp.id}/captures', json=taking).json()['id']}"
    assert (ana.get(address).status_code, ben.get(address).status_code) == (200, 404)


@pytest.mark.requirement("B.2.18")
def test_a_document_is_drafted_and_declared_on_the_pages(office, signed_in):
    ana, _ = signed_in("ana"), office.folder()
    assert "Nothing here yet" in ana.get("/workspace").text
    ana.submit("/workspace", action="directory", name="d")
    page = ana.submit("/workspace/upload", {"files": ("<a>.txt", b"1")}, here="d").text
    assert "&lt;a&gt;.txt" in page
    assert ">Draft<" in page
    item = f"/items/{office.find()[0].stamp.id}"
    assert "Checked out by you" in ana.submit(f"{item}/drafting", action="check-out").text
    refused = ana.submit(f"{item}/versions", {"file": ("a.txt", b"")}, comment="Kept")
    assert (refused.status_code, 'value="Kept"' in refused.text) == (422, True)
    assert "Saved version 2" in ana.submit(f"{item}/versions", {"file": ("a.txt", b"2")}).text
    assert ana.get(f"{item}/versions/1").content == b"1"
    assert "A version of" in ana.submit(item, folder="Finance/Contracts", versions="1").text
    ana.submit(item, folder="Finance/Contracts", anyway="yes")
    assert ">Record<" in ana.get("/workspace?path=d").text
    assert [contents(office, each) for each in office.find()] == [[b"1"], [b"1", b"2"]]


def test_the_workspace_page_keeps_what_was_typed_when_it_refuses(office, signed_in):
    ana = signed_in("ana")
    for name in ("a.txt", "b.txt"):
        ana.submit("/workspace/upload", {"files": (name, name.encode())})
    refused = ana.submit("/workspace", action="move", subject="a.txt", name="B.txt")
    assert refused.status_code == 409
    assert re.search(r'value="B.txt"[^>]*aria-invalid', refused.text)
    item_id = office.find()[0].stamp.id
    ana.submit(f"/items/{item_id}/drafting", action="offer")
    assert (
        "Started c.txt"
        in ana.submit("/workspace", action="template", subject=item_id, name="c").text
    )
    assert "Restore to" in ana.submit("/workspace", action="discard", subject="b.txt").text
    restored = ana.submit("/workspace", action="restore", subject=item_id, name="b.txt")
    assert "Restored b.txt" in restored.text


def test_a_subdirectory_is_mapped_on_its_sources_page(office, signed_in, tmp_path):
    admin, _ = signed_in("ada", "administrator", "records-manager"), office.folder()
    source = office.add_source(tmp_path.as_uri())
    mapping = {"action": "map", "mailbox_folder": "Deals", "folder": "Finance/Contracts"}
    page = admin.submit(f"/sources/{source.stamp.id}/filing", **mapping).text
    assert ("Subdirectory" in page, "Unmap Deals" in page) == (True, True)


def test_an_operator_saves_and_declares_versions(product):
    with Office(product.data) as office:
        item_id = office.capture(OPERATOR, b"one", "a.txt").stamp.id
        office.folder("Finance/Contracts")
    product.run("document", "save", item_id, product.write("a.txt", b"two"), "--comment", "Again")
    listed = product.rows("document", "versions", item_id)
    assert [each["comment"] for each in listed] == [None, "Again"]
    assert product.run("get", item_id, "--version", "1").stdout == b"one"
    [record] = product.rows("document", "declare", item_id, "Finance/Contracts", "--versions", "1")
    assert (record["state"], record["sha256"]) == ("record", listed[0]["sha256"])
