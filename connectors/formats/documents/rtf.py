"""Rich Text Format."""

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import UTC, datetime

from connectors.formats.documents.code_pages import codec_of_font, codec_of_page
from connectors.formats.reading import APPLICATION, Material, Reading

_TOKEN = re.compile(
    rb"\\([a-zA-Z]{1,32})(-?\d{1,10})? ?|((?:\\'[0-9a-fA-F]{2}){1,500})|\\(.)|([{}])|([^\\{}]+)",
    re.S,
)
_CHARACTERS = {
    **dict.fromkeys((b"par", b"line", b"sect", b"page", b"row", b"nestrow", b"column"), "\n"),
    **dict.fromkeys((b"tab", b"cell", b"nestcell"), "\t"),
    **dict.fromkeys((b"emspace", b"enspace", b"qmspace"), " "),
    b"emdash": "—",
    b"endash": "–",
    b"bullet": "•",
    b"zwj": "\u200d",
    b"zwnj": "\u200c",
    b"lquote": "‘",
    b"rquote": "’",
    b"ldblquote": "“",
    b"rdblquote": "”",
    b"\n": "\n",
    b"\r": "\n",
    b"~": "\xa0",
    b"_": "-",
}
_PAGES = {b"mac": "mac_roman", b"pc": "cp437", b"pca": "cp850"}
_BODY, _NOTES, _FONTS, _NOWHERE = "body", "notes", "fonts", ""
_ABOUT = {"subject": "Subject", "keywords": "Keywords", "operator": "Last modified by"}
_PLACES = {
    name.encode(): place
    for place, names in {
        _NOWHERE: "colortbl stylesheet pict objdata listtable listoverridetable revtbl"
        " fldinst xe tc txe filetbl nonshppict shprslt nonesttables pntxta pntxtb template",
        _NOTES: "header headerl headerr headerf footer footerl footerr footerf footnote annotation"
        " shptxt dptxbxtext",
        _FONTS: "fonttbl",
        **{
            name: name
            for name in ("info", "sn", "title", "author", "generator", "creatim", *_ABOUT)
        },
    }.items()
    for name in names.split()
}
# Groups that are marked as safe to skip, yet hold text.
_WORTH_ENTERING = {b"shpinst", b"do", b"ud", b"nesttableprops"}
_DATE_PARTS = (b"yr", b"mo", b"dy", b"hr", b"min", b"sec")
_DEEPEST = 10_000
_MOST_BYTES = 64 << 20


@dataclass(slots=True)
class _Group:
    place: str = _BODY
    font: int | None = None
    #: How many characters follow a Unicode one, for programs that cannot read it.
    substitutes: int = 1
    #: The place to return to for the Unicode twin of a passage.
    twin_place: str | None = None


class _Parser:
    def __init__(self, data: bytes) -> None:
        self.created: dict[bytes, int] = {}
        self._texts: dict[str, list[str]] = {}
        self._page = "cp1252"
        self._fonts: dict[int | None, str | None] = {}
        self._default_font: int | None = None
        self._group = _Group()
        self._pending = bytearray()
        self._to_skip = 0
        self._parse(data)
        self._flush()

    def text(self, place: str) -> str:
        joined = "".join(self._texts.get(place, ()))
        # Characters past U+FFFF are written as two escapes.
        return joined.encode("utf-16", "surrogatepass").decode("utf-16", "replace").strip()

    def _parse(self, data: bytes) -> None:
        outer: list[_Group] = []
        position, optional = 0, False
        while token := _TOKEN.search(data, position):
            position = token.end()
            word, number, escaped, symbol, brace, plain = token.groups()
            if plain:
                self._add(plain.translate(None, b"\r\n\0"))
            elif escaped:
                self._add(bytes.fromhex(escaped.replace(b"\\'", b"").decode()))
            elif symbol == b"*":
                optional = True
            elif symbol and symbol in b"\\{}":
                self._add(symbol)
            elif word == b"bin":
                position += max(0, int(number or 0))
            elif not brace:
                self._control(word or symbol, None if number is None else int(number), optional)
                optional = False
            else:
                self._flush()
                self._to_skip, optional = 0, False
                if brace == b"{":
                    if len(outer) > _DEEPEST:
                        return
                    outer.append(self._group)
                    self._group = replace(self._group)
                elif len(outer) > 1:  # Some programs close the document, and then write on.
                    if (left := self._group.place) == _NOTES != outer[-1].place:
                        self._texts.setdefault(left, []).append("\n")
                    self._group = outer.pop()

    def _add(self, data: bytes) -> None:
        skipped = min(self._to_skip, len(data))
        self._to_skip -= skipped
        if self._group.place not in (_NOWHERE, _FONTS):
            self._pending += data[skipped:]

    def _flush(self) -> None:
        if self._pending:
            font = self._default_font if self._group.font is None else self._group.font
            codec = self._fonts.get(font) or self._page
            self._write(self._pending.decode(codec, "replace"))
            self._pending.clear()

    def _write(self, text: str) -> None:
        if self._group.place not in (_NOWHERE, _FONTS):
            self._texts.setdefault(self._group.place, []).append(text)

    def _control(self, word: bytes, number: int | None, optional: bool) -> None:
        self._flush()
        self._to_skip = 0
        group = self._group
        if word in _CHARACTERS and not optional:
            self._write(_CHARACTERS[word])
        elif word == b"upr":
            group.twin_place, group.place = group.place, _NOWHERE
        elif word == b"ud" and group.twin_place is not None:
            group.place, group.twin_place = group.twin_place, None
        elif word == b"sv" and group.place != _NOWHERE:
            # Of a shape's many values, only that of decorative lettering is text.
            is_lettering = self._texts.pop("sn", None) == ["gtextUNICODE"]
            group.place = _NOTES if is_lettering else _NOWHERE
        elif word in _PLACES:
            if group.place != _NOWHERE:
                group.place = _PLACES[word]
        elif optional and word not in _WORTH_ENTERING:
            group.place = _NOWHERE
        elif word == b"plain":
            group.font = None
        elif word in _PAGES:
            self._page = _PAGES[word]
        elif number is not None:
            self._set(word, number)

    def _set(self, word: bytes, number: int) -> None:
        group = self._group
        if word == b"u":
            self._write(chr(number if 0xFFFF < number <= 0x10FFFF else number & 0xFFFF))
            self._to_skip = group.substitutes
        elif word == b"uc":
            group.substitutes = max(0, number)
        elif word == b"f":
            group.font = number
        elif word == b"deff":
            self._default_font = number
        elif word == b"ansicpg":
            # Text is never written as UTF-16, whatever the header says.
            self._page = (number != 1200 and codec_of_page(number)) or self._page
        elif word == b"fcharset":
            # Programs that write UTF-8 leave their fonts marked as Western.
            is_utf8 = self._page == "utf-8" and number == 0
            self._fonts[group.font] = None if is_utf8 else codec_of_font(number)
        elif word == b"cpg" and group.place == _FONTS:
            self._fonts[group.font] = codec_of_page(number)
        elif word in _DATE_PARTS and group.place == "creatim":
            self.created[word] = number


def _shown(parsed: _Parser) -> str:
    return f"{parsed.text(_BODY)}\n{parsed.text(_NOTES)}".strip()


def text_of_rtf(data: bytes) -> str:
    """The body, then headers, footers and notes. It never raises, and its time is linear."""
    return _shown(_Parser(data))


def read(material: Material) -> Reading:
    data = material.blob.head(_MOST_BYTES)
    parsed = _Parser(data)
    reading = Reading(
        text=_shown(parsed),
        title=parsed.text("title"),
        author=parsed.text("author"),
        properties={name: parsed.text(place) for place, name in _ABOUT.items()},
    )
    reading.properties[APPLICATION] = parsed.text("generator").rstrip("; ")
    year, month, day, hour, minute, second = (parsed.created.get(part, 0) for part in _DATE_PARTS)
    with suppress(ValueError, OverflowError):
        reading.dated = datetime(year, month, day, hour, minute, second, tzinfo=UTC)
    if len(data) < material.blob.size:
        reading.warnings.append(f"Only the first {len(data):,} bytes of it can be searched.")
    return reading
