"""Suggests the folders that an item may belong in."""

from repository.suggestions.recent import Suggestion, suggest_folders

__all__ = ["Suggestion", "suggest_folders"]
