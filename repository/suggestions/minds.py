"""Keeps the memory of each active user in step with the database, within a fixed budget.

A memory is only a cache. It holds what the database says that the user sees, so every process
gives the same answers, and a restart loses nothing.
"""

import threading
import time
from dataclasses import replace

import numpy as np

from repository.fileplan.favourites import favourite_folders
from repository.suggestions import recall, stored
from repository.suggestions.changes import items_filed, last_event
from repository.suggestions.evidence import Evidence, Question, evidence_for
from repository.suggestions.features import Hasher
from repository.suggestions.memory import Filing, Memory, Names
from repository.suggestions.waking import awake
from repository.work import Actor, Work

_RECHECK_SECONDS = 300
#: A link that the memory has this often needs no looking up in the rest of the repository.
_WELL_KNOWN = 5


class Mind:
    def __init__(self, work: Work) -> None:
        self.lock = threading.RLock()
        self.actor: Actor = work.actor
        self.memory = Memory(Names(Hasher(work.secret), {}))
        #: Whether it holds every filing that the user sees.
        self.is_complete = True
        #: Features that had to be worked out, for the background to store.
        self.unsaved: stored.Studied = {}
        #: The last event at which the background found nothing more to do for it.
        self.trained_at = 0
        self._event = 0
        self._checked = -np.inf

    def __len__(self) -> int:
        """Its size, in filings. A folder's name takes about a tenth of the room of one."""
        return len(self.memory.filings) + len(self.memory.names.folders) // 10

    def catch_up(self, work: Work) -> None:
        with self.lock:
            event, checked = last_event(work), self._checked
            filed: set[str] | None = None
            if work.actor == self.actor and time.monotonic() - checked < _RECHECK_SECONDS:
                if event <= self._event and not work.events:
                    return
                filed = None if work.events else items_filed(work, self._event, event)
            # If this fails half way, or has read what may yet be rolled back, start again.
            self._checked = -np.inf
            if filed is None:
                checked = time.monotonic()
                self._recall(work)
            elif filed:
                self._add(work, recall.filings_of(work, filed))
            self.actor, self._event = work.actor, event
            self._checked = -np.inf if work.events else checked

    def _recall(self, work: Work) -> None:
        filings, self.is_complete = recall.latest_filings(work)
        self._hold(work, filings)
        titles = recall.folder_titles(work, (each.folder for each in filings))
        if titles != self.memory.names.titles:
            self.memory.names = Names(Hasher(work.secret), titles)
        favourites = [each.stamp.number for each in favourite_folders(work)]
        self.memory.favourites = np.array(favourites, np.int64)

    def _add(self, work: Work, new: list[Filing]) -> None:
        numbers = {each.item for each in new}
        filings = [each for each in self.memory.filings if each.item not in numbers] + new
        kept = recall.with_room(filings)
        self.is_complete &= len(kept) == len(filings)
        self._hold(work, kept)

    def _hold(self, work: Work, filings: list[Filing]) -> None:
        memory, wanted = self.memory, set(filings)
        staying = [each in wanted for each in memory.filings]
        new = sorted(wanted.difference(memory.filings))
        if not all(staying):
            memory.keep(np.array(staying))
            held = {each.item for each in memory.filings}
            self.unsaved = {n: each for n, each in self.unsaved.items() if n in held}
        if new:
            found = stored.load(work, {each.item: each.edition for each in new})
            studied = stored.study(work, {each.item for each in new} - found.keys())
            self.unsaved |= studied
            found |= studied
            new = [each for each in new if each.item in found]
            memory.add(new, [found[each.item][1] for each in new])

    def evidence(self, work: Work, question: Question) -> Evidence | None:
        with self.lock:
            # Another thread may have asked as the same user with other rights.
            if work.actor != self.actor:
                self.catch_up(work)
            if not self.is_complete:
                question = replace(question, related=self._related(work, question))
            return evidence_for(self.memory, question)

    def _related(self, work: Work, question: Question) -> list[tuple[int, Filing]]:
        """Filings that share a link with the item, and are too old for the memory."""
        known = self.memory.postings[-1].holders(question.features.links[0])
        places = stored.telling_links(question.features)
        rare = [link for link, place in places.items() if known[place] < _WELL_KNOWN]
        found = recall.filings_linked(work, rare) if rare else []
        held = np.isin([each.item for _, each in found], self.memory.table["item"])
        return [
            (places[link], filing)
            for (link, filing), is_held in zip(found, held, strict=True)
            if not is_held and filing.placed < question.before and filing.item != question.item
        ]


def mind_of(work: Work) -> Mind:
    """The actor's, up to date."""
    mind = awake.use(work, Mind)
    mind.catch_up(work)
    awake.trim()
    return mind
