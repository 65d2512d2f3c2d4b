"""Streams the items of a PST or OST. libpff is driven in short steps, apart from the service."""

import time
from collections.abc import Generator, Iterator
from contextlib import closing, suppress
from typing import Any

from connectors.formats import media_types as types
from connectors.formats.found import Found
from connectors.formats.isolation import ReaderFailed, call_in_isolation
from connectors.formats.limits import MB, Limits
from connectors.formats.outlook.pst_entries import Converted, Entry, Folder
from connectors.formats.outlook.pst_integrity import damage_to, version_of
from connectors.formats.reading import (
    APPLICATION,
    FORMAT_VERSION,
    NOT_UNPACKED,
    Material,
    Part,
    Reading,
)
from repository.capture import Derivation
from repository.errors import GatewayError, Invalid, Unreadable
from repository.storage.blob import Blob

_STEPS = "connectors.formats.outlook.pst_steps"
_ENTRIES_IN_A_STEP = 100
# A worker that has just started must first read the file's index.
_OPENED_IN_A_SECOND = 50 * MB
_DERIVATION = Derivation("Made from an item in an Outlook data file, which has no file of its own.")


def items(blob: Blob, limits: Limits) -> Generator[tuple[str, Found | GatewayError], None, None]:
    """Each item, or why it cannot be had, with its place. The order is always the same.

    Raises `ReaderFailed`, before it yields anything, if the file cannot be opened at all.
    """
    try:
        waiting = [(root, root.name) for root in reversed(_step(blob, limits, "roots"))]
        if damage := damage_to(blob):
            yield ", as a whole", Invalid(damage)
        while waiting:
            folder, path = waiting.pop()
            within, inner = f", {path}" if path else "", []
            if folder.has_lost_its_name:
                yield within, Invalid("The folder's name cannot be read. Its items still are.")
            for number, entry in enumerate(_entries(blob, folder, limits), 1):
                if isinstance(entry, Folder):
                    below = f"{path}/{entry.name}" if path else entry.name
                    inner.append((entry, "" if entry.is_top else below))
                elif entry is not None:
                    yield from _answers(entry, f"{within}, item {number}", path)
            waiting += reversed(inner)
    finally:
        if blob.path:
            with suppress(ReaderFailed, Unreadable):
                call_in_isolation(_STEPS, "release", seconds=limits.extraction_seconds)


def read(material: Material) -> Reading:
    """A PST that is attached or uploaded is one item, with its items as components."""
    limits, size = material.limits, 0
    version = version_of(material.blob)
    reading = Reading(properties={APPLICATION: "Microsoft Outlook", FORMAT_VERSION: version})
    deadline = time.monotonic() + limits.extraction_seconds
    with closing(items(material.blob, limits)) as stream:
        for place, found in stream:
            if isinstance(found, GatewayError):
                reading.warnings.append(f"{place.removeprefix(', ')}: {found}")
            else:
                facts = {**found.properties, "Derived": _DERIVATION.reason}
                part = Part(found.blob, None, declared_type=types.MESSAGE, properties=facts)
                reading.parts.append(part)
                size += found.blob.size
            if size > limits.unpacked_bytes or len(reading.parts) > limits.parts:
                break  # The caller says which limit was passed.
            if time.monotonic() > deadline:
                reason = f"reading took longer than {limits.extraction_seconds:g} seconds"
                reading.warnings.append(f"{NOT_UNPACKED}: {reason}.")
                break
    return reading


def _step(blob: Blob, limits: Limits, function: str, *args: object) -> Any:
    seconds = limits.extraction_seconds + blob.size // _OPENED_IN_A_SECOND
    return call_in_isolation(_STEPS, function, blob, *args, seconds=seconds)


def _entries(blob: Blob, folder: Folder, limits: Limits) -> Iterator[Entry]:
    """After a step fails, its entries are taken one at a time, so that only the bad one is lost."""
    at = singly_until = 0
    while at < folder.count:
        indexes = range(
            at, min(folder.count, at + (1 if at < singly_until else _ENTRIES_IN_A_STEP))
        )
        try:
            entries: list[Entry] = _step(blob, limits, "entries", folder.position, indexes, limits)
        except ReaderFailed as error:
            if len(indexes) > 1:
                singly_until = indexes.stop
                continue
            entries = [Invalid(f"The item or folder cannot be read: {error}.")]
        yield from entries
        at += len(entries)


def _answers(
    entry: Converted | GatewayError, place: str, path: str
) -> Iterator[tuple[str, Found | GatewayError]]:
    if isinstance(entry, GatewayError):
        yield place, entry
        return
    facts = entry.facts | {"Mailbox folder": path or "/"}
    yield place, Found(Blob(entry.data), is_message=True, properties=facts, derived=_DERIVATION)
    if entry.losses:
        losses = " ".join(entry.losses[:10])
        yield f"{place}, in part", Invalid(f"Only part of the item could be read. {losses}")
