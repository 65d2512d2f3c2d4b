"""A message's transmission data, from its headers."""

import re
from datetime import datetime

from connectors.formats.mime.addresses import parse_addresses
from connectors.formats.mime.dates import parse_date
from connectors.formats.mime.entity import Entity
from connectors.formats.mime.words import header_text, unfold
from repository.capture import Person, Transmission
from repository.text import one_line

_IDENTIFIER = re.compile(r"<[^<>\s]+>")


def read_transmission(entity: Entity, charset: str | None, warnings: list[str]) -> Transmission:
    def people(name: str) -> tuple[Person, ...]:
        if (values := entity.headers.get(name)) is None:
            return ()
        return tuple(each for value in values for each in parse_addresses(value, charset, warnings))

    senders = people("from") or people("sender")
    if len(senders) > 1:
        warnings.append(f"The message names several senders: {'; '.join(map(str, senders))}.")
    subject = entity.headers.get("subject")
    for name in ("subject", "date"):
        if len(set(entity.headers.get(name, ()))) > 1:
            warnings.append(f"The message has more than one {name}, and the first is taken.")
    message_id = one_line(unfold(entity.header("message-id")))
    earlier = f"{entity.header('references')} {entity.header('in-reply-to')}"
    earlier = one_line(unfold(earlier.replace("\t", " ")))
    return Transmission(
        subject=header_text(subject[0], charset, warnings) if subject else None,
        message_id=next(iter(_IDENTIFIER.findall(message_id)), message_id) or None,
        sender=next((each for each in senders if each.address), senders[0] if senders else None),
        to=people("to"),
        cc=people("cc"),
        bcc=people("bcc"),
        sent=_sent(entity.header("date"), warnings),
        received=_received(entity),
        references=tuple(dict.fromkeys(_IDENTIFIER.findall(earlier))),
    )


def _sent(raw: str, warnings: list[str]) -> datetime | None:
    if not raw:
        return None
    date = parse_date(unfold(raw))
    if date is None:
        warnings.append(f"The date '{header_text(raw)[:80]}' cannot be read.")
    elif not date.has_zone:
        warnings.append(
            f"The date '{header_text(raw)[:80]}' has no known zone, so is taken as UTC."
        )
    return date.moment if date else None


def _received(entity: Entity) -> datetime | None:
    """The top `Received` header is the last hop's: the server that delivered the message."""
    for raw in entity.headers.get("received", ()):
        if ";" in raw and (date := parse_date(raw.rpartition(";")[2])) and date.has_zone:
            return date.moment
    return None
