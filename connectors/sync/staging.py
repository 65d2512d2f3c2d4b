"""Reads and seals a stream of items, on other cores too once the stream proves long."""

import fcntl
import gc
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Generator, Iterable, Sequence
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from connectors.sync.recipe import Prepared, Recipe, Task
from connectors.sync.tracker import tracker
from repository.errors import StorageError

Tag = TypeVar("Tag")

_WORTH_WORKERS = 100
_CHUNK_ITEMS = 100
_CHUNK_BYTES = 2 << 20
# Enough to keep the workers busy while a batch is committed.
_CHUNKS_AHEAD = 10
_PIPE_BYTES = 1 << 20


def _prepare_all(recipe: Recipe, tasks: Sequence[Task | None]) -> list[Prepared | None]:
    return [recipe.prepare(task) if task else None for task in tasks]


def _can_fork() -> bool:
    """A fork is ready at once, with all its modules, but is safe only from a lone thread."""
    try:
        return len(os.listdir("/proc/self/task")) == 1
    except OSError:
        return False


def _start_worker() -> None:
    def end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    gc.freeze()  # Nothing that a fork inherited, such as a connection, may be finalised here.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=end_with_parent, daemon=True).start()


def _widen_pipes(pool: Any) -> None:
    """Or a worker waits on our busy interpreter for each 64 KB. Only Linux allows it."""
    with suppress(AttributeError, OSError):
        for queue in (pool._call_queue, pool._result_queue):
            fcntl.fcntl(queue._reader, fcntl.F_SETPIPE_SZ, _PIPE_BYTES)


@dataclass
class _Chunk(Generic[Tag]):
    tags: list[Tag] = field(default_factory=list)
    items: list[Task | None] = field(default_factory=list)
    size: int = 0
    future: Future[list[Prepared | None]] | None = None


class Stager(Generic[Tag]):
    def __init__(self, recipe: Recipe) -> None:
        self._recipe = recipe
        self._pool: ProcessPoolExecutor | None = None
        self._held = ExitStack()
        self._started: Future[list[Prepared | None]] | None = None
        self._ahead: deque[_Chunk[Tag]] = deque()

    def stage(
        self, stream: Iterable[tuple[Tag, Task | None]]
    ) -> Generator[tuple[Tag, Prepared | None]]:
        """The stream in its order, with each task prepared. Close the generator after use.

        If the stream raises, all that came before is still yielded first.
        """
        chunk: _Chunk[Tag] = _Chunk()
        try:
            try:
                for count, (tag, task) in enumerate(stream):
                    if count == _WORTH_WORKERS:
                        self._start_workers()
                    chunk.tags.append(tag)
                    chunk.items.append(task)
                    chunk.size += task.found.blob.size if task else 0
                    full = len(chunk.tags) == _CHUNK_ITEMS or chunk.size > _CHUNK_BYTES
                    if full or not self._workers_are_ready():
                        sent, chunk = chunk, _Chunk()
                        yield from self._send(sent)
            except StorageError:
                raise
            except Exception:
                yield from self._send(chunk, last=True)
                raise
            yield from self._send(chunk, last=True)
        finally:
            self._abandon()

    def _start_workers(self) -> None:
        if workers := min(4, (os.cpu_count() or 1) - 1):
            with suppress(OSError, NotImplementedError):  # Then it is all done here.
                context = multiprocessing.get_context("fork" if _can_fork() else "spawn")
                self._held.enter_context(tracker.needed())
                self._pool = ProcessPoolExecutor(workers, context, _start_worker)
                _widen_pipes(self._pool)
                self._started = self._submit(self._pool, [])

    def _submit(
        self, pool: ProcessPoolExecutor, tasks: Sequence[Task | None]
    ) -> Future[list[Prepared | None]]:
        # A worker started here inherits the block, so Ctrl-C cannot reach it while it loads.
        before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
        try:
            return pool.submit(_prepare_all, self._recipe, tasks)
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, before)

    def _workers_are_ready(self) -> bool:
        return self._started is not None and self._started.done()

    def _send(
        self, chunk: _Chunk[Tag], last: bool = False
    ) -> Generator[tuple[Tag, Prepared | None]]:
        # Copying a very large item to a worker would double the memory that it takes.
        if self._pool and self._workers_are_ready() and chunk.size < 4 * _CHUNK_BYTES:
            with suppress(BrokenExecutor):
                chunk.future = self._submit(self._pool, chunk.items)
        self._ahead.append(chunk)
        may_wait = 0 if last or chunk.future is None else _CHUNKS_AHEAD
        while len(self._ahead) > may_wait:
            oldest = self._ahead.popleft()
            yield from zip(oldest.tags, self._results(oldest), strict=True)

    def _results(self, chunk: _Chunk[Tag]) -> list[Prepared | None]:
        if chunk.future is not None:
            with suppress(BrokenExecutor):
                return chunk.future.result()
        return _prepare_all(self._recipe, chunk.items)

    def _abandon(self) -> None:
        with self._held:
            if self._pool is not None:
                self._pool.shutdown(cancel_futures=True)
        for chunk in self._ahead:
            if chunk.future and not chunk.future.cancelled() and not chunk.future.exception():
                for result in chunk.future.result():
                    for arrival in result if isinstance(result, list) else ():
                        arrival.staged.discard()
