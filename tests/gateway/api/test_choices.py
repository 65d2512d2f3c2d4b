import hashlib

import pytest

from tests.support.samples import mail, multipart, pdf

OFFER, TERMS = pdf("escrow"), b"The surcharge applies."
MESSAGE = mail(attachments={"offer.pdf": OFFER, "terms.txt": TERMS})


def capture(api, *choices, content=MESSAGE, **fields):
    files = {"file": ("a.eml", content)}
    return api.post("/captures", files=files, data={"choice": choices, **fields})


@pytest.mark.requirement("A.2.11")
def test_message_only_keeps_none_of_the_attachments_and_says_that_it_is_derived(office, api_of):
    api = api_of("ana")
    item, whole = capture(api, "message-only").json(), hashlib.sha256(MESSAGE).hexdigest()
    assert (item["components"], item["message"]["from"]["name"]) == ([], "Ana Ruiz")
    assert item["derived"] == {
        "reason": "The message without its 2 attachments.",
        "original_sha256": whole,
    }
    assert office.sql("SELECT sha256 FROM contents") == [(item["sha256"],)]
    assert (len(office.find("attached")), office.find("escrow"), office.faults()) == (1, [], [])
    assert len(api.get(f"/items/{item['id']}/original").content) < len(OFFER)
    assert capture(api, "message-only").status_code == 200


@pytest.mark.requirement("A.2.11")
def test_attachments_only_gives_a_document_for_each(office, api_of):
    item = capture(api_of("ana"), "attachments-only", folder_id=office.folder()).json()
    assert [(each["title"], each["state"]) for each in (item, *item["also"])] == [
        ("offer.pdf", "record"),
        ("terms.txt", "record"),
    ]
    assert item["properties"]["Attached to"] == "Signed offer"
    assert {office.original(each) for each in office.find()} == {OFFER, TERMS}


@pytest.mark.requirement("A.2.11")
def test_the_choices_can_be_taken_in_turn_at_once_or_later(office, api_of):
    ana, ben = api_of("ana"), api_of("ben", clearance="secret")
    assert len(capture(ana, "whole", "message-only", "attachments-only").json()["also"]) == 3
    whole = capture(ben, marking="secret").json()
    for choice in ("attachments-only", "message-only"):
        taken = ben.post(f"/items/{whole['id']}/captures", json={"choices": [choice]})
        assert (taken.status_code, taken.json()["marking"]) == (201, "secret")
    assert ben.get("/search").json()["total"] == 4
    assert (
        ana.post(f"/items/{whole['id']}/captures", json={"choices": ["whole"]}).status_code == 404
    )


def test_a_choice_changes_nothing_where_there_is_nothing_to_choose(api_of):
    api = api_of("ana")
    logo = b"Content-Type: image/png\r\nContent-ID: <logo>\r\n\r\nx"
    assert capture(api, "message-only", content=mail()).json()["derived"] is None
    assert capture(api, "attachments-only", content=OFFER).json()["media_type"] == "application/pdf"
    refused = capture(api, "attachments-only", content=multipart(b"\r\nHello", logo))
    assert (refused.status_code, "has none" in refused.json()["detail"]) == (422, True)


def test_the_pages_offer_the_choices(office, signed_in):
    ana = signed_in("ana")
    ana.submit("/upload", {"files": ("a.eml", MESSAGE)}, choice="message-only")
    [alone] = office.find()
    assert "without its 2 attachments" in ana.get(f"/items/{alone.stamp.id}").text
    ana.submit("/upload", {"files": ("a.eml", MESSAGE)})
    address = f"/items/{office.find()[0].stamp.id}/captures"
    assert "Added 2 documents." in ana.submit(address, choice="attachments-only").text
