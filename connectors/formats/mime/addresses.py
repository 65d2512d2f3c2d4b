"""Lists of senders and recipients, keeping each display name with its address."""

import re
from dataclasses import dataclass, field

from connectors.formats.mime.words import ENCODED_WORD, decode_words, unfold
from repository.capture import Person
from repository.text import one_line

_ADDRESS = r"[\w.+%=#!$&'*/^`{|}~-]++@[\w.-]++"
_USUAL = re.compile(rf'(?:"([^"\\=]*+)"\s*+|([\w .\'-]*+))<({_ADDRESS})>|({_ADDRESS})')
_TOKEN = re.compile(
    rf"(?P<word>{ENCODED_WORD.pattern})"
    r'|"(?P<quoted>(?:[^"\\]|\\.)*+)"'
    r"|<(?P<angle>[^<>]*+)>"
    r"|\((?P<comment>(?:[^()\\]|\\.|\([^()]*+\))*+)\)"
    r"|(?P<separator>[,;:])"
    r'|(?P<plain>\[[^\[\]]*+\]|[^"<(,;:=\[]++|.)',
    re.S,
)
_ESCAPE = re.compile(r"\\(.)")
_SPACED_PUNCTUATION = re.compile(r" ?([.@]) ?")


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


def parse_addresses(raw: str, charset: str | None = None) -> list[Person]:
    """Groups give their members. A name with no address is kept, as Exchange writes those."""
    value = unfold(raw, charset)
    if usual := _USUAL.fullmatch(value):
        return [Person(_name(usual[1] or usual[2] or ""), usual[3] or usual[4])]
    people: list[Person] = []
    surname: str | None = None
    for mailbox in _mailboxes(value):
        found = _people(mailbox)
        first = found[0] if found else None
        # `Ruiz, Ana <ana@example.test>`, with its quotation marks forgotten.
        if surname and first and first.name and mailbox.angles and " " not in surname:
            found[0] = Person(f"{surname}, {first.name}", first.address)
            people.pop()
        people += found
        surname = first.name if first and not first.address else None
    return people


def _mailboxes(value: str) -> list[_Mailbox]:
    mailboxes = [_Mailbox()]
    for token in _TOKEN.finditer(value):
        current = mailboxes[-1]
        if token["separator"] == ":" and not current.angles and "@" not in current.phrase:
            mailboxes[-1] = _Mailbox()  # What went before was the name of a group.
        elif token["separator"]:
            mailboxes.append(_Mailbox())
        elif token["angle"] is not None:
            current.angles.append(token["angle"])
        elif token["comment"] is not None:
            current.comments.append(token["comment"])
            if not current.angles:
                current.shown.append(token[0])
        else:
            quoted = token["quoted"]
            current.shown.append(token[0] if quoted is None else _ESCAPE.sub(r"\1", quoted))
            current.literal.append(token[0])
    return mailboxes


def _people(mailbox: _Mailbox) -> list[Person]:
    comment = _name(" ".join(mailbox.comments))
    if mailbox.angles:
        name = _name("".join(mailbox.shown)) or comment
        addresses = [address for address in map(_address, mailbox.angles) if address]
        if not addresses:
            return [Person(name, None)] if name else []
        return [Person(name, addresses[0]), *(Person(None, other) for other in addresses[1:])]
    phrase = mailbox.phrase
    if "@" not in ENCODED_WORD.sub("", phrase):
        name = _name("".join(mailbox.shown)) if phrase else None
        # Some programs encode the address along with the name.
        if name and (usual := _USUAL.fullmatch(name)):
            return [Person(_name(usual[1] or usual[2] or ""), usual[3] or usual[4])]
        return [Person(name, None)] if name else []
    if re.fullmatch(r'"[^"]*"@\S+', phrase):
        return [Person(comment, one_line(phrase))]
    words = re.sub(r" ?@ ?", "@", phrase).replace(" . ", ".").split()
    name = _name(" ".join(word for word in words if "@" not in word).strip('"')) or comment
    return [Person(name, one_line(word.strip("\"'<>"))) for word in words if "@" in word]


def _name(text: str) -> str | None:
    name = " ".join(decode_words(text).split())
    if len(name) > 1 and name[0] == name[-1] and name[0] in "'\"":
        name = name[1:-1].strip()
    return name or None


def _address(text: str) -> str:
    text = " ".join(re.sub(r"\([^()]*\)", "", text).split())
    without_route = re.sub(r"^(?:@[^:]*|mailto|smtp):", "", text, flags=re.I)
    return decode_words(_SPACED_PUNCTUATION.sub(r"\1", without_route))
