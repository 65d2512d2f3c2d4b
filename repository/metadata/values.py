"""Reading and writing the values of many objects at once."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from sqlalchemy import bindparam, delete, insert, select

from repository.metadata.catalogue import Catalogue
from repository.metadata.model import ENTERED, RECORD_TYPE, Kind, Values
from repository.metadata.spelling import as_json, comparable
from repository.metadata.tables import field_values
from repository.storage.schema import in_groups
from repository.work import Work

JsonValue = str | int | bool | list[str | int | bool]


class Held(NamedTuple):
    """One field of one object. Empty and not inherited, it overrides with nothing."""

    values: tuple[str, ...]
    inherited: bool


#: What a field that has no rows amounts to.
UNSET = Held((), True)

_ROWS = (
    select(*field_values.c["object_number", "field", "value", "inherited"])
    .where(field_values.c.object_number.in_(bindparam("numbers", expanding=True)))
    .order_by(*field_values.primary_key)
)


def held_by(work: Work, numbers: Iterable[int]) -> dict[int, dict[str, Held]]:
    """By object number and field key. Every number has an entry."""
    found: dict[int, dict[str, Held]] = {number: {} for number in numbers}
    for group in in_groups(found):
        for number, key, value, inherited in work.db.execute(_ROWS, {"numbers": group}):
            earlier = found[number].get(key, UNSET).values
            found[number][key] = Held(earlier if value is None else (*earlier, value), inherited)
    return found


def plain(held: Mapping[str, Held]) -> Values:
    return {key: each.values for key, each in held.items() if each.values}


def values_of(work: Work, numbers: Iterable[int]) -> dict[int, Values]:
    """By object number. Every number has an entry."""
    return {number: plain(held) for number, held in held_by(work, numbers).items()}


def write(catalogue: Catalogue, changes: Mapping[int, Mapping[str, Held]]) -> None:
    """Replace the named fields of each object. With no changes, no statement is run."""
    db, column = catalogue.work.db, field_values.c
    numbers: dict[str, list[int]] = defaultdict(list)
    for number, fields in changes.items():
        for key in fields:
            numbers[key].append(number)
    for key, holders in numbers.items():
        kind = catalogue.fields[key].kind if key in catalogue.fields else Kind.TEXT
        for group in in_groups(holders):
            db.execute(
                delete(field_values).where(column.object_number.in_(group), column.field == key)
            )
            rows = [
                {
                    "object_number": number,
                    "field": key,
                    "position": position,
                    "value": value,
                    "comparable": value and comparable(kind, value),
                    "inherited": held.inherited,
                }
                for number in group
                if (held := changes[number][key]) != UNSET
                for position, value in enumerate(held.values or (None,))
            ]
            if rows:
                db.execute(insert(field_values), rows)


def forget(work: Work, numbers: Iterable[int]) -> None:
    """For objects that are being deleted."""
    for group in in_groups(numbers):
        work.db.execute(delete(field_values).where(field_values.c.object_number.in_(group)))


def json_values(catalogue: Catalogue, values: Values) -> dict[str, JsonValue]:
    """The fields among `values`, typed for JSON. A repeatable one is always a list."""
    shown: dict[str, JsonValue] = {}
    for key, field in catalogue.fields.items():
        if key in values and (typed := [as_json(field.kind, value) for value in values[key]]):
            shown[key] = typed if field.repeatable or len(typed) > 1 else typed[0]
    return shown


def searchable_text(values: Values) -> str:
    """For the full-text index. It depends on nothing else, so an entry can be made again."""
    keys = sorted(values.keys() - {RECORD_TYPE, ENTERED})
    return "\n".join(v for key in keys for v in values[key] if v not in ("true", "false"))
