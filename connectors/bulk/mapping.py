"""What each column of a sheet means, and the JSON file in which that is saved."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, field, fields
from datetime import UTC, tzinfo
from functools import partial
from typing import Any, Self
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from connectors.bulk.dates import DateOrder
from connectors.sheets.delimited import text_of
from connectors.sheets.names import each_name_once
from repository.errors import Invalid
from repository.metadata.catalogue import Catalogue, find
from repository.metadata.model import Level
from repository.metadata.spelling import quoted
from repository.text import name_key, storable

LARGEST_MAPPING = 1 << 20
FILE, FOLDER, IGNORE, FIELD = "file", "folder", "ignore", "field."
#: What a column can be, apart from a field, and what people call it.
TARGETS = {
    FILE: "File",
    FOLDER: "Folder",
    "title": "Title",
    "author": "Author",
    "dated": "Date",
    "marking": "Marking",
    "record_type": "Record type",
    IGNORE: "Not imported",
}


@dataclass(frozen=True, slots=True)
class ColumnMapping:
    """Saved under these names, so they never change. Without `columns`, some are suggested."""

    #: A target by each column's heading.
    columns: Mapping[str, str] = field(default_factory=dict)
    date_order: DateOrder | None = None
    time_zone: str | None = None
    #: What divides the values of a repeatable field, as a line break also does.
    separator: str = ";"
    #: Taken off the start of files' paths.
    path_prefix: str | None = None
    #: These two are for rows that give none.
    folder: str | None = None
    record_type: str | None = None
    encoding: str | None = None

    @classmethod
    def of(cls, given: Mapping[str, Any]) -> Self:
        """From a file or a form. What is empty is left at its default."""
        names = [each.name for each in fields(cls)]
        values = {name: value for name, value in given.items() if value not in (None, "")}
        for name, value in values.items():
            if name not in names:
                raise Invalid(f"A mapping has no {quoted(name)}. It has: {', '.join(names)}.")
            if name != "columns" and not isinstance(value, str):
                raise Invalid(f"The mapping's {name} must be text.")
        columns = values.get("columns", {})
        if not isinstance(columns, dict) or not all(isinstance(t, str) for t in columns.values()):
            raise Invalid('The mapping\'s columns must be like {"Document": "file"}.')
        if order := values.get("date_order"):
            if name_key(order) not in tuple(DateOrder):
                raise Invalid(f"The order of dates is {' or '.join(DateOrder)}.")
            values["date_order"] = DateOrder(name_key(order))
        return cls(**values)

    def zone(self) -> tzinfo:
        try:
            return ZoneInfo(self.time_zone.strip()) if self.time_zone else UTC
        except (ZoneInfoNotFoundError, ValueError, OSError):
            named = quoted(self.time_zone)
            raise Invalid(f"There is no time zone {named}. Write it like Europe/Paris.") from None

    def as_file(self) -> bytes:
        return (json.dumps(asdict(self), indent=2, ensure_ascii=False) + "\n").encode()


def read_mapping(data: bytes) -> ColumnMapping:
    if len(data) > LARGEST_MAPPING:
        raise Invalid(f"A mapping can have {LARGEST_MAPPING >> 20} MB at most.")
    try:
        text = text_of(data, None, [])
    except Invalid as error:
        raise Invalid(
            "The mapping has a character that cannot be read. Save it as UTF-8."
        ) from error
    try:
        given = json.loads(text, object_pairs_hook=partial(each_name_once, giver="The mapping"))
        written = json.dumps(given, ensure_ascii=False)
    except (ValueError, RecursionError) as error:
        raise Invalid(f"The mapping is not JSON: {error}.") from error
    if not isinstance(given, dict) or storable(written) != written:
        raise Invalid('A mapping is one JSON object, such as {"columns": {"Document": "file"}}.')
    return ColumnMapping.of(given)


def targets_offered(catalogue: Catalogue) -> dict[str, str]:
    return TARGETS | {FIELD + each.key: each.name for each in catalogue.fields_at(Level.ITEM)}


def checked_targets(
    catalogue: Catalogue, mapping: ColumnMapping, headings: Iterable[str]
) -> dict[str, str]:
    """By heading. The mapping and the sheet must have the same columns, or data would be lost."""
    offered, targets = targets_offered(catalogue), dict[str, str]()
    left = {name_key(name): (name, name_key(target)) for name, target in mapping.columns.items()}
    for heading in headings:
        if name_key(heading) not in left:
            raise Invalid(f"The mapping does not say what the column {quoted(heading)} is.")
        _, target = left.pop(name_key(heading))
        if target.startswith(FIELD) and (named := find(catalogue.fields, target[len(FIELD) :])):
            target = FIELD + named.key
        if target not in offered:
            choices = f"{', '.join(TARGETS)} or {FIELD}KEY, for a field of items"
            raise Invalid(f"{quoted(heading)} cannot be {quoted(target)}. Choose {choices}.")
        if target in targets.values() and not _takes_several(catalogue, target):
            raise Invalid(f"Two columns are mapped to {offered[target]}, which takes one.")
        targets[heading] = target
    if missing := [name for name, target in left.values() if target != IGNORE]:
        raise Invalid(f"The sheet has no column {quoted(missing[0])}, which the mapping names.")
    if FILE not in targets.values():
        raise Invalid("No column is mapped to the file. Say which one holds the files' names.")
    return targets


def _takes_several(catalogue: Catalogue, target: str) -> bool:
    if target.startswith(FIELD):
        return catalogue.fields[target.removeprefix(FIELD)].repeatable
    return target in (FILE, FOLDER, IGNORE)
