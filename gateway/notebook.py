"""Where a chore has got to. It is in the database, since another machine may go on from there."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from repository.storage.shared import share_value, shared_value
from repository.store import Repository
from repository.text import canonical_json
from repository.work import Actor, Work


def notes_in(work: Work, name: str) -> dict[str, Any]:
    return dict(shared_value(work.db, f"notes of {name}") or {})


def read_notes(repository: Repository, name: str) -> dict[str, Any]:
    with repository.read(Actor.service()) as work:
        return notes_in(work, name)


@contextmanager
def notebook(repository: Repository, name: str) -> Iterator[dict[str, Any]]:
    """One process has it at a time. What was noted is kept even if the block then fails."""
    with repository.exclusively(name):
        notes = read_notes(repository, name)
        before = canonical_json(notes)
        try:
            yield notes
        finally:
            if canonical_json(notes) != before:
                with repository.write(Actor.service()) as work:
                    share_value(work.db, f"notes of {name}", notes)
