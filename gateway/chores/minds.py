"""Trains the suggestions that this process holds in memory for its active users."""

from gateway.chores import Chore
from gateway.settings import Settings
from repository.store import Repository
from repository.suggestions.learning import train_minds


def _train(repository: Repository, settings: Settings) -> None:
    train_minds(repository, seconds=1)


chore = Chore(_train, every_seconds=2, everywhere=True)
