"""Adds what has been decrypted to an item that is stored. Its original is not touched."""

from collections.abc import Collection, Iterator

from sqlalchemy import ColumnElement, exists, insert, update

from repository.capture import ComponentRole, walk
from repository.encryption.holders import get_keyed_item, keyed_items
from repository.encryption.limiting import limit_to_known_holders
from repository.encryption.plaintext import as_component, plaintext_of, with_words
from repository.errors import Conflict
from repository.intake.arrivals import Staged
from repository.jobs.queue import JobKind, enqueue
from repository.records.changes import changed
from repository.records.findings import record_findings
from repository.records.fixity import all_folder_ids, metadata_digest
from repository.records.item import Item
from repository.records.rows import component_rows
from repository.records.tables import components, items
from repository.records.texts import replace_text, text_of
from repository.work import Actor, Event, Permission, Store, Work


def still_encrypted(store: Store, actor: Actor) -> Iterator[Item]:
    """Newest first, for long work: no snapshot is held open while it goes on."""
    part = components.c
    done = exists().where(part.item_number == items.c.number, part.role == ComponentRole.DECRYPTED)
    onward: list[ColumnElement[bool]] = []
    while True:
        with store.read(actor) as work:
            work.require(Permission.MANAGE_KEYS)
            found = keyed_items(work, items.c.encrypted, ~done, *onward, limit=200)
        if not found:
            return
        onward = [items.c.number < found[-1].stamp.number]
        yield from found


def keep_plaintext(
    work: Work, read: Item, plaintext: Staged, key: str, key_ids: Collection[str]
) -> None:
    """`read` is the item as it was when `key`, by name, decrypted it."""
    work.require(Permission.MANAGE_KEYS)
    item = get_keyed_item(work, read.stamp.id)
    if item.sha256 != read.sha256:
        raise Conflict("A new version was saved while it was being decrypted.")
    if plaintext_of(item):
        return
    if plaintext.objection:
        raise Conflict(f"What is inside it was not kept. {plaintext.objection}")
    at, described = len(list(walk(item.components))) + 1, plaintext.description
    after = changed(
        work,
        item,
        components=(*item.components, as_component(described)),
        warnings=(*item.warnings, *described.warnings),
    )
    work.content.keep(work.db, plaintext.contents)
    work.db.execute(insert(components), list(component_rows(after))[at - 1 :])
    this = update(items).filter_by(number=item.stamp.number)
    work.db.execute(this.values(warnings=after.warnings, **work.modified()))
    text = text_of(work, item)
    replace_text(work, after, text, with_words(text, plaintext.text.text))
    digest = metadata_digest(after, all_folder_ids(work, [after])[after.stamp.number])
    work.record(Event.ITEM_DECRYPTED, after, key=key, component=at, metadata_sha256=digest)
    record_findings(work, after, (f._replace(position=at + f.position) for f in plaintext.findings))
    if plaintext.has_scans:
        enqueue(work, JobKind.RECOGNISE_TEXT, [item.stamp.id])
    limit_to_known_holders(work, after, key_ids)
