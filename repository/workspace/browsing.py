"""Reading the actor's own workspace. Nobody else can reach it, whatever their roles."""

import unicodedata
from dataclasses import dataclass, replace
from datetime import datetime

from repository.errors import Forbidden, Invalid, NotFound
from repository.records.downloads import Download, download_version
from repository.records.item import Item, Version
from repository.records.tables import document_paths
from repository.text import name_key, one_line
from repository.work import Work
from repository.workspace.paths import PathRow, Space, homes_of, items_at, rows_at, rows_where

LONGEST_NAME = 255
LONGEST_PATH = 1000


@dataclass(frozen=True, slots=True)
class Node:
    """A file or directory. The root's path is empty."""

    path: str
    modified_at: datetime
    #: Both are None for a directory. A copy can hold an earlier version than the latest.
    item: Item | None = None
    version: Version | None = None
    discarded_at: datetime | None = None

    @property
    def name(self) -> str:
        return self.path.rpartition("/")[2]


def workspace_of(work: Work) -> Space:
    if work.actor.user_number is None:
        raise Forbidden("Only a user has a workspace.")
    return Space(work.actor.user_number)


def checked_path(path: str) -> str:
    """Names joined by `/`, with none at either end."""
    names = [unicodedata.normalize("NFC", name.strip()) for name in path.split("/") if name]
    for name in names:
        if name in ("", ".", "..") or "\\" in name or name != one_line(name):
            raise Invalid(f"'{one_line(name)[:60]}' cannot be the name of a file or directory.")
        if len(name) > LONGEST_NAME:
            raise Invalid(f"A name can have {LONGEST_NAME} characters at most.")
    if len(joined := "/".join(names)) > LONGEST_PATH:
        raise Invalid(f"A path can have {LONGEST_PATH:,} characters at most.")
    return joined


def nodes_of(work: Work, rows: list[PathRow]) -> list[tuple[PathRow, Node]]:
    """A file whose item the actor no longer sees is left out."""
    seen, found = items_at(work, rows), []
    for row in rows:
        if row.item_number is None:
            found.append((row, Node(row.path, row.saved_at)))
        elif item := seen.get(row.item_number):
            held = [each for each in item.versions if row.is_home or each.sha256 == row.sha256][-1]
            modified = max(row.saved_at, held.saved_at) if row.is_home else row.saved_at
            found.append((row, Node(row.path, modified, item, held, row.gone_at)))
    return found


def find(work: Work, path: str) -> Node | None:
    space, path = workspace_of(work), checked_path(path)
    if not path:
        return Node("", work.now)
    rows = [row for row in rows_at(work, space, [path]).values() if row.gone_at is None]
    return next((node for _, node in nodes_of(work, rows)), None)


def node_at(work: Work, path: str) -> Node:
    if node := find(work, path):
        return node
    raise NotFound("There is no such file or directory in your workspace.")


def list_directory(work: Work, path: str = "") -> list[Node]:
    """Directories first, and then by name."""
    space, row, directory = workspace_of(work), document_paths.c, node_at(work, path)
    if directory.item:
        raise Invalid(f"{directory.path} is a file, not a directory.")
    inside = (row.space_number == space.number, row.parent_key == space.key_of(directory.path))
    nodes = [node for _, node in nodes_of(work, rows_where(work, *inside, row.gone_at.is_(None)))]
    return sorted(nodes, key=lambda node: (node.item is not None, name_key(node.name)))


def list_discarded(work: Work) -> list[Node]:
    """The last to be discarded comes first."""
    row = document_paths.c
    rows = rows_where(work, row.space_number == workspace_of(work).number, row.gone_at.is_not(None))
    nodes = [node for _, node in nodes_of(work, rows)]
    return sorted(nodes, key=lambda node: node.discarded_at or work.now, reverse=True)


def home_of(work: Work, item: Item) -> Node | None:
    """Where the item is, or was, in the actor's workspace."""
    home = homes_of(work, [item.stamp.number]).get(item.stamp.number)
    if home is None or home.space_number != work.actor.user_number:
        return None
    return Node(home.path, home.saved_at, item, item.versions[-1], home.gone_at)


def download_file(work: Work, path: str) -> Download:
    node = node_at(work, path)
    if node.item is None or node.version is None:
        raise Invalid("That is a directory, not a file.")
    return replace(download_version(work, node.item.stamp.id, node.version.ordinal), name=node.name)
