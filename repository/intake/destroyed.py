"""Keeps a replay from bringing back what was destroyed. Sending it anew is a person's own act."""

from collections.abc import Sequence

from sqlalchemy import select

from repository.intake.arrivals import Arrival
from repository.records.tables import items
from repository.storage.schema import in_groups
from repository.stubs.originals import Identity, destroyed_among
from repository.work import Work

DESTROYED_BEFORE = "It was captured before, and has since been destroyed."


def without_an_item(work: Work, identities: set[Identity]) -> set[Identity]:
    """Those whose owner has no item with the bytes."""
    held = select(items.c.owner_number, items.c.sha256)
    return identities - {
        (row.owner_number, row.sha256)
        for digests in in_groups({sha256 for _, sha256 in identities})
        for row in work.db.execute(held.where(items.c.sha256.in_(digests)))
    }


def were_destroyed(work: Work, arrivals: Sequence[Arrival]) -> list[bool]:
    """For each arrival, whether it is to be left out."""
    identities = [(each.owner_number, each.staged.description.sha256) for each in arrivals]
    gone = without_an_item(work, destroyed_among(work, identities))
    return [
        identity in gone and each.origin.route.replays
        for identity, each in zip(identities, arrivals, strict=True)
    ]
