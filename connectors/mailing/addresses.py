"""Reads the addresses that people type or paste, and guesses at none."""

import re
from collections.abc import Iterable
from contextlib import suppress

from repository.errors import Invalid
from repository.text import one_line

MOST_RECIPIENTS = 100

_ATOM = r"[A-Za-z0-9!#$%&'*+/=?^_`{|}~-]+"
_LABEL = r"[A-Za-z0-9](?:[A-Za-z0-9-]*[A-Za-z0-9])?"
_ADDRESS = re.compile(rf"{_ATOM}(?:\.{_ATOM})*@{_LABEL}(?:\.{_LABEL})*")
# Outlook writes "Ruiz, Ana <ana@example.org>; …", with a bare comma in the name.
_NEXT = re.compile(r'(?:(?:"[^"]*"|[^"<>@;\r\n])*<(?P<named>[^<>]*)>|(?P<bare>[^\s,;]+))[\s,;]*')
_LONGEST_LIST = 20_000


def checked_address(text: str) -> str:
    """In ASCII, and safe as it is in a header and in an SMTP command."""
    local, at, domain = text.strip().rpartition("@")
    with suppress(UnicodeError):
        # The standard library's IDNA would turn straße.example into another domain.
        if domain.isascii() or not set(domain) & set("ßẞς\u200c\u200d"):
            address = f"{local}{at}{domain.encode('idna').decode().lower()}"
            if len(address) <= 254 and _ADDRESS.fullmatch(address) and "=?" not in address:
                return address
    raise Invalid(f"'{one_line(text)[:80]}' is not a mail address such as ana@example.org.")


def addresses_in(texts: Iterable[str]) -> list[str]:
    """Each once, in order. Names are dropped, so that the trail and the message agree."""
    text = ";".join(texts).strip(",; \t\r\n")
    if len(text) > _LONGEST_LIST:
        raise Invalid(f"A message can go to {MOST_RECIPIENTS} addresses at most.")
    found: dict[str, str] = {}
    for match in _NEXT.finditer(text):
        address = checked_address(match["bare"] or match["named"])
        found.setdefault(address.lower(), address)
    if len(found) > MOST_RECIPIENTS:
        raise Invalid(f"A message can go to {MOST_RECIPIENTS} addresses at most.")
    return list(found.values())
