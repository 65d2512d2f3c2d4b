"""Runs a reader in a worker process under time and memory caps, so a bad file costs only its text.

Workers are started on demand and reused. One ends as soon as its parent does.
"""

import atexit
import os
import queue
import resource
import signal
import subprocess
import sys
import threading
import time
from contextlib import suppress
from importlib import import_module
from multiprocessing.connection import Connection, Pipe
from typing import Any

from connectors.formats.reading import Material, Reading
from repository.errors import Unreadable, cause_of

_MOST_WORKERS = 4
_MEMORY_BYTES = 2 << 30
_START_SECONDS = 60


class ReaderFailed(Exception):
    """The reader raised, hung or crashed."""


class _Worker:
    def __init__(self) -> None:
        self.used_at = time.monotonic()
        self._link, theirs = Pipe()
        start = f"import sys; sys.path[:] = {sys.path!r}; from {__name__} import serve; serve()"
        with theirs:
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-c", start],
                stdin=theirs.fileno(),
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
                # Ctrl-C is for the parent: it must not pass for a reader's crash.
                start_new_session=True,
            )

    @property
    def is_alive(self) -> bool:
        return self._process.poll() is None

    def run(self, module: str, function: str, args: tuple[Any, ...], seconds: float) -> Any:
        try:
            self._link.send((module, function, args, seconds))
            # The first reply says that the library is loaded, so that loading is not timed.
            if self._link.poll(_START_SECONDS) and self._link.recv() and self._link.poll(seconds):
                return self._link.recv()
        except (EOFError, OSError) as error:
            raise ReaderFailed("the reader crashed") from error
        raise ReaderFailed(f"reading took longer than {seconds:g} seconds")

    def stop(self) -> None:
        self._process.kill()
        self._process.wait()
        self._link.close()


_idle: queue.LifoQueue[_Worker] = queue.LifoQueue()
_places = threading.BoundedSemaphore(_MOST_WORKERS)


@atexit.register
def stop_idle_workers(unused_seconds: float = 0) -> None:
    """Each holds on to its libraries, and to the memory of the largest file that it has read."""
    idle = []
    with suppress(queue.Empty):
        while True:
            idle.append(_idle.get_nowait())
    for worker in reversed(idle):
        if time.monotonic() - worker.used_at >= unused_seconds:
            worker.stop()
        else:
            _idle.put(worker)


def _disown_workers() -> None:
    """In a fork. If it shared its parent's workers, each could get the other's answer."""
    global _idle, _places
    _idle, _places = queue.LifoQueue(), threading.BoundedSemaphore(_MOST_WORKERS)


os.register_at_fork(after_in_child=_disown_workers)


def _take_worker() -> _Worker:
    with suppress(queue.Empty):
        while not (worker := _idle.get_nowait()).is_alive:
            worker.stop()
        return worker
    try:
        return _Worker()
    except OSError as error:
        # Not the file's fault: it must be tried again, not kept without its text.
        raise Unreadable(f"No process could be started to read it: {cause_of(error)}.") from error


def read_in_isolation(module: str, material: Material) -> Reading:
    seconds = material.limits.extraction_seconds
    reading: Reading = call_in_isolation(module, "read", material, seconds=seconds)
    return reading


def call_in_isolation(module: str, function: str, *args: Any, seconds: float) -> Any:
    """Raises `ReaderFailed` for whatever goes wrong, unless the function raises `Unreadable`."""
    with _places:
        worker = _take_worker()
        try:
            answer = worker.run(module, function, args, seconds)
        except BaseException:
            worker.stop()
            raise
        worker.used_at = time.monotonic()
        _idle.put(worker)
    if isinstance(answer, Exception):
        raise answer
    return answer


def serve() -> None:
    """The worker's side, which talks to its parent over standard input."""
    with suppress(ValueError, OSError):  # A lower cap is already in force.
        resource.setrlimit(resource.RLIMIT_AS, (_MEMORY_BYTES, _MEMORY_BYTES))
    # A crash must not leave a document's plain text in a core file.
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    link = Connection(os.dup(0))
    with suppress(EOFError, OSError):
        while True:
            module, name, args, seconds = link.recv()
            function = getattr(import_module(module), name)
            link.send(True)
            # If the parent is killed while we hang, nobody else will end us.
            signal.alarm(int(seconds) + 10)
            try:
                answer = function(*args)
            except Unreadable as error:
                answer = error
            except MemoryError:
                answer = ReaderFailed("reading needs too much memory")
            except Exception as error:
                answer = ReaderFailed(cause_of(error))
            signal.alarm(0)
            link.send(answer)
            del args, answer
