"""Suggests the folders that an item may belong in, and learns from where people file.

`features` describes an item. `recall` finds the filings that a user may draw on, and `minds` keeps
them in a `memory`. `evidence` measures each folder against that, and `weights` scores the measures.
NumPy is loaded only when there is something to suggest or to learn.
"""

from repository.suggestions.forgetting import forget_items
from repository.suggestions.suggesting import Suggestion, suggest_folders

__all__ = ["Suggestion", "forget_items", "suggest_folders"]
