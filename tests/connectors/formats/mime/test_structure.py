import base64
import binascii

import pytest

from tests.support.mime import HEADERS, files_in, part, reading, uuencoded
from tests.support.samples import mail, multipart, pdf, read

CONTENT = bytes(range(256))
FILE = part(b"a/b; name=a.bin", CONTENT)


def binhex(name, content):
    def checked(block):
        return block + binascii.crc_hqx(block, 0).to_bytes(2)

    header = bytes([len(name)]) + name + bytes(11) + len(content).to_bytes(4) + bytes(4)
    packed = (checked(header) + checked(content) + checked(b"")).replace(b"\x90", b"\x90\x00")
    alphabet = bytes.maketrans(
        b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",
        b"!\"#$%&'()*+,-012345689@ABCDEFGHIJKLMNPQRSTUVXYZ[`abcdefhijklmpqr",
    )
    digits = base64.encodebytes(packed).translate(alphabet, b"=").strip()
    return b"(This file must be converted with BinHex 4.0)\n:%s:" % digits


def yenc(name, content):
    shifted = ((byte + 42) % 256 for byte in content)
    line = b"".join(bytes([61, b + 64] if b in b"\0\r\n=" else [b]) for b in shifted)
    return b"=ybegin line=999 size=%d name=%s\n%s\n=yend size=1\n" % (len(content), name, line)


def uu_base64(name, content):
    return b"begin-base64 644 %s\n%s====\n" % (name, base64.encodebytes(content))


@pytest.mark.parametrize("encode", [uuencoded, uu_base64, binhex, yenc])
def test_a_file_written_into_the_text_is_a_component(encode):
    found = reading(HEADERS + b"\r\nBefore\n" + encode(b"my a.bin", CONTENT) + b"\nAfter")
    assert (files_in(found), found.warnings) == ([("my a.bin", CONTENT)], [])
    assert found.text.split() == ["Before", "After"]


@pytest.mark.parametrize(
    "encoded",
    [
        b"Content-Type: a/b\nContent-Transfer-Encoding: x-uue\n\n" + uuencoded(b"a.bin", CONTENT),
        b"Content-Type: application/mac-binhex40; name=a.hqx\n\n" + binhex(b"a.bin", CONTENT),
        FILE + b"\r\n-- \r\nSent through the list\r\n",
    ],
)
def test_a_part_in_an_old_or_spoilt_encoding_gives_its_bytes(encoded):
    assert files_in(reading(multipart(encoded))) == [("a.bin", CONTENT)]


def test_prose_that_starts_like_uuencode_stays_text():
    found = reading(HEADERS + b"\r\nbegin 100 days from now\nI AGREE\nto that.")
    assert (found.text, found.parts) == ("begin 100 days from now\nI AGREE\nto that.", [])


def test_uuencode_with_no_end_is_reported():
    found = reading(HEADERS + b"\r\n" + uuencoded(b"a.bin", CONTENT)[:78])
    assert files_in(found) == [("a.bin", CONTENT[:45])]
    assert found.warnings == ["a.bin may be cut short: its encoding is incomplete."]


@pytest.mark.parametrize(
    ("body", "text"),
    [
        (
            b"Content-Type: text/plain; format=flowed\n\na \nb\n> c \n> d\n-- \ne",
            "a b\n> c d\n-- \ne",
        ),
        (b"Content-Type: text/plain; format=Flowed; DelSp=Yes\n\ncon \ntract", "contract"),
        (b"Content-Type: text/enriched\n\n<color><param>red</param>a</color> << b", "a < b"),
        (b"Content-Transfer-Encoding: base64\n\nIt is not encoded.", "It is not encoded."),
        (b"Content-Transfer-Encoding: quoted-printable\n\na == b= \n=3Dc", "a == b=c"),
        (b"Content-Type: text/html\n\n<x-html><p>From Eudora", "From Eudora"),
        (b"Note: this part has no headers", "Note: this part has no headers"),
    ],
)
def test_each_kind_of_body_reads_as_it_is_shown(body, text):
    assert reading(multipart(body)).text == text


def test_an_unlabelled_part_that_is_not_text_is_a_file():
    capture = read(multipart(b"\r\nBody", b"\r\n" + pdf("escrow")))
    assert [each.name for each in capture.components] == ["part-1.pdf"]


@pytest.mark.parametrize("declared", [b"", b'; boundary="other"', b"; boundary='edge'"])
def test_a_wrong_or_missing_boundary_is_found_in_the_body(declared):
    raw = multipart(part(b"text/plain", b"Body"), FILE).replace(b'; boundary="edge"', declared)
    found = reading(raw)
    assert (found.text, files_in(found)) == ("Body", [("a.bin", CONTENT)])
    assert found.warnings == ["The message's parts do not have the boundary that it declares."]


def test_an_attached_message_that_reuses_the_boundary_keeps_its_own_parts():
    inner = multipart(b"\r\nInner", FILE)
    found = reading(multipart(b"Content-Type: message/rfc822\r\n\r\n" + inner, b"\r\nOuter"))
    assert (found.text, files_in(found)) == ("Outer", [(None, inner)])


def test_text_and_files_outside_the_parts_are_not_hidden():
    raw = multipart(b"\r\nBody").replace(b"\r\n\r\n--", b"\r\n\r\nThis is MIME.\r\n--", 1)
    assert reading(raw + b"List footer").text == "Body\n\nList footer"
    assert files_in(reading(raw + b"--edge\r\n" + FILE)) == [("a.bin", CONTENT)]


def test_a_multipart_that_was_itself_encoded_is_opened():
    body = multipart(b"\r\nBody", FILE).partition(b"\r\n\r\n")[2]
    found = reading(HEADERS + part(b"multipart/mixed; boundary=edge", body))
    assert (found.text, files_in(found)) == ("Body", [("a.bin", CONTENT)])


@pytest.mark.parametrize("media_type", [b"message/rfc822", b"message/global"])
def test_an_encoded_attached_message_is_a_child_that_owns_its_files(media_type):
    [child] = read(multipart(part(media_type, mail("Offer", "", {"a.bin": CONTENT})))).components
    assert (child.name, [each.name for each in child.components]) == ("Offer.eml", ["a.bin"])


def test_the_parts_of_a_digest_are_messages():
    capture = read(multipart(b"\r\n" + mail("One"), b"\r\n" + mail("Two"), subtype="digest"))
    assert [each.name for each in capture.components] == ["One.eml", "Two.eml"]


def test_the_fields_of_a_bounce_are_part_of_its_text():
    status = part(b"message/delivery-status", b"Final-Recipient: rfc822; b@x.test\nStatus: 5.1.1")
    quoted = part(b"text/rfc822-headers", b"Subject: =?utf-8?q?Gr=C3=BC=C3=9Fe?=")
    found = reading(multipart(b"\r\nFailed.", status, quoted, subtype="report"))
    assert found.text.endswith("b@x.test\nStatus: 5.1.1\n\nSubject: Grüße")
    assert (found.parts, found.warnings) == ([], [])


def test_an_invitation_is_a_searchable_component():
    event = b"BEGIN:VCALENDAR\r\nBEGIN:VEVENT\r\nLOCATION:Room 4\r\nEND:VEVENT\r\nEND:VCALENDAR\r\n"
    capture = read(multipart(b"\r\nCome", part(b"text/calendar", event), subtype="alternative"))
    assert [each.name for each in capture.components] == ["part-1.ics"]
    assert "Room 4" in capture.text.of_components


def test_apple_mails_file_reads_as_the_message_in_it():
    saved = b"%-10d\n%s<?xml version='1.0'?><plist/>" % (len(mail()), mail())
    assert reading(saved) == reading(mail())


def test_an_attached_message_that_only_claims_to_be_encoded_keeps_its_bytes():
    head = b"Content-Type: message/rfc822\r\nContent-Transfer-Encoding: base64\r\n\r\n"
    assert files_in(reading(multipart(head + mail()))) == [(None, mail())]
