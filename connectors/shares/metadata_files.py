"""Reads the file that says how to file the document beside it: a JSON object, or a CSV row."""

import json
from collections.abc import Iterable
from typing import Any

from connectors.interface import Filing
from connectors.sheets.delimited import text_of
from connectors.sheets.names import each_name_once
from connectors.sheets.reading import read_table
from repository.errors import Invalid
from repository.text import name_key, one_line, storable

SUFFIXES = (".json", ".csv", ".JSON", ".CSV")
LARGEST = 1 << 20

_OWN = ("title", "author", "dated", "marking", "record_type", "folder")
_ALSO_CALLED = {"creator": "author", "date": "dated"}


def _key(name: str) -> str:
    key = name_key(name).replace(" ", "_").replace("-", "_")
    return _ALSO_CALLED.get(key, key)


def read_filing(data: bytes, is_json: bool, encoding: str | None) -> Filing:
    """Raises `Invalid` rather than drop or guess a value. Names that are not ours are fields."""
    if len(data) > LARGEST:
        raise Invalid(f"It can have {LARGEST >> 20} MB at most.")
    given = _json(data, encoding) if is_json else _row(data, encoding)
    own: dict[str, Any] = {}
    for name in [name for name in given if _key(name) in _OWN]:
        value = given.pop(name)
        if not isinstance(value, str | None):
            raise Invalid(f"'{one_line(name)}' takes one text.")
        own[_key(name)] = one_line(value or "") or None
    return Filing(**own, metadata=given)


def _distinct(pairs: Iterable[tuple[str, Any]]) -> dict[str, Any]:
    return each_name_once(pairs, "It", _key)


def _json(data: bytes, encoding: str | None) -> dict[str, Any]:
    text = text_of(data, encoding, [])
    try:
        # Numbers stay as they were written, so that 1.10 does not become 1.1.
        given = json.loads(text, object_pairs_hook=_distinct, parse_int=str, parse_float=str)
        written = json.dumps(given, ensure_ascii=False, allow_nan=False)
    except (ValueError, RecursionError) as error:
        raise Invalid(f"It is not JSON: {error}.") from error
    if not isinstance(given, dict):
        raise Invalid('It must hold one JSON object, such as {"title": "Lease"}.')
    if storable(written) != written:
        raise Invalid("It has a character that cannot be read.")
    if isinstance(inner := given.get("metadata"), dict):
        del given["metadata"]
        return _distinct((*given.items(), *inner.items()))
    return given


def _row(data: bytes, encoding: str | None) -> dict[str, Any]:
    def is_header(names: Iterable[str]) -> bool:
        return any(_key(name) in _OWN for name in names)

    table = read_table(data, is_header, f"one of: {', '.join(_OWN)}", encoding=encoding)
    if len(table.rows) != 1:
        raise Invalid(f"It must have one row below its header, and has {len(table.rows)}.")
    return _distinct(zip(table.header.texts, table.rows[0].texts, strict=True))
