"""The columns of a file plan as a sheet, and how their cells are spelt."""

import re
from collections.abc import Sequence
from enum import StrEnum
from typing import Any

from repository.errors import Invalid
from repository.fileplan.cut_off_rule import CutOff
from repository.metadata.catalogue import Catalogue, find
from repository.metadata.model import Field, Level
from repository.text import name_key


class Column(StrEnum):
    TYPE = "Type"
    PATH = "Path"
    TITLE = "Title"
    CODE = "Code"
    MARKING = "Marking"
    STATUS = "Status"
    OPENED = "Opened"
    CLOSED = "Closed"
    MEDIUM = "Folder medium"
    LOCATION = "Paper location"
    CUT_OFF = "Cut-off"
    TITLE_PATTERN = "Title pattern"
    SEE_ALSO = "See also"
    DESCRIPTORS = "Descriptors"
    GROUPS = "Groups"
    USERS = "Users"
    CUSTODIAN = "Custodian"
    CUSTODIAN_GROUP = "Custodian group"
    CUSTODIAN_ONLY = "Custodian only"
    STANDS_ALONE = "Stands alone"
    EXPIRES_ON = "Expires on"
    EXPIRES_TO = "Expires to"
    KEPT_LISTS = "Kept lists"
    STYLE = "Naming"
    SEPARATOR = "Separator"
    CLASS_PATTERNS = "Class patterns"
    FOLDER_PATTERN = "Folder pattern"


class Kind(StrEnum):
    CLASS = "class"
    FOLDER = "folder"
    SCHEME = "scheme"
    DEFAULT_SCHEME = "default scheme"


#: The access controls. Each is named as its field of `Controls` is.
NAME_LISTS = (Column.DESCRIPTORS, Column.GROUPS, Column.USERS)
NAMES = (Column.CUSTODIAN, Column.CUSTODIAN_GROUP, Column.EXPIRES_TO)
FLAGS = (Column.CUSTODIAN_ONLY, Column.STANDS_ALONE)

HEADER_NEEDS = "Path, or both Code and Title"
#: In a field's cell: it is to be empty, whatever it would inherit.
NOTHING = "(none)"
_FIELD, _SYSTEM = "Field: ", "System: "
_RULE_PARTS = {
    "annually_on": "annually on {}",
    "days_open": "{} days open",
    "days_idle": "{} days idle",
    "records": "{} records",
}
_NO_NEW_PART = "no new part"


def _key(name: str) -> str:
    return re.sub(r"[\s_-]", "", name_key(name))


#: A field of the same name comes before these, as it must before any column that is added.
_GIVING_WAY = (Column.MEDIUM, Column.LOCATION)
_BY_NAME = {_key(f"{_SYSTEM}{e}" if e in _GIVING_WAY else e): e for e in Column}
_ALSO_KNOWN_AS = {
    **{_key(each): each for each in _GIVING_WAY},
    "kind": Column.TYPE,
    "name": Column.TITLE,
    "reference": Column.CODE,
    "medium": Column.MEDIUM,
    "location": Column.LOCATION,
    "protectivemarking": Column.MARKING,
}


def is_header(names: Sequence[str]) -> bool:
    found = {_BY_NAME.get(_key(name)) or _ALSO_KNOWN_AS.get(_key(name)) for name in names}
    return Column.PATH in found or {Column.CODE, Column.TITLE} <= found


def plan_fields(catalogue: Catalogue) -> dict[str, Field]:
    both = (*catalogue.fields_at(Level.CLASS), *catalogue.fields_at(Level.FOLDER))
    return {each.key: each for each in both}


def meaning_of(name: str, fields: dict[str, Field]) -> Column | Field | None:
    if name_key(name).startswith(_FIELD.lower()):
        return find(fields, name.partition(":")[2])
    return _BY_NAME.get(_key(name)) or find(fields, name) or _ALSO_KNOWN_AS.get(_key(name))


def heading_of(field: Field) -> str:
    is_plain = meaning_of(field.name, {}) in (None, *_GIVING_WAY)
    return field.name if is_plain and not field.name.startswith("#") else f"{_FIELD}{field.name}"


def heading_of_column(column: Column, fields: dict[str, Field]) -> str:
    return column.value if meaning_of(column, fields) is column else f"{_SYSTEM}{column}"


def lines_of(cell: str) -> list[str]:
    return [line.strip() for line in cell.split("\n") if line.strip()]


def rule_text(rule: CutOff) -> str:
    parts = [form.format(v) for name, form in _RULE_PARTS.items() if (v := getattr(rule, name))]
    return ", ".join(parts + [_NO_NEW_PART] * bool(rule and not rule.open_next))


def rule_from(text: str) -> CutOff:
    limits: dict[str, Any] = {}
    for part in map(name_key, re.split("[,;\n]", text)):
        for name, form in _RULE_PARTS.items():
            shape = r"(\d\d-\d\d)" if name == "annually_on" else r"(\d{1,10})"
            if match := re.fullmatch(form.format(shape), part):
                limits[name] = match[1] if name == "annually_on" else int(match[1])
                break
        else:
            if part not in (_NO_NEW_PART, "none"):
                raise Invalid(
                    f"'{part[:40]}' is not a cut-off. Write, for example: "
                    "annually on 03-31, 90 days open, 30 days idle, 500 records."
                )
            limits["open_next"] = part == "none"
    return CutOff(**limits)
