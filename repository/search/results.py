"""Running a search."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from sqlalchemy import Select, bindparam, func, select

from repository.records.items import with_components
from repository.records.tables import items
from repository.search.choices import Kind, Order
from repository.search.item_scope import ItemScope
from repository.search.ordering import ordered, place_of, wanted_words
from repository.search.parameters import filled, parameters_of
from repository.search.plan_scopes import ClassScope, FolderScope, PlanScope
from repository.search.sight import seen_by, shows, sight_of
from repository.search.syntax import And, Term, joined, rewritten
from repository.search.terms import Query, Words
from repository.storage.schema import in_groups
from repository.work import Actor, Work

#: With fewer matches than this, asking the access rule about each is quick enough.
MANY = 2000
_COUNT = select(func.count())


@dataclass(frozen=True, slots=True)
class Results:
    #: Items, folders or classes, as was asked.
    items: list[Any]
    total: int
    #: Pass this as `after` to get the next page. None on the last one.
    next_after: str | None
    #: What to mark in snippets.
    words: list[Words]


@dataclass(frozen=True, slots=True)
class Search:
    query: str
    kind: Kind = Kind.ITEMS
    #: A value for each `{parameter}`. With None, braces are only punctuation.
    values: Mapping[str, str] | None = None
    #: Further terms that must all hold, as from a form.
    filters: Sequence[Term] = ()


def _scope(work: Work, kind: Kind) -> ItemScope | PlanScope:
    if kind is Kind.ITEMS:
        return ItemScope(work)
    return FolderScope(work) if kind is Kind.FOLDERS else ClassScope(work)


def _understood(work: Work, asked: Search | str) -> tuple[ItemScope | PlanScope, Query]:
    asked = Search(asked) if isinstance(asked, str) else asked
    scope = _scope(work, asked.kind)
    typed = scope.parsed(asked.query)
    if asked.values is not None:
        typed = filled(typed, asked.values)
    return scope, joined(And, [scope.understood(part) for part in (typed, *asked.filters)])


def _count(work: Work, matches: Select[Any]) -> int:
    return work.db.execute(_COUNT.select_from(matches.subquery())).scalar_one()


def _matches(scope: ItemScope | PlanScope, query: Query, *, with_rows: bool) -> Select[Any]:
    """The numbers of all that match and that the actor sees."""
    if isinstance(scope, PlanScope):
        return select(scope.number).where(scope.seen, scope.condition(query))
    work, (hits, conditions) = scope.work, scope.planned(query)

    def rows() -> Select[Any]:
        if hits is None:
            return select(items.c.number).where(*conditions)
        # With + 0, SQLite cannot run the whole search again for each item.
        return hits.join(items, items.c.number == hits.selected_columns[0] + 0).where(*conditions)

    bare = rows() if hits is None or with_rows or conditions else hits
    if work.actor.sees_everything:
        return bare
    sight = sight_of(work, afresh=False)
    if sight is None and _count(work, bare.limit(MANY)) == MANY:
        sight = sight_of(work, afresh=True)
    if sight is None:
        return rows().where(seen_by(work.actor))
    return bare if sight.is_whole else bare.where(shows(sight.mask, bare.selected_columns[0]))


@lru_cache(maxsize=256)
def _item_rows(actor: Actor) -> Select[Any]:
    these = items.c.number.in_(bindparam("numbers", expanding=True))
    return select(items).where(these, seen_by(actor))


def _loaded(scope: ItemScope | PlanScope, numbers: list[int]) -> list[Any]:
    work, found = scope.work, list[Any]()
    for group in in_groups(numbers):
        if isinstance(scope, PlanScope):
            found += scope.load(scope.number.in_(group))
        else:
            rows = work.db.execute(_item_rows(work.actor), {"numbers": group}).all()
            found += with_components(work, rows)
    positions = {number: position for position, number in enumerate(numbers)}
    return sorted(found, key=lambda each: positions[each.stamp.number])


def search(
    work: Work,
    asked: Search | str,
    *,
    order: Order = Order.CAPTURED,
    limit: int = 50,
    after: str | None = None,
) -> Results:
    """A page of the items, folders or classes that match. An empty query matches all."""
    scope, query = _understood(work, asked)
    matches = _matches(scope, query, with_rows=order is not Order.CAPTURED)
    rows = work.db.execute(ordered(matches, scope, query, order, after).limit(limit + 1)).all()
    page, more = rows[:limit], len(rows) > limit
    return Results(
        _loaded(scope, [row[0] for row in page]),
        _count(work, matches) if more or after is not None else len(page),
        place_of(*page[-1]) if more else None,
        wanted_words(query),
    )


def count_matches(work: Work, asked: Search | str) -> int:
    return _count(work, _matches(*_understood(work, asked), with_rows=False))


def check_search(work: Work, asked: Search) -> None:
    """Raise what running it would, as far as can be told without its parameters' values."""
    scope = _scope(work, asked.kind)
    typed = scope.parsed(asked.query)
    known = rewritten(typed, lambda term: None if parameters_of(term.text) else term)
    scope.condition(scope.understood(known or And(())))
