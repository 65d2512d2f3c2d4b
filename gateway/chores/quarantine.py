"""Retries the uploads and imports in quarantine, which have no source to do it for them."""

from connectors.sync.held import retry_held
from gateway.chores import Chore
from gateway.settings import Settings
from repository.sources.quarantine import quarantine_of, retry_is_due
from repository.store import Repository
from repository.work import Actor


def _retry(repository: Repository, settings: Settings) -> None:
    with repository.read(Actor.service()) as work:
        held = quarantine_of(work, None) if retry_is_due(work, None) else []
    for each in held:
        if each.retry_at <= work.now:
            retry_held(repository, work.actor, settings.preparer(repository), each.id)


chore = Chore(_retry, every_seconds=5)
