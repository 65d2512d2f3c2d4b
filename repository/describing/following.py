"""Having records follow their folder, when a move gives it other inherited values."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from sqlalchemy import exists, select

from repository.describing.items import save_description
from repository.metadata.catalogue import Catalogue
from repository.metadata.model import Values
from repository.metadata.values import values_of
from repository.records.item import Item
from repository.records.items import with_components
from repository.records.tables import items, placements
from repository.storage.schema import in_groups
from repository.work import Work

_REASON = "Its folder was moved."


@contextmanager
def records_following(catalogue: Catalogue, folder_numbers: Iterable[int]) -> Iterator[None]:
    """A record that agreed with its folder on an inherited field before the block does so after.

    That holds whether the actor sees it or not. A fixed field stays, a mandatory one is never
    emptied, and a record that is in several folders follows none of them.
    """
    work = catalogue.work
    before = values_of(work, folder_numbers)
    yield
    for number, new in values_of(work, before).items():
        for record in _only_in(work, number) if new != before[number] else ():
            values = _followed(catalogue, record, before[number], new)
            save_description(catalogue, record, values, {}, _REASON)


def _only_in(work: Work, folder_number: int) -> Iterator[Item]:
    placed, other = placements.c, placements.alias().c
    elsewhere = exists().where(
        other.item_number == placed.item_number, other.number != placed.number
    )
    query = select(placed.item_number).where(placed.folder_number == folder_number, ~elsewhere)
    for numbers in in_groups(work.db.scalars(query).all()):
        rows = work.db.execute(select(items).where(items.c.number.in_(numbers))).all()
        yield from with_components(work, rows)


def _followed(catalogue: Catalogue, record: Item, old: Values, new: Values) -> Values:
    its_type, values = catalogue.type_of(record.metadata), dict(record.metadata)
    for field in catalogue.fields_of(its_type, is_message=record.message is not None):
        was, now = (each.get(field.key) or field.default for each in (old, new))
        agreed = field.inherited and not field.fixed and values.get(field.key, ()) == was
        if agreed and (now or field.key not in its_type.mandatory):
            values[field.key] = now
    return {key: each for key, each in values.items() if each}
