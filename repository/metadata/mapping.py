"""Values that fields take from the properties of an item's own file."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from repository.metadata.catalogue import Catalogue
from repository.metadata.model import Field, InvalidFields, Values
from repository.metadata.validation import checked_value
from repository.text import name_key


class Mapped(NamedTuple):
    values: Values
    #: By field key, why its property gave no value.
    misfits: Mapping[str, str]


def _entries(field: Field, text: str) -> list[str]:
    """Only Keywords is known to be a list. Elsewhere a comma can be part of a name or a number."""
    if field.repeatable and field.kind.is_words and name_key(field.from_property) == "keywords":
        return text.split(";" if ";" in text else ",")
    return [text]


def mapped_values(
    catalogue: Catalogue, fields: Iterable[Field], properties: Mapping[str, str]
) -> Mapped:
    """Checked like typed values. A property that does not fit, even in part, gives nothing."""
    offered = {name_key(name): text for name, text in properties.items()}
    values, misfits = {}, {}
    for field in fields:
        if field.from_property and (text := offered.get(name_key(field.from_property))):
            try:
                if checked := checked_value(catalogue, field, _entries(field, text)):
                    values[field.key] = checked
            except InvalidFields as error:
                misfits[field.key] = str(error)
    return Mapped(values, misfits)
