import pytest

from tests.support.samples import word


@pytest.mark.requirement("A.2.67")
def test_files_with_no_metadata_wait_in_the_inbox_to_be_described_and_filed(product):
    product.write("old/a.docx", word("Terms", title="Lease of the quay", author="Ana Ruiz"))
    product.write("old/deeper/b.txt", b"Notes")
    token = product.token("mei", "--role", "records-manager")
    product.run("import", "old")
    with product.serving() as service:
        api = service.api(token)
        waiting = api.get("/lists/inbox").text
        assert all(each in waiting for each in ("Lease of the quay", "Ana Ruiz", "b.txt"))
        [notes] = api.get("/search", params={"q": "notes"}).json()["items"]
        item = f"/items/{notes['id']}"
        api.patch(f"{item}/metadata", json={"title": "Survey", "author": "Ben"}).raise_for_status()
        folder = api.post("/folders", json={"path": "Estate/Quay"}).json()["id"]
        record = api.post(f"{item}/declare", json={"folder_id": folder}).json()
        assert (record["state"], record["title"], record["author"]) == ("record", "Survey", "Ben")
        assert "Survey" not in api.get("/lists/inbox").text
