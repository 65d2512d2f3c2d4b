"""Whoever adds a table must say what erasure does with it."""

import pkgutil
import re
from importlib import import_module

import repository
from repository.erasure.clearing import OF_FOLDERS, OF_ITEMS, OF_PARTS, OTHERWISE
from repository.sources.held import CONTENT_USERS
from repository.storage.schema import metadata

ERASED = {"items", "parts", "folders", "contents", "placements"}
REFERRING = re.compile(
    r"(item|record|document|part|folder|object|subject|target|other)_(number|id)$"
)
CLEARED = (*OF_ITEMS, *OF_PARTS, *OF_FOLDERS)


def columns():
    for module in pkgutil.walk_packages(repository.__path__, "repository."):
        if ".migrations" not in module.name:
            import_module(module.name)
    return [column for table in metadata.tables.values() for column in table.c]


def test_every_column_that_refers_to_what_can_be_erased_is_accounted_for():
    named = {*map(str, (*CLEARED, *CONTENT_USERS)), *OTHERWISE}
    referring = [
        column
        for column in columns()
        if REFERRING.search(column.name)
        or any(key.column.table.name in ERASED for key in column.foreign_keys)
    ]
    missed = [str(each) for each in referring if not {str(each), each.table.name} & named]
    assert missed == [], "Add these to repository/erasure/clearing.py"


def test_the_list_names_nothing_that_does_not_exist():
    assert set(OTHERWISE) <= {name for each in columns() for name in (str(each), each.table.name)}


def test_erasing_an_item_never_has_to_scan_a_table_for_its_foreign_keys():
    def leads_an_index(column):
        keys = (column.table.primary_key, *column.table.indexes, *column.table.constraints)
        indexes = (key for key in keys if "Foreign" not in type(key).__name__)
        return any(list(key.columns)[:1] == [column] for key in indexes)

    assert [
        str(column)
        for column in columns()
        if any(key.column.table.name in ("items", "contents") for key in column.foreign_keys)
        and not leads_an_index(column)
    ] == []
