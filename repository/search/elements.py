"""Conditions on single elements of metadata, which mean the same for every kind of thing."""

import operator
import re
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from typing import Any, TypeVar

from sqlalchemy import ColumnElement, and_, bindparam, false, or_, select

from repository.days import day_end, day_start
from repository.errors import Invalid
from repository.metadata.catalogue import Catalogue
from repository.metadata.conditions import compares, has_value
from repository.metadata.model import Field, Kind
from repository.metadata.spelling import SPELLINGS, comparable, quoted
from repository.metadata.tables import field_values
from repository.search.finding import occurs
from repository.search.periods import comparisons, day_comparisons
from repository.search.syntax import Node, Term
from repository.search.terms import Words, wording
from repository.storage.fulltext.index import ZONES
from repository.storage.fulltext.words import lowered
from repository.storage.schema import Number, one_of
from repository.text import name_key
from repository.work import Work

Condition = ColumnElement[bool]
Tests = Mapping[str, Callable[[Term], Condition]]
Flags = Mapping[str, Callable[[], Condition]]
_TICK = timedelta(microseconds=1)
T = TypeVar("T")

COMPARE = {
    "=": operator.eq,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_AMOUNT = re.compile(r"([0-9]{1,15}(?:\.[0-9]{1,9})?) ?(?:([kmg])b?|b)?", re.IGNORECASE)
_UNITS = {"": 1, "k": 1 << 10, "m": 1 << 20, "g": 1 << 30}


def among(number: ColumnElement[int], numbers: Iterable[int]) -> Condition:
    """Written into the statement, since there can be more than a database takes as parameters."""
    return number.in_(
        bindparam(None, sorted(numbers), Number, expanding=True, literal_execute=True)
    )


def chosen(term: Term, choices: Mapping[str, T]) -> T:
    if term.text.lower() not in choices:
        offered = ", ".join(f"{term.key}:{choice}" for choice in choices)
        raise Invalid(f"{quoted(f'{term.key}:{term.text}')} is not known. Try {offered}.")
    return choices[term.text.lower()]


def words_of(term: Term, zones: tuple[str, ...] = ZONES) -> Node[Words]:
    if (wanted := wording(term, zones)) is None:
        raise Invalid(f"Put a word after {term.key}:, as in {term.key}:budget.")
    return wanted


def having_words(term: Term, texts: Iterable[tuple[T, str | None]]) -> set[T]:
    """Those whose text has the term's words."""
    wanted = words_of(term)
    return {key for key, text in texts if text and occurs(wanted, lowered(text))}


def named(work: Work, column: ColumnElement[Any], term: Term) -> Condition:
    """Its different values are matched here, where case folds alike."""
    values = work.db.scalars(select(column).distinct())
    meant = having_words(term, ((value, value) for value in values))
    return and_(column.is_not(None), one_of(work.db, column, meant))


def marked(column: ColumnElement[Any], term: Term) -> Condition:
    return column == name_key(term.text).replace(" ", "-")


def edge(work: Work, how: str, day: date) -> datetime:
    """The instant to compare with in place of the actor's day."""
    return (day_start if how in ("<", ">=") else day_end)(day, work.actor.zone)


def dated(
    work: Work, column: ColumnElement[Any], term: Term, is_timed: Condition | None = None
) -> Condition:
    """A bare day is the same in every zone. Where `is_timed` holds, the column has none."""

    def compared(how: str, day: date) -> Condition:
        instant = edge(work, how, day)
        by_time: Condition = COMPARE[how](column, instant)
        if work.actor.zone is UTC:
            return by_time
        # Only these two can lie between the day's edge in UTC and its edge in the zone.
        turn = day_start(day, UTC) if how in ("<", ">=") else day_end(day, UTC)
        near = [turn]
        with suppress(OverflowError):
            near.append(turn + (-_TICK if how in ("<", ">=") else _TICK))
        is_bare = column.in_(near) & ~(false() if is_timed is None else is_timed)
        return or_(is_bare & COMPARE[how](column, turn), ~is_bare & by_time)

    days = day_comparisons(term, work.today)
    return and_(column.is_not(None), *(compared(how, day) for how, day in days))


def on_days(work: Work, term: Term, moments: Iterable[tuple[T, datetime]]) -> set[T]:
    """Those whose moment is on the term's days."""
    edges = [(how, edge(work, how, day)) for how, day in day_comparisons(term, work.today)]
    return {key for key, at in moments if all(COMPARE[how](at, e) for how, e in edges)}


def _limits(term: Term) -> list[tuple[str, int]]:
    def amount(text: str) -> int:
        if not (found := _AMOUNT.fullmatch(text)):
            raise Invalid(f"{term.key}: {quoted(text)} is not a number such as 1200 or 2.5MB.")
        return min(int(Decimal(found[1]) * _UNITS[(found[2] or "").lower()]), 1 << 62)

    return [(how, amount(text)) for how, text in comparisons(term)]


def counted(column: ColumnElement[Any], term: Term) -> Condition:
    return and_(*(COMPARE[how](column, bindparam(None, n, Number)) for how, n in _limits(term)))


def of_amount(term: Term, amounts: Iterable[tuple[T, int | None]]) -> set[T]:
    """Those whose amount is within the term's limits."""
    limits = _limits(term)
    known = ((key, amount) for key, amount in amounts if amount is not None)
    return {key for key, amount in known if all(COMPARE[how](amount, n) for how, n in limits)}


def in_field(
    catalogue: Catalogue, number: ColumnElement[int], field: Field, term: Term
) -> Condition:
    work, value = catalogue.work, field_values.c.comparable
    holders = select(field_values.c.object_number).where(field_values.c.field == field.key)
    if term.text == "*":
        return has_value(number, field)
    if field.kind is Kind.DATE:
        days = day_comparisons(term, work.today)
        return number.in_(holders.where(*(COMPARE[how](value, d.isoformat()) for how, d in days)))
    if field.kind.is_number:
        try:
            limits = [(how, SPELLINGS[Kind.DECIMAL](text)) for how, text in comparisons(term)]
        except Invalid as error:
            raise Invalid(f"{field.name}: {error}") from error
        tests = (COMPARE[how](value, comparable(field.kind, limit)) for how, limit in limits)
        return number.in_(holders.where(*tests))
    if term.how or not field.kind.is_words or _is_a_term(catalogue, field, term.text):
        return compares(catalogue, number, field, term.how or "=", term.text)
    values = work.db.execute(holders.add_columns(field_values.c.value))
    return among(number, having_words(term, ((row[0], row[1]) for row in values)))


def _is_a_term(catalogue: Catalogue, field: Field, text: str) -> bool:
    is_controlled = field.kind is Kind.VOCABULARY
    return is_controlled and bool(catalogue.thesaurus(field.vocabulary).meanings(text))
