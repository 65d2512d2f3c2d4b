"""Headers of the form `value; name=parameter`, with the split and encoded values of RFC 2231."""

import re
from dataclasses import dataclass
from urllib.parse import unquote_to_bytes

from connectors.formats.charsets import decode
from connectors.formats.mime.words import decode_words, header_text

_VALUE = re.compile(r'\s*"?([^\s;("]*)')
# An unquoted value runs to the semicolon, spaces and all, or to a parameter on the next line.
_PARAMETER = re.compile(
    r'(?<![^\s;])([\w*.-]++)\s*+=[ \t]*+(?:\s*+"((?:[^"\\]|\\.)*+)"|((?:(?!\n\s*[\w*-]+=)[^;])*+))',
    re.S | re.A,
)
_SECTION = re.compile(r"([^*]+)(?:\*(\d{1,4}))?(\*)?", re.A)
_ESCAPE = re.compile(r'\\(["\\])')
_SPACE = " \t\r\n"


@dataclass(frozen=True, slots=True)
class Field:
    #: In lower case.
    value: str
    #: Raw values, by lower-case name.
    parameters: dict[str, str]

    def text(self, name: str, charset: str | None = None) -> str | None:
        """A parameter as the sender saw it. Its extended form is preferred to its plain one."""
        sections = sorted(
            (int(match[2] or 0), bool(match[3]), value)
            for key, value in self.parameters.items()
            if key != name and (match := _SECTION.fullmatch(key)) and match[1] == name
        )
        if not sections:
            return header_text(self.parameters.get(name, ""), charset) or None
        data = b""
        for index, (_, encoded, value) in enumerate(sections):
            if index == 0 and encoded and value.count("'") >= 2:
                declared, _, value = value.split("'", 2)
                charset = declared or charset
            raw = value.encode("latin-1")
            data += unquote_to_bytes(raw) if encoded else raw
        return decode_words(decode(data, charset).text) or None


def parse_field(raw: str) -> Field:
    match = _VALUE.match(raw)
    parameters: dict[str, str] = {}
    for name, quoted, bare in _PARAMETER.findall(raw):
        value = _ESCAPE.sub(r"\1", quoted) if quoted else bare.strip(_SPACE).strip('"')
        parameters.setdefault(name.lower(), value)
    return Field(match[1].lower() if match else "", parameters)
