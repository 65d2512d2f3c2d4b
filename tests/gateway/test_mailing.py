import logging
from dataclasses import replace
from email import message_from_bytes
from email.policy import default

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from connectors.mailing.addresses import addresses_in
from connectors.mailing.composing import Cover, compose
from connectors.mailing.server import NotSent
from gateway.app import create_app
from gateway.settings import Settings
from repository.errors import Invalid
from repository.records.sending import SentAs, parcel_of
from tests.support import mail_server
from tests.support.certificates import write_certificate
from tests.support.office import OPERATOR
from tests.support.samples import mail

BEN = ["ben@example.test"]
OFFER = mail("Signed offer", "x" * 2000, bcc="hidden@example.test").replace(b"\r\n", b"\n")


@pytest.fixture
def app(office, postbox):
    site = "https://records.example.test/"
    return create_app(office, Settings(**postbox.settings, public_url=site))


@pytest.fixture
def ana(api_of):
    return api_of("ana", "user", clearance="secret", email="ana@example.test")


@pytest.fixture
def record(office):
    folder_id = office.folder("Finance/Takeover")
    return lambda content=OFFER, name="", **more: office.capture(
        OPERATOR, content, name, folder_id=folder_id, **more
    )


def send(client, records, *forms, path="/mail", **more):
    body = {"item_ids": [each.stamp.id for each in records], "forms": forms, "to": BEN}
    return client.post(path, json=body | more)


def trail(office, item):
    events = [e for e in office.events(item) if "recipients" in e.details]
    return [(e.action.removeprefix("item."), e.details["recipients"]) for e in events]


@pytest.mark.requirement("A.8.22")
@pytest.mark.parametrize(
    ("form", "count", "action"),
    [
        ("links", 1, "link-sent"),
        ("links", 2, "links-sent"),
        ("attachments", 1, "attachment-sent"),
        ("attachments", 2, "attachments-sent"),
        ("metadata", 2, "metadata-sent"),
    ],
)
def test_each_record_sent_gets_its_own_event(office, ana, record, postbox, form, count, action):
    contents = [OFFER, "Grüße\n.\n".encode()][:count]
    records = [record(*each) for each in zip(contents, ["", "счёт.txt"], strict=False)]

    assert send(ana, records, form).status_code == 200

    [message] = postbox.messages
    text = message.get_body().get_content()
    assert (postbox.envelopes[0].rcpt_tos, message["Reply-To"]) == (BEN, "ana@example.test")
    attached = [each.get_payload(decode=True) for each in message.iter_attachments()]
    assert attached == (contents if form == "attachments" else [])
    for each in records:
        assert (f"https://records.example.test/go/{each.stamp.id}" in text) == (form == "links")
        assert (each.sha256 in text) == (form == "metadata")
        assert trail(office, each) == [("sending-started", BEN), (action, BEN)]
    assert "hidden@" not in text
    assert "Takeover" not in text
    assert office.faults() == []


def test_the_trail_has_the_recipients_before_the_message_leaves(office, ana, record, postbox):
    offer, seen = record(), []
    postbox.on_data = lambda server: seen.extend(trail(office, offer))
    send(ana, [offer], "attachments")
    assert seen == [("sending-started", BEN)]


@pytest.mark.parametrize("path", ["/mail", "/mail/draft"])
@pytest.mark.parametrize("form", ["attachments", "metadata"])
def test_one_marked_record_stops_the_message(office, ana, record, postbox, form, path):
    records = [record(), record(mail("Plans"), marking="restricted")]
    reply = send(ana, records, form, path=path)
    assert (reply.status_code, postbox.envelopes) == (409, [])
    assert "marked restricted" in reply.json()["detail"]
    assert [trail(office, each) for each in records] == [[("sending-refused", BEN)]] * 2


def test_a_link_to_a_marked_record_keeps_its_title_back(ana, record, postbox):
    plans = record(mail("Takeover plans"), marking="secret")
    send(ana, [plans], "links")
    [message] = postbox.messages
    assert message["Subject"] == f"Record {plans.stamp.number}"
    assert "Takeover" not in message.get_content()


def test_only_an_administrator_raises_the_limits(api_of, ana, record, postbox):
    admin, limits = api_of("root", "administrator"), {"attachments": "restricted"}
    assert ana.put("/mail/limits", json=limits | {"metadata": "secret"}).status_code == 403
    assert admin.put("/mail/limits", json=limits | {"metadata": None}).status_code == 422
    assert admin.put("/mail/limits", json=limits | {"metadata": "secret"}).status_code == 200
    assert send(ana, [record(marking="restricted")], "attachments").status_code == 200
    assert postbox.messages[0]["Subject"] == "[RESTRICTED] Signed offer"
    assert send(ana, [record(mail("B"), marking="secret")], "attachments").status_code == 409


def test_nobody_sends_what_they_cannot_see(api_of, record, postbox):
    reply = send(api_of("eve", "user"), [record(marking="secret")], "links")
    assert (reply.status_code, postbox.envelopes) == (404, [])


def test_one_refused_recipient_stops_it_for_all(office, ana, record, postbox):
    offer, to = record(), [*BEN, "nobody@example.test"]
    reply = send(ana, [offer], "links", to=to)
    assert (reply.status_code, postbox.envelopes) == (502, [])
    assert "nobody@example.test: 550" in reply.json()["detail"]
    assert trail(office, offer) == [("sending-started", to), ("sending-failed", to)]


@pytest.mark.parametrize(
    ("on_data", "action"),
    [
        (lambda server: "554 Looks like spam", "sending-failed"),
        (lambda server: server.transport.abort(), "sending-unconfirmed"),
    ],
)
def test_the_trail_tells_a_refusal_from_silence(office, ana, record, postbox, on_data, action):
    offer, postbox.on_data = record(), on_data
    assert send(ana, [offer], "attachments").status_code == 502
    assert trail(office, offer) == [("sending-started", BEN), (action, BEN)]


@pytest.mark.parametrize(
    "how", [{"tls": "implicit"}, {"auth_exclude_mechanism": ["PLAIN"]}], ids=["smtps", "login"]
)
def test_it_sends_by_each_way_of_connecting(tmp_path, how):
    with mail_server.running(tmp_path, **how) as postbox:
        Settings(**postbox.settings).mail_server.deliver(BEN, mail())
    assert postbox.envelopes[0].content == mail()


def test_nothing_goes_to_a_server_that_is_not_verified(tmp_path, postbox):
    (other := tmp_path / "other").mkdir()
    settings = Settings(**postbox.settings | {"mail_ca_file": write_certificate(other)[0]})
    with pytest.raises(NotSent, match="certificate verify failed"):
        settings.mail_server.deliver(BEN, mail())
    with mail_server.running(other, tls=None) as plain, pytest.raises(NotSent, match="STARTTLS"):
        Settings(**plain.settings).mail_server.deliver(BEN, mail())


def test_a_wrong_password_is_not_repeated(postbox, caplog):
    server = Settings(**postbox.settings | {"mail_password": "hunter2"}).mail_server
    with caplog.at_level(logging.INFO), pytest.raises(NotSent, match="sign-in") as raised:
        server.deliver(BEN, mail())
    assert "hunter2" not in f"{raised.value} {server!r} {caplog.text}"


@pytest.mark.requirement("A.3.32")
def test_a_draft_is_unsent_and_holds_the_message(office, ana, record, postbox):
    offer = record()
    reply = send(ana, [offer], "attachments", path="/mail/draft", to=[])
    draft = message_from_bytes(reply.content, policy=default)
    assert (draft["X-Unsent"], draft["From"], postbox.envelopes) == ("1", None, [])
    assert [each.get_content() for each in draft.iter_attachments()] == [OFFER]
    assert trail(office, offer) == [("draft-downloaded", [])]


def test_peoples_text_adds_no_headers(office, record):
    parcel = office.do(OPERATOR, parcel_of, [record().stamp.id], frozenset(SentAs))

    @given(st.text(max_size=250))
    @example("Hi\r\nBcc: eve@example.test")
    @example("=?utf-8?q?Hi=0D=0ABcc:_eve@example.test?=")
    @example("😀" * 250)
    def check(text):
        item = replace(parcel.records[0], title=text, filename=text)
        cover = Cover(text, text, "https://records.example.test", text)
        data = compose(replace(parcel, records=[item]), cover, {}, {item.stamp.id: b"."})
        message = message_from_bytes(data, policy=default)
        assert message.keys() == ["Content-Type", "MIME-Version", "Subject"]
        assert "\n" not in message["Subject"]
        assert [len(each.keys()) for each in message.iter_parts()] == [3, 4]
        assert data.isascii()
        assert max(map(len, data.split(b"\r\n"))) <= 998

    check()


@pytest.mark.parametrize(
    "typed",
    [
        "ana@example.test, ben@example.test",
        "ana@example.test\r\nben@Example.test;\r\nANA@example.test",
        "Ruiz, Ana <ana@example.test>; O'Neil, Ben <ben@example.test>",
        'ana@example.test, "ben@example.test" <ben@example.test>',
    ],
)
def test_addresses_are_read_as_people_paste_them(typed):
    assert addresses_in([typed]) == ["ana@example.test", "ben@example.test"]


@pytest.mark.parametrize(
    "typed",
    ["ana", "ana@", "a@b.test\r\nBcc: e@b.test", "é@b.test", "a@straße.test", "a; B <b@b.test>"],
)
def test_what_is_not_an_address_is_refused(typed):
    with pytest.raises(Invalid, match="is not a mail address"):
        addresses_in([typed])


def test_the_page_keeps_what_was_typed_and_then_sends(signed_in, record, postbox):
    ana, offer = signed_in("ana", "user"), record()
    fields = {"item": offer.stamp.id, "form": "attachments", "note": "As promised"}
    refused = ana.submit("/mail", to="ben", **fields)
    assert "is not a mail address" in refused.text
    assert "As promised" in refused.text
    assert "Sent 1 record to ben@example.test" in ana.submit("/mail", to=BEN[0], **fields).text
    assert postbox.messages[0].get_body().get_content().startswith("As promised")
    assert offer.title in ana.get(f"/go/{offer.stamp.id}").text
    assert "ben@example.test" in ana.get(f"/audit?about={offer.stamp.id}").text


def test_the_page_offers_only_what_the_limits_allow(signed_in, record):
    admin = signed_in("root", "administrator", clearance="secret")
    address = f"/mail?item={record(marking='secret').stamp.id}"
    assert 'value="attachments"' not in admin.get(address).text
    admin.submit("/mail/limits", attachments="secret", metadata="secret")
    assert 'value="attachments"' in admin.get(address).text


def test_the_command_sends_and_drafts(product, record, postbox):
    product.env |= {f"CAPTURE_GATEWAY_{k.upper()}": str(v) for k, v in postbox.settings.items()}
    command = ("mail", "send", record().stamp.id, "--to", *BEN)
    assert "CAPTURE_GATEWAY_PUBLIC_URL" in product.run(*command, status=1).stderr
    [sent] = product.rows(*command, "--as", "attachments")
    assert postbox.messages[0]["Message-ID"] == sent["message_id"]
    assert b"X-Unsent: 1" in product.run(*command, "--as", "metadata", "--draft").stdout
    limits = product.rows("mail", "limits", "--attachments", "")
    assert limits == [{"attachments": None, "metadata": "unclassified"}]
