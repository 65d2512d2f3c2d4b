"""Counts the warnings and errors that this process logs."""

import logging
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager


class _Tally(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.counts = Counter(warning=0, error=0)
        self._last_error: float | None = None

    def emit(self, record: logging.LogRecord) -> None:
        is_error = record.levelno >= logging.ERROR
        self.counts["error" if is_error else "warning"] += 1
        if is_error and not hasattr(record, "is_alert"):
            self._last_error = time.monotonic()

    def has_error_within(self, seconds: float) -> bool:
        """Not counting errors that announce an alert, or each alert would raise another."""
        return self._last_error is not None and time.monotonic() - self._last_error < seconds

    @contextmanager
    def counting(self) -> Iterator[None]:
        logging.getLogger().addHandler(self)
        try:
            yield
        finally:
            logging.getLogger().removeHandler(self)
            self._last_error = None


logged = _Tally()
