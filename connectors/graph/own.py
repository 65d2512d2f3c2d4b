"""One user's own mailbox in Microsoft 365, for the Outlook add-in."""

from dataclasses import dataclass, replace
from urllib.parse import quote

from connectors.graph.after import deal_with
from connectors.graph.folders import Folders
from connectors.graph.mailbox import Mailbox, members
from connectors.graph.messages import download, path_of, ref_of
from connectors.graph.session import GraphError
from connectors.interface import Entry, Fetched, Found, SourceError
from connectors.mailboxes import After, MailboxChoices
from connectors.own_mail import CATEGORY, MessageIds, NotInMailbox

_PUBLIC_STRINGS = "{00020329-0000-0000-C000-000000000046}"


@dataclass(frozen=True, slots=True)
class OwnGraphMailbox:
    mailbox: Mailbox
    choices: MailboxChoices

    def fetch(self, ids: MessageIds) -> Found:
        outcome = download(self.mailbox, self._entry(ids), None)
        if not isinstance(outcome, Fetched):
            raise SourceError(outcome.reason)
        return outcome.found

    def categorise(self, ids: MessageIds) -> None:
        flagging = replace(self.choices, after=After.FLAG, flag=CATEGORY, move_to=None)
        deal_with(self.mailbox, flagging, [self._entry(ids)])

    def find_sent(self, addin_id: str, tag: str) -> MessageIds | None:
        name = f"String {_PUBLIC_STRINGS} Name cecp-{addin_id}"
        tagged = quote(
            f"singleValueExtendedProperties/Any(ep: ep/id eq '{name}' "
            f"and contains(ep/value,'{tag}'))"
        )
        page = self.mailbox.get(f"/mailFolders/sentitems/messages?$select=id&$filter={tagged}")
        return next((MessageIds("", each["id"]) for each in members(page)), None)

    def _entry(self, ids: MessageIds) -> Entry:
        ref = ref_of(self.mailbox.address, ids.rest)
        try:
            folder_id = self.mailbox.get(f"{path_of(ref)}?$select=parentFolderId")["parentFolderId"]
        except GraphError as error:
            if error.status in (400, 404):
                raise NotInMailbox from error
            raise
        if not Folders(self.mailbox, self.choices).has(folder_id):
            raise NotInMailbox
        return Entry(ref, self.mailbox.address)
