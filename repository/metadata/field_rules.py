"""What makes the definition of a field sound."""

from collections.abc import Iterator
from dataclasses import replace

from repository.errors import Invalid
from repository.metadata.built_in import MARKER_FIELDS, MARKER_LOCATION
from repository.metadata.catalogue import Catalogue, find
from repository.metadata.model import Field, InvalidFields, Kind, Level
from repository.metadata.spelling import LONGEST_TEXT, matcher, text
from repository.metadata.validation import checked_value
from repository.text import name_key, one_line, storable

_LONGEST_PATTERN, _LONGEST_PROPERTY = 200, 100


def _faults(field: Field, before: Field | None) -> Iterator[tuple[str, str]]:
    """Each with the attribute to put right."""
    levels, kind = set(field.levels), field.kind
    if before and before.kind is not kind and not (before.kind.is_words and kind.is_words):
        yield "kind", "Values may be held in the old kind. Retire this field and define another."
    if not levels:
        yield "levels", "Choose at least one of class, folder, part and item."
    if field.inherited and Level.FOLDER not in levels and levels != {Level.CLASS}:
        yield "levels", "Parts and items inherit from their folder, so choose folder too."
    if field.mandatory and not levels & {Level.CLASS, Level.FOLDER}:
        yield (
            "mandatory",
            "Mandatory is for classes and folders. For items, set it in a record type.",
        )
    if field.only_for and not levels & {Level.FOLDER, Level.PART}:
        yield "only_for", "Only folders and parts have a medium, so choose one of those too."
    if field.default and levels == {Level.PART}:
        yield "default", "Parts take no defaults. Let them inherit the field from their folder."
    if field.repeatable and kind is Kind.YES_NO:
        yield "repeatable", "A field for yes or no cannot be repeatable."
    if bool(field.choices) != (kind is Kind.PICK_LIST):
        yield "choices", "A pick list needs choices, and no other kind takes them."
    if len({*map(name_key, field.choices)}) < len(field.choices):
        yield "choices", "Two choices are the same. List each once."
    if bool(field.vocabulary) != (kind is Kind.VOCABULARY):
        yield (
            "vocabulary",
            "A vocabulary field needs a vocabulary that exists, and no other takes one.",
        )
    if len(field.hint) > LONGEST_TEXT:
        yield "hint", f"A hint can have {LONGEST_TEXT} characters at most."
    if field.from_property and Level.ITEM not in levels:
        yield "from_property", "Only items have a file with properties, so choose item too."
    if len(field.from_property) > _LONGEST_PROPERTY:
        yield "from_property", f"A property's name can have {_LONGEST_PROPERTY} characters at most."
    if field.pattern and kind is not Kind.TEXT:
        yield "pattern", "Only a text field takes a pattern."
    elif len(field.pattern) > _LONGEST_PATTERN:
        yield "pattern", f"A pattern can have {_LONGEST_PATTERN} characters at most."
    elif field.pattern:
        try:
            matcher(field.pattern)
        except Invalid as error:
            yield "pattern", str(error)


def _marker_faults(field: Field, before: Field | None) -> Iterator[tuple[str, str]]:
    if before and field.key in MARKER_FIELDS:
        for name in ("kind", "levels", "repeatable", "retired"):
            if getattr(field, name) != getattr(before, name):
                yield name, f"Every marker needs {before.name}, so this cannot be changed."
        if field.fixed and field.key == MARKER_LOCATION:
            yield "fixed", "A physical record can move, so its location cannot be fixed."


def checked_field(catalogue: Catalogue, field: Field, before: Field | None) -> Field:
    """Tidied. Raises `InvalidFields`, by attribute."""
    vocabulary = find(catalogue.vocabularies, field.vocabulary)
    try:
        choices = tuple(filter(None, map(text, field.choices)))
    except Invalid as error:
        raise InvalidFields({"choices": f"A choice: {error}"}) from error
    field = replace(
        field,
        hint=one_line(field.hint),
        pattern=storable(field.pattern).strip(),
        from_property=one_line(field.from_property),
        choices=choices,
        vocabulary=vocabulary.key if vocabulary else "",
    )
    if faults := dict(_faults(field, before)) | dict(_marker_faults(field, before)):
        raise InvalidFields(faults)
    try:
        return replace(field, default=checked_value(catalogue, field, field.default))
    except InvalidFields as error:
        raise InvalidFields({"default": f"The default for {error}"}) from error
