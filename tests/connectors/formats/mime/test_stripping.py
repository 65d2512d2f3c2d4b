import base64
import email

import pytest

from connectors.formats import Limits
from connectors.formats.mime.stripping import without_attachments
from repository.errors import Invalid
from tests.support.mime import HEADERS, enveloped, part, reading, signed, smime_message, uuencoded
from tests.support.samples import mail, multipart

SECRET = b"The price is nine million. " * 5
FILE = part(b"application/pdf; name=a.pdf", SECRET)
BODY = "Content-Type: text/plain; charset=koi8-r\r\n\r\nДоговор".encode("koi8-r")
HTML = b"Content-Type: text/html\r\n\r\n<p>Hello <img src=cid:a>"
RELATED = multipart(
    HTML, part(b"image/png", SECRET, b"Content-ID: <a>"), subtype="related", headers=b"", edge=b"r"
)
IN_TEXT = b"Before\n" + uuencoded(b"a.txt", SECRET) + b"After\n"
MESSAGES = {
    "attached": lambda: multipart(BODY, FILE),
    "only a file": lambda: HEADERS + FILE,
    "only files": lambda: multipart(FILE, FILE),
    "inline image": lambda: multipart(BODY, RELATED, subtype="alternative"),
    "tnef": lambda: multipart(BODY, part(b"application/ms-tnef", SECRET)),
    "message": lambda: multipart(
        BODY, b"Content-Type: message/rfc822\r\n\r\nTo: a\r\n\r\n" + SECRET
    ),
    "uuencoded": lambda: HEADERS + b"\r\n" + IN_TEXT,
    "uuencoded in base64": lambda: multipart(part(b"text/plain", IN_TEXT)),
    "signed": lambda: multipart(BODY, part(b"application/pgp-signature", SECRET), subtype="signed"),
    "opaque": lambda: smime_message(signed(multipart(BODY, FILE, headers=b"Subject: Inner\r\n"))),
    "wrong boundary": lambda: multipart(BODY, FILE).replace(b'"edge"', b'"other"'),
    "after the end": lambda: multipart(BODY) + b"--other\r\n" + FILE,
    "cut short": lambda: multipart(BODY, FILE)[:-30],
    "in UTF-16": lambda: multipart(HTML, FILE).decode().encode("utf-16"),
}


def assert_stripped(original, **limits):
    stripped = without_attachments(original, Limits(**limits))
    before, after = reading(original, **limits), reading(stripped)
    assert (after.message, after.text, after.parts) == (before.message, before.text, [])
    assert stripped == without_attachments(original, Limits(**limits))
    parts = list(email.message_from_bytes(stripped).walk())
    assert [defect for each in parts for defect in each.defects] == []
    decoded = b"".join(each.get_payload(decode=True) or b"" for each in parts)
    for trace in (SECRET[:27], base64.b64encode(SECRET[:27]), uuencoded(b"a", SECRET)[13:40]):
        assert trace not in stripped + decoded
    return stripped


@pytest.mark.parametrize("kind", MESSAGES)
def test_the_message_reads_the_same_and_holds_nothing_of_its_files(kind):
    assert reading(MESSAGES[kind]()).parts
    assert_stripped(MESSAGES[kind]())


def test_headers_and_bodies_keep_their_bytes():
    headers = "Received: by a;\r\n\t1 Mar 2026 10:00 +0000\r\nsubject:  Тема\r\n".encode("koi8-r")
    stripped = assert_stripped(multipart(BODY, FILE, headers=headers))
    assert stripped.startswith(headers)
    assert BODY + b"\r\n--" in stripped


def test_parts_past_the_limits_are_left_out_too():
    assert_stripped(multipart(BODY, BODY, FILE, FILE), parts=2)
    assert_stripped(multipart(BODY, RELATED), nesting=1)
    assert_stripped(HEADERS + b"\r\n" + IN_TEXT * 3, parts=1)


def test_a_message_with_no_files_is_its_own_stripped_form():
    assert without_attachments(mail(), Limits()) == mail()


def test_encrypted_mail_is_refused_with_the_cause():
    with pytest.raises(Invalid, match="it is encrypted"):
        without_attachments(smime_message(enveloped(FILE)), Limits())
