"""The schedules, where each applies, and what reviews have decided."""

from collections.abc import Iterator

from sqlalchemy import func, select

from repository.access.rule import sees_class
from repository.access.tree import branches
from repository.audit.tables import audit_events
from repository.fileplan.tables import classes
from repository.metadata.catalogue import Catalogue
from repository.reports.asking import DATES, PEOPLE, Asked, Parameter
from repository.reports.outlooks import link_to, scheduled
from repository.reports.shape import RETENTION, Column, Form, Line, Link, Report, with_total
from repository.reports.sql import as_day, events_asked, in_order, member, streamed
from repository.retention.model import Kind
from repository.retention.rulebook import Chain, Rulebook
from repository.retention.schedules import list_schedules
from repository.retention.wording import terms_words
from repository.storage.schema import in_groups
from repository.text import name_key
from repository.work import Event, Work

_REVIEWS = (Event.CLASS_REVIEWED, Event.FOLDER_REVIEWED, Event.ITEM_REVIEWED)


def _defined(work: Work, _: Asked) -> Iterator[Line]:
    catalogue = Catalogue(work)
    for each in sorted(list_schedules(work), key=lambda each: name_key(each.code)):
        terms = each.terms
        rule = terms_words(catalogue, terms), terms.authority or None, terms.description or None
        yield Line((terms.code, terms.name, *rule, as_day(work, each.stamp.modified_at)))


def _line(title: str, kind: Kind, chain: Chain, is_own: bool, link: Link | None = None) -> Line:
    how = ("own", None) if is_own else ("inherited", chain[0].name)
    return Line(
        (title, kind.value, chain[0].schedule.code, chain[0].schedule.terms.name, *how), link
    )


def _is_wanted(asked: Asked, chain: Chain) -> bool:
    return bool(chain) and asked.typed.get(Parameter.SCHEDULE) in (None, chain[0].schedule.code)


def _of_classes(book: Rulebook, asked: Asked) -> Iterator[Line]:
    query = select(*classes.c["number", "id", "path"]).where(sees_class(book.work.actor, classes))
    if asked.section:
        query = query.where(classes.c.number.in_(branches([asked.section.stamp.number])))
    for rows in in_groups(streamed(book.work, query.order_by(*in_order(classes.c.path_key)))):
        chains = book.of_classes(row.number for row in rows)
        for row in rows:
            if _is_wanted(asked, chain := chains[row.number]):
                is_own = chain[0].number == row.number
                yield _line(row.path, Kind.CLASS, chain, is_own, Link("class", row.id))


def _allocated(work: Work, asked: Asked) -> Iterator[Line]:
    """A record type has no place in the plan, and only records have a type."""
    book, named = Rulebook(work), asked.typed.get(Parameter.RECORD_TYPE)
    wanted = book.catalogue.record_type(named).key if named else None
    for key, chain in sorted(book.types.items()) if named or not asked.section else ():
        if wanted in (None, key) and _is_wanted(asked, chain):
            yield _line(chain[0].name, Kind.RECORD_TYPE, chain, is_own=True)
    if not named:
        yield from _of_classes(book, asked)
    for batch in in_groups(scheduled(work, asked)):
        types = book.types_of(each.target.number for each in batch) if named else {}
        for each in batch:
            if wanted is None or (
                not each.target.folder and types.get(each.target.number) == wanted
            ):
                target = each.target
                yield _line(target.label, target.kind, each.chain, each.is_own, link_to(target))


def _decided(work: Work, asked: Asked) -> Iterator[Line]:
    """From the trail, which still has the reviews of what has since been destroyed."""
    event = audit_events.c
    keys = member(event.details, "previous"), member(event.details, "schedule"), event.actor
    query = select(*keys, func.count()).where(events_asked(work, asked, _REVIEWS)).group_by(*keys)
    for before, after, actor, count in streamed(work, query.order_by(*in_order(*keys))):
        yield Line(("kept" if before == after else "rescheduled", before, after, actor, count))


SCHEDULES = Report(
    "schedules",
    RETENTION,
    "Schedules",
    "Every schedule that is defined, with its rule in words.",
    [
        *map(Column, ("Code", "Name", "Rule", "Authority", "Description")),
        Column("Changed", Form.DAY),
    ],
    _defined,
)
ALLOCATIONS = Report(
    "allocations",
    RETENTION,
    "Where schedules apply",
    "The record types, classes, folders, parts and single records that follow a schedule.",
    [
        Column("Title"),
        Column("Level", Form.KEYWORD),
        Column("Schedule"),
        Column("Schedule name"),
        Column("Allocation", Form.KEYWORD),
        Column("Inherited from"),
    ],
    _allocated,
    [Parameter.SCHEDULE, Parameter.SECTION, Parameter.RECORD_TYPE],
)
REVIEWS = Report(
    "reviews",
    RETENTION,
    "Review decisions",
    "How often each reviewer kept a schedule, or changed it for another.",
    [
        Column("Decision", Form.KEYWORD),
        *map(Column, ("Schedule before", "Schedule after", "Reviewer")),
        Column("Reviews", Form.COUNT),
    ],
    lambda work, asked: with_total(_decided(work, asked)),
    [*DATES, *PEOPLE],
    {Parameter.PERIOD: "last-12-months"},
)
