"""Makes arrivals of one item that a pass has fetched."""

import logging
from dataclasses import dataclass
from typing import NamedTuple

from connectors.formats import Found, read_capture
from connectors.interface import Entry
from connectors.preparing import NO_ATTACHMENTS, Preparer
from connectors.sync.routing import Routing
from repository.errors import GatewayError, StorageError, cause_of
from repository.intake import Arrival, Origin, Route

log = logging.getLogger(__name__)


class Task(NamedTuple):
    entry: Entry
    place: str
    found: Found
    #: Set if an administrator has accepted it despite its error.
    accepted: bool = False


#: Its arrivals, or the reason why it is left out, or why it failed.
Prepared = list[Arrival] | str | GatewayError


def as_failure(error: Exception) -> GatewayError:
    """A fault of our own is put in one line, and logged in full for whoever asks for debugging."""
    if isinstance(error, GatewayError):
        return error
    log.debug("An item failed unexpectedly.", exc_info=error)
    return GatewayError(f"It could not be captured: {type(error).__name__}: {cause_of(error)}.")


@dataclass(frozen=True, slots=True)
class Recipe:
    preparer: Preparer
    routing: Routing
    #: The source's name. None for an import.
    source: str | None

    def prepare(self, task: Task) -> Prepared:
        """Raises only if our own storage fails."""
        limits = self.preparer.limits
        try:
            capture = read_capture(task.found, limits.for_any_size() if task.accepted else limits)
            decision = self.routing.decide(task.entry, task.found, capture)
            if decision.exclude is not None:
                return decision.exclude
            staged = self.preparer.stage(capture, decision.choices)
        except StorageError:
            raise
        except Exception as error:
            return as_failure(error)
        origin = Origin(Route.SOURCE if self.source else Route.IMPORT, task.place, self.source)
        arrivals = [
            Arrival(
                staged=each,
                origin=origin,
                owner_number=decision.owner_number,
                folder_id=decision.folder_id,
                marking=decision.marking,
                record_type=decision.record_type,
            )
            for each in staged
        ]
        return arrivals or NO_ATTACHMENTS
