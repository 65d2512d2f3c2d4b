"""An item's extracted text, sealed under its own key, and its entry in the full-text index."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from sqlalchemy import bindparam, delete, select, update

from repository.capture import Component, Envelope, Text, Transmission, walk
from repository.errors import Damaged
from repository.metadata.values import searchable_text
from repository.records.item import Item
from repository.records.items import with_components
from repository.records.rows import AnyRow
from repository.records.tables import item_texts, items
from repository.storage import sealing
from repository.storage.fulltext import Entry, index_of
from repository.storage.schema import in_groups, insert_plain_rows
from repository.storage.secret import Secret
from repository.text import canonical_json
from repository.work import Work

_NO_MESSAGE = Transmission()
_ROWS = select(item_texts).where(item_texts.c.item_number.in_(bindparam("numbers", expanding=True)))


@dataclass(frozen=True)
class SealedText:
    text: Text
    key: bytes
    data: bytes


def _label(sha256: str) -> str:
    return f"text of {sha256}"


def seal_text(secret: Secret, text: Text, sha256: str) -> SealedText:
    """`sha256` is the original's: the text opens only beside the content that it came from."""
    key = sealing.new_key()
    plain = canonical_json([text.body, text.of_components, text.recognised]).encode()
    return SealedText(text, secret.wrap(key, _label(sha256)), sealing.seal(key, plain))


def keep_texts(work: Work, new: Sequence[tuple[Item, SealedText]]) -> None:
    entries = [entry_of(item, sealed.text) for item, sealed in new]
    rows = [
        (entry.number, sealed.key, sealed.data, canonical_json(_metadata(entry)))
        for entry, (_, sealed) in zip(entries, new, strict=True)
    ]
    insert_plain_rows(work.db, item_texts, rows)
    index_of(work.db).add(entries)


def _rows(work: Work, some: Sequence[Item]) -> dict[int, AnyRow]:
    groups = in_groups(item.stamp.number for item in some)
    return {r.item_number: r for g in groups for r in work.db.execute(_ROWS, {"numbers": g})}


def _opened(work: Work, item: Item, row: AnyRow | None) -> Text:
    try:
        if row is None:
            raise Damaged("it is missing")
        return open_text(work.secret, row.key, row.sealed, item.sha256)
    except Damaged as error:
        raise Damaged(f"The extracted text cannot be read: {error}.") from error


def text_of(work: Work, item: Item) -> Text:
    return _opened(work, item, _rows(work, [item]).get(item.stamp.number))


def readable_texts(work: Work, some: Sequence[Item]) -> Iterator[Text]:
    """The text of each item in turn. One that is damaged, which `verify` reports, comes empty."""
    for group in in_groups(some, 50):
        rows = _rows(work, group)
        for item in group:
            try:
                yield _opened(work, item, rows.get(item.stamp.number))
            except Damaged:
                yield Text()


def _as_indexed(work: Work, item: Item) -> tuple[Entry, Text]:
    """From what was noted then, so that removal is exact whatever has changed since."""
    row = _rows(work, [item]).get(item.stamp.number)
    text = _opened(work, item, row)
    assert row is not None
    return Entry._make((item.stamp.number, *row.indexed, str(text))), text


def _replace_entry(work: Work, before: Entry, after: Entry, **columns: bytes) -> None:
    index, this = index_of(work.db), update(item_texts).filter_by(item_number=after.number)
    work.db.execute(this.values(indexed=_metadata(after), **columns))
    index.remove([before])
    index.add([after])


def index_again(work: Work, before: Item, after: Item) -> None:
    """Keep the index true after a change to an item's metadata."""
    old, text = _as_indexed(work, before)
    if (new := entry_of(after, text)) != old:
        _replace_entry(work, old, new)


def replace_text(work: Work, item: Item, before: Text, after: Text) -> None:
    sealed = seal_text(work.secret, after, item.sha256)
    old = _as_indexed(work, item)[0]._replace(body=str(before))
    _replace_entry(work, old, entry_of(item, after), key=sealed.key, sealed=sealed.data)


def replace_version(work: Work, before: Item, after: Item, sealed: SealedText) -> None:
    """Have a document found by its new version, and no longer by the one before."""
    old, new = _as_indexed(work, before)[0], entry_of(after, sealed.text)
    _replace_entry(work, old, new, key=sealed.key, sealed=sealed.data)


def open_text(secret: Secret, key: bytes, data: bytes, sha256: str) -> Text:
    return Text(*json.loads(sealing.unseal(secret.unwrap(key, _label(sha256)), data)))


def erase_texts(work: Work, some: Sequence[Item]) -> None:
    """Destroy the items' extracted text and every word that the index has of them.

    The words are found no more, but stay in the index's files until its `purge`. That rewrites
    the whole index, so it is left for the end of a disposal.
    """
    index, intact = index_of(work.db), True
    for item in some:
        try:
            index.remove([_as_indexed(work, item)[0]])
        except Damaged:
            intact = False
    for numbers in in_groups(item.stamp.number for item in some):
        work.db.execute(delete(item_texts).where(item_texts.c.item_number.in_(numbers)))
    if not intact:
        # Words that cannot be read cannot be named for removal, so all the others start afresh.
        index_afresh(work)


def index_afresh(work: Work) -> None:
    index_of(work.db).clear()
    work.db.execute(update(item_texts).values(indexed=None))
    fill_index(work)


def entries_of(work: Work, numbers: Sequence[int]) -> list[Entry]:
    """For a few hundred items at most, whoever may see them."""
    query = select(items).where(items.c.number.in_(numbers)).order_by(items.c.number)
    found = with_components(work, work.db.execute(query).all())
    return list(map(entry_of, found, readable_texts(work, found)))


def fill_index(work: Work) -> None:
    """Give an entry to each item that has none, such as all after a migration of the index."""
    number, lacking = item_texts.c.item_number, item_texts.c.indexed.is_(None)
    note = update(item_texts).where(number == bindparam("this"))
    for numbers in in_groups(work.db.scalars(select(number).where(lacking).order_by(number)).all()):
        entries = entries_of(work, numbers)
        work.db.execute(note, [{"this": e.number, "indexed": _metadata(e)} for e in entries])
        index_of(work.db).add(entries)


def entry_of(item: Item, text: Text) -> Entry:
    """To apply a change here to stored items, a migration empties the index and `indexed`."""
    message = item.transmission or _NO_MESSAGE
    sender, subject = str(message.sender or ""), message.subject
    parts = list(walk(item.components)) if item.components else []
    return Entry(
        number=item.stamp.number,
        title=_lines(item.title, subject != item.title and subject),
        sender=_lines(sender, item.author and item.author not in sender and item.author),
        addressed=_lines(*message.to, *item.metadata.get("addressee", ())),
        cc=_lines(*message.cc),
        bcc=_lines(*message.bcc),
        files=_lines(not item.message and item.filename, *(c.name for c in parts)),
        details=_lines(*item.properties.values(), searchable_text(item.metadata)),
        name=_lines(item.filename, *(each.filename for each in item.listed_versions)),
        warnings="\n".join(item.warnings),
        envelope="\n".join(map(_of_envelope, item.envelopes)),
        notes=_notes(item, parts) if parts or item.derived or item.listed_versions else "",
        body=str(text),
    )


def _of_envelope(envelope: Envelope) -> str:
    addresses = (name for each in envelope.recipients for name in (each.address, each.via))
    return _lines(envelope.sender, *addresses, envelope.text)


def _notes(item: Item, parts: Sequence[Component]) -> str:
    attached = [each.message for each in parts if each.message]
    return _lines(
        item.derived and item.derived.reason,
        *(each.comment for each in item.listed_versions),
        *(value for each in parts for value in each.properties.values()),
        *(said for m in attached for said in (m.subject, m.sender, *m.recipients, m.message_id)),
    )


def _metadata(entry: Entry) -> tuple[object, ...]:
    return entry[1:-1]


def _lines(*values: object) -> str:
    return "\n".join([str(value) for value in values if value])
