"""Finishes an erasure that a request, a killed process or a long read left traces of."""

from gateway.chores import Chore
from gateway.settings import Settings
from repository.erasure.scrubbing import scrub
from repository.store import Repository


def _scrub(repository: Repository, settings: Settings) -> None:
    scrub(repository, seconds=30)


chore = Chore(_scrub, every_seconds=10)
