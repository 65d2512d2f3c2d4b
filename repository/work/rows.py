"""Reads the rows for more values than one statement can take."""

from collections.abc import Iterable, Iterator
from typing import Any

from sqlalchemy import ColumnElement, Select

from repository.storage.schema import in_groups
from repository.work.unit import Work


def rows_for(
    work: Work, query: Select[*tuple[Any, ...]], column: ColumnElement[Any], values: Iterable[Any]
) -> Iterator[Any]:
    """The rows of `query` whose `column` is among any number of `values`."""
    for group in in_groups(values):
        yield from work.db.execute(query.where(column.in_(group))).all()
