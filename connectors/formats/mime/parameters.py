"""Headers of the form `value; name=parameter`, with the split and encoded values of RFC 2231."""

import re
from dataclasses import dataclass
from urllib.parse import unquote_to_bytes

from connectors.formats.charsets import decode
from connectors.formats.mime.words import decode_words, header_text, note_doubt

_VALUE = re.compile(r'\s*+(?:\([^()]*+\)\s*+)?"?([^\s;,("/]*+)(?:\s*+(/)\s*+([^\s;,("]*+))?')
_PARAMETER = re.compile(
    r'(?<![^\s;,)"])([\w*.-]++)\s*+=[ \t]*+(?:'
    # A quotation mark ends a value only if the value can end there: senders forget to escape.
    r'\s*+"((?:[^"\\]|\\.|"(?=[^\s;,(="][^";=]*+"|[^";=]*+"\s*+(?:;|\Z)))*+)"'
    # An unquoted value runs to the semicolon, spaces and all, or to the next parameter.
    r"|((?:=\?[\w-]++\?[bq]\?[^?\s]*+\?=|[^;\s=]++"
    r"|(?!\n[ \t]*+[\w*-]++=(?!\?)|\s(?:charset|format|boundary|name|filename|size)=)[^;])*+))",
    re.S | re.A | re.I,
)
_SECTION = re.compile(r"([^*]+)(?:\*(\d{1,4}))?(\*)?", re.A)
_TOKEN = re.compile(r"[\w.:+-]+")
_ESCAPE = re.compile(r'\\(["\\])')
_FOLD = re.compile(r"\r?\n")
_SPACE = " \t\r\n"
_LONGEST = 64 << 10


@dataclass(slots=True)
class Field:
    #: In lower case.
    value: str
    #: Raw values, by lower-case name.
    parameters: dict[str, str]

    @property
    def charset(self) -> str | None:
        if not self.parameters:
            return None
        # "=3D" is what a gateway that encodes the headers by mistake makes of "=".
        label = _TOKEN.search(self.raw("charset").decode("latin-1").removeprefix("3D"))
        return label[0][:60] if label else None

    def raw(self, name: str) -> bytes:
        """The bytes of a parameter that is not text for people."""
        if name in self.parameters:
            return _FOLD.sub("", self.parameters[name]).encode("latin-1")
        return self._extended(name)[0]

    def text(
        self, name: str, charset: str | None = None, doubts: list[str] | None = None
    ) -> str | None:
        """A parameter as the sender saw it. Its extended form is preferred to its plain one."""
        data, declared = self._extended(name)
        if not data:
            plain = self.parameters.get(name)
            return (header_text(plain, charset, doubts) or None) if plain else None
        if not declared:
            return header_text(data.decode("latin-1"), charset, doubts) or None
        text, doubt = decode(data, declared)
        note_doubt(doubt, doubts)
        return decode_words(text, doubts) or None

    def _extended(self, name: str) -> tuple[bytes, str | None]:
        """The sections of a parameter joined, and the character set that they declare."""
        sections = {
            int(match[2] or 0): (bool(match[3]), value)
            for key, value in self.parameters.items()
            if "*" in key and (match := _SECTION.fullmatch(key)) and match[1] == name
        }
        pieces, declared = [], None
        for index, (_, (encoded, value)) in enumerate(sorted(sections.items())):
            if index == 0 and encoded and value.count("'") >= 2:
                declared, _, value = value.split("'", 2)
            elif declared and encoded:
                value = value.removeprefix(f"{declared}''")
            raw = _FOLD.sub("", value).encode("latin-1")
            pieces.append(unquote_to_bytes(raw) if encoded else raw)
        return b"".join(pieces), declared


def parse_field(raw: str) -> Field:
    if not raw:
        return Field("", {})
    raw = raw[:_LONGEST]
    parameters: dict[str, str] = {}
    for name, quoted, bare in _PARAMETER.findall(raw) if "=" in raw else ():
        value = _ESCAPE.sub(r"\1", quoted) if quoted else bare.strip(_SPACE).strip('"')
        if value:
            parameters.setdefault(name.lower(), value)
    match = _VALUE.match(raw)
    return Field("".join(match.groups("")).lower() if match else "", parameters)
