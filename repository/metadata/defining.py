"""Defining and changing fields, record types and vocabularies. None is ever deleted."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import asdict, replace
from typing import Any, NamedTuple

from sqlalchemy import insert, select, update

from repository.access.groups import group_names, group_numbers
from repository.access.roles import all_roles
from repository.access.users import user_named
from repository.errors import Conflict, Invalid
from repository.metadata import built_in
from repository.metadata.catalogue import SORTS, Catalogue, Definition, find, holding_names
from repository.metadata.field_rules import checked_field
from repository.metadata.model import (
    DEFAULT_TYPE,
    ENTERED,
    RECORD_TYPE,
    Field,
    InvalidFields,
    Level,
    RecordType,
    Vocabulary,
)
from repository.metadata.spelling import quoted
from repository.metadata.tables import definitions
from repository.text import checked_name, name_key, one_line
from repository.work import Event, Permission, Stamp, Work

_KEY = re.compile("[a-z][a-z0-9_]{0,49}")
# An item's own attributes share events and forms with its fields.
_RESERVED = (RECORD_TYPE, ENTERED, "title", "author", "dated")
_EVENTS = {
    Field: (Event.FIELD_DEFINED, Event.FIELD_AMENDED),
    RecordType: (Event.RECORD_TYPE_DEFINED, Event.RECORD_TYPE_AMENDED),
    Vocabulary: (Event.VOCABULARY_DEFINED, Event.VOCABULARY_AMENDED),
}


class Stored(NamedTuple):
    stamp: Stamp
    label: str


def save(work: Work, definition: Definition) -> Stored:
    """Write a definition that has been checked. Returns the subject for its event."""
    identity = {"sort": SORTS[type(definition)], "key": definition.key}
    content = {"definition": asdict(definition)}
    if row := work.db.execute(select(definitions).filter_by(**identity)).first():
        work.db.execute(update(definitions).filter_by(**identity).values(content | work.modified()))
        return Stored(Stamp.of(row), definition.name)
    stamp = work.new_stamp()
    work.db.execute(insert(definitions).values(stamp.columns() | identity | content))
    return Stored(stamp, definition.name)


def _keep(work: Work, before: Definition | None, after: Definition) -> Definition:
    defined, amended = _EVENTS[type(after)]
    if before is None:
        work.record(defined, save(work, after), **asdict(after))
    elif before != after:
        old, new = asdict(before), asdict(after)
        names = [name for name in new if old[name] != new[name]]
        old, new = ({name: side[name] for name in names} for side in (old, new))
        work.record(amended, save(work, after), key=after.key, before=old, after=new)
    return after


def _key_for(name: str, among: Mapping[str, object], sort: str) -> str:
    letters = unicodedata.normalize("NFKD", name.casefold()).encode("ascii", "ignore").decode()
    stem = "_".join(re.findall("[a-z0-9]+", letters))[:40].lstrip("0123456789_")
    stem = stem or sort.replace(" ", "_")
    keys = (stem, *(f"{stem}_{number}" for number in range(2, len(among) + 3)))
    return next(key for key in keys if key not in among)


def _named(among: Mapping[str, Definition], wanted: Definition, *, is_new: bool) -> Definition:
    """With a tidy name that no other has, and a key made from that if it has none."""
    sort = SORTS[type(wanted)]
    name = checked_name(wanted.name, f"The name of a {sort}", 100)
    key = wanted.key or _key_for(name, among, sort)
    gives_way = not is_new and key in built_in.GIVING_WAY
    if not gives_way and not _KEY.fullmatch(key):
        raise Invalid("A key is up to 50 small letters, digits and _, and starts with a letter.")
    if key in _RESERVED:
        raise Conflict(f"The key {key} is kept for the gateway's own use. Choose another name.")
    others = {k: each for k, each in among.items() if is_new or k != key}
    others = others if gives_way else holding_names(others)
    if taken := find(others, name) or find(others, key):
        raise Conflict(f"There is already a {sort} called {taken.name}, with the key {taken.key}.")
    return replace(wanted, key=key, name=name)


def _known(
    typed: Iterable[str], names: Iterable[str], what: str, attribute: str
) -> tuple[str, ...]:
    known = {name_key(name): name for name in names}
    if unknown := [name for name in typed if name_key(name) not in known]:
        raise InvalidFields({attribute: f"There is no {what} {quoted(unknown[0])}."})
    return tuple(dict.fromkeys(known[name_key(name)] for name in typed))


def _catalogue(work: Work) -> Catalogue:
    work.require(Permission.DEFINE_METADATA)
    return Catalogue(work)


def _field(catalogue: Catalogue, before: Field | None, wanted: Field) -> Field:
    field = checked_field(catalogue, _named(catalogue.fields, wanted, is_new=not before), before)
    roles = (*all_roles(catalogue.work), *(before.amended_by if before else ()))
    field = replace(field, amended_by=_known(field.amended_by, roles, "role", "amended_by"))
    return _keep(catalogue.work, before, field)


def define_field(work: Work, field: Field) -> Field:
    """An empty key is made from the name. The key never changes afterwards."""
    return _field(_catalogue(work), None, field)


def amend_field(work: Work, key: str, /, **changes: Any) -> Field:
    """Values that are held already stay as they are, even if they break the new rules."""
    before = (catalogue := _catalogue(work)).field(key)
    return _field(catalogue, before, replace(before, **changes))


def _record_type(catalogue: Catalogue, before: RecordType | None, wanted: RecordType) -> RecordType:
    work, old = catalogue.work, before or RecordType("", "")
    wanted = _named(catalogue.record_types, wanted, is_new=not before)
    if wanted.key == DEFAULT_TYPE and (wanted.is_limited or wanted.retired):
        raise Conflict(f"{wanted.name} is the default record type, so it stays open to everybody.")

    def keys(names: Iterable[str]) -> tuple[str, ...]:
        for name in names:
            if (field := find(catalogue.fields, name)) is None:
                raise Invalid(f"There is no field {quoted(name)}. Define it first.")
            if Level.ITEM not in field.levels and field.key not in old.mandatory + old.optional:
                raise Invalid(f"{field.name} is not a field of items.")
        return tuple(dict.fromkeys(catalogue.field(name).key for name in names))

    mandatory, optional = keys(wanted.mandatory), keys(wanted.optional)
    if both := [key for key in mandatory if key in optional]:
        raise Invalid(f"{catalogue.fields[both[0]].name} cannot be both mandatory and optional.")
    is_marker = wanted.key == built_in.MARKER
    if astray := [key for key in built_in.MARKER_FIELDS if (key in mandatory) != is_marker]:
        name = catalogue.fields[astray[0]].name
        raise Invalid(f"{name} is mandatory for markers, and no other type can have it.")
    users = [user.name for name in wanted.users if (user := user_named(work, name))]
    groups = _known(wanted.groups, (*group_names(work), *old.groups), "group", "groups")
    had = dict(zip(old.groups, old.group_numbers, strict=True))
    checked = replace(
        wanted,
        description=one_line(wanted.description),
        mandatory=mandatory,
        optional=tuple(key for key in optional if key not in built_in.FIELDS),
        users=_known(wanted.users, (*users, *old.users), "user", "users"),
        groups=groups,
        group_numbers=tuple(had.get(name) or min(group_numbers(work, [name])) for name in groups),
        roles=_known(wanted.roles, (*all_roles(work), *old.roles), "role", "roles"),
    )
    return _keep(work, before, checked)


def define_record_type(work: Work, record_type: RecordType) -> RecordType:
    return _record_type(_catalogue(work), None, record_type)


def amend_record_type(work: Work, key: str, /, **changes: Any) -> RecordType:
    """Existing records keep their type and all their values."""
    before = (catalogue := _catalogue(work)).record_type(key)
    return _record_type(catalogue, before, replace(before, **changes))


def _vocabulary(catalogue: Catalogue, before: Vocabulary | None, wanted: Vocabulary) -> Vocabulary:
    wanted = _named(catalogue.vocabularies, wanted, is_new=not before)
    if not {*wanted.titles} <= {Level.CLASS, Level.FOLDER}:
        raise Invalid("A vocabulary can govern the titles of classes and of folders only.")
    for other in catalogue.vocabularies.values():
        if other.key != wanted.key and (shared := {*other.titles} & {*wanted.titles}):
            raise Conflict(f"The titles of {min(shared).plural} come from {other.name} already.")
    return _keep(catalogue.work, before, replace(wanted, description=one_line(wanted.description)))


def define_vocabulary(work: Work, vocabulary: Vocabulary) -> Vocabulary:
    return _vocabulary(_catalogue(work), None, vocabulary)


def amend_vocabulary(work: Work, key: str, /, **changes: Any) -> Vocabulary:
    before = (catalogue := _catalogue(work)).vocabulary(key)
    return _vocabulary(catalogue, before, replace(before, **changes))
