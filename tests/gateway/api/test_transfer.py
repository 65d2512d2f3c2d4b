import io
import zipfile

import pytest

from repository.transfer.markup import published_schema
from tests.support.access import id_of
from tests.support.bags import export, furnish
from tests.support.office import Office


@pytest.fixture(scope="module")
def sent(tmp_path_factory):
    with Office(tmp_path_factory.mktemp("sender") / "data") as office:
        at = furnish(office)
        at.bag = export(office, "People", suffix=".zip")[0].read_bytes()
        at.key = office.checkpoints.file.with_name("public-key.pem").read_bytes()
    return at


def test_a_bag_is_uploaded_and_downloaded_again(api_of, sent):
    manager = api_of("mia", "records-manager")
    files = {"file": ("bag.zip", sent.bag), "key": ("key.pem", sent.key)}
    answer = manager.post("/bags/imports", files=files).json()
    assert (answer["counts"]["captured"], answer["folders"], answer["omissions"]) == (2, 1, [])
    events = manager.get(f"/imported-events/{id_of(sent.review)}").json()["events"]
    assert [each["action"] for each in events][:2] == ["item.captured", "item.declared"]
    download = manager.post("/bags/exports", json={"folder_ids": [sent.staff]})
    assert download.headers["content-disposition"].startswith('attachment; filename="records-')
    archive = zipfile.ZipFile(io.BytesIO(download.content))
    [original] = [name for name in archive.namelist() if name.endswith("original-offer.eml")]
    assert archive.read(original) == sent.offer_bytes
    assert manager.get("/bags/schema").content == published_schema()


def test_what_is_refused_says_why(api_of, sent):
    manager = api_of("mia", "records-manager")
    ours = ("key.pem", manager.get("/bags/public-key").content)
    for files, cause in (
        ({"file": ("bag.zip", sent.bag[:-100])}, "cut short"),
        ({"file": ("bag.zip", sent.bag), "key": ours}, "signed with another key"),
        ({"file": ("bag.zip", sent.bag), "key": ("key.pem", b"Hello")}, "not an Ed25519"),
    ):
        answer = manager.post("/bags/imports", files=files)
        assert (answer.status_code, cause in answer.json()["detail"]) == (422, True)
    assert manager.post("/bags/exports", json={}).status_code == 422
    assert api_of("ben").post("/bags/imports", files={"file": ("a", sent.bag)}).status_code == 403
