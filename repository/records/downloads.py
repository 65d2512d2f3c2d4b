"""Giving out the bytes of an item or of one of its components."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, islice

from repository.capture import walk
from repository.errors import NotFound
from repository.records.item import require_content
from repository.records.items import get_item
from repository.records.versions import read_version, version_of
from repository.work import Event, Work


@dataclass(frozen=True, slots=True)
class Download:
    name: str
    media_type: str
    size: int
    sha256: str
    #: Can be read after the unit of work has ended.
    chunks: Iterator[bytes]


def download_original(work: Work, item_id: str) -> Download:
    """The bytes that were captured. Raises `Damaged` rather than give others."""
    item = require_content(get_item(work, item_id))
    work.record(Event.ITEM_DOWNLOADED, item, sha256=item.sha256)
    return Download(
        item.filename, item.media_type, item.size, item.sha256, open_content(work, item.sha256)
    )


def download_version(work: Work, item_id: str, ordinal: int) -> Download:
    """Versions count from 1."""
    item = require_content(get_item(work, item_id))
    version = version_of(item, ordinal)
    work.record(Event.ITEM_DOWNLOADED, item, sha256=version.sha256, version=ordinal)
    chunks = open_content(work, version.sha256)
    return Download(version.filename, version.media_type, version.size, version.sha256, chunks)


def download_component(
    work: Work, item_id: str, position: int, version: int | None = None
) -> Download:
    """Positions count from 1, through nested components too. The default version is the latest."""
    item = get_item(work, item_id)
    described = item if version is None else read_version(work, item, version)[0]
    part = dict(enumerate(walk(described.components), 1)).get(position)
    if part is None:
        raise NotFound("The item has no such component.")
    work.record(Event.ITEM_DOWNLOADED, item, sha256=part.sha256, component=position)
    return Download(
        part.name, part.media_type, part.size, part.sha256, open_content(work, part.sha256)
    )


def open_content(work: Work, sha256: str) -> Iterator[bytes]:
    """Read ahead, so that most damage is an error before any reply has begun."""
    chunks = work.stream_content(sha256, cached=True)
    return chain(list(islice(chunks, 9)), chunks)
