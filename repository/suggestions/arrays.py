"""Small sums over arrays that the measures share."""

import numpy as np
from numpy.typing import NDArray

Hashes = NDArray[np.int64]
Floats = NDArray[np.float64]
Rows = NDArray[np.intp]
Flags = NDArray[np.bool_]


def places_among(folders: Hashes, wanted: Hashes) -> Rows:
    """Where each is among the sorted `folders`. Those that are not there go one past the end."""
    places = np.searchsorted(folders, wanted)
    return np.where(np.append(folders, -1)[places] == wanted, places, len(folders))


def greatest(places: Rows, values: Floats, size: int) -> Floats:
    found = np.zeros(size)
    np.maximum.at(found, places, values)
    return found


def totals(places: Rows, values: Floats, size: int) -> Floats:
    return np.bincount(places, values, size).astype(np.float64, copy=False)


def freshness(dated: Floats, other: Floats | float, days: float) -> Floats:
    """1 for the same moment, and a half when they are `days` apart."""
    return 1 / (1 + np.abs(dated - other) / (86400 * days))


def log_share(shares: Floats) -> Floats:
    """From 0 to about 1, and most sensitive to the difference between none and a little."""
    stretched: Floats = np.log1p(100 * np.maximum(shares, 0)) / 4.6
    return stretched
