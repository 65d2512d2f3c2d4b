"""Calendar files and contact cards: iCalendar, vCalendar and vCard."""

import quopri
import re
from contextlib import suppress
from datetime import UTC, datetime

from connectors.formats.charsets import decode
from connectors.formats.documents import plain
from connectors.formats.reading import APPLICATION, FORMAT_VERSION, Material, Reading

# Lines are folded by bytes, and so sometimes in the middle of a character.
_FOLD_IN_BYTES = re.compile(rb"(?<!=)(?<!=\r)\r?\n[ \t]")
_LINE = re.compile(r'(?:[\w-]++\.)?([\w-]++)((?:;(?:"[^"]*+"|[^":])*+)?):(.*)', re.S)
_PERSON = re.compile(r';CN=(?:"([^"]*)"|([^;]*))', re.I)
_CHARSET = re.compile(r";CHARSET=([\w-]+)", re.I)
_ESCAPE = re.compile(r"\\(.)|;")
_NOT_FOR_PEOPLE = re.compile(
    r"BEGIN|END|VERSION|PRODID|UID|DTSTAMP|SEQUENCE|CALSCALE|TRANSP|CLASS|PRIORITY|REV|TZ.*"
    r"|X-(?:MS|MICROSOFT|ALT)-.*"
)
_IN_PARTS = {"N", "ADR", "ORG"}


def read(material: Material) -> Reading:
    reading = plain.decoded(material, prepared=lambda data: _FOLD_IN_BYTES.sub(b"", data))
    first: dict[str, str] = {}
    shown, in_zone = [], False
    for line in _lines(reading.text):
        if not (match := _LINE.match(line)):
            shown.append(line)
            continue
        name, parameters = match[1].upper(), match[2]
        value = _value(name, parameters, match[3])
        if value.upper() == "VTIMEZONE":
            in_zone = name == "BEGIN"
        if in_zone or re.search(r"(?i)ENCODING=B|;BASE64", parameters) or value[:5] == "data:":
            continue
        person = "".join(named.groups("")) if (named := _PERSON.search(parameters)) else ""
        first.setdefault(name, person or value)
        if not _NOT_FOR_PEOPLE.fullmatch(name):
            shown.append(f"{person} {value}".strip())
    reading.text = "\n".join(filter(None, shown))
    reading.title, reading.author = first.get("SUMMARY") or first.get("FN"), first.get("ORGANIZER")
    with suppress(KeyError, ValueError):
        made = first.get("CREATED") or first["DTSTAMP"]
        reading.dated = datetime.strptime(made, "%Y%m%dT%H%M%SZ").replace(tzinfo=UTC)
    reading.properties[APPLICATION] = first.get("PRODID", "")
    reading.properties[FORMAT_VERSION] = first.get("VERSION", "")
    return reading


def _lines(text: str) -> list[str]:
    """A quoted-printable value runs on after a line that ends with an equals sign."""
    lines: list[list[str]] = []
    runs_on = False
    for line in text.strip().split("\n"):
        if runs_on:
            lines[-1][-1] = lines[-1][-1][:-1]
            lines[-1].append(line)
        elif line[:1] in (" ", "\t"):
            lines[-1].append(line[1:])
        else:
            lines.append([line])
        runs_on = line.endswith("=") and "QUOTED-PRINTABLE" in lines[-1][0][:200].upper()
    return ["".join(pieces) for pieces in lines]


def _value(name: str, parameters: str, value: str) -> str:
    if "QUOTED-PRINTABLE" in parameters.upper() and value.isascii():
        charset = _CHARSET.search(parameters)
        value = decode(quopri.decodestring(value.encode()), charset[1] if charset else None).text

    def unescaped(match: re.Match[str]) -> str:
        if match[1] is None:
            return " " if name in _IN_PARTS else ";"
        return "\n" if match[1] in "nN" else match[1] if match[1] in "\\,;:" else match[0]

    return re.sub(r"(?i)^mailto:", "", _ESCAPE.sub(unescaped, value)).strip()
