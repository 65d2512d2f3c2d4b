"""Fills an empty database, and the place of large content, from a generation."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from typing import Any

from sqlalchemy import Connection, inspect

from repository.backup.layout import Backups
from repository.backup.pool import Place, chunks_of, name_of, opens, packed, places_in
from repository.errors import Damaged
from repository.storage.content import ContentStore, contents
from repository.storage.copying import make_room, read_rows, settle, write_rows
from repository.storage.objects import Directory
from repository.storage.schema import in_groups


def load(dump: Connection, backups: Backups, db: Connection, content: ContentStore) -> None:
    """`db` has just been migrated to the dump's format.

    Content that the backups cannot give keeps its row, so `verify` names it and a capture mends it.
    """
    dumped = inspect(dump).get_table_names()
    for table, columns in make_room(db).items():
        if table in dumped:
            rows = read_rows(dump, table, columns)
            if table == contents.name:
                rows = _with_content(dump, backups, content, columns, rows)
            write_rows(db, table, columns, rows)
    settle(db)


def _with_content(
    dump: Connection,
    backups: Backups,
    content: ContentStore,
    columns: Sequence[str],
    rows: Iterable[tuple[Any, ...]],
) -> Iterator[tuple[Any, ...]]:
    for group in in_groups(dict(zip(columns, row, strict=True)) for row in rows):
        names = [name_of(row["sha256"], row["key"]) for row in group]
        places = places_in(dump, names)
        for row, place in zip(group, map(places.get, names), strict=True):
            sealed = None
            if row["sealed"] is not None:
                sealed = packed(backups, place) if place else b""
            elif place:
                _put_back(backups, place, content, row["sha256"], row["key"])
            yield tuple((row | {"sealed": sealed}).values())


def _put_back(
    backups: Backups, place: Place, content: ContentStore, sha256: str, key: bytes
) -> None:
    """A sound file that has survived is left as it is."""
    name = content.name_of(sha256, key)
    if not opens(content.secret, sha256, key, partial(content.objects.open, name)):
        with suppress(Damaged):
            content.objects.put(name, chunks_of(Directory(backups.path), place.file))
