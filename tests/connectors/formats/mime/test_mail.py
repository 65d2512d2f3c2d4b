import base64
from datetime import UTC, datetime, timedelta, timezone
from email.headerregistry import Address
from email.utils import format_datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from connectors.formats import Found, Limits, read_capture
from connectors.formats.mime.addresses import parse_addresses
from connectors.formats.mime.dates import parse_date
from repository.capture import Person, walk
from repository.storage.blob import Blob
from tests.support.samples import mail, multipart, pdf, read


def utc(*parts):
    return datetime(*parts, tzinfo=UTC)


def attached(headers, content=b"x"):
    part = headers + b"\r\nContent-Transfer-Encoding: base64\r\n\r\n" + base64.encodebytes(content)
    return read(multipart(b"\r\nBody", part))


@pytest.mark.requirement("A.2.45", "A.2.46", "A.2.47")
def test_transmission_data_maps_to_the_records_metadata():
    hops = (
        b"Received: by mx.example.test; Mon, 2 Mar 2026 04:17:30 -0500\r\n"
        b"Received: by out.example.test; Mon, 2 Mar 2026 09:15:02 +0000\r\n"
    )
    people = {
        "to": '"Okafor, Ben" <ben@example.test>, cy@example.test',
        "cc": "Zoë <z@example.test>",
    }
    capture = read(hops + mail(**people, bcc="di@example.test", message_id="<a1@example.test>"))
    message = capture.message
    assert (capture.title, capture.author) == ("Signed offer", "Ana Ruiz")
    assert capture.dated == message.sent == utc(2026, 3, 2, 9, 15)
    assert message.received == utc(2026, 3, 2, 9, 17, 30)
    assert message.sender == Person("Ana Ruiz", "ana@example.test")
    assert message.to == (
        Person("Okafor, Ben", "ben@example.test"),
        Person(None, "cy@example.test"),
    )
    assert message.cc == (Person("Zoë", "z@example.test"),)
    assert message.bcc == (Person(None, "di@example.test"),)
    assert (message.message_id, capture.warnings) == ("<a1@example.test>", ())


def test_the_mailboxs_time_of_receipt_serves_when_the_message_has_none():
    found = Found(Blob(mail()), is_message=True, received=utc(2026, 3, 3))
    assert read_capture(found, Limits()).message.received == utc(2026, 3, 3)


WORDS = st.lists(
    st.text(st.characters(categories=["L", "N"]), min_size=1, max_size=12), min_size=1, max_size=9
)
LINE = WORDS.map(" ".join)


@given(
    LINE,
    WORDS.map(lambda words: " ".join(words[:2])),
    LINE,
    st.dictionaries(LINE, st.binary(min_size=1), max_size=3),
)
def test_what_the_standard_library_writes_is_read_back(subject, name, body, files):
    capture = read(mail(subject, body, files, from_=Address(name, "ana", "example.test")))
    # The library's own folding can drop or double a space between encoded words.
    assert capture.message.subject.replace(" ", "") == subject.replace(" ", "")
    assert capture.author.replace(" ", "") == name.replace(" ", "")
    assert capture.text.body == body
    assert [each.name for each in capture.components] == list(files)
    assert [blob.read() for blob in capture.blobs[1:]] == list(files.values())


@pytest.mark.parametrize(
    ("header", "expected"),
    [
        ("ana@x.test (Ana Ruiz)", ["Ana Ruiz <ana@x.test>"]),
        ("Ruiz, Ana <ana@x.test>, ben@x.test", ["Ruiz, Ana <ana@x.test>", "ben@x.test"]),
        ("Ana Ruiz (HR) <ana@x.test>", ["Ana Ruiz <ana@x.test>"]),
        ("a@x.test; b@x.test c@x.test", ["a@x.test", "b@x.test", "c@x.test"]),
        ("Team: a@x.test, Ben <b@x.test>;, c@x.test", ["a@x.test", "Ben <b@x.test>", "c@x.test"]),
        ("undisclosed-recipients:;", []),
        ("ana@home <ana@x.test>", ["ana@home <ana@x.test>"]),
        (r'"Ana \"Nan\" Ruiz" <ana@x.test>', ['Ana "Nan" Ruiz <ana@x.test>']),
        ("=?utf-8?q?M=C3=BCller,_J?= <j@x.test>", ["Müller, J <j@x.test>"]),
        ('"ana ruiz"@x.test', ['"ana ruiz"@x.test']),
        ("<@relay.test:ana@x.test>", ["ana@x.test"]),
        ("Mail Delivery System <>", ["Mail Delivery System"]),
    ],
)
def test_addresses_as_people_write_them(header, expected):
    assert list(map(str, parse_addresses(header))) == expected


@pytest.mark.parametrize(
    "header",
    [
        "Mon, 2 Mar 2026 10:15:00 +0100 (CET)",
        "2 Mar 26 04:15 EST",
        "Mon, 2 Mar 2026 05:15:00 (EDT) -0400",
        "Mon Mar  2 09:15:00 GMT 2026",
        "Monday, March 2, 2026 1:15 AM PST",
        "2026-03-02T14:45:00+05:30",
        "Mon, 02-Mar-126 11:15:00 GMT+2",
    ],
)
def test_dates_as_programs_write_them(header):
    assert parse_date(header) == (utc(2026, 3, 2, 9, 15), True)


@given(st.datetimes(datetime(1970, 1, 1), datetime(2200, 1, 1)), st.integers(-720, 840))  # noqa: DTZ001
def test_every_well_formed_date_is_read_exactly(local, minutes):
    moment = local.replace(microsecond=0, tzinfo=timezone(timedelta(minutes=minutes)))
    assert parse_date(format_datetime(moment)) == (moment, True)


@pytest.mark.parametrize("date", [b"yesterday", b"31 Feb 2026 10:00 +0000", b"01/02/2026 10:00"])
def test_a_date_that_cannot_be_read_is_a_warning_and_not_a_guess(date):
    capture = read(b"Date: " + date + b"\r\n" + mail(date=None))
    assert capture.message.sent is None
    assert capture.warnings == (f"The date '{date.decode()}' cannot be read.",)


@pytest.mark.parametrize(
    ("headers", "name"),
    [
        (b"Content-Type: application/pdf\r\nContent-Disposition: inline; filename=a.pdf", "a.pdf"),
        (b"Content-Type: application/octet-stream; name=a.pdf", "a.pdf"),
        (b"Content-Type: application/octet-stream", "part-1.pdf"),
        (
            b"Content-Disposition: attachment; filename=My best offer.pdf; size=3",
            "My best offer.pdf",
        ),
        ('Content-Disposition: attachment; filename="счёт.xls"'.encode(), "счёт.xls"),
        (b'Content-Type: a/b; name="=?utf-8?B?0YHR?=\r\n =?utf-8?B?h9GR0YI=?=.pdf"', "счёт.pdf"),
        (
            b"Content-Type: a/b; name*1=\"e.pdf\";\r\n name*0*=iso-8859-1''caf%E9%20; name=x",
            "café e.pdf",
        ),
    ],
)
def test_an_attachment_is_found_and_named_however_it_is_labelled(headers, name):
    capture = attached(headers, pdf("escrow"))
    assert [(each.name, each.media_type) for each in capture.components] == [
        (name, "application/pdf")
    ]
    assert str(capture.text) == "Body\n\nescrow"


def test_an_unnamed_attached_message_is_a_named_child_that_owns_its_files():
    inner = mail("Re: offer/terms", attachments={"a.pdf": pdf("escrow")})
    capture = read(multipart(b"\r\nSee this", b"Content-Type: message/rfc822\r\n\r\n" + inner))
    [child] = capture.components
    assert (child.name, child.message.subject) == ("Re offer terms.eml", "Re: offer/terms")
    assert [each.name for each in child.components] == ["a.pdf"]
    assert capture.blobs[1].read() == inner


def test_html_is_read_as_shown_and_an_alternative_adds_only_what_differs():
    html = b"<style>p{}</style><p>Dear <b>Be</b>n,</p><table><tr><td>Price<td>&euro;9</table>"
    rich = b"Content-Type: text/html\r\n\r\n" + html.replace(b"<td>&", b"</td><td>&")
    assert read(multipart(rich)).text.body == "Dear Ben,\nPrice €9"
    both = read(multipart(b"\r\nDear Ben, hello", rich, subtype="alternative"))
    assert (both.text.body, both.components) == ("Dear Ben, hello\nPrice €9", ())


@pytest.mark.parametrize(
    ("text", "encoding", "declared"),
    [
        ("“Café” costs €3", "cp1252", "iso-8859-1"),
        ("Café Müller", "utf-8", "iso-8859-1"),
        ("Café Müller", "cp1252", "utf-8"),
        ("Café Müller", "cp1252", "x-unknown"),
        ("Договор подписан", "koi8-r", "KOI8-R"),
        ("契約書①", "cp932", "shift_jis"),
        ("契約書", "iso2022_jp", "us-ascii"),
        ("똠방각하", "cp949", "ks_c_5601-1987"),
    ],
)
def test_text_survives_its_character_set_being_legacy_or_wrong(text, encoding, declared):
    raw = f"From: a@x.test\nSubject: {text}\nContent-Type: text/plain; charset={declared}\n\n{text}"
    capture = read(raw.encode(encoding), "a.eml")
    assert (capture.title, capture.text.body) == (text, text)


@pytest.mark.parametrize(
    "save",
    [
        lambda raw: b"\xef\xbb\xbf" + raw,
        lambda raw: raw.decode().encode("utf-16"),
        lambda raw: raw.decode().encode("utf-16-be"),
        lambda raw: raw.replace(b"\r\n", b"\n"),
        lambda raw: raw.replace(b"\r\n", b"\r"),
        lambda raw: raw.replace(b"\r\n", b"\r\r\n"),
        lambda raw: b"\r\n \r\n" + raw,
        lambda raw: b"From ana@example.test Mon Mar  2 09:15:00 2026\r\n" + raw,
    ],
)
def test_a_message_reads_the_same_however_it_was_saved(save):
    raw = mail("Grüße", "Erste Zeile\nZweite für dich", {"a.pdf": pdf("escrow")})
    clean, capture = read(raw), read(save(raw))
    assert (capture.message, capture.components) == (clean.message, clean.components)
    assert (capture.text, capture.warnings) == (clean.text, ())
    assert capture.blobs[0].read() == save(raw)


@pytest.mark.parametrize("length", [40, -30])
def test_a_message_that_is_cut_short_is_kept_and_says_so(length):
    raw = mail(attachments={"a.txt": b"terms " * 50})[:length]
    capture = read(raw, "a.eml")
    assert "cut short" in capture.warnings[0] or "cut short" in capture.warnings[-1]
    assert (capture.author, capture.blobs[0].read()) == ("Ana Ruiz", raw)


def test_a_badly_folded_header_does_not_hide_those_after_it():
    capture = read(b"To: a@x.test,\nb@x.test\nSubject: Still here\nFrom: c@x.test\n\nBody", "a.eml")
    assert (capture.title, len(capture.message.to), capture.text.body) == ("Still here", 2, "Body")


def test_a_boundary_that_begins_like_another_does_not_end_its_part():
    inner = multipart(b"\r\none", b"\r\ntwo", headers=b"", edge=b"edge-inner")
    assert read(multipart(inner, b"\r\nthree")).text.body == "one\n\ntwo\n\nthree"


def test_nesting_and_parts_past_their_limits_are_kept_whole_with_a_warning():
    nested = mail()
    for _ in range(3000):
        nested = b"Subject: Fwd\r\nFrom: a@x.test\r\nContent-Type: message/rfc822\r\n\r\n" + nested
    deep, wide = read(nested), read(multipart(*[b"Content-Type: a/b\r\n\r\nx"] * 30), parts=10)
    assert (len(list(walk(deep.components))), len(wide.components)) == (50, 10)
    assert deep.warnings == (
        "Kept whole, but not unpacked further: it is nested more than 50 deep.",
    )
    assert wide.warnings == ("Kept whole, but not unpacked further: it has more than 10 parts.",)
