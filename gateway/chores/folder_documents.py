"""Declares or deletes the documents that have lain too long in a folder with a rule for them."""

from gateway.chores import Chore
from gateway.settings import Settings
from repository.erasure.left_documents import apply_rules
from repository.store import Repository


def _apply(repository: Repository, settings: Settings) -> None:
    apply_rules(repository)


chore = Chore(_apply, every_seconds=3600)
