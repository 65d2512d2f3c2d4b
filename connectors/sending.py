"""Captures what a user hands over: an upload, or part of a message that is stored already."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from connectors.formats.choices import Choice
from connectors.interface import Entry
from connectors.preparing import NO_ATTACHMENTS, Preparer
from connectors.upkeep.stored import read_again
from repository.capture import Capture
from repository.errors import Conflict, Invalid, Objection
from repository.intake import Arrival, Origin, Receipt, Route, take_in_one
from repository.sources.quarantine import Remark, replace_failures
from repository.work import Actor, Permission, Store, Work


def capture_for(
    store: Store,
    actor: Actor,
    preparer: Preparer,
    capture: Capture,
    origin: Origin,
    *,
    choices: Sequence[Choice] = (),
    idempotency_key: str | None = None,
    **filing: Any,
) -> list[Receipt]:
    """Store what is chosen as the actor's own, all of it or none. A title goes to the first.

    `filing` holds fields of `Arrival`. What a check objects to is held in quarantine.
    """
    staged = preparer.stage(capture, choices)
    if not staged:
        raise Invalid(NO_ATTACHMENTS)
    first = Arrival(staged=staged[0], origin=origin, owner_number=actor.user_number, **filing)
    arrivals = [first, *(replace(first, staged=each, title=None) for each in staged[1:])]
    try:
        with store.write(actor) as work:
            return [
                take_in_one(work, arrival, idempotency_key and f"{index or ''}:{idempotency_key}")
                for index, arrival in enumerate(arrivals)
            ]
    except Objection as objection:
        with store.write(actor) as work:
            _hold(work, [arrival for arrival in arrivals if arrival.staged.objection])
        raise Conflict(f"{objection} It is held in quarantine for an administrator.") from objection
    finally:
        for each in staged:
            each.discard()


def _hold(work: Work, arrivals: Sequence[Arrival]) -> None:
    remarks = []
    for arrival in arrivals:
        place, objection = arrival.origin.place, str(arrival.staged.objection)
        remarks.append(Remark(Entry("", place), place, objection, can_accept=True, arrival=arrival))
    replace_failures(work, None, (), remarks)


def capture_from_item(
    store: Store,
    actor: Actor,
    preparer: Preparer,
    item_id: str,
    choices: Sequence[Choice],
    folder_id: str | None = None,
) -> list[Receipt]:
    """Capture a stored message's attachments, or the message alone, marked as the message is."""
    with read_again(store, actor, preparer.limits, item_id, Permission.CAPTURE) as (item, capture):
        if capture.message is None:
            raise Invalid("Only a message has parts that can be captured by themselves.")
        origin = Origin(Route.ITEM, f"Number {item.stamp.number}")
        filing = {"marking": item.marking, "folder_id": folder_id}
        return capture_for(
            store, actor, preparer, capture, origin, choices=choices, idempotency_key=None, **filing
        )
