"""The files and trees that an operator names, as a source that is read once and has no cursor."""

import os
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from connectors import tree
from connectors.interface import Account, Connector, Entry, Excluded, Failed, Fetched, Mark
from repository.errors import cause_of


class PathsConnector(Connector):
    reads_in_place = True

    def __init__(self, paths: Sequence[Path], own_paths: frozenset[Path] = frozenset()) -> None:
        super().__init__(Account(url="file:", own_paths=own_paths))
        self._paths = [os.path.abspath(path) for path in paths]
        self._named = {tree.entry_for(path).ref for path in self._paths}

    @property
    def places(self) -> list[str]:
        return [tree.shown(path) for path in self._paths]

    def total_size(self) -> int:
        return sum(each.size for each in self.list_new({}) if isinstance(each, Entry))

    def check(self) -> None:
        """Each path answers for itself when it is listed."""

    def list_new(self, cursor: Mapping[str, str]) -> Iterator[Entry | Excluded | Failed | Mark]:
        """A file that is named outright is taken even if it is a link or looks temporary."""
        for path in self._paths:
            if os.path.isdir(path):
                yield from (each.verdict for each in tree.walk(path, self.account.own_paths))
                continue
            try:
                yield tree.entry_for(path, os.stat(path).st_size)
            except OSError as error:
                yield Failed(tree.entry_for(path), f"The file cannot be read: {cause_of(error)}.")

    def fetch(self, entries: Sequence[Entry]) -> Iterator[Fetched | Excluded | Failed]:
        return (tree.read_file(entry, follow_links=entry.ref in self._named) for entry in entries)
