"""Finds the filings and folders that a user's suggestions may draw on, by the access rule."""

from collections.abc import Collection, Iterable
from functools import lru_cache
from typing import Any

from sqlalchemy import ColumnElement, Select, and_, or_, select

from repository.access.rule import sees_folder, sees_item
from repository.fileplan.tables import folders
from repository.records.tables import item_texts, items, placements
from repository.storage.schema import in_groups
from repository.suggestions.features import Hasher
from repository.suggestions.memory import Filing, Tier
from repository.suggestions.shortcuts import takes_filings
from repository.suggestions.stored import EDITION_COLUMNS, editions
from repository.suggestions.tables import OWNED_RECORD, automatic_filings, suggestion_links
from repository.work import Actor, Work

#: The tiers share this room in order, but each is sure of `LEAST_OF_A_TIER`.
ROOM = 5000
LEAST_OF_A_TIER = 1000

_MOST_FOLDERS = 50_000
_MOST_RELATED = 200


@lru_cache(maxsize=64)
def _seen_filings(actor: Actor) -> Select[Any]:
    """A guess of the gateway's own is no filing until somebody has reviewed it."""
    guess, placed = automatic_filings.c, placements.c
    return (
        select(
            *(placed.item_number, placed.folder_number, placed.placed_at, placed.placer_number),
            *(items.c.dated, items.c.created_at, items.c.owner_number, *EDITION_COLUMNS),
            guess.user_number.label("guessed_for"),
        )
        .join_from(placements, items, items.c.number == placed.item_number)
        .join(folders, folders.c.number == placed.folder_number)
        .join(item_texts, item_texts.c.item_number == placed.item_number)
        .outerjoin(automatic_filings, guess.item_number == placed.item_number)
        .where(
            sees_item(actor, items),
            sees_folder(actor, folders),
            or_(
                guess.item_number.is_(None),
                guess.was_right.is_not(None),
                guess.folder_number != placed.folder_number,
            ),
        )
    )


def _filings(work: Work, rows: list[Any]) -> list[Filing]:
    user = work.actor.user_number or -1
    return [
        Filing(
            row.item_number,
            row.folder_number,
            row.placed_at.timestamp(),
            (row.dated or row.created_at).timestamp(),
            Tier.BY_THE_USER
            if row.placer_number == user
            else Tier.FOR_THE_USER
            if row.owner_number == user
            else Tier.OF_OTHERS,
            row.guessed_for is not None,
            edition,
        )
        for row, edition in zip(rows, editions(Hasher(work.secret), rows), strict=True)
    ]


def _room_after(held: int) -> int:
    return max(ROOM - held, LEAST_OF_A_TIER)


def latest_filings(work: Work) -> tuple[list[Filing], bool]:
    """As many as there is room for, and whether those are all."""
    user, placed = work.actor.user_number or -1, placements.c
    not_placer = placed.placer_number.is_distinct_from(user)
    by_item = (placed.item_number.desc(), placed.folder_number.desc())
    tiers: list[tuple[ColumnElement[bool], Any]] = [
        (placed.placer_number == user, (placed.placed_at.desc(), *by_item)),
        (
            and_(OWNED_RECORD, items.c.owner_number == user, not_placer),
            (items.c.number.desc(), by_item[1]),
        ),
        (and_(not_placer, items.c.owner_number.is_distinct_from(user)), by_item),
    ]
    rows: list[Any] = []
    is_complete = True
    for condition, order in tiers:
        room, query = _room_after(len(rows)), _seen_filings(work.actor).where(condition)
        found = work.db.execute(query.order_by(*order).limit(room + 1)).all()
        is_complete &= len(found) <= room
        rows += found[:room]
    return _filings(work, rows), is_complete


def with_room(filings: Iterable[Filing]) -> list[Filing]:
    """Those of `filings` that `latest_filings` would choose."""
    tiers: dict[Tier, list[Filing]] = {tier: [] for tier in Tier}
    for filing in filings:
        tiers[filing.tier].append(filing)
    kept: list[Filing] = []
    for tier, members in tiers.items():
        room = _room_after(len(kept))
        if len(members) > room:
            members.sort()
            if tier is Tier.BY_THE_USER:
                members.sort(key=lambda filing: filing.placed)
        kept += members[-room:]
    return kept


def filings_of(work: Work, item_ids: Collection[str]) -> list[Filing]:
    query = _seen_filings(work.actor).where(items.c.id.in_(item_ids))
    return _filings(work, list(work.db.execute(query)))


def filings_linked(work: Work, links: Collection[int]) -> list[tuple[int, Filing]]:
    """The newest in the whole repository that have any of these links, each with that link."""
    link = suggestion_links.c
    query = (
        _seen_filings(work.actor)
        .add_columns(link.hash)
        .join(suggestion_links, link.item_number == placements.c.item_number)
        .where(link.hash.in_(links))
        .order_by(link.item_number.desc(), link.hash, placements.c.folder_number)
    )
    rows = list(work.db.execute(query.limit(_MOST_RELATED)))
    return list(zip((row.hash for row in rows), _filings(work, rows), strict=True))


def folder_titles(work: Work, wanted: Iterable[int]) -> dict[int, str]:
    """By number, the folders that the actor may file into: in a huge plan the newest and these."""
    query = select(folders.c.number, folders.c.title).where(
        sees_folder(work.actor, folders), takes_filings(work.actor)
    )
    rows = list(work.db.execute(query.order_by(folders.c.number.desc()).limit(_MOST_FOLDERS)))
    if len(rows) == _MOST_FOLDERS:
        for numbers in in_groups(set(wanted)):
            rows += work.db.execute(query.where(folders.c.number.in_(numbers)))
    return {row.number: row.title for row in rows}
