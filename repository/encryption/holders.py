"""Reading and amending an item's key holders.

Whoever manages keys can do so for an item that only that list keeps from them. So when its holders
have gone, or it is due for disposal, there is always somebody who can let others in.
"""

from collections.abc import Iterable
from dataclasses import dataclass

from sqlalchemy import ColumnElement, exists, select

from repository.access.control_tables import KEY_LIST, group_members, list_entries, role_groups
from repository.access.custody import has_a_say
from repository.access.groups import group_numbers
from repository.access.rule import sees_item
from repository.access.tables import user_roles, users
from repository.access.users import actor_for, user_number, users_where
from repository.capture import walk
from repository.encryption.cipher import Cipher, cipher_in
from repository.encryption.limiting import holder_numbers, store_holders
from repository.encryption.plaintext import plaintext_of
from repository.errors import Conflict, Forbidden, Invalid, NotFound, concerning
from repository.protection.controls import Principal, principals
from repository.protection.rights import may_change, may_loosen
from repository.protection.things import places_of, thing_numbered
from repository.records.item import Item
from repository.records.items import with_components
from repository.records.tables import items
from repository.records.versions import read_version
from repository.text import checked_name, one_line
from repository.work import Actor, Permission, Work


@dataclass(frozen=True, slots=True)
class Encryption:
    #: Show no more than its title and marking, unless `is_seen`.
    item: Item
    is_seen: bool
    cipher: Cipher | None
    is_decrypted: bool
    #: Its key holders. It is not limited if there are none.
    users: tuple[str, ...]
    groups: tuple[str, ...]
    may_change: bool


def keyed_items(work: Work, *conditions: ColumnElement[bool], limit: int = 1) -> list[Item]:
    """As `items_where`, with those that the actor may know of because they manage keys."""
    known = sees_item(work.actor, items, keys=not work.actor.may(Permission.MANAGE_KEYS))
    query = select(items).where(known, *conditions)
    rows = work.db.execute(query.order_by(items.c.number.desc()).limit(limit)).all()
    return with_components(work, rows)


def get_keyed_item(work: Work, item_id: str) -> Item:
    for item in keyed_items(work, items.c.id == one_line(item_id)):
        return item
    raise NotFound("There is no such item.", [item_id])


def encryption_of(work: Work, item: Item) -> Encryption:
    named = sorted(principals(work, holder_numbers(work, item)).values(), key=lambda p: p.name)
    return Encryption(
        item,
        is_seen=_sees(work, work.actor, item),
        cipher=cipher_in(item.properties),
        is_decrypted=plaintext_of(item) is not None,
        users=tuple(each.name for each in named if not each.is_group),
        groups=tuple(each.name for each in named if each.is_group),
        may_change=_may_change(work, item, is_limited=bool(named)),
    )


def limited_items(work: Work, *, limit: int = 50, after: int | None = None) -> list[Encryption]:
    """Those that only that list keeps from the actor, newest first. The operator gets all."""
    work.require(Permission.MANAGE_KEYS)
    listed = select(list_entries.c.object_number).filter_by(list_number=KEY_LIST)
    conditions: list[ColumnElement[bool]] = [items.c.number.in_(listed)]
    if not work.actor.sees_everything:
        conditions.append(~sees_item(work.actor, items))
    if after is not None:
        conditions.append(items.c.number < after)
    return [encryption_of(work, each) for each in keyed_items(work, *conditions, limit=limit)]


def _sees(work: Work, actor: Actor, item: Item) -> bool:
    this = items.c.number == item.stamp.number
    return bool(work.db.scalar(select(exists().where(this, sees_item(actor, items)))))


def _may_change(work: Work, item: Item, *, is_limited: bool) -> bool:
    thing = thing_numbered(work, item.stamp.number)
    if work.actor.may(Permission.MANAGE_KEYS):
        return has_a_say(work, [item.stamp.number], places_of(work, thing))
    return may_change(work, thing) and (not is_limited or may_loosen(work, thing))


def set_key_holders(
    work: Work, item_id: str, users: Iterable[str], groups: Iterable[str] = (), reason: str = ""
) -> Encryption:
    """Replace them. Any one of them is enough. Naming nobody lifts the limit."""
    item = get_keyed_item(work, item_id)
    before, was_seen = holder_numbers(work, item), _sees(work, work.actor, item)
    if not _may_change(work, item, is_limited=bool(before)):
        raise Forbidden("You are not allowed to change the key holders of this item.")
    if not (before or item.encrypted or any(each.encrypted for each in walk(item.components))):
        raise Conflict(f"'{item.title}' is not encrypted, so it has no key holders.")
    # Those that have been deleted can stay on the list, for their heirs' sake.
    kept = {who: number for number, who in principals(work, before).items()}
    with concerning("users"):
        holders = {kept.get(Principal(n, False)) or user_number(work, n) for n in users}
    with concerning("groups"):
        holders |= {kept.get(Principal(n, True)) or group_numbers(work, [n]).pop() for n in groups}
    if not holders and _holds_plaintext(work, item):
        raise Invalid("It has been decrypted, so it needs at least one key holder.", field="users")
    told = {"reason": checked_name(reason, "A reason", 500, field="reason") if reason else ""}
    if not was_seen and (not holders or holders & work.actor.principals):
        told["warning"] = f"{work.actor.name} widened their own access."
    store_holders(work, item, holders, **told)
    if not (work.actor.may(Permission.MANAGE_KEYS) or _sees(work, work.actor, item)):
        raise Invalid("That would leave you out. Name yourself too.", field="users")
    if holders and holders != before and not _opens_for_any(work, item, holders):
        raise Invalid(
            "None of them could open it: they are inactive, or its other controls keep them out.",
            field="users",
        )
    return encryption_of(work, item)


def _holds_plaintext(work: Work, item: Item) -> bool:
    return any(plaintext_of(read_version(work, item, each.ordinal)[0]) for each in item.versions)


def _opens_for_any(work: Work, item: Item, holders: set[int]) -> bool:
    members = select(group_members.c.user_number).where(group_members.c.group_number.in_(holders))
    roles = select(role_groups.c.role).where(role_groups.c.group_number.in_(holders))
    by_role = select(user_roles.c.user_number).where(user_roles.c.role.in_(roles))
    number = users.c.number
    among = number.in_(holders) | number.in_(members) | number.in_(by_role)
    found = users_where(work, among & users.c.active)
    return any(_sees(work, actor_for(work, user), item) for user in found)
