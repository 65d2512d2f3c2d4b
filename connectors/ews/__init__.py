"""Mailboxes on an on-premises Exchange Server: `ews://user@host/Inbox?mailbox=ana@example.org`."""

from connectors.ews.connector import EwsConnector

__all__ = ["EwsConnector"]
