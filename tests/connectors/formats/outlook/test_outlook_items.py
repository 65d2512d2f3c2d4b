"""What holds for an item in each of the three formats."""

import base64
import struct
from datetime import timedelta

import pytest

from connectors.formats import Found, Limits, read_capture, unpack
from repository.capture import Person, Transmission, walk
from repository.storage.blob import Blob
from tests.support import outlook as o
from tests.support.outlook import NINE, Ansi, attachment, mail, recipient
from tests.support.outlook_pst import pst

WRITERS = {"msg": o.msg, "tnef": o.tnef, "pst": lambda item: pst({"Inbox": [item]})}
ANA, BEN = Person("Ana Ruiz", "ana@example.test"), Person("Ben Okafor", "ben@example.test")
ANA_IN_EXCHANGE = "/O=EXAMPLE/OU=FIRST/CN=RECIPIENTS/CN=ARUIZ"


@pytest.fixture(params=WRITERS)
def read(request):
    def read(item):
        [(_, found)] = unpack(Found(Blob(WRITERS[request.param](item))), Limits())
        return read_capture(found, Limits())

    return read


def warnings(capture):
    return " ".join((*capture.warnings, capture.properties.get("Warnings", "")))


def files(capture):
    content = {blob.sha256: blob.read() for blob in capture.blobs}
    return {each.name: content[each.sha256] for each in walk(capture.components)}


@pytest.mark.requirement("A.2.45", "A.2.47")
def test_transmission_data_is_read(read):
    properties = {
        o.SUBJECT: "Oferta firmada: año 2026\0",
        o.RECEIVED: NINE + timedelta(minutes=2),
        o.MESSAGE_ID: "<a2@example.test>",
        o.REFERENCES: "<a0@example.test>",
        0x1042: "<a1@example.test>",
    }
    people = [
        recipient("'Ben Okafor'", "ben@example.test\0", 0x10000001),
        recipient('Li, "Wei" 李', "wei@example.test", 2),
        recipient("audit@example.test", "audit@example.test", 3),
    ]
    capture = read(mail(properties, people))
    assert capture.message == Transmission(
        subject="Oferta firmada: año 2026",
        message_id="<a2@example.test>",
        sender=ANA,
        to=(BEN,),
        cc=(Person('Li, "Wei" 李', "wei@example.test"),),
        bcc=(Person(None, "audit@example.test"),),
        sent=NINE,
        received=NINE + timedelta(minutes=2),
        references=("<a0@example.test>", "<a1@example.test>"),
    )
    assert (capture.text.body, warnings(capture).strip()) == ("Please file this.", "")


@pytest.mark.parametrize(
    ("properties", "people"),
    [
        ({o.SENDER_SMTP: "ana@example.test"}, []),
        ({0xC1D: b"SMTP:ANA@EXAMPLE.TEST\0"}, []),
        ({o.HEADERS: "Microsoft Mail Internet Headers Version 2.0\r\nFrom: ana@example.test"}, []),
        ({}, [recipient("Me", ANA_IN_EXCHANGE.lower(), more={0x39FE: "ana@example.test"})]),
    ],
)
def test_an_exchange_sender_gets_an_smtp_address_from_wherever_it_is(read, properties, people):
    assert (
        read(mail({o.SENDER_ADDRESS: ANA_IN_EXCHANGE} | properties, people)).message.sender == ANA
    )


def test_an_exchange_address_that_cannot_be_resolved_is_not_passed_off_as_smtp(read):
    capture = read(mail({o.SENDER_ADDRESS: ANA_IN_EXCHANGE}))
    assert capture.message.sender == Person("Ana Ruiz", None)
    assert capture.properties["Sender's internal address"] == ANA_IN_EXCHANGE


def test_an_exchange_recipient_is_found_in_the_headers_by_name(read):
    headers = "To: Eva <eva@example.test>, Ben Okafor <ben@example.test>\r\nX-Mailer: Quill 2\r\n"
    capture = read(mail({o.HEADERS: headers}, [recipient("Ben Okafor", "/O=EXAMPLE/CN=BEN")]))
    assert (capture.message.to, capture.properties["Application"]) == ((BEN,), "Quill 2")


def test_mail_sent_on_behalf_of_someone_is_from_them_and_names_the_delegate(read):
    capture = read(mail({0x42: "Ben Okafor", 0x65: "ben@example.test"}))
    assert (capture.message.sender, capture.properties["Sent by"]) == (BEN, str(ANA))


def test_a_draft_was_neither_sent_nor_received(read):
    message = read(mail({o.SENT: None, o.RECEIVED: NINE, 0xE07: 8})).message
    assert (message.sent, message.received) == (None, None)


RUSSIAN = "Договор подписан, просим сохранить его в деле до конца года"


@pytest.mark.parametrize(
    ("text", "codec", "hints", "is_doubted"),
    [
        (RUSSIAN, "cp1251", {o.CODE_PAGE: 1251, o.LOCALE: 1033}, False),
        (RUSSIAN, "cp1251", {o.LOCALE: 1049}, False),
        (RUSSIAN, "cp1251", {o.INTERNET_CODE_PAGE: 20866}, False),
        (RUSSIAN, "cp1251", {o.CODE_PAGE: 1252, o.INTERNET_CODE_PAGE: 1251}, True),
        (RUSSIAN, "cp1251", {}, True),
        (RUSSIAN, "utf-8", {o.CODE_PAGE: 1252}, False),
        ("契約書の送付", "cp932", {o.INTERNET_CODE_PAGE: 50220}, False),
        ("合約已簽署", "cp950", {o.LOCALE: 1028}, False),
        ("Grüße aus Köln", "cp1252", {o.LOCALE: 1031, o.INTERNET_CODE_PAGE: 1251}, False),
        ("Grüße aus Köln", "cp1252", {o.CODE_PAGE: 65001, o.LOCALE: 1031}, False),
        ("Zażółć gęślą jaźń", "cp1250", {o.LOCALE: 1045}, False),
        ("Zażółć gęślą jaźń", "cp1250", {o.CODE_PAGE: 1250, o.LOCALE: 1049}, False),
    ],
)
def test_eight_bit_text_is_read_in_its_code_page(read, text, codec, hints, is_doubted):
    raw = Ansi(text.encode(codec) + b"\0")
    capture = read(mail({o.SUBJECT: raw, o.BODY: raw} | hints, None, [attachment(raw, b"x")]))
    assert (capture.title, capture.text.body, capture.components[0].name) == (text,) * 3
    assert ("was read as" in warnings(capture)) == is_doubted


@pytest.mark.parametrize("text", ["契約書", "Offer"])
def test_text_that_ends_in_half_a_character_is_decoded_with_a_warning(read, text):
    capture = read(mail({o.CODE_PAGE: 932, o.SUBJECT: Ansi(text.encode("cp932") + b"\x81")}))
    assert capture.title == f"{text}\ufffd"
    assert "not valid cp932" in warnings(capture)


def test_utf8_that_is_cut_in_its_last_character_is_still_read_as_utf8(read):
    assert read(mail({o.SUBJECT: Ansi("Договор".encode()[:-1])})).title == "Догово\ufffd"


WRAPPED_HTML = (
    rb"{\rtf1\ansi\ansicpg1251\fromhtml1{\fonttbl{\f1\fcharset128 Gothic;}}{\*\htmltag64 <p>}"
    rb"\htmlrtf hidden\htmlrtf0 \'c4\'e0 {\f1\'93\'fa} \u-10179?\u-8704? \{a\}{\*\htmltag72 </p>}}"
)


@pytest.mark.parametrize(
    ("body", "text"),
    [
        ({o.RTF: o.compressed_rtf(rb"{\rtf1\ansi Caf\'e9 at nine}")}, "Café at nine"),
        ({o.RTF: o.compressed_rtf(rb"{\rtf1\ansi\fromtext One\par Two}")}, "One\nTwo"),
        ({o.RTF: o.compressed_rtf(WRAPPED_HTML)}, "Да 日 😀 {a}"),
        ({o.HTML: "<p>Да</p>".encode("koi8-r"), o.INTERNET_CODE_PAGE: 20866}, "Да"),
        ({o.HTML: "<p>Año</p>"}, "Año"),
        ({o.BODY: "Cut", o.HTML: b"<p>Cut</p><p>And the rest</p>"}, "Cut\nAnd the rest"),
    ],
)
def test_the_body_is_read_in_whichever_form_it_has(read, body, text):
    assert read(mail({o.BODY: None} | body)).text.body == text


def test_a_damaged_rtf_body_gives_what_it_can_and_a_warning(read):
    damaged = o.compressed_rtf(rb"{\rtf1\ansi First words and the last}")[:-12]
    capture = read(mail({o.BODY: None, o.RTF: damaged}))
    assert capture.text.body.startswith("First words")
    assert "RTF body is damaged" in warnings(capture)


@pytest.mark.requirement("A.2.9")
def test_attachments_keep_their_names_bytes_and_roles(read):
    name = "Счёт за март, исправленный и подписанный обеими сторонами 100% (копия).txt"
    attached = [
        attachment("logo.gif", b"GIF89a", {0x3712: "logo@1"}),
        attachment(name, b"line\r\n" * 3000, {0x3704: "SCHET~1.TXT", 0x3712: "unused@1"}),
        attachment("empty.txt", b""),
    ]
    capture = read(mail({o.HTML: b'<img src="cid:logo@1">'}, None, attached))
    assert files(capture) == {"logo.gif": b"GIF89a", name: b"line\r\n" * 3000, "empty.txt": b""}
    assert [each.role for each in capture.components] == ["inline", "attachment", "attachment"]


def test_an_embedded_message_is_a_component_that_owns_its_attachments(read):
    deepest = mail({o.SUBJECT: "Deepest"}, None, [attachment("terms.txt", b"Net thirty")])
    inner = mail({o.SUBJECT: Ansi("Да".encode("cp1251"))}, None, [attachment("Deepest", deepest)])
    item = mail({o.CODE_PAGE: 1251}, None, [attachment("Re: inner", inner)])
    capture = read(item)
    [first], [second] = capture.components, capture.components[0].components
    assert (first.message.subject, first.message.to) == ("Да", (BEN,))
    assert (second.message.subject, second.components[0].name) == ("Deepest", "terms.txt")
    assert "Net thirty" in str(capture.text)
    assert read(item).components == capture.components


def test_an_ole_object_gives_the_file_that_it_wraps(read):
    package = b"\0\0\0\0\2\0notes.txt\0C:\\notes.txt\0\0\0\3\0" + struct.pack("<I2sI", 2, b"t", 5)
    objects = [
        attachment("Picture", o.Ole(CONTENTS=b"GIF89a")),
        attachment("Package", o.Ole({"\1Ole10Native": package + b"Notes"})),
        attachment("Chart", o.Ole(Data=b"figures")),
    ]
    found = files(read(mail(attachments=objects)))
    assert (found["Picture"], found["notes.txt"]) == (b"GIF89a", b"Notes")
    assert b"figures" in found["Chart"]


def test_an_attachment_with_no_bytes_leaves_a_note_and_a_warning(read):
    link = {o.LONG_NAME: "plan.xlsx", o.METHOD: 2, 0x370D: r"\\files\plan.xlsx"}
    lost = {o.LONG_NAME: "lost.pdf", o.METHOD: 1}
    capture = read(mail(attachments=[link, lost, attachment("kept.txt", b"Kept")]))
    assert list(files(capture)) == ["plan.xlsx.txt", "lost.pdf.txt", "kept.txt"]
    assert r"plan.xlsx is only a link to \\files\plan.xlsx" in warnings(capture)
    assert "lost.pdf has no content" in warnings(capture)


def secured(message_class, content):
    return mail({o.CLASS: message_class, o.BODY: None}, None, [attachment("smime.p7m", content)])


def der(tag, *contents):
    content = b"".join(contents)
    return struct.pack(">BBH", tag, 0x82, len(content)) + content


def cms(kind, content):
    return der(0x30, bytes.fromhex("06092a864886f70d0107") + bytes([kind]), der(0xA0, content))


SIGNED_CONTENT = (
    b"Content-Type: multipart/mixed; boundary=m\r\n\r\n--m\r\n\r\nI agree.\r\n--m\r\n"
    b"Content-Disposition: attachment; filename=terms.txt\r\n\r\nNet thirty\r\n--m--\r\n"
)


def test_a_clear_signed_item_is_unwrapped(read):
    entity = (
        b"To: ben@example.test\r\n"
        b"Content-Type: multipart/signed; boundary=s\r\n\r\n--s\r\n%s\r\n--s\r\n"
        b"Content-Type: application/pkcs7-signature; name=smime.p7s\r\n"
        b"Content-Transfer-Encoding: base64\r\n\r\n%s\r\n--s--\r\n"
    ) % (SIGNED_CONTENT, base64.b64encode(b"\x30\x00"))
    capture = read(secured("IPM.Note.SMIME.MultipartSigned", entity))
    assert (capture.text.body, capture.encrypted) == ("I agree.", False)
    assert capture.message.to == (BEN,)
    assert files(capture) == {"terms.txt": b"Net thirty", "smime.p7s": b"\x30\x00"}


def test_an_opaque_signed_item_is_unwrapped(read):
    signed = der(0x30, b"\2\1\1", der(0x31), cms(1, der(4, SIGNED_CONTENT)), der(0x31))
    capture = read(secured("IPM.Note.SMIME", cms(2, signed)))
    assert (capture.text.body, capture.encrypted) == ("I agree.", False)
    assert files(capture)["terms.txt"] == b"Net thirty"


def test_an_encrypted_item_is_kept_and_marked(read):
    enveloped = cms(3, der(0x30, b"\2\1\0"))
    capture = read(secured("IPM.Note.SMIME", enveloped))
    assert capture.encrypted
    assert files(capture) == {"smime.p7m": enveloped}


MEMBER = bytes(4) + bytes.fromhex("812b1fa4bea310199d6e00dd010f5402") + b"\0\0\0\x80"


@pytest.mark.parametrize(
    ("properties", "kind", "lines"),
    [
        (
            {o.CLASS: "IPM.Appointment", (o.MEETING, 0x820D): NINE, (o.MEETING, 0x8208): "Room 4"},
            "Appointment",
            "Start: 2026-03-02 09:15 UTC\nLocation: Room 4",
        ),
        (
            {o.CLASS: "IPM.Contact.Custom", 0x3A16: "Acme", (o.CONTACT, 0x8083): "e@example.test"},
            "Contact",
            "Company: Acme\nEmail: e@example.test",
        ),
        (
            {
                o.CLASS: "IPM.DistList",
                (o.CONTACT, 0x8054): [MEMBER + "Eva\0SMTP\0e@example.test\0".encode("utf-16-le")],
            },
            "Contact group",
            "Members: Eva <e@example.test>",
        ),
        (
            {o.CLASS: "IPM.Task", (o.TASK, 0x8105): NINE, (o.TASK, 0x8102): 0.5},
            "Task",
            "Due: 2026-03-02\nDone: 50%",
        ),
        (
            {o.CLASS: "REPORT.IPM.Note.NDR", 0x1001: "No such user"},
            "Report",
            "Report: No such user",
        ),
    ],
)
def test_an_item_that_is_not_mail_has_its_fields_in_its_text(read, properties, kind, lines):
    capture = read(mail(properties))
    assert capture.properties["Outlook item"] == kind
    assert capture.text.body == f"{lines}\n\nPlease file this."


def test_an_item_of_an_unknown_class_is_read_alone_and_embedded(read):
    chat = mail({o.CLASS: "IPM.SkypeTeams.Message", o.BODY: "On my way"})
    alone = read(chat)
    assert alone.text.body == "On my way"
    assert alone.properties["Outlook message class"] == "IPM.SkypeTeams.Message"
    parent = read(mail(attachments=[attachment("Chat", chat), attachment("a.txt", b"A")]))
    assert (parent.text.body, len(parent.components)) == ("Please file this.", 2)
    assert "On my way" in parent.text.of_components
