"""Changing the actor's own workspace. Nothing here loses a document, or alters a record."""

from dataclasses import replace

from sqlalchemy import insert

from repository.errors import Conflict, Invalid
from repository.intake import Arrival, Receipt
from repository.records.check_out import require_free
from repository.records.item import Item, State
from repository.records.items import get_item
from repository.records.tables import document_paths
from repository.work import Event, Permission, Work
from repository.workspace.browsing import Node, checked_path, find, node_at, nodes_of, workspace_of
from repository.workspace.paths import PathRow, drop_row, follow, rows_at, rows_where, set_row
from repository.workspace.saving import save_all


def add_path(work: Work, path: str, item: Item | None, sha256: str | None, is_home: bool) -> None:
    """`path` must be one that `vacant` gave."""
    values = {"item_number": item and item.stamp.number, "sha256": sha256, "is_home": is_home}
    row = workspace_of(work).columns(path) | values | {"saved_at": work.now}
    work.db.execute(insert(document_paths), row)


def make_directory(work: Work, path: str) -> Node:
    """Those above it are made too. Repeating it changes nothing."""
    work.require(Permission.CAPTURE)
    node = node_at(work, "")
    for name in filter(None, checked_path(path).split("/")):
        below = f"{node.path}/{name}".lstrip("/")
        if (found := find(work, below)) is None:
            _clear(work, below)
            add_path(work, below, None, None, is_home=False)
        elif found.item:
            raise Conflict(f"{found.path} is a file, not a directory.")
        node = found or Node(below, work.now)
    return node


def _clear(work: Work, path: str) -> None:
    """Free a name that only an item which the actor no longer sees still has."""
    for row in rows_at(work, workspace_of(work), [path]).values():
        if row.gone_at is None:
            drop_row(work, row)


def _in_its_directory(work: Work, path: str) -> str:
    parent, _, name = checked_path(path).rpartition("/")
    if not name:
        raise Invalid("Give it a name.")
    return f"{make_directory(work, parent).path}/{name}".lstrip("/")


def vacant(work: Work, path: str) -> str:
    """The path, with its directories made. Raises `Conflict` if it is taken."""
    path = _in_its_directory(work, path)
    if taken := find(work, path):
        raise Conflict(f"There is already a {taken.path} in your workspace. Choose another name.")
    _clear(work, path)
    return path


def save(work: Work, path: str, arrival: Arrival, *, resume: bool = False) -> Receipt:
    """Create a document at `path`, or add a version to the one there if the bytes have changed.

    A record that is there stays as it is, and a linked document continues it. With `resume`, a
    document that has only just been discarded from there comes back and takes the version.
    """
    space, path = workspace_of(work), _in_its_directory(work, path)
    if (there := find(work, path)) and there.item is None:
        raise Conflict(f"{there.path} is a directory, not a file.")
    own = replace(arrival, path=path, owner_number=space.number)
    return save_all(work, space, [own], resume=resume)[0]


def _branch(work: Work, path: str) -> list[tuple[PathRow, Node]]:
    """What is at `path`, and then all that is below it."""
    space, top, row = workspace_of(work), node_at(work, path), document_paths.c
    work.require(Permission.CAPTURE)
    if not top.path:
        raise Invalid("Choose a file or directory in your workspace.")
    standing = (row.space_number == space.number, row.gone_at.is_(None))
    rows = rows_where(work, *standing, row.key == space.key_of(top.path))
    level = list(rows)
    while keys := [each.key for each in level if each.item_number is None]:
        level = rows_where(work, *standing, row.parent_key.in_(keys))
        rows += level
    return nodes_of(work, rows)


def _destination(work: Work, top: Node, to: str) -> str:
    space, names = workspace_of(work), checked_path(to).split("/")
    above = {space.key_of("/".join(names[:count])) for count in range(1, len(names))}
    if space.key_of(top.path) in above:
        raise Conflict(f"{top.path} cannot be put inside itself.")
    return vacant(work, to)


def move(work: Work, path: str, to: str) -> Node:
    """Rename or move a file, or a directory with all that is in it. `to` must be free."""
    space, branch = workspace_of(work), _branch(work, path)
    top = branch[0][1]
    is_respelt = space.key_of(checked_path(to)) == space.key_of(top.path)
    to = _in_its_directory(work, to) if is_respelt else _destination(work, top, to)
    for row, node in branch if to != top.path else ():
        new = checked_path(to + row.path[len(top.path) :])
        set_row(work, row, **space.columns(new))
        if node.item and row.is_home:
            require_free(work, node.item)
            follow(work, node.item, new.rpartition("/")[2], row.path, new)
    return node_at(work, to)


def copy(work: Work, path: str, to: str, *, deep: bool = True) -> Node:
    """A copy is the same item until other bytes are saved over it, which start a new document."""
    branch = _branch(work, path)
    top = branch[0][1]
    to = _destination(work, top, to)
    for row, node in branch if deep else branch[:1]:
        new, held = checked_path(to + row.path[len(top.path) :]), node.version
        add_path(work, new, node.item, held.sha256 if held else None, is_home=False)
    return node_at(work, to)


def discard(work: Work, path: str) -> None:
    """Take a file, or a directory with all that is in it, out of the workspace.

    Its documents can be restored. Of a record or a copy, only the path goes.
    """
    for row, node in _branch(work, path):
        if node.item is None or not row.is_home:
            drop_row(work, row)
            continue
        set_row(work, row, gone_at=work.now)
        if node.item.state is State.DOCUMENT:
            require_free(work, node.item)
            work.record(Event.ITEM_DISCARDED, node.item)


def restore(work: Work, item_id: str, to: str | None = None) -> Node:
    """Put a discarded document back where it was, or at `to`."""
    item, row = get_item(work, item_id, permission=Permission.CAPTURE), document_paths.c
    space = workspace_of(work)
    its_own = (row.item_number == item.stamp.number, row.space_number == space.number)
    if not (gone := rows_where(work, *its_own, row.gone_at.is_not(None))):
        raise Conflict(f"'{item.title}' has not been discarded from your workspace.")
    path = vacant(work, to or gone[-1].path)
    set_row(work, gone[-1], **space.columns(path), gone_at=None)
    if item.state is State.DOCUMENT:
        work.record(Event.ITEM_RESTORED, item)
    if path != gone[-1].path:
        follow(work, item, path.rpartition("/")[2], gone[-1].path, path)
    return node_at(work, path)
