import pytest
from hypothesis import given
from hypothesis import strategies as st

from connectors.formats import Found, Limits, mbox_separators, unpack
from repository.storage.blob import Blob
from tests.support.samples import mail, mbox, multipart, read


def messages_in(content, name="Inbox", **limits):
    pieces = unpack(Found(Blob(content), name), Limits(**limits))
    return [found.blob.read() if isinstance(found, Found) else str(found) for _, found in pieces]


LINES = st.sampled_from(
    [b"", b"text", b"From here on", b"From a Mon 10:00:00", b"To: x", b"> quote"]
)


@given(st.lists(st.lists(LINES, max_size=6), min_size=1, max_size=4))
def test_each_message_comes_out_as_it_went_in(bodies):
    messages = [b"Subject: s\n\n" + b"".join(line + b"\n" for line in body) for body in bodies]
    assert messages_in(mbox(*messages)) == messages


def test_an_unescaped_from_in_a_body_does_not_split_its_message():
    message = b"Subject: s\n\nDear all,\n\nFrom 10:00 onwards we meet.\nBring notes.\n"
    assert messages_in(mbox(b"X")[:-2] + message + b"\n") == [message]


def test_a_saved_message_that_starts_with_a_separator_is_kept_as_the_file_that_it_is():
    assert messages_in(mbox(mail()), "saved.eml") == [mbox(mail())]


def test_an_oversized_message_is_reported_and_the_next_is_still_read():
    found = messages_in(mbox(mail(body="x " * 900), mail()), message_bytes=1000)
    assert "the limit is 1,000" in found[0]
    assert found[1] == mail()


def test_an_mbox_taken_as_one_file_has_its_messages_as_components():
    capture = read(mbox(mail("One"), mail("Two")), "old.mbox")
    assert (capture.message, [each.name for each in capture.components]) == (
        None,
        ["One.eml", "Two.eml"],
    )


ONE, TWO = b"To: a@x.test\nSubject: One\n\nFirst\n", b"To: a@x.test\nSubject: Two\n\nSecond\n"
SEPARATOR = b"From ana@example.test Mon Mar  2 09:15:00 2026\n"


@pytest.mark.parametrize("gap", [b"\n", b""])
@pytest.mark.parametrize(
    "line",
    [
        "From - Mon Mar 02 09:15:00 2026",
        "From ???@??? Mon Mar 02 09:15:00 2026",
        "From 1844347792267117879@xxx Mon Mar 02 09:15:00 +0000 2026",
        "From 1844347792267117879@xxx",
        'From "ana ruiz"@x.test  Mon, 2 Mar 2026 09:15:00 +0100',
        "From - ",
    ],
)
def test_each_programs_separator_is_known_and_kept_as_a_property(line, gap):
    content = b"".join(line.encode() + b"\n" + each + gap for each in (ONE, TWO))
    assert messages_in(content, "export.txt") == [ONE, TWO]
    assert read(content).components[1].properties["Mailbox separator"] == line.strip()


@pytest.mark.parametrize("start", ["", "\ufeff", "\ufeff\r\n \r\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
def test_a_mailbox_splits_the_same_however_it_was_saved(start, encoding, line_end):
    def saved(content):
        return content.decode().replace("\n", line_end).encode(encoding)

    escaped = ONE + "From Zoë\n".encode()
    content = start.encode(encoding) + saved(mbox(escaped, TWO))
    assert messages_in(content, "export.txt") == [saved(escaped), saved(TWO)]


def with_length(body, error=0):
    return b"Subject: s\nContent-Length: %d\n\n%s" % (len(body) + error, body)


@pytest.mark.parametrize("after", [[], [TWO]])
def test_a_right_content_length_keeps_a_quoted_mailbox_inside_its_message(after):
    first = with_length(b">From me\n\n" + SEPARATOR + ONE)
    assert messages_in(SEPARATOR + first + b"\n" + mbox(*after)) == [first, *after]


@pytest.mark.parametrize("error", [-3, 5, 60, 10**9])
def test_a_wrong_content_length_is_ignored(error):
    first = with_length(b"Some text\n", error)
    assert messages_in(mbox(first, ONE, TWO)) == [first, ONE, TWO]


def test_one_mark_is_taken_from_each_escaped_line():
    content = SEPARATOR + ONE + b">From a\n>>From b\n> From c\n"
    assert messages_in(content) == [ONE + b"From a\n>From b\n> From c\n"]


def test_a_separator_quoted_in_a_bounce_does_not_split_it():
    bounce = multipart(b"Content-Type: message/rfc822\r\n\r\n" + SEPARATOR + ONE)
    assert messages_in(SEPARATOR + bounce + b"\n" + mbox(TWO)) == [bounce, TWO]
    saved = SEPARATOR + multipart(b"\r\nIt said:\n\n" + SEPARATOR + ONE)
    assert messages_in(saved, "bounce.eml") == [saved]


@pytest.mark.parametrize("block", range(7, 20))
def test_a_separator_is_found_across_the_edge_of_a_block(monkeypatch, block):
    monkeypatch.setattr(mbox_separators, "_BLOCK", block)
    assert messages_in(mbox(ONE, TWO, ONE)) == [ONE, TWO, ONE]


@given(st.lists(LINES | st.just(SEPARATOR.strip()) | st.just(b"From "), max_size=20))
def test_every_byte_is_in_a_message_or_a_separator_or_is_the_blank_line_between(lines):
    content = SEPARATOR + b"".join(line + b"\n" for line in lines)
    for _, found in unpack(Found(Blob(content), "Inbox"), Limits()):
        piece = found.properties["Mailbox separator"].encode() + b"\n" + found.blob.read()
        assert content.startswith(piece)
        content = content[len(piece) :].removeprefix(b"\n")
    assert content == b""


def test_a_message_that_came_with_its_own_separator_is_still_one_message():
    assert messages_in(SEPARATOR * 2 + ONE) == [SEPARATOR + ONE]
    assert read(SEPARATOR * 2 + ONE, "saved.eml").title == "One"
