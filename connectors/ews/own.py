"""One user's own mailbox on an Exchange server, for the Outlook add-in."""

from dataclasses import dataclass
from typing import Any

from exchangelib.properties import DistinguishedFolderId, Mailbox
from exchangelib.services import FindItem
from exchangelib.util import create_element

from connectors.ews.after import categorise
from connectors.ews.folders import Tree
from connectors.ews.items import get_items, messages
from connectors.ews.session import Session
from connectors.interface import Entry, Fetched, Found, SourceError
from connectors.own_mail import CATEGORY, MessageIds, NotInMailbox


@dataclass(frozen=True, slots=True)
class _Tagged:
    """A restriction. exchangelib's own would need the property registered for the whole process."""

    addin_id: str
    tag: str

    def to_xml(self, version: object) -> Any:
        how = {"ContainmentMode": "Substring", "ContainmentComparison": "Exact"}
        field = {
            "DistinguishedPropertySetId": "PublicStrings",
            "PropertyName": f"cecp-{self.addin_id}",
            "PropertyType": "String",
        }
        contains = create_element("t:Contains", attrs=how)
        contains.append(create_element("t:ExtendedFieldURI", attrs=field))
        contains.append(create_element("t:Constant", attrs={"Value": self.tag}))
        restriction = create_element("m:Restriction")
        restriction.append(contains)
        return restriction


@dataclass(frozen=True, slots=True)
class OwnEwsMailbox:
    session: Session
    address: str

    def fetch(self, ids: MessageIds) -> Found:
        [outcome] = messages(self.session, self.address, [self._entry(ids)])
        if not isinstance(outcome, Fetched):
            raise SourceError(outcome.reason)
        return outcome.found

    def categorise(self, ids: MessageIds) -> None:
        for answer in categorise(self.session, self.address, [self._entry(ids)], CATEGORY):
            answer.required()

    def find_sent(self, addin_id: str, tag: str) -> MessageIds | None:
        sent = DistinguishedFolderId(id="sentitems", mailbox=Mailbox(email_address=self.address))
        [answer] = self.session.ask(
            self.address,
            FindItem,
            folders=[sent],
            additional_fields=None,
            restriction=_Tagged(addin_id, tag),
            order_fields=None,
            query_string=None,
            shape="IdOnly",
            depth="Shallow",
            calendar_view=None,
            page_size=1,
        )
        found = answer.required().find(".//{*}ItemId")
        return None if found is None else MessageIds(found.get("Id"), "")

    def _entry(self, ids: MessageIds) -> Entry:
        entry = Entry(f"{self.address} {ids.ews}", self.address)
        tree = Tree(self.session, self.address)
        [(_, answer)] = get_items(self.session, self.address, [entry], "parent_folder_id")
        parent = answer.element.find(".//{*}ParentFolderId")
        if parent is None or not tree.has(parent.get("Id")):
            raise NotInMailbox
        return entry
