import json
from datetime import UTC, datetime, timedelta
from types import SimpleNamespace

import pytest

from tests.support.erasure import files_with
from tests.support.office import OPERATOR, Office
from tests.support.samples import mail

LATER = str(datetime.now(UTC).date() + timedelta(days=2))


def test_the_api_erases_a_record_once_its_hold_is_lifted(office, api_of):
    api, folder = api_of("al", "administrator"), office.folder()
    item_id = office.capture(OPERATOR, mail(body="zebrafish"), folder_id=folder).stamp.id
    hold = api.post("/holds", json={"folder_ids": [folder], "reason": "Dispute"}).json()["id"]
    assert api.delete(f"/items/{item_id}?reason=Error").status_code == 409
    api.delete(f"/holds/{hold}")
    assert api.delete(f"/items/{item_id}").status_code == 422
    assert api_of("mo", "records-manager").delete(f"/items/{item_id}?reason=x").status_code == 403
    assert api.delete(f"/items/{item_id}?reason=Error").status_code == 204
    assert files_with(office, b"ebrafish") == []
    assert api.get(f"/items/{item_id}").status_code == 404
    assert api.get(f"/stubs/{item_id}").json()["reason"] == "Error"
    assert api.delete(f"/folders/{folder}/parts/1?reason=Error").status_code == 204
    assert api.delete(f"/folders/{folder}?reason=Error").status_code == 204
    first = api.get("/stubs?limit=2").json()
    rest = api.get(first["next"].removeprefix("/api/v1")).json()
    assert [each["kind"] for each in first["stubs"] + rest["stubs"]] == ["folder", "part", "record"]
    assert api.delete(f"/stubs?before={LATER}").json() == {"deleted": 3}


def test_the_page_deletes_only_when_the_box_is_ticked(office, signed_in):
    admin, folder = signed_in("al", "administrator"), office.folder()
    item_id = office.capture(OPERATOR, mail(), folder_id=folder).stamp.id
    for kind, object_id in (("item", item_id), ("folder", folder)):
        address = f"/delete/{kind}/{object_id}"
        assert address in admin.get(f"/{kind}s/{object_id}").text
        assert "Tick the box" in admin.submit(address, reason="Error").text
        assert "Deleted " in admin.submit(address, reason="Error", sure="true").text
    assert "Signed offer" in admin.get("/stubs").text
    assert "year, month and day" in admin.submit("/stubs/delete", before="1/2/3", sure="y").text
    assert "Deleted 2 stubs" in admin.submit("/stubs/delete", before=LATER, sure="true").text


@pytest.mark.requirement("A.4.72")
def test_commands_erase_with_no_server_and_archive_the_stubs(product, tmp_path):
    letter, archive = tmp_path / "offer.eml", tmp_path / "stubs.jsonl"
    letter.write_bytes(mail(body="zebrafish"))
    with Office(product.data) as office:
        office.capture(OPERATOR, letter.read_bytes(), folder_id=office.folder())
    product.run("delete", "folder", "Finance/Contracts", "--reason", "Error")
    assert files_with(SimpleNamespace(data=product.data), b"ebrafish") == []
    product.run("stub", "delete", "--before", LATER, "--archive", archive)
    titles = [json.loads(line)["title"] for line in archive.read_text().splitlines()]
    assert titles == ["Contracts", "Signed offer"]
    [counts] = product.rows("import", letter)
    assert (counts["seen"], counts["excluded"]) == (1, 1)
