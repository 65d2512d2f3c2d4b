from hypothesis import given
from hypothesis import strategies as st

from connectors.formats import Found, Limits, unpack
from repository.storage.blob import Blob
from tests.support.samples import mail, mbox, read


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
