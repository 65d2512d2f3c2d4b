"""Our quick reading of FETCH replies agrees with the library's."""

import pytest
from imapclient.exceptions import ProtocolError
from imapclient.response_parser import parse_fetch_response

from connectors.imap.replies import read_replies


def message(date, uid=7, size=5, end=b")"):
    return [(b'1 (UID %d INTERNALDATE "%b" BODY[]<0> {%d}' % (uid, date, size), b"Hello"), end]


@pytest.mark.parametrize(
    "lines",
    [
        [None],
        [b"1 (UID 7 RFC822.SIZE 120)", b"2 (UID 9 RFC822.SIZE 4)"],
        [b"1 (UID 7 RFC822.SIZE 120)", b"2 (RFC822.SIZE 0 UID 9)", b"3 (FLAGS (\\Seen))"],
        message(b"17-Jul-1996 02:44:25 -0730") + message(b" 1-Dec-2024 23:59:59 +1345", uid=8),
        message(b"31-Feb-2024 00:00:00 +0000"),
        message(b"01-JAN-2024 00:00:00 +0000"),
        message(b"01-Jan-0001 00:00:00 +0000"),
        message(b"01-Jan-2024 00:00:00 +0000", end=b" FLAGS (\\Seen))"),
        [*message(b"01-Jan-2024 00:00:00 +0000"), b"1 (UID 7 RFC822.SIZE 5)"],
    ],
)
def test_replies_are_read_as_the_library_reads_them(lines):
    assert read_replies(lines) == parse_fetch_response(lines, normalise_times=False)


def test_a_message_that_is_shorter_than_announced_is_refused():
    with pytest.raises(ProtocolError):
        read_replies(message(b"01-Jan-2024 00:00:00 +0000", size=6))
