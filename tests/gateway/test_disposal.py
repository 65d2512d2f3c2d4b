import io
import re
import zipfile

import pytest

from gateway.chores.disposal import chore
from gateway.settings import Settings
from tests.support.disposal import confirmed, due_folder
from tests.support.office import Office
from tests.support.retention import define


def furnish(office):
    due_folder(office, "Legal/Old", define(office, "NOW", destroy=0), "One")
    due_folder(office, "Legal/Sent", define(office, "SEND", transfer=0), "Two")
    return due_folder(office, "Legal/Wanted", "NOW", "Three")


def test_the_api_takes_a_run_from_its_start_to_its_certificate(office, api_of):
    api, wanted = api_of("ola", "records-officer"), furnish(office)
    run = f"/disposals/{api.post('/disposals').json()['id']}"
    first = api.get(f"{run}/entries?limit=2").json()
    rest = api.get(first["next"].removeprefix("/api/v1")).json()
    assert [each["subject_id"] for each in rest["entries"]] == [wanted]
    assert api.post(f"{run}/entries/{wanted}/set-aside", json={"reason": "Audit"}).is_success
    answers = [api.post(f"{run}/confirm", json={"confirmation": n}) for n in (2, 1, 1, 2)]
    assert [each.status_code for each in answers] == [409, 200, 409, 200]
    assert (answers[-1].json()["state"], office.titles()) == ("awaiting-receipt", ["Three", "Two"])
    assert zipfile.ZipFile(io.BytesIO(api.post(f"{run}/bag").content)).testzip() is None
    receipt = {"bag_id": api.get(run).json()["bag"]["id"], "receipt": "Accession 7"}
    assert api.post(f"{run}/receipt", json=receipt).json()["state"] == "finished"
    assert len(api.get(f"{run}/certificate").json()["certificate"]["entries"]) == 2
    assert api.post(f"{run}/cancel").status_code == 409
    assert office.titles() == ["Three"]


def test_a_full_run_says_that_more_may_be_due(office, signed_in, monkeypatch):
    officer = signed_in("ola", "records-officer")
    furnish(office)
    assert "Start another" not in officer.submit("/disposals").text
    monkeypatch.setattr("repository.disposal.deciding.MOST_ENTRIES", 2)
    page = officer.submit("/disposals").text
    assert ("Start another" in page, "Legal/Wanted" in page) == (True, False)


@pytest.mark.requirement("A.4.45", "A.4.46")
def test_a_reviewer_reaches_a_folders_metadata_and_contents_from_the_run(office, signed_in):
    folder = due_folder(office, "Legal/Look", define(office, "LOOK", review=0), "Minutes")
    officer = signed_in("ola", "records-officer")
    page = officer.submit("/disposals").text
    assert f'href="/retention/folder/{folder}"' in page
    shown = officer.get(re.search(r'class="title" href="([^"]+)"', page)[1]).text
    assert all(each in shown for each in ("Minutes", "Closed", folder))


def test_the_pages_take_a_run_from_its_start_to_its_certificate(office, signed_in):
    officer = signed_in("ola", "records-officer")
    assert "Nothing is due" in officer.submit("/disposals").text
    wanted = furnish(office)
    run = officer.submit("/disposals", under="Legal").url.path
    assert "For audit" in officer.submit(f"{run}/set-aside/{wanted}", reason="For audit").text
    assert "1 will be destroyed now" in officer.submit(f"{run}/confirm").text
    assert "Tick the box" in officer.submit(f"{run}/confirm-again").text
    assert "Download the bag" in officer.submit(f"{run}/confirm-again", sure="true").text
    assert officer.submit(f"{run}/bag").headers["content-type"] == "application/zip"
    bag = re.search(r'name="bag" value="([^"]+)"', officer.get(run).text)[1]
    done = officer.submit(f"{run}/receipt", bag=bag, receipt="Accession 7", sure="true")
    assert "Download certificate" in done.text
    assert "Transferred: 1" in officer.get("/disposals").text
    assert office.titles() == ["Three"]


def test_the_server_resumes_a_run_by_itself(office):
    furnish(office)
    confirmed(office)
    chore.run(office, Settings())
    assert office.titles() == ["Two"]


def test_commands_do_it_all_and_the_certificate_checks_with_only_the_public_key(product, tmp_path):
    with Office(product.data) as office:
        furnish(office)
        run = confirmed(office).stamp.id
    assert product.rows("disposal", "resume")[0]["state"] == "awaiting-receipt"
    bag = product.rows("disposal", "export", run, "bag")[0]["bag"]["id"]
    product.run("disposal", "received", run, "--bag", bag, "--receipt", "Accession 7")
    certificate = product.write("c.json", product.run("disposal", "certificate", run).stdout)
    key = product.write("key.pem", (product.data / "checkpoints/public-key.pem").read_bytes())
    product.data.rename(tmp_path / "elsewhere")
    said = product.run("disposal", "check-certificate", certificate, "--public-key", key).stdout
    assert b"transferred  Legal/Sent" in said
    assert not product.data.exists()
