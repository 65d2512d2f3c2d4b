"""Finds the lines that separate the messages of an mbox, by scanning it in large blocks."""

import codecs
import re
from typing import BinaryIO, NamedTuple

from connectors.formats.charsets import wide_encoding_of
from repository.errors import Unreadable, cause_of

_BLOCK = 1 << 20
_AHEAD, _BEHIND = 2048, 300
_MONTH = r"(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)"
# "From " starts many sentences. The less that a line looks like a separator, the more is asked of
# the lines around it.
_STANDARD = re.compile(
    rf"From .{{0,320}}?\b[A-Z][a-z]{{2}} +{_MONTH} +\d\d? +\d\d?:\d\d(?::\d\d)? "
    r"(?:[A-Z+\d -]{0,12} )?\d{4}(?: +[A-Z+\d-]{1,6}| remote from \S+)? *\Z"
)
_BARE = re.compile(r"From (?:- *)?\Z")
_ODD = re.compile(rf"From ++(?:\S++ *+\Z|\S*[@!]|- |MAILER-DAEMON|.*(?:\d:\d\d|{_MONTH} +\d))")
_ADDRESS_OR_TIME = re.compile(r"@|\d:\d\d:\d\d")
_HEADER = re.compile(r"[!-9;-~]++[ \t]*+:|>From ")
_MAIL_HEADER = re.compile(
    r"^(from|to|subject|date|message-id|received|return-path|delivered-to|mime-version"
    r"|content-type|(?:x|arc|dkim)-[\w-]++):",
    re.I | re.M,
)
_STARTS_ATTACHED_MAIL = re.compile(
    r"^content-type: *+(?:message/rfc822|text/rfc822-headers|application/mbox).*+\n(?:.++\n)*+\n\Z",
    re.I | re.M,
)
_LINE_END = re.compile(r"\r{0,2}\n|\r")


class Separator(NamedTuple):
    start: int
    #: Where the message after it starts.
    end: int
    line: str


class Scanner:
    """An editor may have saved the file in UTF-16 or with other line ends, so both are found."""

    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        self._block, self._block_start = b"", 0
        head = self.read(0, 4096)
        self.encoding = _encoding_of(head)
        #: How many bytes an ASCII character takes.
        self.width = len(self.encode("F"))
        text = self.decode(head.removeprefix(codecs.BOM_UTF8))
        opening = text.lstrip("\ufeff \t\r\n")
        found = _LINE_END.search(opening)
        self.line_end = found[0] if found else "\n"
        self._marker = self.encode(self.line_end[-1] + "From ")
        start = len(head) - len(head) % self.width - len(self.encode(opening))
        #: None if the file does not open with a separator.
        self.first = self._separator_at(start, is_first=True) if opening[:5] == "From " else None

    def encode(self, text: str) -> bytes:
        return text.encode(self.encoding, "replace")

    def decode(self, data: bytes) -> str:
        return data[: len(data) - len(data) % self.width].decode(self.encoding, "replace")

    def read(self, start: int, length: int) -> bytes:
        offset = start - self._block_start
        if offset >= 0 and offset + length <= len(self._block):
            return self._block[offset : offset + length]
        try:
            self._file.seek(start)
            return self._file.read(length)
        except OSError as error:
            raise Unreadable(f"The file cannot be read: {cause_of(error)}.") from error

    def find(self, marker: bytes, position: int) -> int | None:
        while True:
            offset = position - self._block_start
            if not 0 <= offset <= len(self._block) - len(marker):
                self._block, self._block_start, offset = self.read(position, _BLOCK), position, 0
                if len(self._block) < len(marker):
                    return None
            if (found := self._block.find(marker, offset)) >= 0:
                return self._block_start + found
            position = self._block_start + len(self._block) - len(marker) + 1

    def next_separator(self, position: int, *, is_escaped: bool = False) -> Separator | None:
        """The first one after `position`. One at the very start of a message is its own.

        With `is_escaped`, the message is known to quote none, so what stands before has no say.
        """
        while (found := self.find(self._marker, position)) is not None:
            position = found + self.width
            if separator := self._separator_at(position, is_first=is_escaped):
                return separator
        return None

    def separator_near(self, position: int) -> Separator | None:
        """The one at `position`, or after a blank line or two there."""
        text = self.decode(self.read(position, 12 * self.width))
        rest = text.lstrip("\r\n")
        start = position + (len(text) - len(rest)) * self.width
        starts_line = self.read(start - self.width, len(self._marker)) == self._marker
        return self._separator_at(start) if starts_line else None

    def _separator_at(self, start: int, *, is_first: bool = False) -> Separator | None:
        text = self.decode(self.read(start, _AHEAD * self.width))
        line_end = _LINE_END.search(text)
        line = text[: line_end.start()] if line_end else text
        is_standard = bool(_STANDARD.match(line))
        if line_end is None or not (is_standard or _BARE.match(line) or _ODD.match(line)):
            return None
        following = text[line_end.end() :]
        separator = Separator(start, start + len(self.encode(text[: line_end.end()])), line)
        has_header = bool(_HEADER.match(following))
        if is_first:
            return separator if has_header or is_standard else None
        behind = min(start, _BEHIND * self.width)
        before = _unix_lines(self.decode(self.read(start - behind, behind)))
        follows_gap = before.endswith("\n\n")
        if follows_gap and _STARTS_ATTACHED_MAIL.search(before):
            return None
        if is_standard or _BARE.match(line):
            return separator if has_header or (is_standard and follows_gap) else None
        headers = _unix_lines(following).partition("\n\n")[0]
        needed = 3 - follows_gap - bool(_ADDRESS_OR_TIME.search(line))
        return separator if has_header and len(_MAIL_HEADER.findall(headers)) >= needed else None


def _unix_lines(text: str) -> str:
    return _LINE_END.sub("\n", text) if "\r" in text else text


def _encoding_of(head: bytes) -> str:
    """Latin-1 stands for every set in which ASCII is itself."""
    wide = None if head.startswith(b"From ") else wide_encoding_of(head)
    if wide in ("utf-16", "utf-32"):
        return f"{wide}-le" if head.startswith(codecs.BOM_UTF16_LE) else f"{wide}-be"
    return wide or "latin-1"
