"""The one way in. Every route stages its captures, and then hands them over as a batch."""

from repository.intake.arrivals import Arrival, Origin, Route, Staged, stage
from repository.intake.batch import Receipt, take_in
from repository.intake.single import take_in_one

__all__ = ["Arrival", "Origin", "Receipt", "Route", "Staged", "stage", "take_in", "take_in_one"]
