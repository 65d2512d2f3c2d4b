"""Turns a connector's listing into a stream of items to read, in groups that commit together."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field

from connectors.formats import Found, Limits, is_container, unpack
from connectors.interface import Connector, Entry, Excluded, Failed, Fetched, Mark
from connectors.sync.batch import BATCH_BYTES, BATCH_ITEMS, Batch
from connectors.sync.recipe import Task
from repository.errors import StorageError, TooLarge
from repository.sources.entries import key_of
from repository.sources.quarantine import Quarantined, Remark

Listed = Entry | Excluded | Failed


@dataclass(frozen=True, slots=True)
class Piece:
    """One item of an entry, on its way into `batch`."""

    batch: Batch
    entry: Entry
    place: str


@dataclass(slots=True)
class _Group:
    listed: list[Listed] = field(default_factory=list)
    marks: dict[str, str | None] = field(default_factory=dict)
    size: int = 0


def _entry(listed: Listed) -> Entry:
    return listed if isinstance(listed, Entry) else listed.entry


def _groups(listing: Iterable[Listed | Mark]) -> Iterator[_Group]:
    """If the listing raises, what it has given so far still comes first."""
    group, trouble = _Group(), None
    try:
        for each in listing:
            if isinstance(each, Mark):
                group.marks[each.key] = each.value
                continue
            size = each.size if isinstance(each, Entry) else 0
            full = len(group.listed) >= BATCH_ITEMS or group.size + size > BATCH_BYTES
            if group.listed and full:
                yield group
                group = _Group()
            group.listed.append(each)
            group.size += size
    except Exception as error:
        trouble = error
    try:
        if group.listed or group.marks:
            yield group
    finally:
        if trouble is not None:
            raise trouble


@dataclass(frozen=True)
class Fetcher:
    connector: Connector
    limits: Limits
    #: What is in quarantine, by `key_of` its entry. An entry leaves when it turns up in a listing.
    waiting: dict[str, list[Quarantined]]
    #: Gives the keys of those entries that earlier passes have finished with.
    settled_among: Callable[[list[Entry]], set[str]]
    #: Answers from the store for those entries that need not be downloaded again.
    recall: Callable[[list[Entry]], Iterable[Fetched]]
    _listed: set[str] = field(default_factory=set)

    def stream(
        self, listing: Iterable[Listed | Mark], *, retrying: bool = False
    ) -> Iterator[tuple[Piece | Batch, Task | None]]:
        """Each batch follows the last of its pieces."""
        for group in _groups(listing):
            listed = group.listed if retrying else self._unknown(group.listed)
            batch = Batch(finished=list(map(_entry, listed)), marks=group.marks, in_part=retrying)
            if self.connector.keeps_versions:
                batch.gone = [key for key, value in group.marks.items() if value is None]
            if self.waiting:
                batch.retried = [r for e in batch.finished for r in self.waiting.pop(key_of(e), ())]
            accepted = {row.entry.ref for row in batch.retried if row.accepted and not row.held}
            for answer in self._answers(listed, batch, accepted):
                yield from self._pieces(answer, batch, answer.entry.ref in accepted)
            yield batch, None

    def _unknown(self, listed: list[Listed]) -> list[Listed]:
        """Services list a message again when it is read or flagged. It is not fetched again."""
        if not self.connector.refs_are_permanent or not listed:
            return listed
        settled, unknown = self.settled_among(list(map(_entry, listed))), []
        for each in listed:
            key = key_of(_entry(each))
            if key not in self._listed and (key not in settled or key in self.waiting):
                self._listed.add(key)
                unknown.append(each)
        return unknown

    def _answers(
        self, listed: list[Listed], batch: Batch, accepted: set[str]
    ) -> Iterator[Fetched | Excluded | Failed]:
        """One answer for each entry, or its failure in `batch`, whatever the connector does."""
        wanted: dict[tuple[str, str | None], Entry] = {}
        for each in listed:
            if not isinstance(each, Entry):
                yield each
                continue
            try:
                may_be_container = self.connector.reads_in_place and not each.is_message
                if each.ref not in accepted and not may_be_container:
                    self.limits.check_size(each.size, is_message=each.is_message)
                wanted[each.ref, each.folder] = each
            except TooLarge as error:
                batch.fail(each, each.place, error)
        if wanted and self.connector.refs_are_permanent:
            for known in self.recall(list(wanted.values())):
                del wanted[known.entry.ref, known.entry.folder]
                yield known
        for answer in self.connector.fetch(list(wanted.values())) if wanted else ():
            if wanted.pop((answer.entry.ref, answer.entry.folder), None):
                yield answer
        for entry in wanted.values():
            yield Failed(entry, "The source listed it, but did not give it when asked.")

    def _pieces(
        self, answer: Fetched | Excluded | Failed, batch: Batch, accepted: bool
    ) -> Iterator[tuple[Piece, Task]]:
        """The items in an answer. What yields none is noted in `batch`."""
        entry = answer.entry
        if not isinstance(answer, Fetched):
            remarks = batch.failures if isinstance(answer, Failed) else batch.passed_over
            remarks.append(Remark(entry, entry.place, answer.reason))
            return
        failed_at = {row.place for row in batch.retried if row.entry.ref == entry.ref}
        limits = self.limits.for_any_size() if accepted else self.limits
        try:
            blob = answer.found.blob
            if blob.size > limits.file_bytes and not is_container(answer.found):
                limits.check_size(blob.size, is_message=answer.found.is_message)
            if self.connector.refs_are_permanent and answer.found.is_message:
                batch.digests[entry] = blob.sha256
            for within, found in unpack(answer.found, limits):
                place = entry.place + within
                if batch.in_part and not failed_at & {entry.place, place}:
                    continue  # The rest of its container was stored the first time.
                if isinstance(found, Found):
                    versioned = self.connector.keeps_versions and not within
                    task = Task(entry, place, found, accepted, answer.filing, versioned)
                    yield Piece(batch, entry, place), task
                else:
                    batch.fail(entry, place, found)
        except StorageError:
            raise
        except Exception as error:
            batch.fail(entry, entry.place, error)
