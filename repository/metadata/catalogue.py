"""Everything that is defined, read in one statement."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, TypeVar

from sqlalchemy import select

from repository.access.control_tables import access_groups
from repository.errors import NotFound
from repository.metadata import built_in
from repository.metadata.model import (
    DEFAULT_TYPE,
    RECORD_TYPE,
    Field,
    Level,
    Medium,
    RecordType,
    Term,
    Values,
    Vocabulary,
)
from repository.metadata.spelling import quoted
from repository.metadata.tables import definitions, terms
from repository.metadata.thesaurus import Thesaurus
from repository.text import name_key
from repository.work import Work

Definition = TypeVar("Definition", Field, RecordType, Vocabulary)
SORTS = {Field: "field", RecordType: "record type", Vocabulary: "vocabulary"}
_DEFINED = select(*definitions.c["sort", "key", "definition"]).order_by(definitions.c.number)


def _arguments(stored: Mapping[str, Any]) -> dict[str, Any]:
    return {name: tuple(v) if isinstance(v, list) else v for name, v in stored.items()}


def find(among: Mapping[str, Definition], typed: str) -> Definition | None:
    """By key or by name, in any letter case."""
    key = name_key(typed)
    return among.get(key) or next((d for d in among.values() if name_key(d.name) == key), None)


def holding_names(among: Mapping[str, Definition]) -> dict[str, Definition]:
    """Those whose names a new definition cannot have."""
    return {key: each for key, each in among.items() if key not in built_in.GIVING_WAY}


def _giving_way(among: Mapping[str, Definition]) -> dict[str, Definition]:
    """With those that give way last, so that they move no column, and under names that are free."""
    placed: dict[str, Definition] = holding_names(among)
    taken = {*placed, *(name_key(each.name) for each in placed.values())}
    for key, each in among.items():
        if key not in placed:
            name = built_in.name_beside(each.name, taken)
            placed[key] = each if name == each.name else replace(each, name=name)
    return placed


def _get(among: Mapping[str, Definition], typed: str, sort: str) -> Definition:
    if found := find(among, typed):
        return found
    raise NotFound(f"There is no {sort} {quoted(typed)}.")


def _with_group_names(work: Work, record_type: RecordType) -> RecordType:
    if not (numbers := record_type.group_numbers):
        return record_type
    rows = work.db.execute(select(access_groups).where(access_groups.c.number.in_(numbers)))
    names = {row.number: row.name if row.name_key else f"{row.name} (deleted)" for row in rows}
    return replace(record_type, groups=tuple(names[number] for number in numbers))


class Catalogue:
    """The definitions as they stand now. Make one for a whole batch, not one for each object."""

    def __init__(self, work: Work) -> None:
        self.work = work
        stored: dict[str, dict[str, dict[str, Any]]] = {sort: {} for sort in SORTS.values()}
        for sort, key, definition in work.db.execute(_DEFINED):
            stored[sort][key] = _arguments(definition)
        fields = {key: Field(**each) for key, each in stored["field"].items()}
        record_types = {
            key: _with_group_names(work, RecordType(**each))
            for key, each in stored["record type"].items()
        }
        self.fields = _giving_way(built_in.FIELDS | fields)
        self.record_types = _giving_way(built_in.RECORD_TYPES | record_types)
        self.vocabularies = {k: Vocabulary(**d) for k, d in stored["vocabulary"].items()}
        self._thesauri: dict[str, Thesaurus] = {}

    def field(self, typed: str) -> Field:
        return _get(self.fields, typed, "field")

    def record_type(self, typed: str) -> RecordType:
        return _get(self.record_types, typed, "record type")

    def vocabulary(self, typed: str) -> Vocabulary:
        return _get(self.vocabularies, typed, "vocabulary")

    def thesaurus(self, typed: str) -> Thesaurus:
        vocabulary = self.vocabulary(typed)
        if vocabulary.key not in self._thesauri:
            query = select(terms.c.definition).where(terms.c.vocabulary == vocabulary.key)
            found = (Term(**_arguments(each)) for each in self.work.db.scalars(query))
            self._thesauri[vocabulary.key] = Thesaurus(vocabulary, found)
        return self._thesauri[vocabulary.key]

    def fields_at(self, level: Level, medium: Medium | None = None) -> list[Field]:
        """Those in use, for any medium or for one. An item has only some: see `fields_of`."""
        in_use = (each for each in self.fields.values() if not each.retired)
        return [each for each in in_use if level in each.levels and each.suits(medium)]

    def fields_of(self, record_type: RecordType, *, is_message: bool = False) -> list[Field]:
        """Those in use: the type's own first, and then the built-in ones."""
        usable = {each.key: each for each in self.fields_at(Level.ITEM)}
        keys = dict.fromkeys((*record_type.mandatory, *record_type.optional, *built_in.FIELDS))
        left_out: tuple[str, ...] = built_in.NOT_FOR_MESSAGES if is_message else ()
        left_out += () if record_type.key == built_in.MARKER else built_in.MARKER_FIELDS
        return [usable[key] for key in keys if key in usable and key not in left_out]

    def type_of(self, values: Values) -> RecordType:
        return self.record_types[values.get(RECORD_TYPE, (DEFAULT_TYPE,))[0]]
