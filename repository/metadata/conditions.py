"""SQL conditions on values. Each takes the number column of classes, folders or items."""

import operator

from sqlalchemy import ColumnElement, select

from repository.errors import Invalid
from repository.metadata.catalogue import Catalogue
from repository.metadata.model import DEFAULT_TYPE, RECORD_TYPE, Field, Kind, RecordType
from repository.metadata.spelling import SPELLINGS, comparable
from repository.metadata.tables import field_values
from repository.text import name_key

_ORDERS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_key, _value = field_values.c.field, field_values.c.comparable


def _holds(number: ColumnElement[int], *conditions: ColumnElement[bool]) -> ColumnElement[bool]:
    return number.in_(select(field_values.c.object_number).where(*conditions))


def has_value(number: ColumnElement[int], field: Field) -> ColumnElement[bool]:
    return _holds(number, _key == field.key, _value.is_not(None))


def compares(
    catalogue: Catalogue, number: ColumnElement[int], field: Field, how: str, typed: str
) -> ColumnElement[bool]:
    """Whether any value of a field is "=", "<", "<=", ">" or ">=" what was typed.

    Letter case is ignored. A term is equal to its synonyms and to its narrower terms.
    """
    try:
        value = SPELLINGS[field.kind](typed)
    except Invalid as error:
        raise Invalid(f"{field.name}: {error}") from error
    wanted = comparable(field.kind, value)
    test: ColumnElement[bool]
    if how in _ORDERS:
        if not field.kind.is_number and field.kind is not Kind.DATE:
            raise Invalid(f"{field.name} is not a number or a date, so it has no order.")
        test = _ORDERS[how](_value, wanted)
    elif field.kind is Kind.VOCABULARY:
        thesaurus = catalogue.thesaurus(field.vocabulary)
        names = {n for each in thesaurus.meanings(value) for n in (each, *thesaurus.below(each))}
        names |= {synonym for name in names for synonym in thesaurus.used_for.get(name, ())}
        test = _value.in_(sorted({wanted, *map(name_key, names)}))
    else:
        test = _value == wanted
    return _holds(number, _key == field.key, test)


def is_of_type(number: ColumnElement[int], record_type: RecordType) -> ColumnElement[bool]:
    if record_type.key == DEFAULT_TYPE:
        return ~_holds(number, _key == RECORD_TYPE)
    return _holds(number, _key == RECORD_TYPE, _value == record_type.key)
