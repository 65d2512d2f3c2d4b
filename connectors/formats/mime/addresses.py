"""Lists of senders and recipients, keeping each display name with its address."""

import re
from dataclasses import dataclass, field

from connectors.formats.mime.words import ENCODED_WORD, decode_words, unfold
from repository.capture import Person
from repository.text import one_line

_ADDRESS = r"[\w.+%=#!$&'*/^`{|}~-]++@[\w.-]++"
_USUAL = re.compile(rf'(?:"([^"\\=]*+)"\s*+|([\w .\'-]*+))<({_ADDRESS})>|(?!\')({_ADDRESS})')
_NAME_AND_ADDRESS = re.compile(rf"([^<>]*+)<({_ADDRESS})>|({_ADDRESS})")
# Lengths are bounded, so that a mark that is never closed costs little each time that it is met.
_COMMENT = r"\((?:[^()\\]|\\.|\((?:[^()\\]|\\.|\([^()]{0,200}+\)){0,200}+\)){0,200}+\)"
_TOKEN = re.compile(
    rf"(?P<word>{ENCODED_WORD.pattern})"
    r'|"(?P<quoted>(?:[^"\\]|\\.){0,1000}+)"'
    r'|<{1,2}+(?P<angle>"[^"]{0,200}+"@[^<>]*+(?=>)|[^<>]*+(?=>)|[^<>,;\s]++(?=[,;\s]|\Z))>{0,2}'
    rf"|(?P<comment>{_COMMENT})"
    r"|(?P<separator>[,;:])"
    r'|(?P<plain>\[[^\[\]]*+\]|[^"<(,;:=\[\\]++|\\?.)',
    re.S,
)
_COMMENTS = re.compile(_COMMENT)
_ESCAPE = re.compile(r"\\(.)")
_SPACED_PUNCTUATION = re.compile(r" ?([.@]) ?")
_ROUTE = re.compile(r"^(?:@[^:]*+|mailto|smtp):", re.I)
_BETWEEN_ADDRESSES = re.compile(r"(?<=\w)[,;] *+(?=[\w.+-]++@[\w.-]++(?:[,;]|\Z))")
# An account on the sending machine, such as root or MAILER-DAEMON. "Ana" is a name.
_LOCAL_USER = re.compile(r"(?!undisclosed)[a-z][a-z0-9._-]*+|(?i:mailer-daemon|postmaster)")
_QUOTED_ADDRESS = re.compile(r'"(?:[^"\\]|\\.)*+"@\S++')


@dataclass(slots=True)
class _Mailbox:
    """The tokens between two commas."""

    #: As a display name would show them, and as an address would.
    shown: list[str] = field(default_factory=list)
    literal: list[str] = field(default_factory=list)
    comments: list[str] = field(default_factory=list)
    angles: list[str] = field(default_factory=list)

    @property
    def phrase(self) -> str:
        return " ".join("".join(self.literal).split())


def parse_addresses(
    raw: str, charset: str | None = None, doubts: list[str] | None = None
) -> list[Person]:
    """Groups give their members. A name with no address is kept, as Exchange writes those."""
    value = unfold(raw, charset, doubts)
    if usual := _USUAL.fullmatch(value):
        return [Person(_name(usual[1] or usual[2] or "", doubts), usual[3] or usual[4])]
    if '"' not in value and all(listed := [_USUAL.fullmatch(x.strip()) for x in value.split(",")]):
        return [Person(_name(m[2] or "", doubts), m[3] or m[4]) for m in listed if m]
    people: list[Person] = []
    surname: str | None = None
    for mailbox in _mailboxes(value):
        found = _people(mailbox, doubts)
        first = found[0] if found else None
        # `Ruiz, Ana <ana@example.test>`, with its quotation marks forgotten.
        if surname and first and first.name and first.address and mailbox.angles:
            found[0] = Person(f"{surname}, {first.name}", first.address)
            people.pop()
        people += found
        is_one_word = first and not first.address and " " not in (first.name or "")
        surname = first.name if first and is_one_word else None
    return people


def _mailboxes(value: str) -> list[_Mailbox]:
    mailboxes = [_Mailbox()]
    # Before a single address in brackets, a colon is part of a name.
    has_groups = ";" in value or "," in value or "<" not in value
    for token in _TOKEN.finditer(value):
        current, separator = mailboxes[-1], token["separator"]
        if separator == ":" and not current.angles and has_groups:
            mailboxes.append(_Mailbox())
            if "@" not in current.phrase:
                del mailboxes[-2]  # What went before was the name of a group.
        elif separator and (separator != ":" or current.angles):
            mailboxes.append(_Mailbox())
        elif token["angle"] is not None:
            if current.angles and "@" in current.angles[-1] and current.phrase:
                # `Ana <a@x> Ben <b@x>`: the words after one address are the name of the next.
                mailboxes.append(_Mailbox(shown=[current.phrase]))
                current.literal.clear()
                current = mailboxes[-1]
            elif current.angles and "@" not in current.angles[-1]:
                current.shown.append(f"<{current.angles.pop()}>{current.phrase}")
            current.angles.append(token["angle"])
            current.literal.clear()
        elif token["comment"] is not None:
            current.comments.append(_ESCAPE.sub(r"\1", token[0][1:-1]))
            if not current.angles:
                current.shown.append(" ")
        else:
            quoted = token["quoted"]
            current.literal.append(token[0])
            if not current.angles:
                current.shown.append(token[0] if quoted is None else _ESCAPE.sub(r"\1", quoted))
    return mailboxes


def _people(mailbox: _Mailbox, doubts: list[str] | None) -> list[Person]:
    comment = _name(" ".join(mailbox.comments), doubts) if mailbox.comments else None
    phrase = mailbox.phrase
    if mailbox.angles:
        name = _name("".join(mailbox.shown), doubts) or _name(phrase, doubts) or comment
        listed = (each for angle in mailbox.angles for each in _BETWEEN_ADDRESSES.split(angle))
        addresses = [address for address in map(_address, listed) if address]
        if not addresses:
            return [Person(name, None)] if name else []
        return [Person(name, addresses[0]), *(Person(None, other) for other in addresses[1:])]
    if _QUOTED_ADDRESS.fullmatch(phrase) or _LOCAL_USER.fullmatch(phrase):
        return [Person(comment, one_line(phrase))]
    if "@" not in ENCODED_WORD.sub("", phrase):
        name = _name("".join(mailbox.shown), doubts) if phrase else None
        # Some programs encode the address along with the name.
        if name and (both := _NAME_AND_ADDRESS.fullmatch(name)):
            return [Person(_name(both[1] or "", doubts), both[2] or both[3])]
        return [Person(name, None)] if name else []
    words = re.sub(r" ?@ ?", "@", phrase).replace(" . ", ".").split()
    name = _name(" ".join(word for word in words if "@" not in word).strip('"'), doubts) or comment
    people = []
    for word in words:
        if "@" in word:
            marks = "\"'<>[]" if word.startswith("[") else "\"'<>"
            people.append(Person(name, _address(word.strip(marks))))
            name = None
    return people


def _name(text: str, doubts: list[str] | None) -> str | None:
    if not text:
        return None
    name = " ".join(decode_words(text, doubts).split())
    if len(name) > 1 and name[0] == name[-1] and name[0] in "'\"" and name[0] not in name[1:-1]:
        name = name[1:-1].strip()
    elif name.count('"') == 1:
        name = name.strip('" ')
    return name or None


def _address(text: str) -> str:
    text = _ROUTE.sub("", " ".join(_COMMENTS.sub("", text).split()))
    if len(text) > 2 and text[0] == text[-1] and text[0] in "'\"" and "@" in text:
        text = text[1:-1]
    return decode_words(text if text.startswith('"') else _SPACED_PUNCTUATION.sub(r"\1", text))
