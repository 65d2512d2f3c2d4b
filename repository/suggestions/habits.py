"""What is kept of a user's filing: the learnt weights, and how the last suggestions turned out."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from sqlalchemy import delete, insert, select

from repository.suggestions.tables import filing_habits
from repository.work import Work

PRECISION = 0.95

OUTCOMES_KEPT = 1000
_LOWEST_THRESHOLD = 0.5
_FEWEST_JUDGED = 50
#: In standard errors.
_CAUTION = 1.0

#: The best suggestion's confidence, and whether it was right.
Outcome = tuple[float, bool]


@dataclass(frozen=True, slots=True)
class Habits:
    weights: dict[str, Sequence[float]] = field(default_factory=dict)
    tilts: bytes = b""
    #: Oldest first.
    outcomes: Sequence[Outcome] = ()
    #: The time, in seconds, of the last filing that the weights have learnt from.
    learnt_until: float = 0.0

    @property
    def threshold(self) -> float | None:
        """The lowest confidence from which suggestions have been precise enough, if any has."""
        threshold, right = None, 0
        ranked = sorted(self.outcomes, reverse=True)
        for count, (confidence, was_right) in enumerate(ranked, 1):
            if confidence < _LOWEST_THRESHOLD:
                break
            right += was_right
            ends_a_tie = count == len(ranked) or ranked[count][0] < confidence
            if ends_a_tie and count >= _FEWEST_JUDGED and _at_least(right, count) >= PRECISION:
                threshold = confidence
        return threshold


def _at_least(right: int, count: int) -> float:
    """The lower end of Wilson's interval for a share."""
    spread = _CAUTION * math.sqrt(right * (count - right) / count + _CAUTION**2 / 4)
    return (right + _CAUTION**2 / 2 - spread) / (count + _CAUTION**2)


def habits_of(work: Work) -> Habits:
    """The actor's."""
    query = select(filing_habits).filter_by(user_number=work.actor.user_number)
    if (row := work.db.execute(query).first()) is None:
        return Habits()
    outcomes = [(confidence, was_right) for confidence, was_right in row.outcomes or ()]
    return Habits(row.weights or {}, bytes(row.tilts), outcomes, row.learnt_until)


def save_habits(work: Work, habits: Habits) -> None:
    whose = {"user_number": work.actor.user_number}
    work.db.execute(delete(filing_habits).filter_by(**whose))
    work.db.execute(
        insert(filing_habits).values(
            **whose,
            weights=habits.weights,
            tilts=habits.tilts,
            outcomes=habits.outcomes[-OUTCOMES_KEPT:],
            learnt_until=habits.learnt_until,
        )
    )
