"""An item's record type and values, at capture and at declaration.

Only `save_values` writes, and an item that has no values and needs none costs no statement.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Protocol

from repository.errors import Conflict, Forbidden
from repository.metadata.audience import may_use
from repository.metadata.built_in import MARKER
from repository.metadata.catalogue import Catalogue, find
from repository.metadata.mapping import mapped_values
from repository.metadata.model import (
    DEFAULT_TYPE,
    ENTERED,
    RECORD_TYPE,
    Given,
    InvalidFields,
    RecordType,
    Values,
)
from repository.metadata.spelling import quoted
from repository.metadata.validation import checked_values, require_values
from repository.metadata.values import UNSET, Held, values_of, write
from repository.work import Permission


class Described(Protocol):
    @property
    def metadata(self) -> Values: ...

    @property
    def message(self) -> object | None: ...

    @property
    def properties(self) -> Mapping[str, str]: ...


def _require_usable(catalogue: Catalogue, record_type: RecordType) -> None:
    if record_type.retired:
        raise Conflict(f"The record type {record_type.name} has been retired. Choose another.")
    if not may_use(catalogue.work, record_type):
        raise Forbidden(f"You are not allowed to use the record type {record_type.name}.")


def usable_types(catalogue: Catalogue) -> list[RecordType]:
    """Those that the actor can choose for a document, the default first."""
    every = (each for each in catalogue.record_types.values() if each.key != MARKER)
    return [each for each in every if not each.retired and may_use(catalogue.work, each)]


def visible_types(catalogue: Catalogue) -> list[RecordType]:
    """All of them, but who may use each is told only to those who define them."""
    every = list(catalogue.record_types.values())
    if catalogue.work.actor.may(Permission.DEFINE_METADATA):
        return every
    return [replace(each, users=(), groups=(), roles=(), group_numbers=()) for each in every]


def item_values(
    catalogue: Catalogue,
    held: Values,
    record_type: str | None,
    given: Given,
    *,
    is_message: bool,
) -> Values:
    """What an item holds once `given` is laid over `held`. No `record_type` leaves it as it is."""
    chosen = catalogue.type_of(held)
    if record_type:
        if (named := find(catalogue.record_types, record_type)) is None:
            raise InvalidFields({RECORD_TYPE: f"There is no record type {quoted(record_type)}."})
        if named != chosen:
            if named.key == MARKER:
                raise InvalidFields({RECORD_TYPE: f"A document cannot have the type {named.name}."})
            _require_usable(catalogue, chosen := named)
    usable = catalogue.fields_of(chosen, is_message=is_message)
    of = f"{'messages' if is_message else 'documents'} of the type {chosen.name}"
    values = {**held, **checked_values(catalogue, usable, given, held, of)}
    values[RECORD_TYPE] = () if chosen.key == DEFAULT_TYPE else (chosen.key,)
    return {key: each for key, each in values.items() if each}


def with_entered(values: Values, names: Iterable[str]) -> Values:
    """Note that a person supplied "author" or "dated", which keeps it amendable on the record."""
    entered = tuple(sorted({*values.get(ENTERED, ()), *names}))
    return {**values, ENTERED: entered} if entered else values


def declared_values(
    catalogue: Catalogue, documents: Sequence[Described], folder_number: int
) -> list[Values]:
    """What each document will hold as a record: its gaps filled by its file, folder or defaults.

    Refuses a type that the actor may not use, and raises `InvalidFields` if a mandatory field is
    still empty.
    """
    of_folder = values_of(catalogue.work, [folder_number])[folder_number]
    starts: dict[tuple[str, bool], Values] = {}
    any_mapped = any(field.from_property for field in catalogue.fields.values())
    declared: list[Values] = []
    for document in documents:
        chosen, is_message = catalogue.type_of(document.metadata), document.message is not None
        if (chosen.key, is_message) not in starts:
            _require_usable(catalogue, chosen)
            starts[chosen.key, is_message] = {
                field.key: start
                for field in catalogue.fields_of(chosen, is_message=is_message)
                if (start := (field.inherited and of_folder.get(field.key)) or field.default)
            }
        of_file: Values = {}
        if any_mapped and document.properties:
            fields = catalogue.fields_of(chosen, is_message=is_message)
            of_file = mapped_values(catalogue, fields, document.properties).values
        values = {**starts[chosen.key, is_message], **of_file, **document.metadata}
        if chosen.mandatory:
            fields = catalogue.fields_of(chosen, is_message=is_message)
            mandatory = (field for field in fields if field.key in chosen.mandatory)
            require_values(mandatory, values, f"a record of the type {chosen.name}")
        declared.append(values)
    return declared


def save_values(catalogue: Catalogue, changes: Mapping[int, tuple[Values, Values]]) -> None:
    """Store what differs, given each item's values before and after by its number."""
    write(
        catalogue,
        {
            number: {
                key: Held(after[key], False) if key in after else UNSET
                for key in {*before, *after}
                if before.get(key) != after.get(key)
            }
            for number, (before, after) in changes.items()
            if before != after
        },
    )
