import pytest

from tests.support.office import OPERATOR
from tests.support.samples import mail


@pytest.mark.requirement("A.4.27")
def test_the_api_places_reports_and_lifts_a_hold(office, api_of):
    api, folder = api_of("ola", "records-officer"), office.folder()
    record = office.capture(OPERATOR, mail(), folder_id=folder)
    placed = api.post("/holds", json={"folder_ids": [folder], "reason": "Dispute"})
    assert placed.status_code == 201
    for address in ("/holds", f"/folders/{folder}/holds", f"/items/{record.stamp.id}/holds"):
        assert api.get(address).json() == [placed.json()]
    assert api.delete(f"/holds/{placed.json()['id']}").status_code == 204
    assert api.delete(f"/holds/{placed.json()['id']}").status_code == 404


def test_a_hold_placed_on_its_page_shows_on_the_folder_and_its_records(office, signed_in):
    officer, folder = signed_in("ola", "records-officer"), office.folder()
    record = office.capture(OPERATOR, mail(), folder_id=folder)
    assert ">Finance/Contracts</textarea>" in officer.submit("/holds/new", folder=folder).text
    refused = officer.submit("/holds", folders="Contracts\r\nNowhere", reason="Dispute")
    assert "no folder called Nowhere" in refused.text
    assert 'value="Dispute"' in refused.text
    assert "Put 1 folder" in officer.submit("/holds", folders="Contracts", reason="Dispute").text
    for address in (f"/folders/{folder}", f"/items/{record.stamp.id}"):
        assert "On hold" in officer.get(address).text
