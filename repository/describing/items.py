"""Editing a document's metadata, and amending a record's."""

from collections.abc import Mapping
from contextlib import suppress
from datetime import UTC, datetime
from typing import Any

from repository.access.sections import may_in, require_in
from repository.errors import Conflict, Forbidden, Invalid
from repository.metadata import spelling
from repository.metadata.audience import require_amendable
from repository.metadata.catalogue import Catalogue
from repository.metadata.items import item_values, save_values, with_entered
from repository.metadata.model import ENTERED, RECORD_TYPE, Given, InvalidFields, Values
from repository.metadata.validation import require_values
from repository.records.changes import changed, checked_title, save
from repository.records.fixity import all_folder_ids, metadata_digest
from repository.records.item import Item, State
from repository.records.items import get_item
from repository.records.texts import index_again
from repository.text import one_line, utc_text
from repository.work import Event, Permission, Work

#: An item's own attributes that a person can supply, with their names.
ATTRIBUTES = {"title": "Title", "author": "Creator", "dated": "Date"}


def may_describe(work: Work, item: Item) -> bool:
    if item.state is State.RECORD:
        return may_in(work, Permission.AMEND_RECORD, item)
    return any(map(work.actor.may_somewhere, (Permission.CAPTURE, Permission.DECLARE)))


def item_to_describe(work: Work, item_id: str) -> Item:
    item = get_item(work, item_id)
    if item.state is State.RECORD:
        require_in(work, Permission.AMEND_RECORD, item)
    elif not may_describe(work, item):
        raise Forbidden("You are not allowed to edit the metadata of documents.")
    return item


def open_attributes(item: Item) -> tuple[str, ...]:
    """Those that can still change: never transmission data, nor what a record's file supplied."""
    if item.message is not None:
        return ("title",)
    if item.state is State.DOCUMENT:
        return tuple(ATTRIBUTES)
    return ("title", *item.metadata.get(ENTERED, ()))


def _moment(typed: str) -> datetime:
    """A time with its zone, or a day, which is taken to start in UTC."""
    with suppress(ValueError, OverflowError):
        if (moment := datetime.fromisoformat(typed.strip())).tzinfo is not None:
            return moment.astimezone(UTC)
    return datetime.fromisoformat(spelling.day(typed)).replace(tzinfo=UTC)


def _attribute(name: str, typed: str) -> str | datetime | None:
    if name == "title":
        return checked_title(typed)
    try:
        return (_moment if name == "dated" else spelling.text)(typed) if one_line(typed) else None
    except Invalid as error:
        raise Invalid(f"{ATTRIBUTES[name]}: {error}") from error


def new_attributes(item: Item, typed: Mapping[str, str | None]) -> dict[str, Any]:
    """Those of `ATTRIBUTES` that were typed and differ from the item's, checked."""
    new = {}
    for name, text in typed.items():
        if text is None or text == getattr(item, name):
            continue
        try:
            value = _attribute(name, text)
        except Invalid as error:
            raise InvalidFields({name: str(error)}) from error
        if value == getattr(item, name):
            continue
        if name not in open_attributes(item):
            source = "its transmission" if item.message else "its file"
            what = ATTRIBUTES[name].lower()
            raise Conflict(f"The {what} of '{item.title}' came from {source}, so it is fixed.")
        new[name] = value
    return new


def _check_amendment(catalogue: Catalogue, record: Item, values: Values, keys: list[str]) -> None:
    record_type = catalogue.type_of(record.metadata)
    if RECORD_TYPE in keys:
        raise Conflict(f"'{record.title}' is a record, so its record type is fixed.")
    fields = [catalogue.fields[key] for key in keys]
    for field in fields:
        if field.fixed:
            raise Conflict(f"{field.name} was fixed when '{record.title}' was declared.")
        require_amendable(catalogue.work, field)
    mandatory = [each for each in fields if each.key in record_type.mandatory and not each.retired]
    require_values(mandatory, values, f"a record of the type {record_type.name}")


def _for_the_trail(catalogue: Catalogue, item: Item, keys: list[str]) -> dict[str, tuple[str, ...]]:
    values = {
        **item.metadata,
        RECORD_TYPE: (catalogue.type_of(item.metadata).name,),
        "title": (item.title,),
        "author": (item.author,) if item.author else (),
        "dated": (utc_text(item.dated),) if item.dated else (),
    }
    return {key: values.get(key, ()) for key in keys}


def describe_item(
    work: Work,
    item_id: str,
    given: Given,
    *,
    record_type: str | None = None,
    title: str | None = None,
    author: str | None = None,
    dated: str | None = None,
    reason: str = "",
) -> Item:
    """Change what is given and leave the rest. An empty value clears."""
    if not given and not record_type and title is None and author is None and dated is None:
        return get_item(work, item_id)
    item, catalogue = item_to_describe(work, item_id), Catalogue(work)
    attributes = new_attributes(item, {"title": title, "author": author, "dated": dated})
    held = item.metadata
    values = item_values(catalogue, held, record_type, given, is_message=item.message is not None)
    if item.state is State.RECORD:
        _check_amendment(catalogue, item, values, _differing(held, values))
    return save_description(catalogue, item, values, attributes, reason)


def _differing(before: Values, after: Values) -> list[str]:
    return sorted(key for key in {*before, *after} if before.get(key) != after.get(key))


def save_description(
    catalogue: Catalogue, item: Item, values: Values, attributes: Mapping[str, Any], reason: str
) -> Item:
    """Store what the caller has checked, with its event. If nothing differs, nothing happens."""
    work, held = catalogue.work, item.metadata
    if not (keys := [*attributes, *_differing(held, values)]):
        return item
    values = with_entered(values, attributes.keys() - {"title"})
    after, number = changed(work, item, metadata=values, **attributes), item.stamp.number
    save(work, [after])
    save_values(catalogue, {number: (held, values)})
    index_again(work, item, after)
    names = ATTRIBUTES | {RECORD_TYPE: "Record type"}
    work.record(
        Event.ITEM_DESCRIBED,
        after,
        names={key: names.get(key) or catalogue.fields[key].name for key in keys},
        before=_for_the_trail(catalogue, item, keys),
        after=_for_the_trail(catalogue, after, keys),
        reason=one_line(reason)[:1000],
        metadata_sha256=metadata_digest(after, all_folder_ids(work, [after])[number]),
    )
    return after
