"""Mapping a source's mailbox folders to the file plan, and its mailboxes to their owners."""

from dataclasses import replace

from sqlalchemy import select, update

from repository.access.tables import users
from repository.access.users import get_user
from repository.errors import NotFound
from repository.fileplan.folders import folder_named, require_takes_records
from repository.sources.clearance import cleared_source
from repository.sources.cursor import forget_cursor
from repository.sources.directions import Directions, FolderMapping
from repository.sources.entries import Fate
from repository.sources.ledger_tables import source_entries
from repository.sources.registry import Source, get_source, set_columns
from repository.text import checked_name, name_key, one_line
from repository.work import Event, Permission, Work


def save_directions(work: Work, source: Source, directions: Directions) -> Source:
    set_columns(work, source, directions=directions.as_json(), **work.modified())
    return get_source(work, source.name)


def _path(text: str) -> str:
    return checked_name(one_line(text).strip("/"), "The mailbox folder", longest=500)


def _others(source: Source, path: str, mailbox: str | None) -> tuple[FolderMapping, ...]:
    return tuple(
        each
        for each in source.directions.mappings
        if (name_key(each.mailbox_folder), each.mailbox) != (name_key(path), mailbox)
    )


def map_folder(
    work: Work, name: str, mailbox_folder: str, folder_path: str, mailbox: str | None = None
) -> Source:
    """Declare the mail that is in a mailbox folder now, and all that is put there later."""
    source, folder = cleared_source(work, name), folder_named(work, folder_path)
    work.require(Permission.DECLARE)
    require_takes_records(folder)
    mapping = FolderMapping(_path(mailbox_folder), folder.stamp.id, name_key(mailbox or "") or None)
    if mapping in source.directions.mappings:
        return source
    mappings = (*_others(source, mapping.mailbox_folder, mapping.mailbox), mapping)
    _look_again(work, source, mapping)
    told = {"mailbox_folder": mapping.mailbox_folder, "mailbox": mapping.mailbox}
    work.record(Event.SOURCE_MAPPING_CHANGED, source, folder=folder, **told)
    return save_directions(work, source, replace(source.directions, mappings=mappings))


def _look_again(work: Work, source: Source, mapping: FolderMapping) -> None:
    """Mail that was captured from there before it was mapped is still to be declared."""
    theirs = {"source_number": source.stamp.number, "fate": Fate.STORED.value}
    places = select(source_entries.c.mailbox, source_entries.c.folder).filter_by(**theirs)
    top = f"{name_key(mapping.mailbox_folder)}/"
    for mailbox, folder in work.db.execute(places.distinct()).all():
        if mapping.mailbox in (None, mailbox) and f"{name_key(folder or '')}/".startswith(top):
            there = update(source_entries).filter_by(**theirs, mailbox=mailbox, folder=folder)
            work.db.execute(there.values(fate=Fate.TO_REFILE.value))
            forget_cursor(work, source)


def unmap_folder(work: Work, name: str, mailbox_folder: str, mailbox: str | None = None) -> Source:
    """What has been declared stays so."""
    source, path = cleared_source(work, name), _path(mailbox_folder)
    mailbox = name_key(mailbox or "") or None
    mappings = _others(source, path, mailbox)
    if mappings == source.directions.mappings:
        raise NotFound(f"{path} is not mapped in {mailbox or 'every mailbox'} of {source.name}.")
    work.record(Event.SOURCE_MAPPING_CHANGED, source, unmapped=path, mailbox=mailbox)
    return save_directions(work, source, replace(source.directions, mappings=mappings))


def set_mailbox_owner(work: Work, name: str, mailbox: str, owner: str | None) -> Source:
    """With no `owner`, it belongs again to the user whose name is its address."""
    source, address = cleared_source(work, name), name_key(mailbox)
    owners = {each: user for each, user in source.directions.owners.items() if each != address}
    user = get_user(work, owner) if owner else None
    if user is not None:
        owners[address] = user.stamp.number
    work.record(Event.SOURCE_MAPPING_CHANGED, source, mailbox=address, owner=user and user.name)
    return save_directions(work, source, replace(source.directions, owners=owners))


def owner_names(work: Work, source: Source) -> dict[str, str]:
    """By mailbox, the owners that have been set."""
    owners = source.directions.owners
    query = select(users.c.number, users.c.name).where(users.c.number.in_(owners.values()))
    names = {row.number: row.name for row in work.db.execute(query)}
    return {mailbox: names[number] for mailbox, number in owners.items() if number in names}


def mirror_favourites(work: Work, name: str, under: str | None) -> Source:
    """Give each owner's favourites a mailbox folder below `under`, or with None stop."""
    source, under = cleared_source(work, name), _path(under) if under else None
    work.record(Event.SOURCE_MAPPING_CHANGED, source, favourites_under=under)
    return save_directions(work, source, replace(source.directions, favourites_under=under))
