"""A dry run: what rules would do with a source's recent mail. It stores and changes nothing."""

from collections import defaultdict, deque
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from itertools import chain, islice, zip_longest

from connectors.formats import Found, Limits, read_capture, unpack
from connectors.interface import Connector, Entry, Fetched, SourceError
from connectors.sync.recalling import found_in_store
from connectors.sync.recipe import as_failure
from connectors.sync.reconciling import ABOVE_CLEARANCE
from connectors.sync.routing import Decision, Routing
from connectors.sync.sources import connector_of, in_words
from repository.access.markings import get_markings
from repository.errors import GatewayError, StorageError
from repository.metadata.catalogue import Catalogue
from repository.sources.clearance import cleared_source, folders_by_id
from repository.sources.directions import Rule
from repository.sources.recall import captured_lately
from repository.sources.registry import Source
from repository.sources.rules import checked_rules
from repository.store import Repository
from repository.work import Actor, Permission, Work


@dataclass(frozen=True, slots=True)
class Verdict:
    place: str
    #: Only for those who would be able to read the item.
    title: str | None = None
    decision: Decision = Decision()  # noqa: RUF009
    #: The path of the decision's folder, and the name of its record type.
    folder: str | None = None
    record_type: str | None = None
    #: Why it could not be read, if it could not.
    error: str | None = None


@dataclass(frozen=True, slots=True)
class Rehearsal:
    verdicts: list[Verdict]
    #: Why there may be fewer than were asked for.
    error: str | None


def dry_run(
    repository: Repository,
    actor: Actor,
    name: str,
    limits: Limits,
    rules: Sequence[Rule] | None = None,
    count: int = 20,
) -> Rehearsal:
    """Try `rules`, or else the source's own, on the last things that it lists.

    If it lists nothing, as a listener never does, its latest captures that the actor sees are used.
    """
    with repository.read(actor) as work:
        source = cleared_source(work, name)
        draft = source.directions.rules if rules is None else checked_rules(work, source, rules)
    verdicts, error = [], None
    with closing(connector_of(repository, actor, source)) as connector:
        with repository.read(Actor.service()) as work:
            today = Routing.of(work, source, connector.mailboxes())
        routings = today, replace(today, directions=replace(today.directions, rules=draft))
        try:
            entries, error = _recent(connector, count)
            samples = (
                _fetched(connector, entries, limits)
                if entries or error
                else _stored(repository, actor, source, count, limits)
            )
            for entry, found in islice(samples, count):
                verdicts.append(_verdict(repository, actor, routings, entry, found, limits))
        except StorageError:
            raise
        except Exception as failure:
            error = in_words(failure)
    return Rehearsal(verdicts, error)


def _recent(connector: Connector, count: int) -> tuple[list[Entry], str | None]:
    """Taken from each folder in turn, so that a large one does not hide the others."""
    last: dict[object, deque[Entry]] = defaultdict(lambda: deque(maxlen=count))
    error = None
    try:
        for each in connector.list_new({}):
            if isinstance(each, Entry):
                last[each.mailbox, each.folder].appendleft(each)
    except SourceError as failure:
        error = in_words(failure)
    return list(islice(filter(None, chain(*zip_longest(*last.values()))), count)), error


def _fetched(
    connector: Connector, entries: list[Entry], limits: Limits
) -> Iterator[tuple[Entry, Found | GatewayError]]:
    for entry in entries:
        try:
            limits.check_size(entry.size, is_message=entry.is_message)
        except GatewayError as error:
            yield entry, error
            continue
        for answer in connector.fetch([entry]):
            if not isinstance(answer, Fetched):
                yield entry, GatewayError(answer.reason)
                continue
            for within, found in unpack(answer.found, limits):
                yield replace(entry, place=entry.place + within), found


def _stored(
    repository: Repository, actor: Actor, source: Source, count: int, limits: Limits
) -> Iterator[tuple[Entry, Found]]:
    with repository.read(actor) as work:
        items = captured_lately(work, source, count)
    for item in items:
        if item.size <= limits.message_bytes:
            entry = Entry(item.stamp.id, f"Captured {item.acquired:%d %b %Y, %H:%M} UTC")
            yield entry, found_in_store(repository, actor, item)


def _verdict(
    repository: Repository,
    actor: Actor,
    routings: tuple[Routing, Routing],
    entry: Entry,
    found: Found | GatewayError,
    limits: Limits,
) -> Verdict:
    today, draft = routings
    with repository.read(actor) as work:
        if (mapped := today.mapped_folder(entry)) and not folders_by_id(work, {mapped}):
            return Verdict(ABOVE_CLEARANCE, error="It is not tried.")
    try:
        if not isinstance(found, Found):
            raise found
        capture = read_capture(found, limits)
    except Exception as error:
        return Verdict(entry.place, error=str(as_failure(error)))
    decision = draft.decide(entry, found, capture)
    with repository.read(actor) as work:
        # Judged by the rules in force: a draft must not be a way to read other people's mail.
        may_read = _would_see(work, today.decide(entry, found, capture))
        folders = folders_by_id(work, set(filter(None, [decision.folder_id])))
        kind = decision.record_type and Catalogue(work).record_type(decision.record_type).name
    path = next((each.path for each in folders.values() if not decision.exclude), None)
    return Verdict(entry.place, capture.title if may_read else None, decision, path, kind)


def _would_see(work: Work, decision: Decision) -> bool:
    actor = work.actor
    if actor.sees_everything:
        return True
    if decision.marking and decision.marking not in get_markings(work).open_to(actor):
        return False
    if decision.folder_id and not decision.exclude:
        return bool(folders_by_id(work, {decision.folder_id}))
    if decision.owner_number is None:
        return actor.may(Permission.USE_SHARED_INBOX)
    return decision.owner_number == actor.user_number
