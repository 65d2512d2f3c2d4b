"""Carries out an administrator's retry or acceptance at once, where the bytes are held."""

from enum import StrEnum
from typing import NamedTuple

from connectors.preparing import Preparer
from connectors.sync.held import retry_held
from repository.sources import decisions
from repository.store import Repository
from repository.work import Actor


class Result(StrEnum):
    CAPTURED = "captured"
    FAILED = "failed"
    #: It must be fetched from its source, which happens in the next pass.
    WAITING = "waiting"


class Tried(NamedTuple):
    result: Result
    detail: str


def try_again(
    repository: Repository,
    actor: Actor,
    preparer: Preparer,
    quarantined_id: str,
    accept_because: str | None = None,
) -> Tried:
    with repository.write(actor) as work:
        if accept_because is None:
            waiting = decisions.retry(work, quarantined_id)
        else:
            waiting = decisions.accept(work, quarantined_id, accept_because)
    if waiting.held is None:
        return Tried(Result.WAITING, "It will be fetched from its source in the next pass.")
    # The item is its owner's, and the administrator need not be one who may see it.
    batch = retry_held(repository, Actor.service(), preparer, waiting.id)
    if batch.failures:
        return Tried(Result.FAILED, batch.failures[0].reason)
    return Tried(Result.CAPTURED, "It has been captured.")
