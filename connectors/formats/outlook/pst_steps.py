"""The worker's side of reading a PST: short steps, each of which can be taken by any worker."""

import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass

from connectors.formats.limits import MB, Limits
from connectors.formats.outlook.codepages import decode_strings
from connectors.formats.outlook.composing import compose
from connectors.formats.outlook.libpff import Handle, Oversize, Unavailable, opened
from connectors.formats.outlook.mapi import Item, Key, Properties, Tag, named_keys
from connectors.formats.outlook.message import interpret
from connectors.formats.outlook.pst_entries import Converted, Entry, Folder, Position
from connectors.formats.outlook.pst_items import ItemReader
from repository.errors import GatewayError, Invalid, TooLarge, cause_of
from repository.storage.blob import Blob
from repository.text import one_line

_ORPHANS = -1
# The low bits of an identifier. Search folders and hidden settings have other values.
_KIND, _FOLDER, _MESSAGE = 0x1F, 2, 4
_STEP_BYTES = 8 * MB
_HOUSEKEEPING = (
    "ipm.microsoft.scheduledata.",
    "ipm.microsoft.sniffdata",
    "ipm.microsoft.folderdesign.",
    "ipm.microsoft.wunderbar.",
    "ipm.configuration.",
    "ipc.ms.outlook.",
)


@dataclass(frozen=True, slots=True)
class _Store:
    file: Handle
    keys: dict[int, Key]
    top_folder: int


# Opening a large file reads its whole index, so the latest stays open from step to step.
_kept: dict[tuple[object, ...], _Store] = {}
_closing = ExitStack()


def release() -> None:
    _kept.clear()
    _closing.close()


@contextmanager
def _store(blob: Blob) -> Iterator[_Store]:
    with blob.open():  # Raises `Unreadable` if the file has changed.
        if blob.path is None:
            with opened(blob) as file:
                yield _survey(file)
            return
        status = blob.path.stat()
        identity = (blob.path, status.st_ino, status.st_size, status.st_mtime_ns)
        if identity not in _kept:
            release()
            _kept[identity] = _survey(_closing.enter_context(opened(blob)))
        yield _kept[identity]


def _survey(file: Handle) -> _Store:
    names, store = Properties(), Properties()
    with suppress(Unavailable), file.get("file_get_name_to_id_map") as item:
        names = _properties(item)
    with suppress(Unavailable), file.get("file_get_message_store") as item:
        store = _properties(item)
    top_folder = int.from_bytes(store.binary(Tag.TOP_FOLDER)[-4:], "little")
    return _Store(file, named_keys(*map(names.binary, (2, 3, 4))), top_folder)


def _properties(handle: Handle) -> Properties:
    return Properties(handle.row(0, 64 * MB)[0].items())


def roots(blob: Blob) -> list[Folder]:
    """The root folder, and one for the items whose own folder is gone."""
    with _store(blob) as store:
        orphans = store.file.number("file_get_number_of_orphan_items")
        folders = [Folder((_ORPHANS,), "(No folder)", orphans)]
        with store.file.find("file_get_root_folder") as root:
            if root:
                folders.insert(0, Folder((), "", root.number("item_get_number_of_sub_items")))
            elif not orphans:
                raise Unavailable("it has no folders")
        return folders


def entries(blob: Blob, folder: Position, indexes: range, limits: Limits) -> list[Entry]:
    """What is at each of the first few `indexes` in a folder: at least one, and in order."""
    found: list[Entry] = []
    size, deadline = 0, time.monotonic() + limits.extraction_seconds / 10
    with _store(blob) as store:
        for index in indexes:
            found.append(entry := _entry(store, (*folder, index), limits))
            size += len(entry.data) if isinstance(entry, Converted) else 0
            if size > _STEP_BYTES or time.monotonic() > deadline:
                break
    return found


def _entry(store: _Store, position: Position, limits: Limits) -> Entry:
    try:
        with ExitStack() as stack:
            if position[0] == _ORPHANS:
                first = store.file.get("file_get_orphan_item_by_index", position[1])
            else:
                first = store.file.get("file_get_root_folder")
            handle = stack.enter_context(first)
            for index in position[2 if position[0] == _ORPHANS else 0 :]:
                handle = stack.enter_context(handle.get("item_get_sub_item", index))
            identifier = handle.number("item_get_identifier")
            if identifier & _KIND == _FOLDER:
                return _folder(handle, position, identifier, store.top_folder)
            return _converted(store, handle, limits) if identifier & _KIND == _MESSAGE else None
    except Oversize:
        return TooLarge(f"The item is larger than the limit of {limits.message_bytes:,} bytes.")
    except GatewayError as error:
        return error
    except Exception as error:
        return Invalid(f"The item cannot be read: {cause_of(error)}.")


def _folder(handle: Handle, position: Position, identifier: int, top_folder: int) -> Folder:
    count = handle.number("item_get_number_of_sub_items")
    try:
        item = Item(_properties(handle))
    except Unavailable:
        return Folder(position, f"(Folder {identifier})", count, has_lost_its_name=True)
    decode_strings(item, None)
    name = one_line(item.properties.text(Tag.DISPLAY_NAME)) or f"(Folder {identifier})"
    return Folder(position, name, count, is_top=identifier == top_folder or name == "IPM_SUBTREE")


def _converted(store: _Store, handle: Handle, limits: Limits) -> Converted | None:
    reader = ItemReader(store.file, store.keys, limits)
    item = reader.item(handle)
    if not item.properties:
        raise Unavailable("it has no properties")
    message = interpret(item)
    if item.properties.text(Tag.MESSAGE_CLASS).lower().startswith(_HOUSEKEEPING):
        return None
    data = compose(message)
    limits.check_size(len(data), is_message=True)
    facts = message.facts | ({"Warnings": " ".join(message.warnings)} if message.warnings else {})
    return Converted(data, facts, tuple(dict.fromkeys(reader.losses)))
