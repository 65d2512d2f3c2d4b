"""Compares a source's own listing with what was captured. It fetches and changes nothing."""

from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import closing
from dataclasses import dataclass, field
from enum import StrEnum

from connectors.interface import Connector, Entry, Excluded, Failed, Listener, Mark
from connectors.sync.routing import Routing
from connectors.sync.sources import connector_of, in_words
from repository.sources.clearance import cleared_source, folders_by_id
from repository.sources.cursor import cursor_of
from repository.sources.entries import Fate, all_fates, key_of, unacknowledged
from repository.sources.ledger import note_reconciled
from repository.sources.quarantine import quarantine_of
from repository.sources.registry import Source
from repository.store import Repository
from repository.work import Actor, Work

ABOVE_CLEARANCE = "Something above your clearance"
_STORED = (Fate.STORED, Fate.TO_REFILE)


class Kind(StrEnum):
    NOT_CAPTURED = "not-captured"
    QUARANTINED = "quarantined"
    LEFT_OUT = "left-out"
    GONE = "gone"
    UNACKNOWLEDGED = "unacknowledged"

    @property
    def wording(self) -> str:
        return _WORDING[self]


_WORDING = {
    Kind.NOT_CAPTURED: "Not captured yet",
    Kind.QUARANTINED: "In quarantine",
    Kind.LEFT_OUT: "Left out",
    Kind.GONE: "Captured, and no longer at the source",
    Kind.UNACKNOWLEDGED: "Captured, and waiting to be flagged, moved or deleted",
}


@dataclass(frozen=True, slots=True)
class Difference:
    kind: Kind
    place: str
    reason: str | None = None


@dataclass(frozen=True, slots=True)
class Reconciliation:
    source: str
    #: How many things the source lists, and how many of those are captured.
    listed: int
    captured: int
    differences: list[Difference]
    #: Why the listing is not whole, if it is not.
    error: str | None

    @property
    def counts(self) -> dict[str, int]:
        found = Counter(each.kind for each in self.differences)
        kinds = {kind.name.lower(): found[kind] for kind in Kind}
        return {"listed": self.listed, "captured": self.captured, **kinds}

    @property
    def is_complete(self) -> bool:
        counts = self.counts
        return not (self.error or counts["not_captured"] or counts["quarantined"])


@dataclass
class _Listing:
    things: dict[str, Entry | Excluded | Failed] = field(default_factory=dict)
    #: By ref, the marks that tell one state of a thing from another, as a file's signature does.
    states: dict[str, str | None] = field(default_factory=dict)
    error: str | None = None

    def read(self, connector: Connector) -> None:
        latest = None
        try:
            for each in connector.list_new({}):
                if not isinstance(each, Mark):
                    latest = each if isinstance(each, Entry) else each.entry
                    self.things[key_of(latest)] = each
                elif latest and each.key == latest.ref and not connector.refs_are_permanent:
                    self.states[each.key] = each.value
        except Exception as failure:
            self.error = in_words(failure)


def reconcile(repository: Repository, actor: Actor, name: str) -> Reconciliation:
    with repository.read(actor) as work:
        source = cleared_source(work, name)
        # What is captured while the source is being listed has not gone from it.
        earlier = {key_of(entry) for entry, _, _ in all_fates(work, source)}
    listing = _Listing()
    with closing(connector_of(repository, actor, source)) as connector:
        listing.read(connector)
    if listing.error or isinstance(connector, Listener):
        earlier.clear()
    with repository.read(Actor.service()) as work:
        routing = Routing.of(work, source, connector.mailboxes())
        found = list(_compare(work, source, listing, earlier))
        marked = {(e.entry, e.place): e.id for e in quarantine_of(work, source)}
    with repository.read(actor) as work:
        seen = {each.id for each in quarantine_of(work, source)}
        hidden = {key for key, quarantined_id in marked.items() if quarantined_id not in seen}
        differences = _as_seen(work, routing, found, hidden)
        apart = {key_of(entry) for entry, each in found if each.kind is not Kind.UNACKNOWLEDGED}
        captured = len(listing.things.keys() - apart)
        result = Reconciliation(
            source.name, len(listing.things), captured, differences, listing.error
        )
        note_reconciled(work, source, result.counts, whole=listing.error is None)
    return result


def _compare(
    work: Work, source: Source, listing: _Listing, may_be_gone: set[str]
) -> Iterator[tuple[Entry, Difference]]:
    fates = {key_of(entry): (entry, fate, why) for entry, fate, why in all_fates(work, source)}
    cursor, waiting = cursor_of(work, source), set()
    for each in quarantine_of(work, source):
        waiting.add(key_of(each.entry))
        yield each.entry, Difference(Kind.QUARANTINED, each.place, each.reason)
    refs = set()
    for key, listed in listing.things.items():
        entry = listed if isinstance(listed, Entry) else listed.entry
        refs.add(entry.ref)
        _, fate, why = fates.pop(key, (entry, None, None))
        if key not in waiting and (found := _judge(listed, fate, why, listing.states, cursor)):
            yield entry, Difference(found[0], entry.place, found[1])
    for key, (entry, fate, why) in fates.items():
        # One that is listed in another folder has been answered for there.
        if key in waiting or entry.ref in refs:
            continue
        if fate not in _STORED:
            yield entry, Difference(Kind.LEFT_OUT, entry.place, why)
        elif key in may_be_gone:
            refs.add(entry.ref)
            yield entry, Difference(Kind.GONE, entry.place)
    for entry in unacknowledged(work, source):
        yield entry, Difference(Kind.UNACKNOWLEDGED, entry.place)


def _judge(
    listed: Entry | Excluded | Failed,
    fate: Fate | None,
    why: str | None,
    states: Mapping[str, str | None],
    cursor: Mapping[str, str],
) -> tuple[Kind, str | None] | None:
    """None if it is captured as it now is."""
    if isinstance(listed, Excluded):
        return Kind.LEFT_OUT, listed.reason
    if isinstance(listed, Failed):
        return Kind.NOT_CAPTURED, listed.reason
    if fate is None or fate is Fate.PASSED_OVER:
        return Kind.NOT_CAPTURED, why
    if listed.ref in states and states[listed.ref] != cursor.get(listed.ref):
        return Kind.NOT_CAPTURED, "It has changed since it was last read."
    return (Kind.LEFT_OUT, why) if fate is Fate.DECLINED else None


def _as_seen(
    work: Work,
    routing: Routing,
    found: list[tuple[Entry, Difference]],
    hidden: set[tuple[Entry, str]],
) -> list[Difference]:
    """All are counted, but a place can name a folder that the actor may not know of."""
    bound_for = {entry: routing.mapped_folder(entry) for entry, _ in found}
    seen = {None, *folders_by_id(work, set(filter(None, bound_for.values())))}
    differences = [
        each
        if bound_for[entry] in seen and (entry, each.place) not in hidden
        else Difference(each.kind, ABOVE_CLEARANCE)
        for entry, each in found
    ]
    order = {kind: number for number, kind in enumerate(Kind)}
    return sorted(differences, key=lambda each: order[each.kind])
