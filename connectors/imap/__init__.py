"""A mailbox over IMAP: `imaps://user@host/INBOX`."""

from connectors.imap.connector import ImapConnector

__all__ = ["ImapConnector"]
