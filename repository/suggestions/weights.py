"""A weight for each measure, learnt from one user's filing, and a small tilt for each folder.

The tilts let one folder go mostly by its senders, say, and another by its words.
"""

from collections.abc import Mapping, Sequence

import numpy as np

from repository.suggestions.arrays import Floats
from repository.suggestions.evidence import Evidence

_RATE, _FIRST_SQUARES = 0.2, 3.0
_TILT_RATE, _LEAST_SURPRISE, _MOST_TILTED = 0.03, 0.02, 200

#: Where everybody starts. Any other measure starts at 0.
_STARTING = {
    # Chosen by judgement.
    "same thread ever": 10.0,
    "same thread last": 1.0,
    "number": 10.0,
    "same file ever": 4.0,
    "same reference ever": 0.5,
    "same reference always": 0.5,
    "name in subject": 1.0,
    "favourite": 0.5,
    "none": 0.5,
    "none for a beginner": 0.5,
    "none as its nearest is elsewhere": 12.0,
    # The mean of what three real mailboxes taught, to one decimal, where that came to 0.2 or more.
    "name in text": 0.7,
    "name rare": 0.6,
    "same sender last": 0.2,
    "same sender fresh": 0.2,
    "same domain fresh": 0.3,
    "alike mix": 0.3,
    "alike log mix": 0.9,
    "alike text vote": 0.4,
    "alike people": 0.2,
    "alike people fresh": 0.4,
    "alike blend vote": 0.3,
    "use 1": 0.2,
    "use log 1": 0.3,
    "use log 10": 0.3,
    "use within days": 0.4,
    "use within weeks": 0.4,
    "text terms": 0.2,
    "text odds": 0.3,
    "text lead": 0.4,
    "text mean": 0.5,
    "text vote": 0.2,
    "text log vote": 0.6,
    "people odds": 0.2,
    "people lead": 0.2,
    "people mean": 0.4,
    "people log vote": 0.2,
}


def _stored_form(measures: int) -> np.dtype[np.void]:
    return np.dtype([("folder", "<i8"), ("tilt", "<f4", (2, measures))])


class Weights:
    """Each weight and tilt is kept with the sum of its squared gradients, for AdaGrad."""

    def __init__(
        self, shared: Mapping[str, Sequence[float]] | None = None, tilts: bytes = b""
    ) -> None:
        self.shared = dict(shared or {})
        rows = np.frombuffer(tilts, _stored_form(len(self.shared)))
        #: By folder, the last changed last. The measures are in the order of their names.
        self._tilts = dict(zip(rows["folder"].tolist(), rows["tilt"].copy(), strict=True))

    @property
    def tilts(self) -> bytes:
        return np.array(list(self._tilts.items()), _stored_form(len(self.shared))).tobytes()

    def _scored(self, evidence: Evidence) -> tuple[list[str], Floats, Floats, Floats]:
        """The measures' names, their values, the shared weights, and each row's chance."""
        names, matrix = _matrix(evidence)
        if self.shared.keys() != set(names):
            # They were learnt by a release with other measures.
            self._tilts = {}
        pairs = [self.shared.get(n) or (_STARTING.get(n, 0.0), _FIRST_SQUARES) for n in names]
        shared = np.array(pairs).T
        scores = matrix @ shared[0]
        for row, folder in enumerate(evidence.folders.tolist()):
            if folder in self._tilts:
                scores[row] += matrix[row] @ self._tilts[folder][0]
        powers = np.exp(scores - scores.max())
        return names, matrix, shared, powers / powers.sum()

    def confidences(self, evidence: Evidence) -> Floats:
        """For each folder. What they leave of 1 is the chance that none of them is right."""
        # A few filings cannot show how often something belongs where nothing has gone before.
        return self._scored(evidence)[-1][:-1] * (1 - 1 / (evidence.experience + 4))

    def learn(self, evidence: Evidence, folder: int) -> None:
        """One step toward the folder that the user chose."""
        names, matrix, shared, surprise = self._scored(evidence)
        surprise[next(iter(np.flatnonzero(evidence.folders == folder)), -1)] -= 1
        _step(shared, surprise @ matrix, _RATE)
        self.shared = dict(zip(names, shared.T.tolist(), strict=True))
        for row in np.flatnonzero(np.abs(surprise[:-1]) > _LEAST_SURPRISE):
            number = int(evidence.folders[row])
            untilted = np.array([[0.0], [1.0]], np.float32).repeat(len(names), axis=1)
            self._tilts[number] = self._tilts.pop(number, untilted)
            _step(self._tilts[number], surprise[row] * matrix[row], _TILT_RATE)
        self._tilts = dict(list(self._tilts.items())[-_MOST_TILTED:])


def _step(pair: np.ndarray, gradient: Floats, rate: float) -> None:
    pair[1] += gradient**2
    pair[0] -= rate * gradient / np.sqrt(pair[1])


def _matrix(evidence: Evidence) -> tuple[list[str], Floats]:
    """A row for each folder and a last one for "none of these", and a column for each name."""
    of_none = {
        "none": 3.0,
        "none for a beginner": 3 / (1 + evidence.experience / 20),
        "none as its nearest is elsewhere": evidence.elsewhere,
    }
    names = sorted([*evidence.signals, *of_none])
    matrix = np.zeros((len(evidence.folders) + 1, len(names)))
    for column, name in enumerate(names):
        if name in of_none:
            matrix[-1, column] = of_none[name]
        else:
            matrix[:-1, column] = evidence.signals[name]
    return names, matrix
