"""Text with commas, semicolons, tabs or bars between its cells, in any character set."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from connectors.formats.charsets import codec_for, decode, guess_codec, wide_encoding_of
from connectors.sheets.guarding import is_guarded
from connectors.sheets.model import EMPTY, Cell, IsHeader, Row
from repository.errors import Invalid
from repository.text import one_line

_DELIMITERS = ",;\t|"
#: For a table of one column, in which none of those divides anything.
_NO_DELIMITER = "\x1f"
_ROWS_SEARCHED = 200
_SAYS_ITS_DELIMITER = re.compile(r'"?sep=(.)"?[ ,;\t]*\r?\n?', re.IGNORECASE)
_PLAINLY_WESTERN = re.compile(
    r"(?:[\x00-\x7f\xa0£€§°«»–—‘’“”]|(?<![À-ÿ]{2})[À-ÏÑ-ÖØ-Üß-ïñ-öø-üœ])*+"
)
_ADVICE = "Save the file as CSV UTF-8, or say which character set it has."


def text_of(data: bytes, encoding: str | None, notes: list[str]) -> str:
    """A code page is assumed only where the text is plainly Western. Any other must be named."""
    codec = codec_for(encoding) if encoding else None
    if encoding and codec is None:
        raise Invalid(f"There is no character set called '{one_line(encoding)[:40]}'.")
    if wide_encoding_of(data):
        text = decode(data).text
    else:
        data = data.removeprefix(b"\xef\xbb\xbf")
        try:
            text = data.decode()
        except UnicodeError as error:
            text = data.decode(codec, "replace") if codec else _western(data, error, notes)
    if bad := re.search("[\x00\ufffd]", text):
        row = text.count("\n", 0, bad.start()) + 1
        raise Invalid(f"Row {row} has a character that cannot be read. {_ADVICE}")
    return text.lstrip("\ufeff").rstrip("\x1a")


def _western(data: bytes, error: UnicodeError, notes: list[str]) -> str:
    guess = guess_codec(data)
    text = data.decode(guess, "replace")
    is_mixed = not data.decode("utf-8", "ignore").isascii()
    if (
        text == data.decode("cp1252", "replace")
        and _PLAINLY_WESTERN.fullmatch(text)
        and not is_mixed
    ):
        notes.append("The file names no character set, and was read as Western (windows-1252).")
        return text
    row = data.count(b"\n", 0, getattr(error, "start", 0))
    shown = one_line(text.split("\n")[row])[:60]
    reading = "It says" if guess == "utf-8" else f"Read as {guess}, it says"
    raise Invalid(f"Row {row + 1} is not UTF-8. {reading} '{shown}'. {_ADVICE}")


def rows_of(text: str, is_header: IsHeader) -> Iterator[Row]:
    """The delimiter is the one that gives a header, and the widest such."""
    if said := _SAYS_ITS_DELIMITER.match(text):
        return _rows(text[said.end() :], said[1])
    widths = {each: _header_width(text, each, is_header) for each in _NO_DELIMITER + _DELIMITERS}
    return _rows(text, max(widths, key=widths.__getitem__))


def _header_width(text: str, delimiter: str, is_header: IsHeader) -> int:
    with suppress(Invalid):
        for row in islice(_rows(text[:1_000_000], delimiter, strict=False), _ROWS_SEARCHED):
            if is_header(row.texts):
                return len(row.cells)
    return 0


def _rows(text: str, delimiter: str, strict: bool = True) -> Iterator[Row]:
    lines, number = io.StringIO(text, newline=None), 0
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=strict)
    try:
        for number, texts in enumerate(reader, 1):
            yield Row(number, [_cell(each) if each else EMPTY for each in texts])
    except csv.Error as error:
        raise Invalid(
            f"Row {number + 1} has a quotation mark that is not closed, or text right after one."
        ) from error


def _cell(text: str) -> Cell:
    text = text.strip()
    if is_guarded(text):
        return Cell(text[1:].strip(), True)
    if formula := text.startswith("=") and re.fullmatch(r'="([^"]*)"', text):
        return Cell(formula[1].strip(), True)
    return Cell(text)
