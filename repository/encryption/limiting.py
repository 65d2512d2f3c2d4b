"""Limiting an encrypted item to its key holders, who are one of its lists."""

from collections.abc import Collection

from sqlalchemy import delete, insert, select

from repository.access.control_tables import (
    KEY_HOLDER,
    KEY_LIST,
    access_groups,
    list_entries,
    shares,
)
from repository.access.groups import create_group
from repository.access.policy import get_policy
from repository.access.tables import users
from repository.encryption.certificates import users_addressed
from repository.encryption.plaintext import plaintext_of
from repository.protection.controls import principals
from repository.records.item import Item, State
from repository.text import name_key
from repository.work import Event, Work

#: The group that holds the key of what was decrypted for nobody that we know.
READERS = "Readers of decrypted mail"


def holder_numbers(work: Work, item: Item) -> set[int]:
    """Of users and groups. There are none if the item is not limited."""
    own = {"object_number": item.stamp.number, "list_number": KEY_LIST}
    return set(work.db.scalars(select(list_entries.c.principal_number).filter_by(**own)))


def take_in_encrypted(work: Work, item: Item, key_ids: Collection[str]) -> None:
    """For an item, or a version, that has just been captured. Its sender is a holder."""
    if plaintext_of(item):
        work.record(Event.ITEM_DECRYPTED, item)
    limit_to_known_holders(work, item, key_ids, also=work.actor.user_number)


def limit_to_known_holders(
    work: Work, item: Item, key_ids: Collection[str], also: int | None = None
) -> None:
    """Unless it is limited already. `key_ids` name the certificates that it is encrypted to.

    Ciphertext is limited if the policy asks and a holder is known. What is decrypted always is.
    """
    if holder_numbers(work, item) or not (plaintext_of(item) or get_policy(work).limit_encrypted):
        return
    known = {item.owner_number, also, *_recipients(work, item), *users_addressed(work, key_ids)}
    holders = set(filter(None, known))
    if not holders and plaintext_of(item):
        holders = {work.actor.user_number or _readers(work)}
    store_holders(work, item, holders, reason="It is encrypted.")


def _recipients(work: Work, item: Item) -> set[int]:
    message = item.transmission
    if message is None:
        return set()
    addresses = {each.address.casefold() for each in message.recipients if each.address}
    known = select(users.c.number, users.c.email).where(users.c.email.is_not(None))
    return {number for number, email in work.db.execute(known) if email.casefold() in addresses}


def _readers(work: Work) -> int:
    number = work.db.scalar(select(access_groups.c.number).filter_by(name_key=name_key(READERS)))
    return int(number or create_group(work, READERS).stamp.number)


def store_holders(work: Work, item: Item, holders: set[int], **told: str) -> None:
    """For a caller that has checked the actor's right. With no holders, the limit is lifted."""
    before, own = holder_numbers(work, item), {"object_number": item.stamp.number}
    if holders == before:
        return
    work.db.execute(delete(list_entries).filter_by(**own, list_number=KEY_LIST))
    for each in holders:
        entry = {"list_number": KEY_LIST, "kind": KEY_HOLDER, "on_class": False}
        work.db.execute(insert(list_entries), own | entry | {"principal_number": each})
    named = principals(work, before | holders)
    changes = {"key_holders": (before, holders)}
    if item.owner_number is None and item.state is State.DOCUMENT:
        # Those who keep the shared inbox may no longer see it, so its holders must be able to.
        shared = set(work.db.scalars(select(shares.c.principal_number).filter_by(**own)))
        if new := holders - before - shared:
            work.db.execute(insert(shares), [own | {"principal_number": each} for each in new])
            named |= principals(work, shared)
            changes["shared_with"] = shared, shared | new
    old, now = (
        {name: sorted(named[each].name for each in both[side]) for name, both in changes.items()}
        for side in (0, 1)
    )
    work.record(Event.ITEM_ACCESS_CHANGED, item, folder=None, before=old, after=now, **told)
