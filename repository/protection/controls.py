"""The controls that a thing has of its own, read and stored by the names of users and groups."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from datetime import date
from typing import Any

from sqlalchemy import Row, Table, select

from repository.access.control_tables import (
    KEY_LIST,
    access_groups,
    controls,
    list_entries,
    marking_expiries,
    shares,
)
from repository.access.tables import users
from repository.storage.schema import in_groups
from repository.work import Work

Names = tuple[str, ...]


@dataclass(frozen=True, slots=True)
class AccessList:
    groups: Names = ()
    users: Names = ()
    custodian: str | None = None


@dataclass(frozen=True, slots=True)
class Controls:
    descriptors: Names = ()
    groups: Names = ()
    users: Names = ()
    custodian: str | None = None
    custodian_group: str | None = None
    #: Nobody else sees it, unless they are among `groups` or `users`.
    custodian_only: bool = False
    #: A folder for which the lists of the classes above it do not hold.
    stands_alone: bool = False
    expires_on: date | None = None
    expires_to: str | None = None
    #: Who a document is shared with.
    shared_groups: Names = ()
    shared_users: Names = ()
    #: Lists that guarded it in an earlier place, and still do.
    kept: tuple[AccessList, ...] = ()


@dataclass(frozen=True, slots=True)
class Principal:
    name: str
    is_group: bool


def principals(work: Work, numbers: Iterable[int]) -> dict[int, Principal]:
    """The name of one that has been deleted says so."""
    found = {}
    for some in in_groups(set(numbers)):
        for table, gone in ((users, users.c.deleted_at), (access_groups, None)):
            deleted = table.c.name_key.is_(None) if gone is None else gone.is_not(None)
            query = select(table.c.number, table.c.name, deleted).where(table.c.number.in_(some))
            for number, name, is_deleted in work.db.execute(query):
                found[number] = Principal(
                    f"{name} (deleted)" if is_deleted else name, table is access_groups
                )
    return found


def _rows(work: Work, table: Table, numbers: Collection[int]) -> dict[int, list[Row[Any]]]:
    found: dict[int, list[Row[Any]]] = defaultdict(list)
    for some in in_groups(numbers):
        for row in work.db.execute(select(table).where(table.c.object_number.in_(some))):
            found[row.object_number].append(row)
    return found


def controls_of(work: Work, numbers: Collection[int]) -> dict[int, Controls]:
    """By number, for those that have any. Show them only to those who see the things."""
    own, entries, shared, expiries = (
        _rows(work, table, numbers) for table in (controls, list_entries, shares, marking_expiries)
    )
    listed = [row.principal_number for t in (entries, shared) for of in t.values() for row in of]
    named = principals(work, listed + [of[0].custodian_number or 0 for of in own.values()])

    def names(rows: Iterable[Row[Any]], is_group: bool) -> Names:
        found = (named[row.principal_number] for row in rows)
        return tuple(sorted(each.name for each in found if each.is_group == is_group))

    def list_of(number: int, list_number: int) -> AccessList:
        rows = [row for row in entries[number] if row.list_number == list_number]
        others = [row for row in rows if row.kind != "custodian"]
        keepers = [named[row.principal_number].name for row in rows if row.kind == "custodian"]
        return AccessList(names(others, True), names(others, False), next(iter(keepers), None))

    def assembled(number: int) -> Controls:
        values: dict[str, Any] = {}
        for row in own[number]:
            values |= {"custodian_only": row.custodian_only, "stands_alone": row.stands_alone}
            values["descriptors"] = tuple(row.descriptors or ())
            if keeper := named.get(row.custodian_number):
                values["custodian_group" if keeper.is_group else "custodian"] = keeper.name
        for row in expiries[number]:
            values |= {"expires_on": row.expires_at.date(), "expires_to": row.expires_to}
        mine, kept = list_of(number, number), {row.list_number for row in entries[number]}
        return Controls(
            **values,
            groups=mine.groups,
            users=mine.users,
            shared_groups=names(shared[number], True),
            shared_users=names(shared[number], False),
            kept=tuple(list_of(number, each) for each in sorted(kept - {number, KEY_LIST})),
        )

    return {number: assembled(number) for number in {*own, *entries, *shared, *expiries}}


def own_controls(work: Work, number: int) -> Controls:
    return controls_of(work, [number]).get(number, Controls())
