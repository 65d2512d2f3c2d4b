"""From what was typed or sent to what is stored."""

from collections.abc import Collection, Iterable

from repository.errors import Invalid
from repository.metadata.catalogue import Catalogue, find
from repository.metadata.model import Field, Given, InvalidFields, Kind, Values
from repository.metadata.spelling import SPELLINGS, matcher, quoted
from repository.text import name_key, one_line

MOST_VALUES = 100


def _is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not one_line(value))


def _one(catalogue: Catalogue, field: Field, given: object, held: Collection[str]) -> str:
    if isinstance(given, str) and given in held:
        return given
    value = SPELLINGS[field.kind](given)
    if field.kind is Kind.VOCABULARY:
        return catalogue.thesaurus(field.vocabulary).preferred(value)
    if field.kind is Kind.PICK_LIST:
        for choice in field.choices:
            if name_key(choice) == name_key(value):
                return choice
        offered = ", ".join(field.choices[:10]) + ("…" if len(field.choices) > 10 else "")
        raise Invalid(f"{quoted(value)} is not on the list. Choose from {offered}.")
    if field.pattern and not matcher(field.pattern)(value):
        advice = field.hint or f"It must match {field.pattern}."
        raise Invalid(f"{quoted(value)} is not in the right format. {advice}")
    return value


def checked_value(
    catalogue: Catalogue, field: Field, given: object, held: tuple[str, ...] = ()
) -> tuple[str, ...]:
    """Blanks and repeats are dropped. What is `held` already passes, whatever the rules are now."""
    several = given if isinstance(given, list | tuple) else [given]
    try:
        if len(several := [each for each in several if not _is_blank(each)]) > MOST_VALUES:
            raise Invalid(f"it can have {MOST_VALUES} values at most.")
        values = tuple(dict.fromkeys(_one(catalogue, field, each, held) for each in several))
        if len(values) > 1 and not field.repeatable and values != held:
            raise Invalid(f"it takes one value, not {len(values)}.")
    except Invalid as error:
        raise InvalidFields({field.key: f"{field.name}: {error}"}) from error
    return values


def checked_values(
    catalogue: Catalogue, usable: Iterable[Field], given: Given, held: Values, of: str
) -> dict[str, tuple[str, ...]]:
    """By field key; an empty entry clears its field. Raises `InvalidFields` with every fault.

    A field that is not `usable` can only be left as it is or cleared. `of` names the sort of
    object in messages, as in "folders".
    """
    keys = {field.key for field in usable}
    values: dict[str, tuple[str, ...]] = {}
    faults: dict[str, str] = {}
    for name, value in given.items():
        if (field := find(catalogue.fields, name)) is None:
            faults[name] = f"There is no field {quoted(name)}."
            continue
        if field.key in values:
            faults[field.key] = f"{field.name} is given twice. Give it once."
        before = held.get(field.key, ())
        try:
            values[field.key] = checked_value(catalogue, field, value, before)
        except InvalidFields as error:
            faults |= error.faults
            continue
        if field.key not in keys and values[field.key] not in ((), before):
            reason = "has been retired" if field.retired else f"is not a field of {of}"
            faults[field.key] = f"{field.name} {reason}."
    if faults:
        raise InvalidFields(faults)
    return values


def require_values(mandatory: Iterable[Field], values: Values, of: str) -> None:
    """`of` names the object, as in "a folder"."""
    missing = [field for field in mandatory if not values.get(field.key)]
    if missing:
        raise InvalidFields({f.key: f"{f.name} must be filled in for {of}." for f in missing})
