"""Signing in to Microsoft 365, for the Graph and IMAP connectors."""

from connectors.microsoft.registration import MICROSOFT_OPTIONS, Cloud, Registration
from connectors.microsoft.tokens import Tokens

__all__ = ["MICROSOFT_OPTIONS", "Cloud", "Registration", "Tokens"]
