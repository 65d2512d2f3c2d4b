"""Moving, copying and relating records, through each way in."""

import re

import pytest

from tests.support.office import OPERATOR, Office
from tests.support.samples import mail


def furnish(office):
    folders = [office.folder(f"Finance/{title}") for title in "ABC"]
    sent = mail("Offer", message_id="<1@x>"), mail("Reply", in_reply_to="<1@x>")
    return *folders, *(office.capture(OPERATOR, m, folder_id=folders[0]).stamp.id for m in sent)


def paths(item):
    return [each["path"] for each in item["folders"]]


def test_a_program_manages_a_record(office, api_of):
    api, (a, b, c, offer, reply) = api_of("olga", "records-officer"), furnish(office)
    here = f"/items/{offer}"
    assert [each["id"] for each in api.get(f"{here}/thread").json()] == [reply]
    assert api.get(f"{here}/filing-warnings?folder_id={a}").json()[0]["likeness"] == "same-record"
    filed = api.post(f"{here}/declare", json={"folder_ids": [a, b]}).json()
    assert (paths(filed), len(filed["filing_warnings"])) == (["Finance/A", "Finance/B"], 1)
    move = {"item_ids": [offer, reply], "to_folder_id": c, "reason": "Misfiled"}
    moved = api.post(f"/folders/{a}/items/move", json=move).json()
    assert [paths(each) for each in moved] == [["Finance/C", "Finance/B"], ["Finance/C"]]
    assert api.delete(f"/folders/{b}{here}?reason=Spare").status_code == 204
    assert api.delete(f"/folders/{c}{here}?reason=Spare").status_code == 409

    made = api.post(f"{here}/links", json={"relation": "superseded-by", "item_id": reply})
    assert (made.status_code, made.json()["item"]["id"]) == (201, reply)
    assert api.get(f"/items/{reply}").json()["links"] == [
        {"relation": "supersedes", "item_id": offer}
    ]
    assert api.delete(f"{here}/links/superseded-by/{reply}").status_code == 204
    copy = api.post(f"{here}/copies", json={"folder_id": a}).json()
    [traced], [link] = api.get(f"{here}/copies").json(), api.get(f"{here}/links").json()
    assert (traced["kind"], traced["item"]) == ("controlled-copy", copy)
    assert (link["relation"], office.faults()) == ("has-controlled-copy", [])


def test_declaring_can_set_fields_and_needs_a_folder(office, api_of):
    api, folder = api_of("ana", "user"), office.folder()
    here = api.post("/captures", files={"file": ("a.txt", b"a")}).headers["location"][7:]
    assert api.post(f"{here}/declare", json={}).status_code == 422
    body = {"folder_id": folder, "metadata": {"language": "eng"}}
    assert api.post(f"{here}/declare", json=body).json()["metadata"] == {"language": "eng"}


@pytest.mark.requirement("A.2.22", "A.2.53", "A.2.62")
def test_a_person_manages_a_record(office, signed_in):
    olga, (a, b, _, offer, reply) = signed_in("olga", "records-officer"), furnish(office)
    here, moving = f"/items/{offer}", f"/folders/{a}/move-records"
    assert "Other messages in this thread" in olga.get(here).text
    page = olga.submit(here, folder="A", also=["B", ""]).text
    assert "It is in Finance/A already. Filed in Finance/B: Offer" in page
    filed_in = page.partition('id="filing"')[2].partition("<form")[0]
    assert re.findall(r'href="/folders/([^/"]+)"', filed_in) == [a, b]
    assert "Move 2 records" in olga.get(moving, params={"item": [offer, reply]}).text
    page = olga.submit(moving, item=[offer, reply], folder="C", part="x", reason="Misfiled").text
    assert ("whole number" in page, 'value="Misfiled"' in page) == (True, True)
    page = olga.submit(moving, item=[offer, reply], folder="C", reason="Misfiled").text
    assert "Moved 2 records to Finance/C." in page
    page = olga.submit(
        f"/folders/{b}/move-records", item=offer, take_out="yes", reason="Spare"
    ).text
    assert "From Finance/A to Finance/C: Misfiled" in page
    assert "Out of Finance/B: Spare" in page

    assert reply in olga.get(f"{here}/link?words=reply").text
    link = {"relation": "superseded-by", "other": reply}
    assert "This record is superseded by" in olga.submit(f"{here}/link", **link).text
    assert "This record is superseded by" not in olga.submit(f"{here}/unlink", **link).text
    assert "no folder called Z" in olga.submit(f"{here}/copy", title="Offer", folder="Z").text
    assert "Controlled copy of" in olga.submit(f"{here}/copy", title="Offer", folder="A").text
    page, copy = olga.get(here).text, office.find("folder:Finance/A")[0]
    assert "<span>Controlled copy</span>" in page
    assert f'href="/items/{copy.stamp.id}"' in page


@pytest.mark.requirement("A.2.23")
def test_a_person_is_warned_before_filing_what_a_colleague_has_filed(office, signed_in):
    ana, (a, *_) = signed_in("ana", "user"), furnish(office)
    ana.submit("/upload", [("files", ("m.eml", mail("Offer", message_id="<1@x>")))])
    here = f"/items/{office.find()[0].stamp.id}"
    assert "which has the same content" in ana.submit(here, folder="A").text
    assert office.find()[0].state == "document"
    page = ana.submit(here, folder="A", anyway="yes").text
    assert ("Filed in Finance/A" in page, "move-records" in page) == (True, False)
    assert ana.get(f"/folders/{a}/move-records?item={here[7:]}").status_code == 403


def test_a_script_manages_a_record(product):
    with Office(product.data) as office:
        *_, b, _, offer, reply = furnish(office)
    move = ("--from", "Finance/A", "--to", "Finance/B", "--reason", "Misfiled")
    moved = product.rows("record", "move", offer, reply, *move)
    assert [each["folders"][0]["folder_id"] for each in moved] == [b, b]
    take_out = ("record", "take-out", offer, "--from", "Finance/B", "--reason", "Spare")
    assert "must stay in a folder" in product.run(*take_out, status=1).stderr
    product.run("record", "link", offer, "see-also", reply)
    product.run("record", "unlink", reply, "see-also", offer)
    [copy] = product.rows("record", "copy", offer, "--to", "Finance/C")
    assert [each["item"]["id"] for each in product.rows("record", "copies", offer)] == [copy["id"]]
    assert [each["relation"] for each in product.rows("record", "links", offer)] == [
        "has-controlled-copy"
    ]
