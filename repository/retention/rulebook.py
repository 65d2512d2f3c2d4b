"""Which schedules bear on what. The access rule is not applied here."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from sqlalchemy import select

from repository.access.tree import lineage
from repository.fileplan.tables import classes
from repository.metadata.catalogue import Catalogue
from repository.metadata.model import RECORD_TYPE
from repository.metadata.tables import definitions, field_values
from repository.retention.model import How, Kind, Schedule, Terms
from repository.retention.tables import allocations, schedules
from repository.retention.targets import IS_RECORD_TYPE, Target
from repository.storage.schema import in_groups
from repository.work import Stamp, Work


@dataclass(frozen=True, slots=True)
class Allocation:
    schedule: Schedule
    #: What it was allocated to, which is the subject itself or something that it inherits from.
    kind: Kind
    number: int
    #: The path of a class, or the name of a record type.
    name: str
    how: How


#: The most specific first. That one governs, and the rest are overridden.
Chain = tuple[Allocation, ...]


class Rulebook:
    """It remembers what it has read, so make a new one after any change."""

    def __init__(self, work: Work) -> None:
        self.work = work
        self._classes: dict[int | None, Chain] = {None: ()}

    @cached_property
    def schedules(self) -> dict[int, Schedule]:
        rows = self.work.db.execute(select(schedules).order_by(schedules.c.code_key))
        return {row.number: Schedule(Stamp.of(row), Terms.of(row.terms)) for row in rows}

    @cached_property
    def catalogue(self) -> Catalogue:
        return Catalogue(self.work)

    @cached_property
    def types(self) -> dict[str, Chain]:
        """By key, the record types whose records may have schedules."""
        query = select(definitions.c.key, definitions.c.number).where(
            IS_RECORD_TYPE, definitions.c.number == allocations.c.subject_number
        )
        keys = {number: key for key, number in self.work.db.execute(query)}
        own = self._own({n: self.catalogue.record_types[key].name for n, key in keys.items()})
        return {key: own.get(number, ()) for number, key in keys.items()}

    def _own(self, names: dict[int, str]) -> dict[int, Chain]:
        return {
            number: (
                Allocation(self.schedules[given], Kind(kind), number, names[number], How(how)),
            )
            for group in in_groups(names)
            for number, kind, given, how in self.work.db.execute(
                select(allocations).where(allocations.c.subject_number.in_(group))
            )
            if given is not None
        }

    def of_classes(self, numbers: Iterable[int]) -> dict[int, Chain]:
        wanted = set(numbers)
        for group in in_groups(wanted - self._classes.keys()):
            query = select(*classes.c["number", "parent_number", "path"])
            rows = self.work.db.execute(query.where(classes.c.number.in_(lineage(group)))).all()
            own = self._own({row.number: row.path for row in rows})
            for row in sorted(rows, key=lambda row: row.path.count("/")):
                above = self._classes[row.parent_number]
                self._classes[row.number] = own.get(row.number, ()) + above
        return {number: self._classes[number] for number in wanted}

    def types_of(self, numbers: Iterable[int]) -> dict[int, str]:
        """The type keys of those records that are not of the default type."""
        column = field_values.c
        query = select(column.object_number, column.value).where(column.field == RECORD_TYPE)
        return {
            number: key
            for group in in_groups(numbers)
            for number, key in self.work.db.execute(query.where(column.object_number.in_(group)))
        }

    def chains(self, targets: Sequence[Target]) -> dict[int, Chain]:
        """By number. Every target has an entry."""
        folders = [each.folder for each in targets if each.folder]
        names = {each.stamp.number: each.path for each in folders}
        own = self._own(names | {each.number: each.label for each in targets})
        plan = self.of_classes(
            [each.class_number for each in folders]
            + [each.number for each in targets if each.kind is Kind.CLASS]
        )
        types = self.types_of(each.number for each in targets if each.kind is Kind.RECORD)
        found = {}
        for each in targets:
            chain = plan.get(each.number) or own.get(each.number, ())
            if each.folder:
                chain += own.get(each.folder.stamp.number, ()) if each.part else ()
                chain += plan[each.folder.class_number]
            elif each.number in types:
                chain += self.types.get(types[each.number], ())
            found[each.number] = chain
        return found

    def chain(self, target: Target) -> Chain:
        return self.chains([target])[target.number]


def code_of(chain: Chain) -> str | None:
    return chain[0].schedule.code if chain else None
