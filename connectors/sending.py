"""Captures what a user hands over: an upload, a version, or part of a stored message."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from connectors.formats.choices import Choice
from connectors.interface import Entry
from connectors.preparing import NO_ATTACHMENTS, Preparer
from connectors.signatures.judging import judged
from connectors.upkeep.stored import read_again
from repository.capture import Capture
from repository.errors import Conflict, Forbidden, Invalid, NotFound, Objection
from repository.intake import Arrival, Origin, Receipt, Route, Staged, take_in_one
from repository.intake.wishes import folders_for
from repository.records.items import get_item
from repository.sources.quarantine import Remark, replace_failures
from repository.work import Actor, Permission, Store, Work
from repository.workspace.arranging import make_directory, save
from repository.workspace.drafting import add_version

_ONLY_FIRST: dict[str, Any] = {"title": None, "author": None, "dated": None}


def capture_for(
    store: Store,
    actor: Actor,
    preparer: Preparer,
    capture: Capture,
    origin: Origin,
    *,
    choices: Sequence[Choice] = (),
    idempotency_key: str | None = None,
    resume: bool = False,
    **filing: Any,
) -> list[Receipt]:
    """Store what is chosen as the actor's own, all of it or none.

    `filing` holds fields of `Arrival`, of which title, author and date go to the first item alone.
    With a `path`, it is saved there in the actor's workspace, and `resume` is as for `save`.
    What a check objects to is held in quarantine.
    """
    staged = judged(store, preparer.stage(capture, choices))
    if not staged:
        raise Invalid(NO_ATTACHMENTS)
    first = Arrival(staged=staged[0], origin=origin, owner_number=actor.user_number, **filing)
    arrivals = [first, *(replace(first, staged=each, **_ONLY_FIRST) for each in staged[1:])]
    context = [capture.sha256, *choices] if set(choices) - {Choice.WHOLE} else []
    with _offering(store, actor, arrivals) as work:
        if first.path:
            return [save(work, first.path, first, resume=resume)]
        return [
            take_in_one(
                work, arrival, idempotency_key and f"{index or ''}:{idempotency_key}", context
            )
            for index, arrival in enumerate(arrivals)
        ]


def save_version(
    store: Store,
    actor: Actor,
    preparer: Preparer,
    capture: Capture,
    origin: Origin,
    item_id: str,
    *,
    comment: str = "",
    check_in: bool = False,
) -> Receipt:
    """`add_version`, but what a check objects to is held in quarantine, marked as the item is."""
    with store.read(actor) as work:
        marking = get_item(work, item_id, permission=Permission.CAPTURE).marking
    [staged] = judged(store, preparer.stage(capture))
    arrival = Arrival(
        staged=staged, origin=origin, version_of=item_id, comment=comment, marking=marking
    )
    with _offering(store, actor, [arrival]) as work:
        return add_version(work, item_id, staged, origin, comment=comment, check_in=check_in)


@contextmanager
def _offering(store: Store, actor: Actor, arrivals: Sequence[Arrival]) -> Iterator[Work]:
    """The transaction that keeps these, and the clearing up after it."""
    staged = [arrival.staged for arrival in arrivals]
    try:
        with store.write(actor) as work:
            yield work
    except Objection as objection:
        with store.write(actor) as work:
            if path := arrivals[0].path:  # So that it has somewhere to go if it is accepted.
                make_directory(work, path.rpartition("/")[0])
            _hold(work, [arrival for arrival in arrivals if arrival.staged.objection])
        raise Conflict(f"{objection} It is held in quarantine for an administrator.") from objection
    except (Invalid, Conflict, Forbidden, NotFound):
        remove_unkept(store, actor, staged)
        raise
    finally:
        for each in staged:
            each.discard()


def remove_unkept(store: Store, actor: Actor, staged: Sequence[Staged]) -> None:
    """A refusal can come after large content was put in place, and a rollback removes no files."""
    if files := [sealed.sha256 for each in staged for sealed in each.contents if sealed.file]:
        with store.write(actor) as work:
            for sha256 in files:
                work.remove_unused_file(sha256)


def _with_folder_ids(work: Work, arrival: Arrival) -> Arrival:
    """The quarantine marks what it holds by `folder_id`, so that must be the most highly marked."""
    if not (arrival.more_folder_ids or arrival.folder_paths):
        return arrival
    first, *more = (folder.stamp.id for folder in folders_for(work, arrival))
    return replace(arrival, folder_id=first, more_folder_ids=more, folder_paths=())


def _hold(work: Work, arrivals: Sequence[Arrival]) -> None:
    remarks = []
    for arrival in (_with_folder_ids(work, each) for each in arrivals):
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
        filing: dict[str, Any] = {
            "marking": item.marking,
            "folder_id": folder_id,
            "taken_from": item.stamp.id,
        }
        return capture_for(
            store, actor, preparer, capture, origin, choices=choices, idempotency_key=None, **filing
        )
