import pytest

from tests.support.access import id_of
from tests.support.bags import export
from tests.support.office import OPERATOR, Office
from tests.support.samples import mail


@pytest.mark.requirement("A.2.64")
def test_an_uploaded_bags_records_show_their_earlier_history(signed_in, tmp_path):
    with Office(tmp_path / "sender" / "data") as sender:
        record = sender.capture(sender.user("ana"), mail("<Offer>"), folder_id=sender.folder())
        bag = export(sender, "Finance", suffix=".zip")[0].read_bytes()
    mia = signed_in("mia", "records-manager")
    refusal = mia.submit("/bags/import", {"file": ("bag.zip", bag[:500])}, "/bags/import")
    assert "cut short" in refusal.text
    page = mia.submit("/bags/import", {"file": ("bag.zip", bag), "key": ("", b"")}, "/bags/import")
    assert "<dt>Records added</dt><dd>1</dd>" in page.text
    assert "History before" not in mia.get("/plan").raise_for_status().text
    earlier = mia.get(f"/items/{id_of(record)}").text.partition("History before it was imported")[2]
    assert "<strong>Declared as a record</strong> by <bdi>ana</bdi>" in earlier


@pytest.mark.requirement("A.4.60")
def test_the_export_page_downloads_a_bag_and_then_says_if_anything_failed(office, signed_in):
    folder, mia = office.folder(), signed_in("mia", "records-officer")
    office.capture(OPERATOR, mail("Offer"), folder_id=folder)
    assert ">Finance/Contracts</textarea>" in mia.get(f"/bags/export?of={folder}").text
    page = mia.submit("/bags/export", form_on="/bags/export", paths="Finance\r\nNowhere")
    assert "There is no folder or class Nowhere." in page.text
    assert "Finance\r\nNowhere</textarea>" in page.text
    office.sql('UPDATE contents SET sealed = "key"')
    download = mia.submit("/bags/export", form_on="/bags/export", paths="Finance\r\n\r\n")
    assert download.headers["content-type"] == "application/zip"
    assert "Something was left out" in mia.get("/bags/export").text
    assert signed_in("ben").get("/bags/export").status_code == 403
