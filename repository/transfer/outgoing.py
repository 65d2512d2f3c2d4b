"""What classes, folders and records have in common, read for many of them at once."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from sqlalchemy import select

from repository.access.control_tables import (
    KEY_LIST,
    controls,
    list_entries,
    marking_expiries,
    previous_markings,
)
from repository.access.tree import Protected
from repository.metadata.catalogue import Catalogue
from repository.metadata.model import DEFAULT_TYPE, RECORD_TYPE
from repository.metadata.values import Held, held_by
from repository.protection.controls import principals
from repository.transfer.history import history_of
from repository.transfer.model import (
    AccessList,
    Definitions,
    FieldValue,
    Notice,
    PreviousMarking,
    Protection,
    Retention,
    Rules,
    Thesaurus,
)
from repository.transfer.outgoing_retention import retention_of, rules_for
from repository.transfer.selection import grouped
from repository.work import Work


def common_fields(work: Work, things: Sequence[Protected]) -> dict[int, dict[str, Any]]:
    """By number, the fields of `Described`."""
    protections = _protections(work, {each.stamp.number: each.marking for each in things})
    held, retention = held_by(work, protections), retention_of(work, protections)
    events = history_of(work, [each.stamp.id for each in things])
    return {
        stamp.number: {
            "stamp": stamp,
            "protection": protections[stamp.number],
            "metadata": field_values(held[stamp.number]),
            "retention": retention[stamp.number],
            "events": tuple(events[stamp.id]),
        }
        for stamp in (each.stamp for each in things)
    }


def field_values(held: Mapping[str, Held]) -> tuple[FieldValue, ...]:
    return tuple(FieldValue(key, *each) for key, each in sorted(held.items()))


def _protections(work: Work, markings: Mapping[int, str]) -> dict[int, Protection]:
    own, entries, expiries, earlier = (
        grouped(work, select(table), table.c.object_number, markings)
        for table in (controls, list_entries, marking_expiries, previous_markings)
    )
    listed = [row.principal_number for rows in entries.values() for row in rows]
    named = principals(work, listed + [rows[0].custodian_number or 0 for rows in own.values()])

    def list_of(number: int, list_number: int) -> AccessList:
        members = defaultdict(list)
        for row in sorted(entries[number], key=lambda row: named[row.principal_number].name):
            if row.list_number == list_number:
                members[row.kind].append(named[row.principal_number])
        groups, users = (tuple(each.name for each in members[k]) for k in ("group", "user"))
        return AccessList(groups, users, tuple(members["custodian"]), kept=list_number != number)

    def protection(number: int) -> Protection:
        lists = sorted({row.list_number for row in entries[number]} - {KEY_LIST}, reverse=True)
        holders = (named[r.principal_number] for r in entries[number] if r.list_number == KEY_LIST)
        before = (PreviousMarking(r.marking, r.changed_at, r.changed_by) for r in earlier[number])
        found = Protection(
            markings[number],
            previous_markings=tuple(sorted(before, key=lambda each: each.changed_at)),
            lists=tuple(list_of(number, each) for each in lists),
            key_holders=tuple(sorted(holders, key=lambda each: (each.name, each.is_group))),
        )
        for row in expiries[number]:
            found = replace(found, expires_at=row.expires_at, expires_to=row.expires_to)
        for row in own[number]:
            found = replace(
                found,
                descriptors=tuple(row.descriptors or ()),
                custodian=named.get(row.custodian_number),
                custodian_only=row.custodian_only,
                stands_alone=row.stands_alone,
            )
        return found

    return {number: protection(number) for number in markings}


class InUse:
    """The definitions and schedules that the exported objects need."""

    def __init__(self) -> None:
        self._fields: set[str] = set()
        self._record_types = {DEFAULT_TYPE}
        self._schedules: set[str] = set()
        self._events: set[str] = set()

    def note(
        self, metadata: Collection[FieldValue], retention: Retention, notices: Iterable[Notice] = ()
    ) -> None:
        self._events.update(each.event for each in notices)
        self._schedules.update(each.schedule for each in retention.stages_done)
        if retention.allocation:
            self._schedules.add(retention.allocation.schedule)
        for each in metadata:
            self._fields.add(each.field)
            if each.field == RECORD_TYPE:
                self._record_types.update(each.values)

    def rules(self, work: Work) -> Rules:
        return rules_for(work, self._schedules, self._events, self._record_types)

    def definitions(self, work: Work, rules: Rules) -> Definitions:
        catalogue = Catalogue(work)
        types = [each for key, each in catalogue.record_types.items() if key in self._record_types]
        keys = self._fields.union(*((*each.mandatory, *each.optional) for each in types))
        keys.update(each.terms.field for each in rules.schedules)
        fields = tuple(each for key, each in catalogue.fields.items() if key in keys)
        vocabularies = sorted({each.vocabulary for each in fields if each.vocabulary})
        return Definitions(
            fields,
            tuple(replace(each, group_numbers=()) for each in types),
            tuple(
                Thesaurus(each.vocabulary, tuple(each.terms[key] for key in sorted(each.terms)))
                for each in map(catalogue.thesaurus, vocabularies)
            ),
        )
