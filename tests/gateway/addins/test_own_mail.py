from datetime import timedelta

import pytest

from gateway.addins.manifests import addin_id
from repository.fileplan.closing import close_folder
from tests.support.office import OPERATOR
from tests.support.samples import mail

ANA, BEN = "ana@example.test", "ben@example.test"


@pytest.fixture
def ana(api_of):
    return api_of("ana", "user")


@pytest.fixture
def folder_id(office):
    return office.folder()


@pytest.fixture
def source(office, ana, microsoft):
    office.add_source(microsoft.url(), password=microsoft.password, owner="ana")


def ids(message, mailbox=ANA):
    return {"mailbox": mailbox, "ews_id": message.id, "rest_id": message.id}


def tagged(ana, microsoft, folder_id, folder="Sent Items", **wishes):
    reply = ana.post("/add-in/awaited", json={"mailbox": ANA, "folder_id": folder_id, **wishes})
    properties = {f"cecp-{addin_id('http://gateway')}": f'{{"tag":"{reply.json()["tag"]}"}}'}
    return microsoft.put(ANA, mail("Our offer"), folder, public_strings=properties)


def test_a_message_is_fetched_from_any_of_ones_folders(office, ana, microsoft, source, folder_id):
    message = microsoft.put(ANA, mail(), "Projects/Bridge")
    assert ana.post("/add-in/messages", json=ids(message) | {"folder_id": folder_id}).is_success
    assert [office.original(each) for each in office.find()] == [mail()]


def test_an_id_from_another_mailbox_gives_nothing(office, ana, microsoft, source, folder_id):
    theirs = microsoft.put(BEN, mail("Private"), "Inbox")
    filing = ana.post("/add-in/messages", json=ids(theirs) | {"folder_id": folder_id})
    marking = ana.post("/add-in/category", json=ids(theirs))
    assert (filing.status_code, marking.status_code) == (404, 404)
    assert (office.find(), theirs.categories) == ([], [])


def test_graph_is_not_trusted_to_keep_to_the_mailbox_named(office, ana, graph, folder_id):
    office.add_source(graph.url(), password=graph.password, owner="ana")
    theirs = graph.put(BEN, mail("Private"), "Secrets")
    graph.server.mailboxes[ANA].messages[theirs.id] = theirs
    reply = ana.post("/add-in/messages", json=ids(theirs) | {"folder_id": folder_id})
    assert (reply.status_code, graph.server.count("$value")) == (404, 0)


def test_nobody_else_uses_ones_source(api_of, microsoft, source, folder_id):
    body = ids(microsoft.put(ANA, mail(), "Inbox")) | {"folder_id": folder_id}
    eve = api_of("eve", "administrator", email=ANA)
    assert "as your mailbox" in eve.post("/add-in/messages", json=body).json()["detail"]


def test_owning_a_source_of_many_mailboxes_opens_none(office, ana, api_of, microsoft, folder_id):
    office.add_source(microsoft.url(BEN), password=microsoft.password, owner="ana")
    body = ids(microsoft.put(BEN, mail(), "Inbox"), BEN) | {"folder_id": folder_id}
    assert ana.post("/add-in/messages", json=body).status_code == 409
    assert api_of(BEN, "user").post("/add-in/messages", json=body).status_code == 200


def test_a_tagged_message_is_filed_once_and_only_when_sent(
    office, ana, microsoft, source, folder_id, look_in_sent_items
):
    microsoft.put(ANA, mail("Lunch"), "Sent Items")
    draft = tagged(ana, microsoft, folder_id, "Drafts", title="Offer to Ben")
    look_in_sent_items()
    assert office.find() == []

    sent = microsoft.put(ANA, mail("Our offer"), "Sent Items", public_strings=draft.public_strings)
    look_in_sent_items()
    look_in_sent_items()
    [record] = office.find()
    assert (record.title, record.declared_by) == ("Offer to Ben", "ana")
    assert (sent.categories, ana.get("/add-in/awaited").json()) == (["Filed as a record"], [])


def test_the_sender_is_told_what_could_not_be_filed(
    office, ana, microsoft, source, folder_id, look_in_sent_items
):
    sent = tagged(ana, microsoft, folder_id)
    office.do(OPERATOR, close_folder, folder_id)
    look_in_sent_items()
    [awaited] = ana.get("/add-in/awaited").json()
    assert "closed" in awaited["problem"]
    assert (office.find(), sent.categories) == ([], [])


def test_a_message_that_is_never_sent_is_given_up(
    office, ana, api_of, microsoft, source, folder_id
):
    tagged(ana, microsoft, folder_id, "Drafts")
    office.ahead = timedelta(days=31)
    [awaited] = ana.get("/add-in/awaited").json()
    assert "within 30 days" in awaited["problem"]
    eve = api_of("eve", "user")
    eve.delete(f"/add-in/awaited/{awaited['tag']}")
    assert (eve.get("/add-in/awaited").json(), ana.get("/add-in/awaited").json()) == ([], [awaited])


def test_already_filed_tells_nothing_of_hidden_folders(office, ana):
    hidden, content = office.folder("HR/Inquiry", "secret"), mail(message_id="<a1@example.test>")
    office.capture(OPERATOR, content, folder_id=hidden)
    glimpse = {"is_message": True, "title": "Signed offer", "message_id": "<a1@example.test>"}
    assert ana.post("/add-in/preview", json=glimpse).json() == {"suggestions": [], "filed_in": []}
