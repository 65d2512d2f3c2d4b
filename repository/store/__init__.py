"""Opens a repository, and hands out units of work on it."""

from repository.store.journal_ending import JournalEnding
from repository.store.location import DATABASE_FILE, Location
from repository.store.opening import Repository
from repository.store.read_only import ReadOnlyRepository

__all__ = ["DATABASE_FILE", "JournalEnding", "Location", "ReadOnlyRepository", "Repository"]
