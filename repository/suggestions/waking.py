"""Which users' minds this process holds. It lets go of the least recently used."""

import threading
import time
from collections import OrderedDict
from collections.abc import Callable
from typing import TYPE_CHECKING

from repository.work import Work

if TYPE_CHECKING:
    from repository.suggestions.minds import Mind

#: For all users together. A filing takes about 5 kB.
_MOST_FILINGS = 30_000
_MOST_MINDS = 200
_IDLE_SECONDS = 15 * 60


def _store_of(work: Work) -> str:
    return f"{work.db.engine.url} {work.secret.fingerprint}"


class _Awake:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._minds: OrderedDict[tuple[str, int | None], tuple[float, Mind]] = OrderedDict()

    def use(self, work: Work, make: Callable[[Work], "Mind"]) -> "Mind":
        # Those who are not users all see everything, so they can share one.
        key = (_store_of(work), work.actor.user_number)
        with self._lock:
            held = self._minds.pop(key, None)
            mind = held[1] if held else make(work)
            self._minds[key] = time.monotonic(), mind
        return mind

    def trim(self) -> None:
        with self._lock:
            size = sum(len(mind) for _, mind in self._minds.values())
            for key, (used, mind) in list(self._minds.items()):
                is_crowded = size > _MOST_FILINGS or len(self._minds) > _MOST_MINDS
                if not is_crowded and time.monotonic() - used < _IDLE_SECONDS:
                    break
                size -= len(mind)
                del self._minds[key]

    def of_store(self, work: Work) -> list["Mind"]:
        with self._lock:
            return [mind for key, (_, mind) in self._minds.items() if key[0] == _store_of(work)]

    def clear(self) -> None:
        with self._lock:
            self._minds.clear()


awake = _Awake()
