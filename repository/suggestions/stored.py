"""Features kept in the database, so that nobody has to read the same text twice."""

from collections.abc import Collection, Iterable, Mapping
from typing import Any

from sqlalchemy import delete, func, insert, select

from repository.capture import Text
from repository.errors import Damaged
from repository.records.item import Item
from repository.records.items import with_components
from repository.records.tables import item_texts, items
from repository.records.texts import text_of
from repository.storage.schema import in_groups, insert_plain_rows
from repository.suggestions.features import FORMAT, Features, Hasher, features_of
from repository.suggestions.links import TELLING
from repository.suggestions.tables import suggestion_features, suggestion_links
from repository.work import Work

#: What an edition is made from. The length changes when text is recognised or read again.
EDITION_COLUMNS = (items.c.title, items.c.author, func.length(item_texts.c.sealed).label("length"))

#: By item number: an edition and its features.
Studied = dict[int, tuple[int, Features]]


def editions(hasher: Hasher, rows: Iterable[Any]) -> list[int]:
    found: list[int] = hasher(f"{FORMAT} {r.length} {r.title} {r.author}" for r in rows).tolist()
    return found


def readable_text(work: Work, item: Item) -> Text:
    """Damage is for `verify` to report. Here the title and the people are still of use."""
    try:
        return text_of(work, item)
    except Damaged:
        return Text()


def load(work: Work, wanted: Mapping[int, int]) -> Studied:
    """Those of the `wanted` editions, by item number, that are stored."""
    found: Studied = {}
    for numbers in in_groups(wanted):
        query = select(suggestion_features).where(suggestion_features.c.item_number.in_(numbers))
        for number, edition, data in work.db.execute(query):
            if edition == wanted[number]:
                found[number] = edition, Features(bytes(data))
    return found


def study(work: Work, item_numbers: Iterable[int]) -> Studied:
    """Work features out afresh. It is for the caller to apply the access rule."""
    hasher, found = Hasher(work.secret), {}
    for numbers in in_groups(item_numbers, 100):
        query = select(items, EDITION_COLUMNS[-1]).join_from(items, item_texts)
        rows = work.db.execute(query.where(items.c.number.in_(numbers))).all()
        for item, edition in zip(with_components(work, rows), editions(hasher, rows), strict=True):
            found[item.stamp.number] = edition, features_of(hasher, item, readable_text(work, item))
    return found


def save(work: Work, studied: Studied, whole: Collection[int]) -> None:
    """Keep the items' links, and all the features of those in `whole`.

    An item that has changed or been destroyed since it was studied is passed over.
    """
    for group in in_groups(studied):
        query = select(items.c.number, *EDITION_COLUMNS).join_from(items, item_texts)
        rows = work.db.execute(query.where(items.c.number.in_(group))).all()
        present = zip(rows, editions(Hasher(work.secret), rows), strict=True)
        numbers = [row.number for row, edition in present if edition == studied[row.number][0]]
        kept = [number for number in numbers if number in whole]
        for table, these in ((suggestion_links, numbers), (suggestion_features, kept)):
            work.db.execute(delete(table).where(table.c.item_number.in_(these)))
        if links := {(link, n) for n in numbers for link in telling_links(studied[n][1])}:
            insert_plain_rows(work.db, suggestion_links, sorted(links))
        if kept:
            work.db.execute(
                insert(suggestion_features),
                [
                    {"item_number": n, "edition": studied[n][0], "data": studied[n][1].data}
                    for n in kept
                ],
            )


def telling_links(features: Features) -> dict[int, int]:
    """The place of each among the item's links, by its hash."""
    hashes, kinds = (each.tolist() for each in features.links)
    return {link: place for place, link in enumerate(hashes) if kinds[place] in TELLING}
