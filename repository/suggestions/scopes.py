"""Each user's choice of the sources whose captures may be filed automatically."""

from collections.abc import Collection
from dataclasses import dataclass

from sqlalchemy import Text, column, delete, func, insert, select, table

from repository.errors import Invalid
from repository.records.tables import items
from repository.storage.schema import Number
from repository.suggestions.habits import habits_of
from repository.suggestions.tables import automatic_scopes
from repository.text import name_key, one_line
from repository.work import Event, Permission, Work

#: In place of a source's name: all of the user's, those added later too.
ALL_SOURCES = ""

# Named and not imported, because the sources package lies above this one.
_sources = table(
    "sources", column("name", Text), column("name_key", Text), column("owner_number", Number)
)


@dataclass(frozen=True, slots=True)
class Automation:
    all_sources: bool
    #: Each source that the user owns, and whether it is chosen by name.
    sources: dict[str, bool]
    #: The least confidence that is acted on. None while the user's history supports none.
    threshold: float | None
    #: How many suggestions the threshold is judged by, and the share of them that reach it.
    judged: int
    share: float


def _chosen(work: Work) -> set[str]:
    query = select(automatic_scopes.c.source).filter_by(user_number=work.actor.user_number)
    return set(work.db.scalars(query))


def automation_of(work: Work) -> Automation:
    """The actor's."""
    theirs = select(_sources.c.name).where(
        _sources.c.owner_number == (work.actor.user_number or -1)
    )
    chosen, habits = _chosen(work), habits_of(work)
    threshold, judged = habits.threshold, len(habits.outcomes)
    reaching = sum(threshold is not None and each >= threshold for each, _ in habits.outcomes)
    return Automation(
        ALL_SOURCES in chosen,
        {name: name in chosen for name in work.db.scalars(theirs.order_by(_sources.c.name_key))},
        threshold,
        judged,
        reaching / max(judged, 1),
    )


def set_automation(work: Work, all_sources: bool, names: Collection[str] = ()) -> Automation:
    """Replace the actor's choice. It applies to what is captured from now on."""
    if work.actor.user_number is None:
        raise Invalid("Only a user can have documents filed automatically.")
    work.require(Permission.DECLARE)
    owned = {name_key(name): name for name in automation_of(work).sources}
    if unknown := [name for name in names if name_key(name) not in owned]:
        raise Invalid(f"You have no source called {one_line(unknown[0])}.")
    wanted = {owned[name_key(name)] for name in names} | ({ALL_SOURCES} if all_sources else set())
    if wanted != (present := _chosen(work)):
        whose = {"user_number": work.actor.user_number}
        unwanted = automatic_scopes.c.source.not_in(wanted)
        work.db.execute(delete(automatic_scopes).filter_by(**whose).where(unwanted))
        newest = work.db.scalar(select(func.max(items.c.number))) or 0
        for name in wanted - present:
            work.db.execute(
                insert(automatic_scopes).values(**whose, source=name, considered_until=newest)
            )
        work.record(
            Event.USER_PREFERENCES_CHANGED,
            folder=None,
            automatic_filing="all sources" if all_sources else ", ".join(sorted(wanted)) or "off",
        )
    return automation_of(work)
