"""Lowers the markings that have expired."""

from gateway.chores import Chore
from gateway.settings import Settings
from repository.protection.expiry import expire_markings
from repository.store import Repository
from repository.work import Actor


def _expire(repository: Repository, settings: Settings) -> None:
    expire_markings(repository, Actor.service())


chore = Chore(_expire, every_seconds=60)
