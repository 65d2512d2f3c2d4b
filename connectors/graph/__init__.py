"""Microsoft 365 mailboxes over Microsoft Graph: `graph://ana@example.org/Inbox?tenant=...`."""

from connectors.graph.connector import GraphConnector

__all__ = ["GraphConnector"]
