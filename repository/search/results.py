"""Running a search."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from sqlalchemy import Select, bindparam, func, select

from repository.records.items import with_components
from repository.records.tables import items
from repository.search.choices import Kind, Order
from repository.search.item_scope import ItemScope
from repository.search.ordering import Place, first_places, points_for, wanted_words
from repository.search.parameters import filled, parameters_of
from repository.search.plan_scopes import ClassScope, FolderScope, PlanScope
from repository.search.sight import Sight, seen_among, seen_by, shows, sight_of
from repository.search.syntax import And, Term, joined, rewritten
from repository.search.terms import Query, Words
from repository.storage.schema import in_groups, one_of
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


class _Matches(NamedTuple):
    numbers: Select[Any]
    #: Unless it is None, only the numbers that it shows are the actor's to see.
    mask: bytes | None = None
    #: Whether every item matches, so that the mask says it all.
    is_everything: bool = False

    @property
    def seen(self) -> Select[Any]:
        if self.mask is None:
            return self.numbers
        return self.numbers.where(shows(self.mask, self.numbers.selected_columns[0]))

    def total(self, work: Work) -> int:
        if self.mask is not None and self.is_everything:
            return self.mask.count(1)
        return work.db.execute(_COUNT.select_from(self.seen.subquery())).scalar_one()


def _sight(work: Work, matches: Select[Any]) -> Sight | list[int]:
    """What the actor sees of all items or, if there are few matches, just those of them."""
    if sight := sight_of(work, afresh=False):
        return sight
    some = work.db.scalars(matches.limit(MANY)).all()
    if len(some) < MANY:
        return seen_among(work, some)
    return sight_of(work, afresh=True) or seen_among(work, work.db.scalars(matches).all())


def _matches(scope: ItemScope | PlanScope, query: Query) -> _Matches:
    if isinstance(scope, PlanScope):
        return _Matches(select(scope.number).where(scope.seen, scope.condition(query)))
    work, matches = scope.work, scope.matches(query)
    if work.actor.sees_everything:
        return _Matches(matches)
    sight = _sight(work, matches)
    if isinstance(sight, list):
        return _Matches(select(items.c.number).where(one_of(work.db, items.c.number, sight)))
    if query == And(()):
        return _Matches(matches, sight.mask, is_everything=True)
    return _Matches(matches, None if sight.is_whole else sight.mask)


def _first_and_total(
    scope: ItemScope | PlanScope, query: Query, order: Order, after: Place | None, most: int
) -> tuple[list[Place], int]:
    work = scope.work
    if order is Order.RELEVANCE and not points_for(query) and not (after and after.key):
        places, total = _first_and_total(scope, query, Order.CAPTURED, after, most)
        return [Place(each.number, 0) for each in places], total
    matches = _matches(scope, query)
    if isinstance(scope, PlanScope) or order is Order.CAPTURED:
        places = first_places(matches.seen, scope, query, order, after, most)
        return places, matches.total(work) if after or len(places) == most else len(places)
    from repository.search import ranking

    if matches.mask is not None and matches.is_everything:
        numbers = ranking.all_shown(matches.mask)
    else:
        numbers = ranking.shown(matches.mask, ranking.numbers_of(work, matches.numbers))
    return ranking.first_of(scope, query, numbers, order, after, most), len(numbers)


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
    start = None if after is None else Place.read(after, order)
    places, total = _first_and_total(scope, query, order, start, limit + 1)
    page = places[:limit]
    return Results(
        _loaded(scope, [place.number for place in page]),
        total,
        str(page[-1]) if len(places) > limit else None,
        wanted_words(query),
    )


def count_matches(work: Work, asked: Search | str) -> int:
    return _matches(*_understood(work, asked)).total(work)


def check_search(work: Work, asked: Search) -> None:
    """Raise what running it would, as far as can be told without its parameters' values."""
    scope = _scope(work, asked.kind)
    typed = scope.parsed(asked.query)
    known = rewritten(typed, lambda term: None if parameters_of(term.text) else term)
    scope.condition(scope.understood(known or And(())))
