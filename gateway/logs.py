"""Logging to standard error, one line for each message whatever people's text is in it."""

import logging

from repository.text import one_line


class _OneLine(logging.Formatter):
    def formatMessage(self, record: logging.LogRecord) -> str:
        return one_line(super().formatMessage(record))


def start_logging(level: str) -> None:
    """Libraries log only their warnings: their debugging output holds mail and passwords."""
    handler = logging.StreamHandler()
    handler.setFormatter(_OneLine("%(asctime)s %(levelname)s %(message)s"))
    logging.basicConfig(level=logging.WARNING, handlers=[handler], force=True)
    for package in ("gateway", "connectors", "repository"):
        logging.getLogger(package).setLevel(level.upper())
