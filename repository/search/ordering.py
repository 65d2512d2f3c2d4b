"""The order of results, and the place in it where a page starts."""

import re
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from typing import Any

from sqlalchemy import ColumnElement, Select, and_, case, literal, or_

from repository.errors import Invalid
from repository.search.choices import Order
from repository.search.scope import Scope
from repository.search.syntax import leaves
from repository.search.terms import Query, Words
from repository.storage.fulltext.index import LONGEST_PHRASE, ZONES, Phrase

_POINTS = {("title",): 4, ("sender", "files", "details"): 2}
_MOST_RANKED = 8
_PLACE = re.compile(r"(?:(-?[0-9]{1,18})_)?([0-9]{1,18})")
_EPOCH, _TICK = datetime(1970, 1, 1, tzinfo=UTC), timedelta(microseconds=1)


def wanted_words(query: Query) -> list[Words]:
    found = (leaf for leaf, wanted in leaves(query) if wanted and isinstance(leaf, Words))
    return list(dict.fromkeys(found))


def _score(scope: Scope, query: Query) -> ColumnElement[int]:
    """It depends on the thing alone. Weighing words by their rarity would tell of hidden items."""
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
    return sum((case((scope.having(p), worth), else_=0) for p, worth in points), literal(0) + 0)


def ordered(
    matches: Select[Any], scope: Scope, query: Query, order: Order, after: str | None
) -> Select[Any]:
    """Rows for `place_of`. A place holds all that it is compared by, so no change can shift it."""
    number = matches.selected_columns[0]
    place = None if after is None else _PLACE.fullmatch(after)
    lost = Invalid("That is not a place in these results. Start again from the first page.")
    if after is not None and (place is None or (place[1] is None) != (order is Order.CAPTURED)):
        raise lost
    last = literal(int(place[2]) if place else 0, scope.number.type)
    if order is Order.CAPTURED:
        return (matches.where(number < last) if place else matches).order_by(number.desc())
    key = _score(scope, query) if order is Order.RELEVANCE else scope.date
    rising = order is Order.OLDEST
    if place:
        try:
            edge = int(place[1]) if order is Order.RELEVANCE else _EPOCH + int(place[1]) * _TICK
        except OverflowError:
            raise lost from None
        beyond, tie = (key > edge, number > last) if rising else (key < edge, number < last)
        matches = matches.where(or_(beyond, and_(key == edge, tie)))
    keys = (key.label("sort_key"), number)
    return matches.add_columns(keys[0]).order_by(*(k.asc() if rising else k.desc() for k in keys))


def place_of(number: int, key: datetime | int | None = None) -> str:
    if isinstance(key, datetime):
        key = (key - _EPOCH) // _TICK
    return str(number) if key is None else f"{key}_{number}"
