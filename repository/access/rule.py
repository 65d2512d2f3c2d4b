"""The one access rule, as SQL conditions. Whatever shows or counts things filters by these.

- A class or folder is seen by those who are cleared for its marking.
- An item needs clearance for its own marking, and then:
  - a document is seen by its owner, or in the shared inbox if it has none;
  - a record is seen by those who see one of its folders.

No role gives clearance. The tables are named here, not imported, because their packages are the
ones that import this rule.
"""

from sqlalchemy import ColumnElement, FromClause, and_, column, exists, false, or_, table, true

from repository.work import Actor, Permission

_placements = table("placements", column("item_number"), column("folder_number")).alias("placed")
_folders = table("folders", column("number"), column("marking")).alias("holder")


def _is_cleared(actor: Actor, marked: FromClause) -> ColumnElement[bool]:
    return true() if actor.sees_everything else marked.c.marking.in_(sorted(actor.markings))


def sees_class(actor: Actor, classes: FromClause) -> ColumnElement[bool]:
    return _is_cleared(actor, classes)


def sees_folder(actor: Actor, folders: FromClause) -> ColumnElement[bool]:
    return _is_cleared(actor, folders)


def sees_quarantined(actor: Actor, quarantine: FromClause) -> ColumnElement[bool]:
    """It is marked as the item that it would become."""
    return _is_cleared(actor, quarantine)


def sees_item(actor: Actor, items: FromClause) -> ColumnElement[bool]:
    if actor.sees_everything:
        return true()
    theirs = or_(
        false() if actor.user_number is None else items.c.owner_number == actor.user_number,
        items.c.owner_number.is_(None) if actor.may(Permission.USE_SHARED_INBOX) else false(),
    )
    in_a_seen_folder = exists().where(
        _placements.c.item_number == items.c.number,
        _placements.c.folder_number == _folders.c.number,
        sees_folder(actor, _folders),
    )
    return and_(
        _is_cleared(actor, items),
        or_(
            and_(items.c.state == "document", theirs),
            and_(items.c.state == "record", in_a_seen_folder),
        ),
    )
