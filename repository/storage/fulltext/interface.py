"""What another search engine implements. This module is public: see docs/search-engines.md.

An engine keeps folded words under item numbers. The query language, access, order and snippets
stay with the gateway, and an engine is never told who is searching.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import Protocol

from repository.storage.fulltext.index import Pattern, Phrase
from repository.storage.fulltext.words import LONGEST_WORD

__all__ = ["ENTRY_POINT_GROUP", "LONGEST_WORD", "Engine", "Pattern", "Phrase", "Zones"]

#: An entry point here names a callable that takes the store's id and returns an `Engine`.
ENTRY_POINT_GROUP = "capture_gateway.search_engines"

#: An item's words in their order, by zone. A later release may add zones.
Zones = Mapping[str, Sequence[str]]


class Engine(Protocol):
    """One is made for each process, and is called from many threads. Changes come one at a time.

    A change must be durable, and show in `find` in every process, when its call returns. One that
    raises is tried again, so repeating it must be harmless.
    """

    def put(self, entries: Mapping[int, Zones]) -> None:
        """Keep these, each in place of whatever its number had."""

    def erase(self, numbers: Sequence[int]) -> None:
        """Destroy their words. A number may be unknown."""

    def clear(self) -> None:
        """Destroy every entry of this store."""

    def find(self, wanted: Phrase | Pattern) -> Iterable[int]:
        """The numbers of all the entries that match, in any order."""
