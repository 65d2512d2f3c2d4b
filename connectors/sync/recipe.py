"""Makes arrivals of one item that a pass has fetched."""

import logging
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from connectors.formats import Found, read_capture
from connectors.interface import Entry, Filing
from connectors.preparing import NO_ATTACHMENTS, Preparer
from connectors.sync.routing import Decision, Routing
from repository.access.markings import Markings
from repository.errors import GatewayError, StorageError, cause_of
from repository.intake import Arrival, Origin, Route

log = logging.getLogger(__name__)


class Task(NamedTuple):
    entry: Entry
    place: str
    found: Found
    #: Set if an administrator has accepted it despite its error.
    accepted: bool = False
    filing: Filing | None = None
    #: Set if it is a whole file, whose later states are versions of it.
    keeps_versions: bool = False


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
            wishes = self._wishes(task, decision)
            staged = self.preparer.stage(capture, decision.choices)
        except StorageError:
            raise
        except Exception as error:
            return as_failure(error)
        origin = Origin(Route.SOURCE if self.source else Route.IMPORT, task.place, self.source)
        if task.keeps_versions and capture.message is None and len(staged) == 1:
            wishes["path"] = task.entry.ref
        arrivals = [Arrival(staged=each, origin=origin, **wishes) for each in staged]
        if task.filing and task.place == task.entry.place and arrivals:
            own = task.filing
            arrivals[0] = replace(arrivals[0], title=own.title, author=own.author, dated=own.dated)
        return arrivals or NO_ATTACHMENTS

    def _wishes(self, task: Task, decision: Decision) -> dict[str, Any]:
        """The fields that all of a task's arrivals have."""
        wishes: dict[str, Any] = {
            "owner_number": decision.owner_number,
            "folder_id": decision.folder_id,
            "marking": decision.marking,
            "record_type": decision.record_type,
        }
        if filing := task.filing:
            if filing.record_type:
                self.routing.require_usable(filing.record_type, decision.owner_number)
                wishes["record_type"] = filing.record_type
            wishes["metadata"] = dict(filing.metadata)
            if filing.folder:
                wishes |= {"folder_id": None, "folder_paths": [filing.folder]}
            if filing.marking:
                markings = Markings(self.routing.markings)
                least = decision.marking or markings.lowest
                wishes["marking"] = markings.higher(markings.named(filing.marking), least)
        return wishes
