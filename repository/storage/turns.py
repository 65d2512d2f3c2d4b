"""Turns: named locks among an installation's threads and processes. A holder's death frees them."""

import fcntl
import os
from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from repository.storage.files import disk_errors, locked


@dataclass(frozen=True, slots=True)
class Turn:
    #: Call it once, also if the turn has been lost.
    release: Callable[[], None]
    #: As far as this process has noticed. Somebody else may have it then.
    is_lost: Callable[[], bool] = lambda: False


class Turns(Protocol):
    def exclusively(self, name: str) -> AbstractContextManager[None]:
        """Wait for the turn. Should it be lost, this thread's writes fail until the block ends."""

    def take(self, name: str) -> Turn | None:
        """None if somebody has it. This guards no write, and any thread may release it."""

    def company(self, name: str) -> int:
        """Join those that share out some work, until closed, and count them."""

    def check(self) -> None:
        """Find out whether turns have been lost."""


@dataclass(frozen=True, slots=True)
class FileTurns:
    """Among those that use one directory. The first to come does all the work that is shared."""

    directory: Path

    def exclusively(self, name: str) -> AbstractContextManager[None]:
        return locked(self.directory / name)

    def take(self, name: str) -> Turn | None:
        with disk_errors(f"open the lock {self.directory / name}"):
            descriptor = os.open(self.directory / name, os.O_RDWR | os.O_CREAT, 0o600)
            try:
                fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except OSError as error:
                os.close(descriptor)
                if isinstance(error, BlockingIOError):
                    return None
                raise
        return Turn(lambda: os.close(descriptor))

    def company(self, name: str) -> int:
        return 1

    def check(self) -> None:
        """A lock on a file is never lost."""
