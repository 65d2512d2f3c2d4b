"""Conditions on single elements of metadata, which mean the same for every kind of thing."""

import operator
import re
from collections.abc import Iterable, Mapping
from datetime import UTC, date, datetime, time
from decimal import Decimal
from typing import Any, TypeVar

from sqlalchemy import ColumnElement, and_, bindparam, select

from repository.errors import Invalid
from repository.metadata.catalogue import Catalogue
from repository.metadata.conditions import compares, has_value
from repository.metadata.model import Field, Kind
from repository.metadata.spelling import SPELLINGS, comparable, quoted
from repository.metadata.tables import field_values
from repository.search.finding import occurs
from repository.search.periods import comparisons, day_comparisons
from repository.search.syntax import Term
from repository.search.terms import wording
from repository.storage.fulltext.words import lowered
from repository.storage.schema import Number
from repository.work import Work

Condition = ColumnElement[bool]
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


def having_words(term: Term, texts: Iterable[tuple[T, str | None]]) -> set[T]:
    """Those whose text has the term's words."""
    if (wanted := wording(term)) is None:
        raise Invalid(f"Put a word after {term.key}:, as in {term.key}:budget.")
    return {key for key, text in texts if text and occurs(wanted, lowered(text))}


def named(work: Work, column: ColumnElement[Any], term: Term) -> Condition:
    """For a column with few different values. They are matched here, where case folds alike."""
    values = work.db.scalars(select(column).distinct())
    return and_(column.is_not(None), column.in_(having_words(term, ((v, v) for v in values))))


def dated(work: Work, column: ColumnElement[Any], term: Term) -> Condition:
    def edge(how: str, day: date) -> datetime:
        return datetime.combine(day, time.min if how in ("<", ">=") else time.max, UTC)

    days = day_comparisons(term, work.now.date())
    return and_(column.is_not(None), *(COMPARE[how](column, edge(how, d)) for how, d in days))


def counted(column: ColumnElement[Any], term: Term) -> Condition:
    def amount(text: str) -> int:
        if not (found := _AMOUNT.fullmatch(text)):
            raise Invalid(f"{term.key}: {quoted(text)} is not a number such as 1200 or 2.5MB.")
        return min(int(Decimal(found[1]) * _UNITS[(found[2] or "").lower()]), 1 << 62)

    return and_(
        *(
            COMPARE[how](column, bindparam(None, amount(text), Number))
            for how, text in comparisons(term)
        )
    )


def in_field(
    catalogue: Catalogue, number: ColumnElement[int], field: Field, term: Term
) -> Condition:
    work, value = catalogue.work, field_values.c.comparable
    holders = select(field_values.c.object_number).where(field_values.c.field == field.key)
    if term.text == "*":
        return has_value(number, field)
    if field.kind is Kind.DATE:
        days = day_comparisons(term, work.now.date())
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
