"""A second search engine, as another package would supply it: with only the public interface."""

from collections import defaultdict
from fnmatch import fnmatchcase

from repository.storage.fulltext.interface import ENTRY_POINT_GROUP, LONGEST_WORD, Phrase


class CardIndex:
    def __init__(self):
        self.cards, self.is_down = {}, False

    def _answer(self):
        if self.is_down:
            raise ConnectionError("the drawer is stuck")

    def put(self, entries):
        self._answer()
        self.cards.update(entries)

    def erase(self, numbers):
        self._answer()
        for number in numbers:
            self.cards.pop(number, None)

    def clear(self):
        self._answer()
        self.cards.clear()

    def find(self, wanted):
        self._answer()
        if isinstance(wanted, Phrase):
            text = " " + " ".join(wanted.words) + ("" if wanted.prefix else " ")

            def matches(words):
                return text in f" {' '.join(words)} "
        else:

            def matches(words):
                return any(fnmatchcase(w, wanted.word) for w in words if len(w) < LONGEST_WORD)

        for number, zones in self.cards.items():
            if any(matches(zones.get(zone, ())) for zone in wanted.zones):
                yield number


#: By store.
INDEXES = defaultdict(CardIndex)


def index_for(store):
    return INDEXES[store]


def install(directory, monkeypatch):
    """As the engine `cards`."""
    package = directory / "site" / "cards-1.0.dist-info"
    package.mkdir(parents=True)
    (package / "METADATA").write_text("Name: cards\nVersion: 1.0\n")
    (package / "entry_points.txt").write_text(
        f"[{ENTRY_POINT_GROUP}]\ncards = {__name__}:index_for\n"
    )
    monkeypatch.syspath_prepend(package.parent)
