"""The readers are called directly, since `read_capture` would turn an exception into a warning."""

from contextlib import suppress

from hypothesis import given
from hypothesis import strategies as st

from connectors.formats import Limits, mbox
from connectors.formats.mime import smime
from connectors.formats.mime.stripping import without_attachments
from repository.errors import Invalid
from tests.support import samples
from tests.support.mime import part, reading, signed_in_pieces, smime_message, uuencoded
from tests.support.samples import mail, multipart

MIXED = multipart(
    b"Content-Type: text/plain; format=flowed; charset=utf-7\r\n\r\na \r\n"
    + uuencoded(b"a", b"x" * 99),
    multipart(part(b"text/html", b"<p>\xe9"), headers=b"", subtype="alternative", edge=b"in"),
    part(b"a/b; name*0*=utf-8''%C3; name*1=\"=?gbk?b?w6Q=?=\"", b"file"),
    b"Content-Type: message/rfc822\r\n\r\n" + mail(),
    headers=b'To: G: "A" (c) <a@x>;\r\nDate: 2 Mar 26 04:15 EST\r\nSubject: =?big5?q?=A4?=\r\n',
)
SIGNED = signed_in_pieces(MIXED)
MARKS = st.sampled_from(
    [*(bytes([byte]) for byte in b'\0\r\n "(),:;<=>?@\\\x80\xff'), b"\n--edge\n", b"\n--edge--\n"]
)


@st.composite
def damaged(draw, *originals):
    data = draw(st.sampled_from(originals))
    for _ in range(draw(st.integers(0, 6))):
        at = draw(st.integers(0, len(data)))
        put = draw(MARKS | st.binary(max_size=4))
        data = data[:at] + put + data[at + draw(st.integers(0, 9)) :]
    return data[: draw(st.none() | st.integers(0, len(data)))]


@given(damaged(MIXED, mail("Grüße"), smime_message(SIGNED), MIXED.decode().encode("utf-16")))
def test_a_damaged_message_is_read_and_is_stripped_or_refused(data):
    found = reading(data)
    assert found.message is not None
    with suppress(Invalid):
        stripped = reading(without_attachments(data, Limits()))
        assert (stripped.message, stripped.text, stripped.parts) == (found.message, found.text, [])


@given(damaged(SIGNED))
def test_a_damaged_signed_file_is_read(data):
    assert sum(each.blob.size for each in reading(data, smime).parts) <= len(data)


MAILBOX = samples.mbox(mail(content_length="26"), mail(body="From me"), MIXED)


@given(damaged(MAILBOX, MAILBOX.decode().encode("utf-16")))
def test_a_damaged_mailbox_is_read(data):
    assert sum(each.blob.size for each in reading(data, mbox).parts) <= len(data)


def test_multiparts_nested_thousands_deep_stop_at_the_limit():
    opening = b"Content-Type: multipart/mixed; boundary=b%d\n\n--b%d\n"
    found = reading(b"".join(opening % (level, level) for level in range(3000)))
    assert "Kept whole, but not unpacked further: it is nested more than 50 deep." in found.warnings
