"""Takes rows to the intake, many at a time. A dry run does the same work and rolls it back."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field

from connectors.bulk.outcomes import Line, Outcome, not_applied, refused
from connectors.bulk.rows import Wish
from connectors.formats import read_capture
from connectors.preparing import Preparer
from connectors.sending import remove_unkept
from connectors.signatures.judging import judged
from connectors.sync.batch import BATCH_BYTES, BATCH_ITEMS
from connectors.sync.recipe import as_failure
from repository.errors import StorageError
from repository.intake import Arrival, Origin, Receipt, Route
from repository.intake.destroyed import DESTROYED_BEFORE, were_destroyed
from repository.intake.listed import take_in_listed
from repository.metadata.built_in import NOT_FOR_MESSAGES
from repository.metadata.catalogue import Catalogue
from repository.work import Actor, Store, Work

_Ready = tuple[Wish, Arrival]


class _RollBack(Exception):
    pass


@contextmanager
def attempt(store: Store, actor: Actor, *, keep: bool) -> Iterator[Work]:
    with suppress(_RollBack), store.write(actor) as work:
        yield work
        if not keep:
            raise _RollBack


@dataclass(slots=True)
class Batches:
    store: Store
    actor: Actor
    preparer: Preparer
    owner_number: int | None
    dry_run: bool
    #: The first row that brought each content.
    _first_rows: dict[str, int] = field(default_factory=dict)

    def lines(self, wishes: Sequence[Wish]) -> Iterator[Line]:
        """One for each wish, in no particular order. Raises only if the storage itself fails."""
        batch: list[_Ready] = []
        weight = 0
        try:
            for position, wish in enumerate(wishes, 1):
                try:
                    batch.append((wish, arrival := self._arrival(wish)))
                    weight += arrival.staged.weight + arrival.staged.description.size // 16
                except StorageError:
                    raise
                except Exception as error:
                    yield refused(wish, str(as_failure(error)))
                if len(batch) >= BATCH_ITEMS or weight > BATCH_BYTES or position == len(wishes):
                    yield from self._commit(batch)
                    self._clear(batch)
                    weight = 0
        finally:
            self._clear(batch)

    def _clear(self, batch: list[_Ready]) -> None:
        staged = [arrival.staged for _, arrival in batch]
        batch.clear()
        for each in staged:
            each.discard()
        remove_unkept(self.store, self.actor, staged)

    def _arrival(self, wish: Wish) -> Arrival:
        assert wish.member is not None
        with wish.member.open() as found:
            capture = read_capture(found, self.preparer.limits)
            [staged] = judged(self.store, self.preparer.stage(capture))
        # Who sent a message, to whom and when is evidence, which no sheet can replace.
        is_mail = staged.description.message is not None
        left_out = NOT_FOR_MESSAGES if is_mail else ()
        return Arrival(
            staged=staged,
            origin=Origin(Route.IMPORT, wish.member.place),
            owner_number=self.owner_number,
            folder_paths=wish.folders,
            title=wish.title,
            author=None if is_mail else wish.author,
            dated=None if is_mail or not wish.dated else wish.dated.isoformat(),
            marking=wish.marking,
            record_type=wish.record_type,
            metadata={key: each for key, each in wish.values.items() if key not in left_out},
        )

    def _commit(self, batch: list[_Ready]) -> list[Line]:
        """A batch that is refused is halved, until the rows at fault stand alone."""
        if not batch:
            return []
        try:
            with attempt(self.store, self.actor, keep=not self.dry_run) as work:
                gone = were_destroyed(work, [arrival for _, arrival in batch])
                wanted = [each for each, is_gone in zip(batch, gone, strict=True) if not is_gone]
                receipts = take_in_listed(work, [arrival for _, arrival in wanted])
                catalogue = Catalogue(work)
        except StorageError:
            raise
        except Exception as error:
            if half := len(batch) // 2:
                return self._commit(batch[:half]) + self._commit(batch[half:])
            return [refused(batch[0][0], str(as_failure(error)))]
        lines = [self._line(catalogue, w, r) for (w, _), r in zip(wanted, receipts, strict=True)]
        return lines + [
            refused(wish, DESTROYED_BEFORE, outcome=Outcome.EXCLUDED)
            for (wish, _), is_gone in zip(batch, gone, strict=True)
            if is_gone
        ]

    def _line(self, catalogue: Catalogue, wish: Wish, receipt: Receipt) -> Line:
        item = receipt.item
        first = self._first_rows.setdefault(item.sha256, wish.row)
        is_duplicate = receipt.duplicate or first != wish.row
        remarks = [] if is_duplicate else list(item.warnings)
        if first != wish.row:
            remarks.append(f"Its file has the same content as that of row {first}.")
        if names := not_applied(catalogue, wish, item):
            why = "The item was there already" if is_duplicate else "A message has its own"
            remarks.append(f"Not applied: {', '.join(names)}. {why}.")
        return Line(
            wish.row,
            wish.file,
            Outcome.DUPLICATE if is_duplicate else Outcome.CAPTURED,
            tuple(remarks),
            None if self.dry_run else item.stamp.id,
            item.title,
            item.author,
            item.dated,
            item.marking,
            tuple(wish.folders),
        )
