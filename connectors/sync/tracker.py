"""Ends the process that Python starts beside a pool of workers, and would then keep for ever.

It is there to remove the pool's semaphores if we are killed. The next pool starts another.
"""

import gc
import multiprocessing
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from multiprocessing import resource_tracker


class _Tracker:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._pools = 0
        self._may_be_running = False

    @contextmanager
    def needed(self) -> Iterator[None]:
        """From before a pool is made until it has been shut down."""
        with self._lock:
            self._pools += 1
            self._may_be_running = True
        try:
            yield
        finally:
            with self._lock:
                self._pools -= 1

    def stop_if_unused(self) -> None:
        with self._lock:
            # It outlasts every worker, a plug-in's too, and we would have to wait for them.
            if not self._may_be_running or self._pools or multiprocessing.active_children():
                return
            self._may_be_running = False
        gc.collect()  # Or it would report a finished pool's semaphores as leaked.
        with self._lock, suppress(AttributeError):  # Python has no public way to stop it.
            if not self._may_be_running:
                resource_tracker._resource_tracker._stop()  # type: ignore[attr-defined]


tracker = _Tracker()
