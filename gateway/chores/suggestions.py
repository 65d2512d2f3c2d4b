"""Learns from new filings, and files automatically for those who have asked for it."""

from gateway.chores import Chore
from gateway.settings import Settings
from repository.store import Repository
from repository.suggestions.automatic import file_automatically
from repository.suggestions.learning import learn


def _learn_and_file(repository: Repository, settings: Settings) -> None:
    learn(repository, seconds=1)
    file_automatically(repository)


chore = Chore(_learn_and_file, every_seconds=2)
