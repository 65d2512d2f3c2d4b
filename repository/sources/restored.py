"""After a restore, a source must look again at what it had already moved away."""

from collections.abc import Collection

from repository.intake.destroyed import without_an_item
from repository.sources.cursor import move_cursor
from repository.sources.registry import Source, list_sources
from repository.stubs.originals import Identity, destroyed_among
from repository.work import Work

#: The key of a mark in the cursor. No connector is shown it.
BEHIND = "capture-gateway: restored"


def note_behind(work: Work) -> None:
    for source in list_sources(work):
        move_cursor(work, source, {BEHIND: "yes"})


def note_caught_up(work: Work, source: Source) -> None:
    move_cursor(work, source, {BEHIND: None})


def never_captured(work: Work, identities: Collection[Identity]) -> set[Identity]:
    return without_an_item(work, set(identities)) - destroyed_among(work, identities)
