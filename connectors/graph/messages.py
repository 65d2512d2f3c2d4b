"""What Graph knows of a message, and its MIME."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from urllib.parse import quote

from connectors.graph.mailbox import Mailbox, segment
from connectors.graph.session import GraphError, Json
from connectors.interface import Blob, Entry, Excluded, Failed, Fetched, Found
from repository.text import one_line

# A message has no size property. This is MAPI's, which a delta query cannot be relied on to give.
_SIZE = quote("singleValueExtendedProperties($filter=id eq 'Integer 0x0E08')", safe="($=)")
_DETAILS = f"$select=receivedDateTime,isDraft&$expand={_SIZE}"

DRAFT = "It is an unsent draft. It is captured if it is sent and then reaches a watched folder."
_GONE = "It was deleted, or moved out of the mailbox, before it could be captured."


@dataclass(frozen=True, slots=True)
class Details:
    size: int = 0
    received: datetime | None = None
    is_draft: bool = False

    @classmethod
    def of(cls, message: Json) -> "Details":
        size, received = 0, None
        with suppress(LookupError, TypeError, ValueError):
            size = max(0, int(message["singleValueExtendedProperties"][0]["value"]))
        with suppress(LookupError, TypeError, ValueError, OverflowError):
            moment = datetime.fromisoformat(message["receivedDateTime"])
            # Graph writes a time that it lacks as the year 1.
            received = moment.astimezone(UTC) if moment.tzinfo and moment.year > 1 else None
        return cls(size, received, message.get("isDraft") is True)


def ref_of(address: str, message_id: str) -> str:
    """Ids are unique only within a mailbox. An address holds no slash."""
    return f"{address}/{message_id}"


def address_of(entry: Entry) -> str:
    return entry.ref.partition("/")[0]


def path_of(ref: str) -> str:
    return f"/messages/{segment(ref.partition('/')[2])}"


def place_of(address: str, folder: str, message_id: str) -> str:
    # The ids in a mailbox differ only towards their ends.
    return f"{address}, {folder}, message …{one_line(message_id)[-16:]}"


def look_up(mailbox: Mailbox, refs: Sequence[str]) -> dict[str, Details]:
    """By ref, without the messages that Graph will not describe."""
    paths = {f"{path_of(ref)}?{_DETAILS}": ref for ref in refs}
    return {paths[path]: Details.of(each) for path, each in mailbox.get_each(list(paths)).items()}


def download(
    mailbox: Mailbox, entry: Entry, details: Details | None
) -> Fetched | Excluded | Failed:
    """Raises `GraphError` if the trouble is the whole mailbox's, not this message's."""
    path = path_of(entry.ref)
    try:
        details = details or Details.of(mailbox.get(f"{path}?{_DETAILS}"))
        if details.is_draft:
            return Excluded(entry, DRAFT)
        content = mailbox.send("GET", f"{path}/$value").content
    except GraphError as error:
        # If this fails too, the message is not at fault.
        mailbox.get("/mailFolders/inbox?$select=id")
        if error.status == 404 and _is_gone(mailbox, path):
            return Excluded(entry, _GONE)
        return Failed(entry, f"The message could not be downloaded. {error}")
    if not content:
        return Failed(entry, "Microsoft Graph lists the message, but gives no content for it.")
    return Fetched(entry, Found(Blob(content), is_message=True, received=details.received))


def _is_gone(mailbox: Mailbox, path: str) -> bool:
    """Giving up on a message is final, so a missing MIME form alone is not proof enough."""
    try:
        mailbox.get(f"{path}?$select=id")
    except GraphError as error:
        return error.code == "erroritemnotfound"
    return False
