"""Storing the lists, the custodian and the sharing of one thing."""

from collections.abc import Iterable

from sqlalchemy import delete, insert, literal, select

from repository.access.control_tables import KEY_LIST, controls, list_entries, shares
from repository.access.custody import custodians_of
from repository.access.groups import group_numbers
from repository.access.holdings import replace_held
from repository.access.rule import is_listed
from repository.access.users import user_number
from repository.errors import Forbidden, Invalid, concerning
from repository.protection.controls import Controls, Principal, principals
from repository.protection.things import Thing
from repository.storage.schema import Number
from repository.work import Permission, Work


class _Directory:
    """Finds users and groups by name, including deleted ones that the thing names already."""

    def __init__(self, work: Work, number: int) -> None:
        named = [*custodians_of(work, [number]).values()]
        for table in (list_entries, shares):
            query = select(table.c.principal_number).filter_by(object_number=number)
            named += work.db.scalars(query)
        self._work = work
        self._known = {who: each for each, who in principals(work, named).items()}

    def groups(self, names: Iterable[str]) -> set[int]:
        return {
            self._known.get(Principal(name, True)) or group_numbers(self._work, [name]).pop()
            for name in names
        }

    def users(self, names: Iterable[str]) -> set[int]:
        return {
            self._known.get(Principal(name, False)) or user_number(self._work, name)
            for name in names
        }


def store_lists(work: Work, thing: Thing, before: Controls, after: Controls) -> None:
    """Nobody applies a group that they are not in, or a list that leaves them out."""
    actor, number, entry = work.actor, thing.stamp.number, list_entries.c
    find = _Directory(work, number)
    groups, shared = find.groups(after.groups), find.groups(after.shared_groups)
    with concerning("users"):
        named = find.users(after.users)
    with concerning("shared_users"):
        shared |= find.users(after.shared_users)
    with concerning("custodian"):
        keepers = find.users(filter(None, [after.custodian]))
    keepers |= find.groups(filter(None, [after.custodian_group]))
    if len(keepers) > 1:
        raise Invalid("The custodian is one user or one group, not both.", field="custodian")
    if after.custodian_only and not keepers:
        raise Invalid("Name a custodian before limiting access to them.", field="custodian")
    if not actor.sees_everything and (
        foreign := groups - find.groups(before.groups) - actor.groups
    ):
        name = principals(work, foreign)[min(foreign)].name
        raise Forbidden(f"You are not in the group {name}, so you cannot apply it.", field="groups")
    old_keepers = set(custodians_of(work, [number]).values())

    entries = [(each, "group") for each in groups] + [(each, "user") for each in named]
    if entries or after.custodian_only:
        entries += [(each, "custodian") for each in keepers]
    going = delete(list_entries).where(entry.object_number == number, entry.list_number != KEY_LIST)
    work.db.execute(going.where(entry.list_number == number) if after.kept else going)
    if entries:
        own = {"object_number": number, "list_number": number, "on_class": thing.kind == "class"}
        rows = [own | {"principal_number": who, "kind": kind} for who, kind in entries]
        work.db.execute(insert(list_entries), rows)
    replace_held(work, shares.c.object_number, number, shares.c.principal_number, shared)
    work.db.execute(delete(controls).filter_by(object_number=number))
    if keepers or after.descriptors or after.stands_alone:
        work.db.execute(
            insert(controls).values(
                object_number=number,
                descriptors=after.descriptors,
                custodian_number=next(iter(keepers), None),
                custodian_only=after.custodian_only,
                stands_alone=after.stands_alone,
            )
        )
    hands_over = keepers and keepers != old_keepers
    if actor.sees_everything or (
        hands_over and (old_keepers & actor.principals or actor.may(Permission.MANAGE_ACCESS))
    ):
        return
    if not work.db.scalar(select(is_listed(actor, literal(number, Number)))):
        raise Invalid(
            "That would leave you out. Name yourself, or a group that you are in.", field="users"
        )
