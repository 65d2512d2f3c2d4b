import base64

import pytest
from hypothesis import given
from hypothesis import strategies as st

from connectors.formats import media_types as types
from connectors.formats.documents.legacy.directory import MAGIC
from connectors.formats.identify import identify
from repository.storage.blob import Blob
from tests.support.documents import zipped
from tests.support.samples import mail, read, word

TO_A_KEY = b"\x85\x01\x0c\x03keyid123\x01" + bytes(range(200))
WITH_A_PASSPHRASE = b"\x8c\x0d\x04\x09\x03\x02" + bytes(range(200))


def armoured(packets):
    return b"-----BEGIN PGP MESSAGE-----\r\nVersion: 2\r\n\r\n" + base64.encodebytes(packets)


@pytest.mark.parametrize(
    ("content", "name", "media_type"),
    [
        (b"BMW sales rose in the first quarter", "", types.TEXT),
        (b"MZ is a postcode area. " * 9, "", types.TEXT),
        (b"MZ".ljust(200, b"\0"), "a.pdf", "application/vnd.microsoft.portable-executable"),
        (b"{\\rtf1 a}", "a.doc", types.RTF),
        (b"a;b\n1;2\n", "a.csv", types.CSV),
        (b"<?xml version='1.0'?><svg></svg>", "", types.SVG),
        (zipped({}), "", types.ZIP),
        (zipped({"word/a.txt": b"a"}), "a.docx", types.ZIP),
        (zipped({"a.docx": word("a")}, 0), "", types.ZIP),
        (armoured(b"\xa3\x01" + bytes(40)), "a.asc", types.TEXT),
    ],
    ids=range(10),
)
def test_content_decides_the_type(content, name, media_type):
    assert identify(Blob(content), name) == media_type


@pytest.mark.parametrize("packets", [TO_A_KEY, WITH_A_PASSPHRASE], ids=["key", "passphrase"])
@pytest.mark.parametrize("written", [bytes, armoured])
def test_an_openpgp_encrypted_file_is_marked(packets, written):
    capture = read(written(packets))
    assert (capture.media_type, capture.encrypted) == (types.PGP, True)


@pytest.mark.parametrize("written", [bytes, base64.encodebytes])
def test_an_smime_file_is_recognised_and_marked(written):
    enveloped = b"\x30\x80\x06\x09\x2a\x86\x48\x86\xf7\x0d\x01\x07\x03\xa0\x80\x30\x80"
    capture = read(written(enveloped + b"\2\1\0" + bytes(6)), "a.p7m")
    assert (capture.media_type, capture.encrypted) == (types.SMIME, True)


@given(st.sampled_from([MAGIC, b"PK\3\4", b"PK\5\6", b"<?xml", b"From: ", b""]), st.binary())
def test_any_bytes_are_given_some_type(opening, rest):
    assert "/" in identify(Blob(opening + rest))


@pytest.mark.parametrize("name", ["12.emlx", "12.partial.emlx", ""])
@pytest.mark.parametrize("padding", [b"", b"      "])
def test_a_message_saved_by_apple_mail_reads_as_the_message(name, padding):
    message = mail(attachments={"offer.docx": word("Net thirty days")})
    saved = b"%d%s\n%s<?xml version='1.0'?><plist/>" % (len(message), padding, message)
    capture, plain = read(saved, name), read(message)
    assert (capture.message, capture.text) == (plain.message, plain.text)
    assert [each.name for each in capture.components] == ["offer.docx"]


def test_a_note_that_opens_with_a_number_is_text():
    assert identify(Blob(b"2026\nSubject: plans\n\nMore of them."), "note.txt") == types.TEXT
