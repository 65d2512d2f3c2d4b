"""The one access rule, as SQL conditions. Whatever shows or counts things filters by these.

- Everything needs clearance for its marking, and a place on each of its lists.
- An encrypted item's key holders are one of its lists. An heir has a deleted user's place on it.
- A class or folder also needs a place on the lists of the classes above it, and must lie in the
  user's section if they are confined to one.
- A document is seen by its owner and those it is shared with, or in the shared inbox. If it is
  kept in a folder, it is also seen by those who see that.
- A record is seen by those who see one of its folders.

The `sees_` conditions give metadata and content alike. The `knows_` conditions give no more than
a title and a marking, and are wider only if the policy shows what is withheld.
"""

from collections.abc import Callable
from dataclasses import replace
from datetime import UTC
from functools import lru_cache
from typing import Any

from sqlalchemy import (
    ColumnElement,
    FromClause,
    Select,
    Table,
    and_,
    exists,
    false,
    literal_column,
    or_,
    select,
    true,
)

from repository.access import tree
from repository.access.control_tables import KEY_HOLDER, controls, list_entries, shares
from repository.work import Actor, Permission

Condition = ColumnElement[bool]
# Partial indexes depend on these. Were they parameters, SQLite would plan afresh at every run.
_DOCUMENT: ColumnElement[str] = literal_column("'document'")
_RECORD: ColumnElement[str] = literal_column("'record'")


def _is_cleared(actor: Actor, marked: FromClause) -> Condition:
    return true() if actor.sees_everything else marked.c.marking.in_(sorted(actor.markings))


def _bars(actor: Actor, entry: FromClause) -> Condition:
    """An entry that is not the actor's keeps them out, unless another on its list lets them in.

    Being named, or being the custodian, always does. Being in one group does not make up for
    another, unless the policy says so. Put this way, the rule is index probes with no grouping.
    """
    mine, other = sorted(actor.principals), list_entries.alias()
    makes_up = or_(entry.c.kind != "group", other.c.kind != "group")
    is_mine: Condition = other.c.principal_number.in_(mine)
    if passed_on := sorted(actor.predecessors):
        is_mine |= (other.c.kind == KEY_HOLDER) & other.c.principal_number.in_(passed_on)
    let_in = exists().where(
        other.c.object_number == entry.c.object_number,
        other.c.list_number == entry.c.list_number,
        is_mine,
        true() if actor.one_group_suffices else makes_up,
    )
    return and_(entry.c.principal_number.not_in(mine), ~let_in.correlate_except(other))


def is_listed(actor: Actor, number: ColumnElement[Any], *, keys: bool = True) -> Condition:
    """Whether the actor passes the lists that are on the object itself."""
    entry = list_entries.alias()
    barred = exists().where(entry.c.object_number == number, _bars(actor, entry))
    return ~(barred if keys else barred.where(entry.c.kind != KEY_HOLDER)).correlate_except(entry)


def _barred_classes(actor: Actor) -> Select[Any]:
    entry = list_entries.alias()
    barring = select(entry.c.object_number).where(entry.c.on_class == true(), _bars(actor, entry))
    return tree.branches(barring)


def _class_in_section(actor: Actor, classes: FromClause) -> Condition:
    """The classes above a section are seen too, since they are the way to it."""
    if actor.confined_to is None:
        return true()
    number, tops = classes.c.number, actor.confined_to
    return or_(number.in_(tree.branches(tops)), number.in_(tree.lineage(tops)))


def _folder_in_section(actor: Actor, folders: FromClause) -> Condition:
    tops = actor.confined_to
    return true() if tops is None else folders.c.class_number.in_(tree.branches(tops))


def sees_class(actor: Actor, classes: FromClause) -> Condition:
    if actor.sees_everything:
        return true()
    return and_(
        _is_cleared(actor, classes),
        classes.c.number.not_in(_barred_classes(actor)),
        _class_in_section(actor, classes),
    )


def sees_folder(actor: Actor, folders: FromClause) -> Condition:
    if actor.sees_everything:
        return true()
    own = controls.alias()
    stands_alone = exists().where(own.c.object_number == folders.c.number, own.c.stands_alone)
    return and_(
        _is_cleared(actor, folders),
        is_listed(actor, folders.c.number),
        or_(
            folders.c.class_number.not_in(_barred_classes(actor)),
            stands_alone.correlate_except(own),
        ),
        _folder_in_section(actor, folders),
    )


def sees_quarantined(actor: Actor, quarantine: FromClause) -> Condition:
    """It is guarded as the item that it would become: by marking, list and folder."""
    if actor.sees_everything:
        return true()
    source = tree.sources.alias()

    def is_hidden(which: Callable[[FromClause], Condition]) -> Condition:
        folder = tree.folders.alias()
        hidden = exists().where(which(folder), ~sees_folder(actor, folder))
        return hidden.correlate_except(folder, source)

    of_source = source.c.number == quarantine.c.source_number
    return and_(
        _is_cleared(actor, quarantine),
        ~is_hidden(lambda folder: of_source & (folder.c.number == source.c.folder_number)),
        ~is_hidden(lambda folder: folder.c.number == quarantine.c.folder_number),
        is_listed(actor, quarantine.c.list_number),
    )


def owns(actor: Actor, items: FromClause) -> Condition:
    """Whether a document waits in the actor's own inbox, or the shared one that they use."""
    owners = actor.predecessors | (actor.principals - actor.groups)
    return or_(
        items.c.owner_number.in_(sorted(owners)),
        items.c.owner_number.is_(None) if actor.may(Permission.USE_SHARED_INBOX) else false(),
    )


def _is_filed(items: FromClause, holder: FromClause, condition: Condition) -> Condition:
    placed = tree.placements.alias()
    filed = exists().where(
        placed.c.item_number == items.c.number, placed.c.folder_number == holder.c.number, condition
    )
    return and_(items.c.state == _RECORD, filed.correlate_except(placed, holder))


def _is_kept(actor: Actor, items: FromClause) -> Condition:
    kept, holder = tree.folder_documents.alias(), tree.folders.alias()
    there = exists().where(
        kept.c.item_number == items.c.number,
        kept.c.folder_number == holder.c.number,
        sees_folder(actor, holder),
    )
    return there.correlate_except(kept, holder)


def sees_item(actor: Actor, items: FromClause, *, keys: bool = True) -> Condition:
    """Without `keys`, it gives no more than a title and the right to name the key holders."""
    if actor.sees_everything:
        return true()
    holder, share = tree.folders.alias(), shares.alias()
    shared = select(share.c.object_number).where(
        share.c.principal_number.in_(sorted(actor.principals))
    )
    return and_(
        _is_cleared(actor, items),
        is_listed(actor, items.c.number, keys=keys),
        or_(
            and_(
                items.c.state == _DOCUMENT,
                or_(owns(actor, items), items.c.number.in_(shared), _is_kept(actor, items)),
            ),
            _is_filed(items, holder, sees_folder(actor, holder)),
        ),
    )


@lru_cache(maxsize=512)
def prebuilt(
    sees: Callable[[Actor, FromClause], Condition], actor: Actor, table: Table
) -> Condition:
    """A condition takes longer to build than to run. A statement may hold this one only once."""
    return sees(actor, table)


def standing_of(actor: Actor) -> Actor:
    """What colleagues have in common. Unless `is_named`, they differ only in `personal` items."""
    return replace(
        actor, name="", user_number=None, department=None, predecessors=frozenset(), zone=UTC
    )


def is_named(actor: Actor) -> Condition:
    named = actor.predecessors | (actor.principals - actor.groups)
    return exists().where(list_entries.c.principal_number.in_(sorted(named)))


def personal(actor: Actor, items: FromClause) -> list[Select[Any]]:
    """Queries for the numbers of all that the actor may see by being who they are."""
    owners = sorted(actor.predecessors | (actor.principals - actor.groups))
    shared = items.c.number.in_(
        select(shares.c.object_number).where(shares.c.principal_number == actor.user_number)
    )
    owned = and_(items.c.state == _DOCUMENT, items.c.owner_number.in_(owners))
    return [select(items.c.number).where(each) for each in (owned, shared)]


def sees_stub(actor: Actor, stubs: FromClause) -> Condition:
    """It has the marking and the lists that guarded the thing in its last place."""
    if actor.sees_everything:
        return true()
    had_a_folder = stubs.c.folder_id.is_not(None)
    return and_(
        _is_cleared(actor, stubs),
        is_listed(actor, stubs.c.number),
        or_(had_a_folder & _folder_in_section(actor, stubs), ~had_a_folder & owns(actor, stubs)),
    )


def knows_class(actor: Actor, classes: FromClause) -> Condition:
    return (_class_in_section if actor.knows_of_withheld else sees_class)(actor, classes)


def knows_folder(actor: Actor, folders: FromClause) -> Condition:
    return (_folder_in_section if actor.knows_of_withheld else sees_folder)(actor, folders)


def knows_item(actor: Actor, items: FromClause) -> Condition:
    """Other people's documents stay private under either policy."""
    if not actor.knows_of_withheld:
        return sees_item(actor, items)
    holder = tree.folders.alias()
    return or_(_is_filed(items, holder, knows_folder(actor, holder)), sees_item(actor, items))
