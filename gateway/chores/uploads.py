"""Removes from the bucket what was uploaded a day ago and never kept."""

from datetime import timedelta

from gateway.chores import Chore
from gateway.settings import Settings
from repository.erasure.scrubbing import sweep_bucket
from repository.store import Repository


def _sweep(repository: Repository, settings: Settings) -> None:
    sweep_bucket(repository, older_than=timedelta(days=1), seconds=5)


chore = Chore(_sweep, every_seconds=60)
