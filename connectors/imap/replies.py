"""Reads replies to FETCH. The library goes a byte at a time, so the usual forms are read here."""

import re
from collections.abc import Sequence
from datetime import datetime, timedelta, timezone
from typing import Any

from imapclient.response_parser import parse_fetch_response

Replies = dict[int, dict[bytes, Any]]

_MONTHS = b"Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split()
_NUMBER = rb"([1-9]\d{0,15})"
_SIZE = re.compile(rb"%b \(UID %b RFC822\.SIZE %b\)" % ((_NUMBER,) * 3))
_MESSAGE = re.compile(
    rb'%b \(UID %b INTERNALDATE "([ \d]\d)-(\w{3})-([12]\d{3}) (\d\d):(\d\d):(\d\d) '
    rb'([+-])([01]\d)([0-5]\d)" (BODY\[\](?:<0>)?) \{(\d+)\}' % ((_NUMBER,) * 2)
)


def read_replies(lines: Sequence[Any]) -> Replies:
    """By UID, just as the library gives them. `lines` are as imaplib gathers them."""
    try:
        return _usual(lines)
    except ValueError:
        return dict(parse_fetch_response(list(lines), normalise_times=False))


def _usual(lines: Sequence[Any]) -> Replies:
    replies: Replies = {}
    remaining = iter(lines)
    for line in remaining:
        if isinstance(line, bytes) and (found := _SIZE.fullmatch(line)):
            reply: dict[bytes, Any] = {b"RFC822.SIZE": int(found[3])}
        elif (
            isinstance(line, tuple)
            and (found := _MESSAGE.fullmatch(line[0]))
            and len(line[1]) == int(found[13])
            and next(remaining, None) == b")"
        ):
            reply = {b"INTERNALDATE": _moment(*found.groups()[2:11]), found[12]: line[1]}
        else:
            raise ValueError("The reply has another form.")
        replies.setdefault(int(found[2]), {}).update(reply | {b"SEQ": int(found[1])})
    return replies


def _moment(*parts: bytes) -> datetime:
    day, month, year, hour, minute, second, sign, hours, minutes = parts
    offset = timedelta(minutes=60 * int(hours) + int(minutes))
    date = int(year), _MONTHS.index(month) + 1, int(day)
    zone = timezone(offset if sign == b"+" else -offset)
    return datetime(*date, int(hour), int(minute), int(second), tzinfo=zone)
