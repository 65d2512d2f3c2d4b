"""The backup that is taken before an upgrade. It has the keys of all content, so it cannot stay."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from pathlib import Path

from sqlalchemy import Connection, exists, select

from repository.audit.checkpoints import Checkpoints
from repository.audit.tables import audit_events, by_action
from repository.backup.layout import Backups, Element
from repository.backup.writing import Choices, installation_id, write_generation
from repository.errors import Damaged, NotFound, StorageError
from repository.storage.files import disk_errors
from repository.work import Event, Work

DIRECTORY = "before-upgrade"
KEPT_FOR = timedelta(days=14)
#: After any of these, the copy could hold what the store no longer may.
ERASURES = frozenset(
    {
        *(Event.ITEM_DESTROYED, Event.FOLDER_DESTROYED, Event.PART_DESTROYED),
        *(Event.ITEM_DELETED, Event.FOLDER_DELETED, Event.PART_DELETED),
        *(Event.STUB_DELETED, Event.SOURCE_REJECTED),
    }
)


@contextmanager
def safety_copy(work: Work, checkpoints: Checkpoints, data: Path) -> Iterator[None]:
    """Around an upgrade, in place of any earlier copy. No migration changes a file."""
    backups = Backups(data / DIRECTORY)
    try:
        _remove(backups.path)
        backups.adopt(installation_id(work.db))
        write_generation(work, backups, checkpoints.read(), Choices(without=tuple(Element)))
    except StorageError as error:
        shutil.rmtree(backups.path, ignore_errors=True)
        raise StorageError(
            f"The store has not been upgraded, because its safety copy failed. {error}"
        ) from error
    try:
        yield
    except BaseException:
        # The store is as it was, and the release that goes on with it may know of no copy.
        shutil.rmtree(backups.path, ignore_errors=True)
        raise


def has_safety_copy(data: Path) -> bool:
    return (data / DIRECTORY).exists()


def expire_safety_copy(db: Connection, data: Path, now: datetime) -> None:
    """Remove it if it is old or broken, or if anything has been erased since it was taken."""
    try:
        manifest = Backups(data / DIRECTORY).generation().manifest()
    except (NotFound, Damaged):
        _remove(data / DIRECTORY)
        return
    since = audit_events.c.sequence > manifest.sequence
    has_erased = select(exists().where(since, by_action.in_(sorted(map(str, ERASURES)))))
    if now - datetime.fromisoformat(manifest.taken_at) > KEPT_FOR or db.scalar(has_erased):
        _remove(data / DIRECTORY)


def _remove(directory: Path) -> None:
    with disk_errors(f"remove {directory}"):
        try:
            shutil.rmtree(directory)
        except FileNotFoundError:  # There is none, or another process is removing it too.
            shutil.rmtree(directory, ignore_errors=True)
