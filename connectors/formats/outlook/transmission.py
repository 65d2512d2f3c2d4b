"""Who sent an item, to whom, and when: from its properties, and then from its Internet headers."""

import re
from typing import NamedTuple

from connectors.formats.mime.entity import Entity, parse_entity
from connectors.formats.mime.transmission import read_transmission
from connectors.formats.outlook.mapi import Item, Properties, Tag
from repository.capture import Person, Transmission
from repository.text import one_line

_SMTP = re.compile(r"""(?:smtp:)?[<']?((?:"[^"]+"|[^\s<>@"/][^\s<>@"]*)@[^\s<>@"'/]+)[>']?""", re.I)
_IDENTIFIER = re.compile(r"<[^<>\s]+>")
_HEADER_BLOCK = re.compile(r"^[!-9;-~]+:.*(?:\n.+)*", re.M)
_ONE_OFF = bytes.fromhex("812b1fa4bea310199d6e00dd010f5402")
_UNSENT = 8
_TO, _CC, _BCC = 1, 2, 3


class _Tags(NamedTuple):
    """The properties that describe one party."""

    name: int
    address: int
    smtp: int
    search_key: int
    entry_id: int


_AUTHOR = _Tags(0x0042, 0x0065, 0x5D02, 0x003B, 0x0041)
_SENDER = _Tags(0x0C1A, 0x0C1F, 0x5D01, 0x0C1D, 0x0C19)
_RECEIVER = _Tags(0x0040, 0x0076, 0x5D07, 0x0051, 0x003F)
_RECEIVED_FOR = _Tags(0x0044, 0x0078, 0x5D08, 0x0052, 0x0043)
_RECIPIENT = _Tags(0x3001, 0x3003, 0x39FE, 0x300B, 0x0FFF)
_OTHER_RECIPIENT_ADDRESSES = (0x403E, 0x3A56)
_OTHER_RECIPIENT_NAMES = (0x5FF6, 0x3A20)


class _Party(NamedTuple):
    name: str
    smtp: str
    #: An address of another kind, such as Exchange's `/O=…/CN=…`.
    native: str


def transport_headers(properties: Properties) -> str:
    """Exchange puts a line of its own before the headers, and those of the parts after them."""
    block = _HEADER_BLOCK.search(re.sub(r"\r+\n?", "\n", properties.text(Tag.TRANSPORT_HEADERS)))
    return block[0] if block else ""


def parse_headers(headers: str) -> Entity:
    data = f"{headers}\n\n".encode()
    return parse_entity(data, 0, len(data))


def one_off(entry_id: bytes) -> tuple[str, str]:
    """The name and address that are spelt out in an identifier from outside any address book."""
    if entry_id[4:20] != _ONE_OFF or len(entry_id) < 24:
        return "", ""
    strings = entry_id[24:].decode("utf-16-le" if entry_id[23] & 0x80 else "cp1252", "replace")
    name, _, address, *_ = [*strings.split("\0"), "", ""]
    return name, address


def transmission_of(item: Item, headers: Entity) -> tuple[Transmission, dict[str, str]]:
    """The transmission data, and what else is known of the sender, by names fit to show."""
    properties = item.properties
    said = read_transmission(headers, None, [])
    author, sender = _party(properties, _AUTHOR), _party(properties, _SENDER)
    rows = [(row.get(Tag.RECIPIENT_TYPE, _TO), _party(row, _RECIPIENT)) for row in item.recipients]
    known = [author, sender, _party(properties, _RECEIVER), _party(properties, _RECEIVED_FOR)]
    known += [party for _, party in rows]
    directory = {each.native.lower(): each.smtp for each in known if each.native and each.smtp}

    def resolved(party: _Party) -> _Party:
        return party._replace(smtp=party.smtp or directory.get(party.native.lower(), ""))

    def line(kind: int, in_headers: tuple[Person, ...], shown: Tag) -> tuple[Person, ...]:
        parties = [resolved(party) for each, party in rows if _kind(each) == kind and any(party)]
        if parties or in_headers:
            return _matched(parties, in_headers) or in_headers
        names = filter(None, map(one_line, properties.text(shown).split(";")))
        return tuple(_person(_Party(name, _smtp(name), "")) for name in names)

    author, sender, facts = resolved(author if any(author) else sender), resolved(sender), {}
    if author.name == sender.name and not author.smtp:
        author = author._replace(smtp=sender.smtp)
    if (
        sender.name
        and author.name != sender.name
        and (author.smtp != sender.smtp or not author.smtp)
    ):
        facts["Sent by"] = str(_person(sender))
    if said.sender:
        name, address = said.sender.name or "", said.sender.address or ""
        author = _Party(author.name or name, author.smtp or address, author.native)
    if author.native and not author.smtp:
        facts["Sender's internal address"] = author.native
    earlier = _IDENTIFIER.findall(
        properties.text(Tag.REFERENCES) + properties.text(Tag.IN_REPLY_TO)
    )
    is_draft = properties.number(Tag.MESSAGE_FLAGS) & _UNSENT
    subject = _subject(properties) or said.subject or properties.text(Tag.DISPLAY_NAME)
    return Transmission(
        subject=one_line(subject) or None,
        message_id=one_line(properties.text(Tag.MESSAGE_ID)) or said.message_id,
        sender=_person(author) if any(author) else None,
        to=line(_TO, said.to, Tag.DISPLAY_TO),
        cc=line(_CC, said.cc, Tag.DISPLAY_CC),
        bcc=line(_BCC, said.bcc, Tag.DISPLAY_BCC),
        sent=properties.time(Tag.SUBMIT_TIME) or said.sent,
        received=(None if is_draft else properties.time(Tag.DELIVERY_TIME)) or said.received,
        references=tuple(dict.fromkeys((*map(one_line, earlier), *said.references))),
    ), facts


def _kind(recipient_type: object) -> int:
    """The high bits are flags, about sending again."""
    return recipient_type & 0xF if isinstance(recipient_type, int) else _TO


def _subject(properties: Properties) -> str:
    subject = properties.text(Tag.SUBJECT)
    if subject.startswith("\x01"):  # In a PST: a marker, then the length of the prefix.
        subject = subject[2:]
    return subject or properties.text(Tag.SUBJECT_PREFIX) + properties.text(Tag.NORMALIZED_SUBJECT)


def _smtp(text: str) -> str:
    return found[1] if (found := _SMTP.fullmatch(one_line(text))) else ""


def _party(properties: Properties, tags: _Tags) -> _Party:
    spelt_name, spelt_address = one_off(properties.binary(tags.entry_id))
    name, native = properties.text(tags.name), one_line(properties.text(tags.address))
    if name == native == "Unknown":  # What Outlook writes when a profile has no account.
        return _Party("", "", "")
    # An SMTP address in the main property is the one that was used; the other can be an alias.
    places = [native, properties.text(tags.smtp), spelt_address]
    if tags is _RECIPIENT:
        name = name or properties.text(*_OTHER_RECIPIENT_NAMES)
        places += map(properties.text, _OTHER_RECIPIENT_ADDRESSES)
    key = properties.binary(tags.search_key).decode("latin-1").lower()
    places += [key if key.startswith("smtp:") else "", "" if native else name]
    name = one_line(name or spelt_name)
    if len(name) > 1 and name[0] == name[-1] and name[0] in "'\"":
        name = name[1:-1]
    return _Party(name, next(filter(None, map(_smtp, places)), ""), native)


def _person(party: _Party) -> Person:
    if not party.smtp:
        return Person(party.name or party.native, None)
    is_named = party.name and party.name.lower() != party.smtp.lower()
    return Person(party.name if is_named else None, party.smtp)


def _matched(parties: list[_Party], in_headers: tuple[Person, ...]) -> tuple[Person, ...]:
    """Recipients, with the addresses that only the headers have. A name must fit just one."""
    by_name: dict[str, set[str]] = {}
    for person in in_headers:
        if person.address:
            by_name.setdefault((person.name or person.address).casefold(), set()).add(
                person.address
            )
    people = []
    for party in parties:
        addresses = by_name.get(party.name.casefold(), set())
        only = min(addresses) if len(addresses) == 1 else ""
        people.append(_person(party._replace(smtp=party.smtp or only)))
    return tuple(people)
