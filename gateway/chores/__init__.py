"""What must be done as time passes. Each module offers a `chore`, which `serve` runs in turn."""

from collections.abc import Callable
from dataclasses import dataclass

from gateway.settings import Settings
from repository.store import Repository


@dataclass(frozen=True, slots=True)
class Chore:
    """It must be harmless to repeat, and cheap when there is nothing to do."""

    run: Callable[[Repository, Settings], None]
    every_seconds: float
    #: Set if it tends a process's own memory or disk. Otherwise one process does it for all.
    everywhere: bool = False
