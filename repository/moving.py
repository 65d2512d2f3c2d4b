"""Moves a store from SQLite and a directory to PostgreSQL and a bucket. The original is only read.

The new database is filled in one transaction, which comes last. A move that fails or is killed
leaves it empty, and can be run again.
"""

from collections.abc import Iterator
from contextlib import closing, suppress
from dataclasses import dataclass
from functools import partial
from itertools import chain
from pathlib import Path

from sqlalchemy import Connection, func, inspect, select

from repository.audit.chain import head_of
from repository.audit.checkpoints import Checkpoints
from repository.audit.verify import verify
from repository.errors import Conflict, Invalid, StorageError
from repository.records.tables import item_texts
from repository.records.texts import entries_of, index_afresh
from repository.storage import migrate
from repository.storage.bucket import Bucket
from repository.storage.comparing import require_same
from repository.storage.content import ContentStore
from repository.storage.copying import make_room, read_rows, settle, write_rows
from repository.storage.database import open_database, postgresql_address
from repository.storage.files import disk_errors
from repository.storage.fulltext import index_of, words
from repository.storage.fulltext.index import Phrase
from repository.storage.fulltext.plugged import chosen_engine
from repository.storage.placing import note_place
from repository.storage.turns import FileTurns
from repository.store import Location, ReadOnlyRepository, Repository
from repository.work import Actor, Event, Work
from repository.work.installation import Institution

_SAMPLED_ITEMS = 50
_RUNNING = "Stop the service, and all else that uses this store, and then move it again."


@dataclass(frozen=True, slots=True)
class Moved:
    rows: int
    objects: int
    items: int
    events: int
    searches: int
    #: What `verify` finds wrong with the copy, which may have been wrong with the original.
    faults: list[str]


def move_store(origin: Location, database_url: str, bucket: Bucket) -> Moved:
    if postgresql_address(origin.database_url):
        raise Invalid("This store is on PostgreSQL already. Only one on SQLite can be moved.")
    if not postgresql_address(database_url):
        raise Invalid("The new database's URL must look like postgresql://user@host/name.")
    _require_stopped(origin)
    secret_file = origin.secret_file or origin.data / "secret.key"
    goal = Location(origin.data, database_url, secret_file=secret_file, bucket=bucket)
    rows, objects, searches, faults = _copy(origin, goal)
    with Repository(goal) as new:
        with new.write(Actor.operator()) as work:
            places = {"before": "SQLite", "after": f"PostgreSQL and {bucket}"}
            work.record(Event.REPOSITORY_CONFIGURED, folder=None, policy="storage", **places)
        result = verify(new, new.checkpoints, Actor.operator())
    return Moved(rows, objects, result.items, result.events, searches, faults + result.faults)


def _require_stopped(origin: Location) -> None:
    """A service has this turn for as long as it runs."""
    if (origin.data / "locks" / "chores").exists():
        if (turn := FileTurns(origin.data / "locks").take("chores")) is None:
            raise Conflict(_RUNNING)
        turn.release()


def _copy(origin: Location, goal: Location) -> tuple[int, int, int, list[str]]:
    with (
        ReadOnlyRepository(origin) as old,
        old.read(Actor.operator()) as source,
        closing(open_database(goal.database_url, Path())) as database,
    ):
        content = goal.content_store(source.secret)
        with database.reading() as db:
            _require_empty(db)
        head = head_of(source.db)
        faults = _copy_checkpoints(old.checkpoints, goal.checkpoint_store(source.secret), source)
        objects = sum(_copy_objects(source, content))
        with database.writing() as db:
            _require_empty(db)
            migrate.upgrade(db)
            rows = _copy_rows(source.db, db)
            note_place(db, content)
            searches = _index(source, Work(db, source.actor, source.now, content, Institution()))
            db.exec_driver_sql("ANALYZE")
            # An upgrade of a temporary copy has the same number of events, at another time.
            with ReadOnlyRepository(origin) as again, again.read(source.actor) as now:
                if head_of(now.db).sequence != head.sequence:
                    raise Conflict(f"The store changed while it was being copied. {_RUNNING}")
    return rows, objects, searches, faults


def _require_empty(db: Connection) -> None:
    if inspect(db).get_table_names():
        raise Conflict("The new database has tables already. Give an empty one.")


def _copy_checkpoints(old: Checkpoints, new: Checkpoints, source: Work) -> list[str]:
    """Returns faults that the copy could not show."""
    ours, there = list(old.read()), set(new.read())
    if None in there or there - set(ours):
        raise Conflict(f"{new.place} has been used by another store. Give an empty prefix.")
    for checkpoint in ours:
        if checkpoint and checkpoint not in there:
            new.keep(checkpoint)
    if new.is_begun():
        new.begin(source.now)  # It only adds the public key.
    unsigned = f"{old.place} holds a line that this installation did not sign. It was left behind."
    return [unsigned] if None in ours else []


def _copy_objects(source: Work, content: ContentStore) -> Iterator[int]:
    """Yields 1 for each. They stay sealed, under the same keys."""
    old = source.content
    large = ((old.name_of(*each), content.name_of(*each)) for each in old.large(source.db))
    scratch = ((each.name, each.name) for each in old.objects.list("scratch"))
    for name, new_name in chain(large, scratch):
        # One that the original has lost is for `verify` to name.
        with (
            disk_errors(f"read {name}"),
            suppress(FileNotFoundError),
            old.objects.open(name) as file,
        ):
            content.objects.put(new_name, iter(partial(file.read, 1 << 20), b""))
            yield 1


def _copy_rows(source: Connection, target: Connection) -> int:
    rows = 0
    for table, columns in make_room(target).items():
        write_rows(target, table, columns, read_rows(source, table, columns))
        rows += require_same(source, target, table, columns)
    settle(target)
    return rows


def _index(source: Work, target: Work) -> int:
    """Index the copy, and return how many searches were found to give what the original's do."""
    index_afresh(target)
    if chosen_engine(target.db):
        return 0  # It is told once the copy has been committed.
    sample = select(item_texts.c.item_number).order_by(func.random()).limit(_SAMPLED_ITEMS)
    entries = entries_of(source, source.db.scalars(sample).all())
    texts = (text for entry in entries for text in (entry.title, entry.sender, entry.body[:200]))
    phrases = {Phrase(tuple(found[:2])) for text in texts if (found := list(words(text)))}
    for phrase in phrases:
        there, here = (set(w.db.scalars(index_of(w.db).hits(phrase))) for w in (source, target))
        if there != here:
            raise StorageError(
                f"A search finds {len(here):,} items in the copy, and {len(there):,} in the "
                "original, or other ones. Run `reindex` on the original, and move it again."
            )
    return len(phrases)
