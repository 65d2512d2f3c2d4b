"""Turns a connector's listing into a stream of items to read, in groups that commit together."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from connectors.formats import Found, Limits, unpack
from connectors.interface import Connector, Entry, Excluded, Failed, Fetched, Mark
from connectors.sync.batch import BATCH_BYTES, BATCH_ITEMS, Batch, reason_for
from repository.errors import StorageError, TooLarge
from repository.sources.quarantine import Quarantined, Remark

Listing = Iterable[Entry | Excluded | Failed | Mark]


@dataclass(frozen=True, slots=True)
class Piece:
    """One item of an entry, on its way into `batch`."""

    batch: Batch
    entry: Entry
    place: str


@dataclass(slots=True)
class Group:
    """Entries that are fetched together. In the stream it follows the last of their pieces."""

    batch: Batch = field(default_factory=Batch)
    listed: list[Entry | Excluded | Failed] = field(default_factory=list)
    size: int = 0

    @property
    def entries(self) -> list[Entry]:
        return [each if isinstance(each, Entry) else each.entry for each in self.listed]


def _groups(listing: Listing) -> Iterator[Group]:
    group = Group()
    for each in listing:
        if isinstance(each, Mark):
            group.batch.marks[each.key] = each.value
            continue
        size = each.size if isinstance(each, Entry) else 0
        if group.listed and (len(group.listed) >= BATCH_ITEMS or group.size + size > BATCH_BYTES):
            yield group
            group = Group()
        group.listed.append(each)
        group.size += size
    if group.listed or group.batch.marks:
        yield group


@dataclass(frozen=True)
class Fetcher:
    connector: Connector
    limits: Limits
    #: What is in quarantine, by ref. An entry leaves when it turns up in a listing.
    held: dict[str, list[Quarantined]]

    def stream(
        self, listing: Listing, *, retrying: bool = False
    ) -> Iterator[tuple[Piece | Group, Found | None]]:
        for group in _groups(listing):
            group.batch.retried = [
                row for entry in group.entries for row in self.held.pop(entry.ref, ())
            ]
            only = {row.place for row in group.batch.retried} if retrying else None
            for answer in self._answers(group):
                yield from self._pieces(answer, group.batch, only)
            yield group, None

    def _answers(self, group: Group) -> Iterator[Fetched | Excluded | Failed]:
        """Exactly one answer for each entry, whatever the connector does."""
        wanted: dict[str, Entry] = {}
        for each in group.listed:
            if not isinstance(each, Entry):
                yield each
                continue
            try:
                self.limits.check_size(each.size, is_message=each.is_message)
                wanted[each.ref] = each
            except TooLarge as error:
                yield Failed(each, str(error))
        for answer in self.connector.fetch(list(wanted.values())) if wanted else ():
            if wanted.pop(answer.entry.ref, None):
                yield answer
        for entry in wanted.values():
            yield Failed(entry, "The source listed it, but did not give it when asked.")

    def _pieces(
        self, answer: Fetched | Excluded | Failed, batch: Batch, only: set[str] | None
    ) -> Iterator[tuple[Piece, Found]]:
        """The items in an answer. What yields none is noted in `batch`."""
        entry = answer.entry
        if not isinstance(answer, Fetched):
            remarks = batch.failures if isinstance(answer, Failed) else batch.exclusions
            remarks.append(Remark(entry, entry.place, answer.reason))
            return
        try:
            for within, found in unpack(answer.found, self.limits):
                place = entry.place + within
                if only is not None and not only & {entry.place, place}:
                    continue  # The rest of its container was stored the first time.
                if isinstance(found, Found):
                    yield Piece(batch, entry, place), found
                else:
                    batch.failures.append(Remark(entry, place, str(found)))
        except StorageError:
            raise
        except Exception as error:
            batch.failures.append(Remark(entry, entry.place, reason_for(error)))
