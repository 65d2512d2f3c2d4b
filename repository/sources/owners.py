"""Whose each mailbox of a source is, and what its owner may file into and file as."""

from collections.abc import Iterable, Sequence
from contextlib import suppress

from repository.access.rule import sees_folder
from repository.access.tables import users
from repository.access.users import actor_for, user_named, users_where
from repository.errors import Unauthenticated
from repository.fileplan.favourites import favourite_folders
from repository.fileplan.folders import Folder, folders_where
from repository.fileplan.tables import folders
from repository.metadata.audience import barred_to
from repository.metadata.model import RecordType
from repository.sources.registry import Source
from repository.storage.schema import in_groups
from repository.text import name_key
from repository.work import Permission, Work


def owners_of(work: Work, source: Source, mailboxes: Sequence[str | None]) -> dict[str | None, int]:
    """The owner set for the mailbox, else the user named by its address, else the source's.

    A source with one mailbox and an owner has said whose that mailbox is.
    """
    work.require(Permission.MANAGE_SOURCES)
    owners = {}
    for mailbox in mailboxes:
        number = source.directions.owners.get(name_key(mailbox or ""))
        if number is None and mailbox and (len(mailboxes) > 1 or source.owner_number is None):
            number = user.stamp.number if (user := user_named(work, mailbox)) else None
        if number := number or source.owner_number:
            owners[mailbox] = number
    return owners


def favourites_to_file_in(work: Work, owner_number: int) -> list[Folder]:
    """Those that the owner sees today, if they may declare. Closed ones are among them."""
    work.require(Permission.MANAGE_SOURCES)
    for user in users_where(work, users.c.number == owner_number):
        with suppress(Unauthenticated):  # One who cannot sign in cannot file either.
            owner = actor_for(work, user)
            starred = [each.stamp.number for each in favourite_folders(work, owner_number)]
            seen = folders_where(work, folders.c.number.in_(starred), sees_folder(owner, folders))
            return seen if owner.may(Permission.DECLARE) else []
    return []


def types_barred(
    work: Work, owner_numbers: set[int], record_types: Iterable[RecordType]
) -> dict[int | None, frozenset[str]]:
    """By owner, the keys of the record types that they may not use today."""
    work.require(Permission.MANAGE_SOURCES)
    if not (limited := [each for each in record_types if each.is_limited]):
        return {}
    barred: dict[int | None, frozenset[str]]
    # An owner who has been deleted is not found below, and keeps all of them barred.
    barred = dict.fromkeys(owner_numbers, frozenset(each.key for each in limited))
    for group in in_groups(owner_numbers):
        for user in users_where(work, users.c.number.in_(group)):
            barred[user.stamp.number] = barred_to(work, user, limited)
    return barred
