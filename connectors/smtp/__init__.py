"""A listener that mail servers and scanners send to: `smtp://127.0.0.1:2525`."""

from connectors.smtp.listener import SmtpListener

__all__ = ["SmtpListener"]
