"""Listing a folder's changes, and fetching messages."""

import base64
from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from typing import Any

from exchangelib.items import Item
from exchangelib.properties import FolderId, ItemId
from exchangelib.services import GetItem, SyncFolderItems

from connectors.ews.folders import Folder, Tree
from connectors.ews.session import Answer, Session, fields, kind_of
from connectors.ews.transport import Refusal
from connectors.interface import Blob, Entry, Excluded, Failed, Fetched, Found, Mark

_CHANGES_PER_PAGE = 512
ITEMS_PER_REQUEST = 100
_BYTES_PER_REQUEST = 8 << 20
GONE = "ErrorItemNotFound"
# Any other kind is tried, so that nothing is left out merely for being unknown to us.
_NOT_MAIL = {
    "CalendarItem": "a calendar entry",
    "Contact": "a contact",
    "DistributionList": "a contact group",
    "Task": "a task",
}


def item_id(entry: Entry) -> Any:
    """Without a change key, so that it names the item however that has been marked since."""
    return ItemId(id=entry.ref.partition(" ")[2])


def mailbox_of(entry: Entry) -> str:
    return entry.ref.partition(" ")[0]


def changes(
    session: Session, mailbox: str, folder: Folder, key: str, state: str | None
) -> Iterator[Entry | Excluded | Mark]:
    """What has come into a folder since `state`, with a mark for `key` after each page."""
    path, may_start_again = folder.path_for(session.settings.choices), state is not None
    while True:
        [answer] = session.ask(
            mailbox,
            SyncFolderItems,
            folder=FolderId(id=folder.id),
            shape="IdOnly",
            additional_fields=fields(Item, "size", "datetime_received"),
            sync_state=state,
            ignore=None,
            max_changes_returned=_CHANGES_PER_PAGE,
            sync_scope="NormalItems",
        )
        if answer.code == "ErrorInvalidSyncStateData" and may_start_again:
            state, may_start_again = None, False
            continue
        page = answer.required()
        for change in page.iterfind("{*}Changes/*"):
            # An update is listed too, in case it is the first we hear of the item.
            if kind_of(change) in ("Create", "Update"):
                entry = _entry(change[0], mailbox, path)
                if (what := _NOT_MAIL.get(kind_of(change[0]))) is None:
                    yield entry
                elif kind_of(change) == "Create":
                    yield Excluded(entry, f"It is {what}, not mail.")
        earlier, state = state, page.findtext("{*}SyncState") or state
        if state != earlier:
            yield Mark(key, state)
        if page.findtext("{*}IncludesLastItemInRange") == "true":
            return
        if state == earlier:
            raise Refusal("Exchange says that there is more, but does not go on.")


def _entry(item: Any, mailbox: str, path: str) -> Entry:
    identifier, received = item.find("{*}ItemId").get("Id"), _received(item)
    when = f"received {received:%Y-%m-%d %H:%M:%S} UTC, " if received else ""
    return Entry(
        ref=f"{mailbox} {identifier}",
        # The ids in one folder differ only towards their ends.
        place=f"{mailbox}, {path}, {when}id …{identifier[-16:]}",
        size=int(item.findtext("{*}Size") or 0),
        is_message=True,
        folder=path,
        mailbox=mailbox,
    )


def _received(item: Any) -> datetime | None:
    try:
        moment = datetime.fromisoformat(item.findtext("{*}DateTimeReceived") or "")
        return moment.astimezone(UTC) if moment.tzinfo else None
    except (ValueError, OverflowError):
        return None


def get_items(
    session: Session, mailbox: str, entries: Sequence[Entry], *names: str
) -> list[tuple[Entry, Answer]]:
    answers = session.ask(
        mailbox,
        GetItem,
        len(entries),
        items=[item_id(entry) for entry in entries],
        additional_fields=fields(Item, *names),
        shape="IdOnly",
    )
    return list(zip(entries, answers, strict=True))


def messages(
    session: Session, mailbox: str, entries: Sequence[Entry]
) -> Iterator[Fetched | Excluded | Failed]:
    batch: list[Entry] = []
    size = 0
    for entry in entries:
        if batch and (len(batch) == ITEMS_PER_REQUEST or size + entry.size > _BYTES_PER_REQUEST):
            yield from _fetch(session, mailbox, batch)
            batch, size = [], 0
        batch.append(entry)
        size += entry.size
    if batch:
        yield from _fetch(session, mailbox, batch)


def _fetch(
    session: Session, mailbox: str, entries: list[Entry]
) -> Iterator[Fetched | Excluded | Failed]:
    try:
        answers = get_items(session, mailbox, entries, "mime_content", "datetime_received")
        if any(answer.code == GONE for _, answer in answers):
            # A delegate who has lost the right to a mailbox is told the same. This raises if so.
            Tree(session, mailbox).named(session.settings.choices)
    except Refusal as refusal:
        if len(entries) == 1:
            yield Failed(entries[0], str(refusal))
            return
        for entry in entries:
            yield from _fetch(session, mailbox, [entry])
        return
    for entry, answer in answers:
        if answer.code == "ErrorBatchProcessingStopped" and len(entries) > 1:
            yield from _fetch(session, mailbox, [entry])
        else:
            yield _outcome(entry, answer)


def _outcome(entry: Entry, answer: Answer) -> Fetched | Excluded | Failed:
    if answer.code == GONE:
        return Excluded(entry, "It was moved or deleted before it could be captured.")
    if not answer.is_ok:
        return Failed(entry, answer.words)
    item = answer.element.find("{*}Items/*")
    text = "" if item is None else item.findtext("{*}MimeContent") or ""
    try:
        content = base64.b64decode("".join(text.split()), validate=True)
    except ValueError:
        return Failed(entry, "Exchange gave the message in a damaged encoding.")
    if not content:
        return Failed(entry, "Exchange lists the message, but gives no content for it.")
    return Fetched(entry, Found(Blob(content), is_message=True, received=_received(item)))
