"""What the Outlook add-in asks of a user's own mailbox, through a Graph or EWS source."""

from dataclasses import dataclass
from typing import Protocol

from connectors.interface import Found
from repository.errors import NotFound

#: What a filed message is given in Outlook.
CATEGORY = "Filed as a record"


@dataclass(frozen=True, slots=True)
class MessageIds:
    """Outlook gives a message's id in both spellings."""

    ews: str
    rest: str


class NotInMailbox(NotFound):
    """The same for a message that is gone and for somebody else's."""

    def __init__(self) -> None:
        super().__init__("That message is not in your own mailbox.")


class OwnMailbox(Protocol):
    """A source's account often reaches many mailboxes, and an id alone can name mail in any.

    So each method makes sure that the message is in a folder of this one, before anything else.
    """

    def fetch(self, ids: MessageIds) -> Found: ...

    def categorise(self, ids: MessageIds) -> None: ...

    def find_sent(self, addin_id: str, tag: str) -> MessageIds | None:
        """The message in Sent Items that has `tag` in that add-in's custom properties."""
