"""Finds the table in a sheet whose headings can be anything, and suggests what they mean."""

import re
from collections.abc import Sequence
from contextlib import suppress

from connectors.bulk.files import Files
from connectors.bulk.mapping import FIELD, FILE, FOLDER, IGNORE, ColumnMapping
from connectors.sheets import Table, read_table
from connectors.sheets.model import IsHeader
from connectors.sheets.reading import NoHeader
from repository.errors import Invalid, NotFound
from repository.metadata.catalogue import Catalogue
from repository.metadata.model import Level
from repository.metadata.spelling import quoted
from repository.text import name_key

_ROWS_SAMPLED = 50
#: The likelier name comes first. "Classification" is left out: it can mean a marking or a class.
_ALSO_CALLED = {
    FILE: "file, file path, file name, document path, document file, source file, path",
    FOLDER: "folder, folder path, folders, folder name, file plan, file plan path",
    "title": "title, document title, record title, dc title, subject, document name, name",
    "author": "author, creator, dc creator, created by, originator",
    "dated": "date, dated, date utc, document date, dc date, date created, creation date, created",
    "marking": "marking, protective marking, security marking, security classification, security",
    "record_type": "record type, document type",
    f"{FIELD}keywords": "keywords, tags, dc subject",
    f"{FIELD}description": "dc description, summary",
}


def _squeezed(name: str) -> str:
    return re.sub(r"[\W_]", "", name_key(name))


def _known_names(catalogue: Catalogue) -> dict[str, str]:
    """A target by each name. A field's own name outranks the looser names of other targets."""
    fields = catalogue.fields_at(Level.ITEM)
    usable = {target for target in _ALSO_CALLED if not target.startswith(FIELD)}
    pairs = [(target, target) for target in sorted(usable)]
    pairs += [(name, FIELD + each.key) for each in fields for name in (each.name, each.key)]
    usable |= {target for _, target in pairs}
    pairs += [(n, t) for t, names in _ALSO_CALLED.items() if t in usable for n in names.split(",")]
    known: dict[str, str] = {}
    for name, target in pairs:
        known.setdefault(_squeezed(name), target)
    known.pop("", None)
    return known


def read_sheet(catalogue: Catalogue, data: bytes, mapping: ColumnMapping) -> Table:
    """The surest sign of a header is tried first, so that a title above it is passed over."""
    known, mapped = _known_names(catalogue), set(map(name_key, mapping.columns))

    def meanings(names: Sequence[str]) -> set[str]:
        return {known[each] for each in map(_squeezed, names) if each in known}

    signs: list[IsHeader] = [
        lambda names: bool(mapped) and mapped <= set(map(name_key, names)),
        lambda names: len(meanings(names)) > 1,
        lambda names: sum(map(bool, names)) > 1,
        lambda names: FILE in meanings(names),
    ]
    for is_header in signs if mapped else signs[1:]:
        with suppress(NoHeader):
            table = read_table(data, is_header, "", encoding=mapping.encoding)
            break
    else:
        raise Invalid("No row of the sheet names its columns. Put a row of headings at the top.")
    keys = list(map(name_key, table.header.texts))
    if twice := [name for name in table.header.texts if keys.count(name_key(name)) > 1]:
        raise Invalid(f"Two columns are called {quoted(twice[0])}. Rename one.")
    if not table.rows:
        raise Invalid("The sheet has no rows below its headings.")
    return table


def suggested(catalogue: Catalogue, table: Table, files: Files, prefix: str) -> dict[str, str]:
    """By heading. The column of files is told by what it holds, and the others by their names."""
    headings, known = table.header.texts, _known_names(catalogue)
    by_name = {_squeezed(each): each for each in reversed(headings)}
    chosen: dict[str, str] = {}
    hits = [_files_named(table, at, files, prefix) for at in range(len(headings))]
    if max(hits):
        best = [each for each, count in zip(headings, hits, strict=True) if count == max(hits)]
        chosen[FILE] = max(best, key=lambda each: known.get(_squeezed(each)) == FILE)
    for name, target in known.items():
        if name in by_name and by_name[name] not in chosen.values():
            chosen.setdefault(target, by_name[name])
    return dict.fromkeys(headings, IGNORE) | {heading: target for target, heading in chosen.items()}


def _files_named(table: Table, column: int, files: Files, prefix: str) -> int:
    found = set()
    for row in table.rows[:_ROWS_SAMPLED]:
        with suppress(Invalid, NotFound):
            found.add(files.find(row.cells[column].text, prefix))
    return len(found)
