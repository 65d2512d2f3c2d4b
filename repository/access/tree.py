"""The shape of the file plan, as far as access needs it.

The tables are named here, not imported, because their packages are the ones that import this.
"""

from collections.abc import Collection
from typing import Any, Protocol

from sqlalchemy import Select, Text, column, select, table

from repository.storage.schema import Moment, Number
from repository.work import Stamp, Work

classes = table("classes", column("number", Number), column("parent_number", Number))
folders = table(
    "folders",
    column("id", Text),
    column("number", Number),
    column("class_number", Number),
    column("marking", Text),
    column("modified_by", Text),
    column("modified_at", Moment),
)
placements = table("placements", column("item_number", Number), column("folder_number", Number))
folder_documents = table(
    "folder_documents", column("item_number", Number), column("folder_number", Number)
)
sources = table("sources", column("number", Number), column("folder_number", Number))


class Protected(Protocol):
    """A class, a folder or an item."""

    @property
    def stamp(self) -> Stamp: ...

    @property
    def label(self) -> str: ...

    @property
    def marking(self) -> str: ...


def _from(tops: Collection[int] | Select[Any]) -> Select[Any, Any]:
    start = classes.alias()
    among = tops if isinstance(tops, Select) else sorted(tops)
    return select(start.c.number, start.c.parent_number).where(start.c.number.in_(among))


def branches(tops: Collection[int] | Select[Any]) -> Select[Any]:
    """The numbers of these classes and of all beneath them."""
    found, step = _from(tops).cte(recursive=True, nesting=True), classes.alias()
    onward = select(step).where(step.c.parent_number == found.c.number)
    return select(found.union(onward).c.number).correlate(None)


def lineage(bottoms: Collection[int] | Select[Any]) -> Select[Any]:
    """The numbers of these classes and of all above them."""
    found, step = _from(bottoms).cte(recursive=True, nesting=True), classes.alias()
    onward = select(step).where(step.c.number == found.c.parent_number)
    return select(found.union(onward).c.number).correlate(None)


def holders_of(work: Work, numbers: Collection[int]) -> set[int]:
    """The folders that these items are in, whether the actor sees them or not."""
    filed, kept = (
        select(each.c.folder_number).where(each.c.item_number.in_(numbers))
        for each in (placements, folder_documents)
    )
    return set(work.db.scalars(filed.union_all(kept)))


def chain_of(work: Work, number: int) -> list[int]:
    """A class or folder, and then each class above it."""
    in_class = work.db.scalar(select(folders.c.class_number).where(folders.c.number == number))
    chain = [number] if in_class is None else [number, in_class]
    query = select(classes).where(classes.c.number.in_(lineage(chain[-1:])))
    parents = {row.number: row.parent_number for row in work.db.execute(query)}
    while (parent := parents.get(chain[-1])) is not None:
        chain.append(parent)
    return chain
