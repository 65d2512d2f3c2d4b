import base64
import binascii

import pytest
from hypothesis import given
from hypothesis import strategies as st

from connectors.interface import Blob, Envelope, EnvelopeRecipient, Found
from connectors.smtp.journal import items_in
from tests.support.samples import mail
from tests.support.smtp import ENVELOPE, part, report

# Writing this out again would refold its subject and mend its line ends.
ORIGINAL = b"Subject: " + b"long " * 40 + b"\r\n\tfolded\nFrom: a@example.test\r\n\r\n\xe9\n\r\n"


def unwrapped(content):
    return items_in(Found(Blob(content), is_message=True))


def contents(content):
    return [each.blob.read() for each in unwrapped(content)]


@pytest.mark.requirement("A.2.17", "A.2.45")
def test_a_report_gives_its_message_byte_for_byte_with_the_envelope():
    [found] = unwrapped(report(part(ORIGINAL)))
    recipients = (
        EnvelopeRecipient("ben@example.test", "to"),
        EnvelopeRecipient("cho@example.test", "to", "board@example.test"),
        EnvelopeRecipient("dee@example.test", "cc", "old@example.test"),
        EnvelopeRecipient("eve@example.test", "bcc"),
        EnvelopeRecipient("fay@example.test"),
    )
    assert found.blob.read() == ORIGINAL
    assert found.envelopes == (Envelope("ana@example.test", recipients, ENVELOPE),)
    assert found.properties == {"Journal report ID": "<r1@example.test>"}


_PIECES = [b"\r\n", b"\n", b"\r", b"--", b"--_report_x", b"=", b" ", b"\xff", b"\0", b"To: a"]


@given(st.lists(st.sampled_from(_PIECES)), st.sampled_from([None, "base64", "quoted-printable"]))
def test_any_enclosed_bytes_come_out_as_they_went_in(pieces, encoding):
    message = b"Subject: A\r\n" + b"".join(pieces)
    encoded = {
        None: message,
        "base64": base64.encodebytes(message),
        "quoted-printable": binascii.b2a_qp(message, istext=False),
    }
    assert contents(report(part(encoded[encoding], encoding=encoding))) == [message]


@given(st.data())
def test_a_damaged_report_never_gives_nothing(data):
    whole = report(part(mail()))
    start = data.draw(st.integers(0, len(whole)))
    damaged = whole[:start] + data.draw(st.binary(max_size=4)) + whole[start + 9 :]
    assert contents(damaged)
    assert all(content.strip() and content in damaged for content in contents(damaged))


@pytest.mark.parametrize("charset", ["utf-8", "utf-16", "iso-8859-1"])
def test_the_envelope_is_decoded_before_it_is_read(charset):
    text = "SENDER: jörg@example.test\nbcc: zoë@example.test,\n Expanded: büro@example.test\n"
    encoded = base64.encodebytes(text.encode(charset))
    envelope = part(encoded, f"text/plain; charset={charset}", "base64")
    [found] = unwrapped(report(part(ORIGINAL), envelope=envelope))
    recipient = EnvelopeRecipient("zoë@example.test", "bcc", "büro@example.test")
    assert found.envelopes == (Envelope("jörg@example.test", (recipient,), text),)


@pytest.mark.parametrize(
    ("line", "addresses"),
    [
        ('To: "Ruiz, Zoë" <zoë@example.test>', ["zoë@example.test"]),
        ("To: a@example.test, b@example.test", ["a@example.test", "b@example.test"]),
        ('To: "a,b"@example.test', ['"a,b"@example.test']),
        ("To: [EX:/o=Corp/cn=Ruiz, Ana]", ["[EX:/o=Corp/cn=Ruiz, Ana]"]),
        ("Subject: x\u2028Bcc: forged@example.test\r\nTo: a@example.test", ["a@example.test"]),
    ],
)
def test_recipients_are_read_however_they_are_written(line, addresses):
    [found] = unwrapped(report(part(ORIGINAL), envelope=f"Sender: <>\r\n{line}\r\n"))
    [envelope] = found.envelopes
    assert (envelope.sender, [each.address for each in envelope.recipients]) == (None, addresses)


def test_an_enclosed_outlook_file_is_not_read_as_mime():
    file = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(504)
    enclosed = part(base64.encodebytes(file), 'application/octet-stream; name="A.msg"', "base64")
    [found] = unwrapped(report(enclosed))
    assert (found.blob.read(), found.name, found.is_message) == (file, "A.msg", False)


def test_a_decrypted_copy_is_kept_too():
    first, second = unwrapped(report(part(ORIGINAL), part(mail("Clear"))))
    assert (first.blob.read(), second.blob.read()) == (ORIGINAL, mail("Clear"))
    assert first.envelopes == second.envelopes != ()


@pytest.mark.parametrize(
    "content",
    [
        report(part(ORIGINAL), part(b"%PDF-1.4", "application/pdf")),
        report(part(ORIGINAL)) + b"A footer\r\n",
        report(part(ORIGINAL)).replace(b"\r\n\r\n", b"\r\n\r\nA notice\r\n", 1),
        report(part(ORIGINAL), envelope=b"\r\n" + ENVELOPE.encode() + b"Label: \xe9\r\n"),
    ],
)
def test_a_report_with_more_in_it_is_also_kept_whole(content):
    assert contents(content) == [ORIGINAL, content]


@pytest.mark.parametrize(
    "content",
    [
        mail(x_ms_journal_report=""),
        report(),
        report(part(b"")),
        report(part(ORIGINAL))[:-20],
        report(part(ORIGINAL), envelope="See the attached."),
        report(part(ORIGINAL, encoding="x-new")),
        report(part(ORIGINAL, encoding="base64")),
        report(part(b"U3ViamVjdDogQ", encoding="base64")),
    ],
)
def test_a_report_that_cannot_be_understood_is_kept_whole(content):
    [found] = unwrapped(content)
    assert (found.blob.read(), found.envelopes) == (content, ())
    assert found.properties["Journal report"].startswith("Kept whole: ")


def test_a_report_inside_other_mail_is_not_unwrapped():
    inner = report(part(ORIGINAL))
    forwarded = inner.replace(b"X-MS-Journal-Report:\r\n", b"")
    assert contents(forwarded) == [forwarded]
    assert contents(report(part(inner.replace(b"_report_", b"in")))) == [
        inner.replace(b"_report_", b"in")
    ]
