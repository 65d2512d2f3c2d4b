"""Exports items as an mbox. Each is in it, or is counted as left out with the reason."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from email.header import Header
from email.message import Message
from email.mime.multipart import MIMEMultipart
from email.mime.text import MIMEText
from email.utils import format_datetime
from enum import StrEnum
from typing import IO, Any

from connectors.formats import Limits, mbox, media_types
from connectors.formats.isolation import ReaderFailed, call_in_isolation
from connectors.formats.reading import Material
from connectors.mailing.composing import attachment_of, facts_of
from repository.errors import Conflict, Damaged, TooLarge
from repository.records.item import Item
from repository.storage.blob import Blob
from repository.storage.files import disk_errors
from repository.text import one_line
from repository.work import Actor, Event, Store, Work

#: Takes where the last page ended, and gives the next one and where that ends.
Pages = Callable[[Work, Any], tuple[Sequence[Item], Any]]

_OUTLOOK = (media_types.MSG, media_types.TNEF)
#: Base64 makes a file this much larger, with its line ends.
_GROWTH = 1.4


class Fate(StrEnum):
    ORIGINAL = "original"
    CONVERTED = "converted"
    ATTACHED = "attached"
    #: It is not mail, and only mail was asked for.
    EXCLUDED = "excluded"
    #: A notice stands in its place.
    FAILED = "failed"


@dataclass(frozen=True, slots=True)
class Exported:
    item: Item
    fate: Fate
    #: Why it is not there as it was captured.
    reason: str = ""


def export_mbox(
    store: Store,
    actor: Actor,
    pages: Pages,
    file: IO[bytes],
    limits: Limits,
    *,
    mail_only: bool = False,
    report: Callable[[Exported], None] = lambda exported: None,
) -> dict[str, int]:
    """Returns how many met each fate. When it does, the trail has an event for each one given."""
    counts, after = dict.fromkeys(Fate, 0), None
    while True:
        with store.read(actor) as work:
            items, after = pages(work, after)
            for item in items:
                exported = _export(work, item, file, limits, mail_only)
                counts[exported.fate] += 1
                report(exported)
        if after is None:
            break
    if counts[Fate.EXCLUDED] == (seen := sum(counts.values())):
        raise Conflict(f"There is {'no mail' if seen else 'nothing'} there to export.")
    return {"seen": seen} | {fate.value: count for fate, count in counts.items()}


def _export(work: Work, item: Item, file: IO[bytes], limits: Limits, mail_only: bool) -> Exported:
    if mail_only and item.media_type not in (media_types.MESSAGE, *_OUTLOOK):
        return Exported(item, Fate.EXCLUDED, "It is not mail.")
    try:
        data, exported = _as_message(work, item, limits)
    except (Damaged, TooLarge) as error:
        exported = Exported(item, Fate.FAILED, str(error))
        data = _cover(item, f"Not exported: {item.title}", exported.reason)
    else:
        form = exported.fate.value
        work.record(Event.ITEM_EXPORTED, item, format="mbox", form=form, sha256=item.digest)
    with disk_errors("write the mbox"):
        file.writelines(mbox.entry_for(data, item.dated or item.acquired))
    return exported


def _as_message(work: Work, item: Item, limits: Limits) -> tuple[bytes, Exported]:
    if item.is_marker:
        reason = "It is a marker, so a message describes it."
        return _cover(item, item.title, reason), Exported(item, Fate.CONVERTED, reason)
    is_mime = item.media_type == media_types.MESSAGE
    if not is_mime and item.size * _GROWTH > limits.message_bytes:
        raise TooLarge(f"With {item.size:,} bytes it is too large for a message. Download it.")
    content = b"".join(work.stream_content(item.sha256))
    if is_mime:
        return content, Exported(item, Fate.ORIGINAL)
    reason = "It is not mail, so it is attached to a message."
    if item.media_type in _OUTLOOK:
        try:
            converted = call_in_isolation(
                "connectors.formats.outlook.derived",
                "as_mime",
                Material(Blob(content), limits),
                item.media_type,
                seconds=limits.extraction_seconds,
            )
            return converted, Exported(item, Fate.CONVERTED, "It is an Outlook item.")
        except ReaderFailed as error:
            reason = f"It is attached to a message, since it could not be converted: {error}."
    return _cover(item, item.title, reason, content), Exported(item, Fate.ATTACHED, reason)


def _cover(item: Item, subject: str, note: str, content: bytes | None = None) -> bytes:
    """The same item gives the same bytes, so that importing two exports makes no second copy."""
    facts = (one_line(f"{name}: {value}") for name, value in facts_of(item) if value)
    message: Message = MIMEText("\n".join((item.title, note, "", *facts, "")), "plain", "utf-8")
    if content is not None:
        parts = [message, attachment_of(item, content)]
        message = MIMEMultipart(boundary=f"=_{item.sha256[:40]}", _subparts=parts)
    message["From"] = "Capture Gateway <export@capture-gateway.invalid>"
    message["Subject"] = Header(one_line(subject), "utf-8").encode()
    message["Date"] = format_datetime(item.dated or item.acquired)
    message["X-Capture-Gateway-Derived"] = "Made for an export"
    return message.as_bytes()
