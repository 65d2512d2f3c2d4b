"""Imports a bag. It is checked whole first, and running it again adds only what is missing."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack
from dataclasses import replace

from repository.capture import NOTHING
from repository.errors import Forbidden
from repository.fileplan.folders import ensure_folder
from repository.records.declaration import file_items
from repository.records.items import get_items
from repository.records.texts import seal_text
from repository.storage.content import ContentStore
from repository.storage.schema import in_groups
from repository.transfer.checking import Contents, check_bag
from repository.transfer.incoming_access import Access
from repository.transfer.incoming_classes import receive_classes
from repository.transfer.incoming_definitions import Glossary
from repository.transfer.incoming_folders import FolderIntake
from repository.transfer.incoming_records import Parcel, RecordIntake
from repository.transfer.incoming_retention import Schedules
from repository.transfer.log import BagName, bag_name
from repository.transfer.model import Folder, Record
from repository.transfer.opening import Bag
from repository.transfer.reception import Reception
from repository.transfer.report import ImportReport
from repository.work import Actor, Event, Permission, Store

AT_ONCE = 200
_MOST_BYTES_AT_ONCE = 32 << 20
# The right to import covers adding what the records need. None of that lets anybody see more.
_IMPLIED = {
    Permission.MANAGE_ACCESS,
    Permission.MANAGE_USERS,
    Permission.DEFINE_METADATA,
    Permission.DEFINE_SCHEDULES,
    Permission.SCHEDULE_RECORD_TYPE,
    Permission.CONFIGURE_PLAN,
}


def require_importer(actor: Actor) -> None:
    """A bag can add to any part of the file plan, so nobody who is kept to one imports it."""
    if not actor.may(Permission.IMPORT_RECORDS) or actor.sections or actor.confined_to is not None:
        raise Forbidden(f"You are not allowed to {Permission.IMPORT_RECORDS.value}.")


def import_bag(
    store: Store,
    actor: Actor,
    bag: Bag,
    *,
    also_in: str | None = None,
    progress: Callable[[int], None] = lambda records: None,
) -> ImportReport:
    """A bag that is unsound, or whose classes cannot fit among ours, raises and stores nothing.

    `also_in` is the path of a further folder to file its records in, made if need be.
    """
    require_importer(actor)
    contents = check_bag(bag)
    report = ImportReport(contents.transfer.id, bag.signed_by)
    store.content.sweep()
    reception, folders = _receive_plan(store, actor, contents, report)
    for paths in in_groups(bag.folder_paths(), AT_ONCE):
        these = [bag.document(Folder, path) for path in paths]
        with store.write(actor) as work:
            folders.receive(work, these)
    waiting = bag.record_paths()
    while True:
        with ExitStack() as staged:
            if not (parcels := _next_parcels(store.content, bag, waiting, staged)):
                break
            with store.write(actor) as work:
                RecordIntake(work, reception, folders.shelves).receive(parcels)
                if also_in is not None:
                    ids = {each.sent.stamp.id for each in parcels}
                    ids -= {each.object_id for each in report.omissions}
                    file_items(work, get_items(work, sorted(ids)), ensure_folder(work, also_in))
        progress(len(parcels))
    sent = contents.transfer
    if sent.omissions:
        report.note(f"Its sender left {len(sent.omissions):,} out: see report.txt in the bag.")
    with store.write(actor) as work:
        work.record(
            Event.BAG_IMPORTED,
            BagName(work.new_stamp()._replace(id=sent.id), bag_name(sent.id, sent.exported_at)),
            sha256=bag.sha256,
            signed_by=bag.signed_by,
            installation=sent.installation,
            complete=not report.omissions,
        )
    return report


def _receive_plan(
    store: Store, actor: Actor, contents: Contents, report: ImportReport
) -> tuple[Reception, FolderIntake]:
    with store.write(replace(actor, permissions=actor.permissions | _IMPLIED)) as work:
        access = Access(work, contents, report)
        glossary = Glossary(work, contents.transfer.definitions, access, report)
        schedules = Schedules(work, contents.transfer.rules, glossary, report)
        reception = Reception(contents.transfer, report, access, glossary, schedules)
        return reception, FolderIntake(
            reception, receive_classes(work, reception, contents.holders)
        )


def _next_parcels(
    content: ContentStore, bag: Bag, waiting: Iterator[str], staged: ExitStack
) -> list[Parcel]:
    """The slow part of storing, which needs no transaction."""
    parcels: list[Parcel] = []
    weight = 0
    while len(parcels) < AT_ONCE and weight < _MOST_BYTES_AT_ONCE and (path := next(waiting, "")):
        sent, sealed = bag.document(Record, path), []
        for file in sent.files:
            with content.as_blob(bag.chunks(file.path), bag.sizes[file.path]) as blob:
                sealed.append(content.seal(blob))
            staged.callback(sealed[-1].discard)
        if sent.description.is_marker:
            sealed.append(content.seal(NOTHING))
        text = seal_text(content.secret, sent.text, sent.description.sha256)
        parcels.append(Parcel(sent, text, sealed))
        weight += bag.sizes[path] + sum(each.size for each in sealed)
    return parcels
