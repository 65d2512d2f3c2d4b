"""Writes one generation from one snapshot, of any store format. It appears whole or not at all."""

import shutil
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import ExitStack, closing, contextmanager, suppress
from dataclasses import dataclass, field
from datetime import UTC
from pathlib import Path

from sqlalchemy import Connection, func, select

from repository.audit.chain import head_of
from repository.audit.checkpoints import Checkpoint
from repository.backup import keys
from repository.backup.dump import dump_tables, new_dump, reading_dump
from repository.backup.layout import (
    CHECKPOINTS,
    GENERATIONS,
    STAGING,
    TABLES,
    Backups,
    Element,
    Generation,
    Manifest,
    digest_of,
)
from repository.backup.pool import Filling
from repository.errors import Damaged
from repository.records.tables import items
from repository.storage import migrate
from repository.storage.files import disk_errors, make_directory, sync_directory, write_synced
from repository.text import utc_text
from repository.work import Work
from repository.work.installation import installation

#: Each backup reads one in so many of the earlier copies, so that decay is found and mended.
_ROUND = 32


@dataclass(frozen=True, slots=True, kw_only=True)
class Choices:
    without: Collection[Element] = ()
    passphrase: str | None = field(default=None, repr=False)
    settings: Mapping[str, str] = field(default_factory=dict, repr=False)
    #: Read all that earlier backups copied.
    check: bool = False
    #: How many generations stay. With None, all do.
    keep: int | None = None
    #: Whether these are the backups that the journal is kept for, so that it may be pruned.
    prunes_journal: bool = True


@dataclass(frozen=True, slots=True)
class Taken:
    generation: str
    manifest: Manifest
    #: How many contents the backups did not have, and their size.
    copied: int
    copied_bytes: int


class Overtaken(Exception):
    """Content of the snapshot was destroyed or mended before it could be copied."""


def installation_id(db: Connection) -> str:
    return str(db.execute(select(installation.c.id)).scalar_one())


def write_generation(
    work: Work,
    backups: Backups,
    checkpoints: Iterable[Checkpoint | None],
    choices: Choices,
    is_still_stored: Callable[[str, bytes], bool] = lambda sha256, key: True,
) -> Taken:
    """The caller has the backups to itself, and read `checkpoints` before the work began."""
    head = head_of(work.db)  # The snapshot begins with its first query.
    earlier = backups.generations()
    number = earlier[-1].number + 1 if earlier else 1
    name = f"{number:06d}-{work.now.astimezone(UTC):%Y%m%dT%H%M%SZ}"

    def doubts(sha256: str) -> bool:
        return choices.check or int(sha256[:2], 16) % _ROUND == number % _ROUND

    with disk_errors(f"write to {backups.path}"), _staged(backups, name) as directory:
        with ExitStack() as stack:
            dump = stack.enter_context(new_dump(directory / TABLES))
            last = _newest_sound_tables(earlier)
            known = stack.enter_context(reading_dump(last)) if last else None
            pool = stack.enter_context(closing(Filling(backups, work.content, dump, known, doubts)))
            # Files come first, since only they can go from under a snapshot.
            lacking = [] if Element.FILES in choices.without else pool.add(work.db, large=True)
            if not all(is_still_stored(*each) for each in lacking):
                raise Overtaken
            lacking += pool.add(work.db, large=False)
            dump_tables(work.db, dump)
        write_synced(directory / CHECKPOINTS, (each.line for each in checkpoints if each))
        if Element.SECRET not in choices.without:
            keys.write_secret(directory, work.secret, choices.passphrase)
        if Element.SETTINGS not in choices.without:
            keys.write_settings(directory, work.secret, choices.settings)
        manifest = Manifest(
            store_format=migrate.current_revision(work.db) or "",
            installation=installation_id(work.db),
            secret_fingerprint=work.secret.fingerprint,
            taken_at=utc_text(work.now),
            **head._asdict(),
            items=work.db.execute(select(func.count()).select_from(items)).scalar_one(),
            without=sorted(set(map(str, choices.without))),
            damaged=[sha256 for sha256, _ in lacking],
            files={file.name: digest_of(file) for file in sorted(directory.iterdir())},
        )
        manifest.write(directory)
    return Taken(name, manifest, pool.copied, pool.copied_bytes)


@contextmanager
def _staged(backups: Backups, name: str) -> Iterator[Path]:
    directory, target = backups.path / STAGING / name, backups.path / GENERATIONS / name
    make_directory(directory)
    try:
        yield directory
        sync_directory(directory)
        directory.rename(target)
        sync_directory(target.parent)
    finally:
        shutil.rmtree(directory, ignore_errors=True)


def _newest_sound_tables(generations: list[Generation]) -> Path | None:
    for each in reversed(generations):
        with suppress(Damaged):
            return each.checked(TABLES)
    return None
