"""Where a chore has got to, kept in a small file. Losing it only makes the chore start again."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from repository.storage.files import disk_errors, write_atomically
from repository.store import Repository
from repository.text import canonical_json


def read_notes(repository: Repository, name: str) -> dict[str, Any]:
    try:
        return dict(json.loads((repository.data / "chores" / f"{name}.json").read_bytes()))
    except (OSError, ValueError, TypeError):
        return {}


@contextmanager
def notebook(repository: Repository, name: str) -> Iterator[dict[str, Any]]:
    """One process has it at a time. What was noted is kept even if the block then fails."""
    with repository.exclusively(name):
        notes = read_notes(repository, name)
        before = canonical_json(notes)
        try:
            yield notes
        finally:
            if (after := canonical_json(notes)) != before:
                with disk_errors(f"write to {repository.data}"):
                    write_atomically(repository.data / "chores" / f"{name}.json", after.encode())
