"""Documents in folders, by API, page and command."""

import pytest

from tests.support.access import acting
from tests.support.office import OPERATOR, Office


def test_a_document_is_kept_and_settled_through_the_api(office, api_of):
    api, folder = api_of("rita", "records-manager"), office.folder()
    item = f"/items/{api.post('/captures', files={'file': ('a.txt', b'Terms')}).json()['id']}"
    kept = api.put(f"{item}/folder", json={"folder_id": folder}).json()
    assert (kept["state"], kept["kept_in"]["path"]) == ("document", "Finance/Contracts")
    assert api.get(f"/folders/{folder}/documents").json()["items"] == [kept]
    rule, address = {"action": "delete", "days": 7}, f"/folders/{folder}/document-rule"
    assert api.put(address, json=rule).json() == api.get(address).json() == rule
    assert (api.delete(address).status_code, api.get(address).json()) == (204, None)
    asked = {"folder_ids": [folder], "action": "declare"}
    assert api.post("/folder-documents/settle", json=asked).json() == {"done": 1, "left": []}
    assert (api.get(item).json()["state"], api.get(item).json()["kept_in"]) == ("record", None)


@pytest.mark.requirement("B.2.18")
def test_a_folders_page_tells_its_documents_from_its_records(office, signed_in):
    rita, folder = signed_in("rita", "records-manager"), office.folder()
    office.capture(OPERATOR, b"Signed", "final.txt", folder_id=folder)
    item = f"/items/{office.capture(acting(office, 'rita'), b'Terms', 'draft.txt').stamp.id}"
    assert 'value="Nowhere"' in rita.submit(f"{item}/folder", keep_in="Nowhere").text
    assert "Kept in a folder" in rita.submit(f"{item}/folder", keep_in="Finance/Contracts").text
    records, documents = rita.get(f"/folders/{folder}").text.split('id="documents"')
    assert ("final.txt" in records, "draft.txt" in records) == (True, False)
    assert ("draft.txt" in documents, "Document, not a record" in documents) == (True, True)
    page = f"/folders/{folder}/documents"
    ruled = rita.submit(f"/folders/{folder}/document-rule", fate="declare", days="7")
    assert "unchanged for 7 days is declared" in ruled.text
    assert "No undeclared" not in rita.submit(f"/folders/{folder}/document-rule", fate="").text
    assert "Tick the box" in rita.submit(page, action="delete").text
    assert "Deleted 1 document." in rita.submit(page, action="delete", sure="yes").text
    assert office.titles() == ["final.txt"]


def test_an_operator_keeps_and_settles_documents(product):
    with Office(product.data) as office:
        item_id = office.capture(OPERATOR, b"one", "a.txt").stamp.id
        office.folder("A/B")
    product.run("document", "keep", item_id, "A/B")
    product.run("document", "rule", "declare", "A/B", "--days", "0", status=1)
    assert product.rows("document", "settle", "delete", "A/B", "--yes") == [{"done": 1, "left": []}]
