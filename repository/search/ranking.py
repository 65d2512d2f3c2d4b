"""Puts many matches in order, as arrays of numbers. SQL would fetch and sort a row for each.

Items' dates are remembered, at eight bytes for each number, and forgotten for any item that an
event has touched since. NumPy is slow to import, so import this only where it is used.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from sqlalchemy import ColumnElement, Integer, Select, Text, cast, column, extract, func, select

from repository.records.tables import items
from repository.search.choices import Order
from repository.search.item_scope import ItemScope
from repository.search.ordering import Place, points_for
from repository.search.terms import Query
from repository.search.touched import touched_since
from repository.storage.schema import Number, one_of
from repository.work import Work
from repository.work.trail_head import Head, trail_head

Numbers = NDArray[np.int64]
_UNKNOWN = np.iinfo(np.int64).min
_MOST_STORES = 4
# By its name, since asking a subquery for its columns takes longer than running it.
_NUMBER = column("number", Number)


class _Dates(NamedTuple):
    head: Head
    #: By item number, microseconds since 1970.
    ticks: Numbers


_kept: dict[str, _Dates] = {}


def _listed(work: Work, value: ColumnElement[Any]) -> ColumnElement[str]:
    """All rows' values as one text, which takes a tenth of the time of fetching the rows."""
    if work.db.dialect.name == "sqlite":
        return func.group_concat(value)
    return func.string_agg(cast(value, Text), ",")


def _array(listed: str | None) -> Numbers:
    return np.fromstring(listed or "", np.int64, sep=",")


def numbers_of(work: Work, matches: Select[Any]) -> Numbers:
    return _array(work.db.scalar(select(_listed(work, _NUMBER)).select_from(matches.subquery())))


def all_shown(mask: bytes) -> Numbers:
    return np.flatnonzero(np.frombuffer(mask, np.bool_)) + 1


def shown(mask: bytes | None, numbers: Numbers) -> Numbers:
    """Those that a sight's mask shows. With no mask, that is all of them."""
    if mask is None:
        return numbers
    numbers = numbers[numbers <= len(mask)]
    return numbers[np.frombuffer(mask, np.bool_)[numbers - 1]]


def _ticks(work: Work, moment: ColumnElement[Any]) -> ColumnElement[int]:
    if work.db.dialect.name == "sqlite":
        seconds = cast(func.strftime("%s", func.substr(moment, 1, 19)), Integer)
        return seconds * 1_000_000 + cast(func.substr(moment, 21, 6), Integer)
    return cast(extract("epoch", moment) * 1_000_000, Number)


def _known_dates(work: Work, size: int) -> Numbers:
    """Threads may fill in the same array, since they share it only at the same state."""
    key, head = work.secret.fingerprint, trail_head(work)
    old = _kept.get(key)
    if old and old.head == head and len(old.ticks) >= size:
        return old.ticks
    if head is None or (old and old.head.sequence > head.sequence):
        return np.full(size, _UNKNOWN)
    ticks = np.full(max(size, len(old.ticks) if old else 0), _UNKNOWN)
    if old and (touched := touched_since(work, old.head, len(old.ticks) - 1)):
        ticks[: len(old.ticks)] = old.ticks
        ticks[list(touched.items)] = _UNKNOWN
    if not old and len(_kept) >= _MOST_STORES:
        _kept.clear()
    _kept[key] = _Dates(head, ticks)
    return ticks


def _dates(scope: ItemScope, numbers: Numbers) -> Numbers:
    work = scope.work
    known = _known_dates(work, int(numbers.max()) + 1)
    if len(lacking := numbers[known[numbers] == _UNKNOWN]):
        query = select(_listed(work, items.c.number), _listed(work, _ticks(work, scope.date)))
        these = one_of(work.db, items.c.number, lacking.tolist())
        found, ticks = map(_array, work.db.execute(query.where(these)).one())
        known[found] = ticks
    return known[numbers]


def _scores(scope: ItemScope, query: Query, numbers: Numbers) -> Numbers:
    scores = np.zeros(len(numbers), np.int64)
    for phrase, worth in points_for(query):
        hits = scope.hits_besides(query, phrase)
        if hits is None:
            scores += worth
        elif len(found := numbers_of(scope.work, hits)):
            scores += worth * np.isin(numbers, found, kind="table")
    return scores


def first_of(
    scope: ItemScope, query: Query, numbers: Numbers, order: Order, after: Place | None, most: int
) -> list[Place]:
    """The places of the first `most` of `numbers` that come after `after`, by score or date."""
    if not len(numbers):
        return []
    keys = _scores(scope, query, numbers) if order is Order.RELEVANCE else _dates(scope, numbers)
    sign = 1 if order is Order.OLDEST else -1
    keys, numbers = sign * keys, sign * numbers
    if after:
        key, number = sign * (after.key or 0), sign * after.number
        beyond = (keys > key) | ((keys == key) & (numbers > number))
        keys, numbers = keys[beyond], numbers[beyond]
    if len(keys) > most:
        edge = np.partition(keys, most - 1)[most - 1]
        ahead, tied = keys < edge, np.sort(numbers[keys == edge], kind="stable")[:most]
        keys = np.concatenate((keys[ahead], np.full(len(tied), edge)))
        numbers = np.concatenate((numbers[ahead], tied))
    first = np.lexsort((numbers, keys))[:most]
    return list(map(Place, (sign * numbers[first]).tolist(), (sign * keys[first]).tolist()))
