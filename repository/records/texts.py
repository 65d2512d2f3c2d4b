"""An item's extracted text, sealed under its own key, and its entry in the full-text index."""

import json
from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy import insert, select, update

from repository.capture import Text, walk
from repository.errors import Damaged
from repository.records.item import Item
from repository.records.tables import item_texts
from repository.storage import sealing
from repository.storage.fulltext import Entry, index_of
from repository.storage.secret import Secret
from repository.text import canonical_json
from repository.work import Work


@dataclass(frozen=True, slots=True)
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
    work.db.execute(
        insert(item_texts),
        [{"item_number": i.stamp.number, "key": s.key, "sealed": s.data} for i, s in new],
    )
    index_of(work.db).add([_entry(item, sealed.text) for item, sealed in new])


def text_of(work: Work, item: Item) -> Text:
    query = select(item_texts).where(item_texts.c.item_number == item.stamp.number)
    try:
        if (row := work.db.execute(query).first()) is None:
            raise Damaged("it is missing")
        key = work.secret.unwrap(row.key, _label(item.sha256))
        return Text(*json.loads(sealing.unseal(key, row.sealed)))
    except Damaged as error:
        raise Damaged(f"The extracted text cannot be read: {error}.") from error


def index_again(work: Work, before: Item, after: Item) -> None:
    """Keep the index true after a change to metadata that it holds."""
    text, index = text_of(work, before), index_of(work.db)
    index.remove([_entry(before, text)])
    index.add([_entry(after, text)])


def replace_text(work: Work, item: Item, before: Text, after: Text) -> None:
    sealed, index = seal_text(work.secret, after, item.sha256), index_of(work.db)
    this = update(item_texts).filter_by(item_number=item.stamp.number)
    work.db.execute(this.values(key=sealed.key, sealed=sealed.data))
    index.remove([_entry(item, before)])
    index.add([_entry(item, after)])


def _entry(item: Item, text: Text) -> Entry:
    """Changing what goes in here needs a migration that rebuilds the index."""
    message, sender = item.transmission, item.author or ""
    names = [component.name for component in walk(item.components)]
    if message is None:
        return Entry(item.stamp.number, item.title, sender, "", _lines(item.filename, *names, text))
    subject = message.subject if message.subject != item.title else None
    return Entry(
        item.stamp.number,
        item.title,
        str(message.sender or sender),
        _lines(*message.recipients),
        _lines(subject, *names, text),
    )


def _lines(*values: object) -> str:
    return "\n".join(str(value) for value in values if value)
