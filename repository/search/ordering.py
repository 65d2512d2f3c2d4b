"""The order of results, and the place in it where a page starts."""

import re
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, Select, and_, case, literal, or_

from repository.errors import Invalid
from repository.search.choices import Order
from repository.search.scope import Scope
from repository.search.syntax import leaves
from repository.search.terms import Query, Words
from repository.storage.fulltext.index import LONGEST_PHRASE, ZONES, Phrase
from repository.storage.schema import Number

_POINTS = {("title",): 4, ("sender", "files", "details"): 2}
_MOST_RANKED = 8
_PLACE = re.compile(r"(?:(-?[0-9]{1,18})_)?([0-9]{1,18})")
_EPOCH, _TICK = datetime(1970, 1, 1, tzinfo=UTC), timedelta(microseconds=1)
_CALENDAR = range(
    (datetime.min.replace(tzinfo=UTC) - _EPOCH) // _TICK,
    (datetime.max.replace(tzinfo=UTC) - _EPOCH) // _TICK + 1,
)


class Place(NamedTuple):
    """It holds all that a result is compared by, so no change can shift it."""

    number: int
    #: The score, or the date in microseconds since 1970. None in the order of capture.
    key: int | None = None

    def __str__(self) -> str:
        return str(self.number) if self.key is None else f"{self.key}_{self.number}"

    @classmethod
    def read(cls, text: str, order: Order) -> "Place":
        if (found := _PLACE.fullmatch(text)) and (found[1] is None) == (order is Order.CAPTURED):
            place = cls(int(found[2]), None if found[1] is None else int(found[1]))
            if (place.key or 0) in _CALENDAR:
                return place
        raise Invalid("That is not a place in these results. Start again from the first page.")


def wanted_words(query: Query) -> list[Words]:
    found = (leaf for leaf, wanted in leaves(query) if wanted and isinstance(leaf, Words))
    return list(dict.fromkeys(found))


def points_for(query: Query) -> list[tuple[Phrase, int]]:
    """What each phrase adds to a score. Weighing words by rarity would tell of hidden items."""
    phrases = [each for each in wanted_words(query) if isinstance(each, Phrase)][:_MOST_RANKED]
    points: list[tuple[Phrase, int]] = []
    if len(phrases) > 1:
        points += [(each, 1) for each in phrases]
        typed = tuple(word for each in phrases if each.zones == ZONES for word in each.words)
        if 1 < len(typed) <= LONGEST_PHRASE:
            phrases.append(Phrase(typed, phrases[-1].prefix))
            points.append((phrases[-1], 3))
    for each in phrases:
        for zones, worth in _POINTS.items():
            if shared := tuple(zone for zone in zones if zone in each.zones):
                points.append((replace(each, zones=shared), worth))
    return points


def _score(scope: Scope, query: Query) -> ColumnElement[int]:
    points = (case((scope.having(p), worth), else_=0) for p, worth in points_for(query))
    return sum(points, literal(0) + 0)


def first_places(
    matches: Select[Any], scope: Scope, query: Query, order: Order, after: Place | None, most: int
) -> list[Place]:
    """The places of the first `most` matches that come after `after`, as the database sorts."""
    db, number = scope.work.db, matches.selected_columns[0]
    last = literal(after.number if after else 0, scope.number.type)
    if order is Order.CAPTURED:
        onward = matches.where(number < last) if after else matches
        return list(map(Place, db.scalars(onward.order_by(number.desc()).limit(most)).all()))
    by_date, rising = order is not Order.RELEVANCE, order is Order.OLDEST
    key = scope.date if by_date else _score(scope, query)
    if after:
        edge = _EPOCH + (after.key or 0) * _TICK if by_date else literal(after.key, Number)
        beyond, tie = (key > edge, number > last) if rising else (key < edge, number < last)
        matches = matches.where(or_(beyond, and_(key == edge, tie)))
    keys = (key.label("sort_key"), number)
    rows = matches.add_columns(keys[0]).order_by(*(k.asc() if rising else k.desc() for k in keys))
    return [
        Place(row[0], (row[1] - _EPOCH) // _TICK if by_date else row[1])
        for row in db.execute(rows.limit(most))
    ]
