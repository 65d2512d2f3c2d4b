"""Removes old generations, and whatever no generation uses."""

import re
import shutil
from contextlib import suppress

from sqlalchemy import select

from repository.backup.dump import reading_dump
from repository.backup.layout import (
    CONTENT,
    GENERATIONS,
    PACKS,
    STAGING,
    TABLES,
    Backups,
    Element,
    Generation,
)
from repository.backup.pool import places
from repository.errors import Damaged, StorageError
from repository.storage.files import disk_errors, make_directory, sync_directory
from repository.storage.objects import Directory

_OURS = re.compile(rf"{PACKS}/[0-9a-f]{{32}}|{CONTENT}/../[0-9a-f]{{64}}\.[0-9a-f]{{24}}")


def clear_staging(backups: Backups) -> None:
    with disk_errors(f"write to {backups.path}"):
        shutil.rmtree(backups.path / STAGING)
        make_directory(backups.path / STAGING)


def _newest_sound(found: list[Generation], *, with_files: bool) -> Generation | None:
    for each in reversed(found):
        with suppress(Damaged):
            manifest = each.manifest()
            if not manifest.damaged and not (with_files and Element.FILES in manifest.without):
                return each
    return None


def prune(backups: Backups, keep: int | None) -> None:
    """The newest without damage stays, as does the newest with files: each may be the only copy."""
    found = backups.generations()
    staying = [_newest_sound(found, with_files=wanted) for wanted in (False, True)]
    with disk_errors(f"remove old backups from {backups.path}"):
        for each in found[:-keep] if keep else ():
            if each not in staying:
                each.path.rename(backups.path / STAGING / each.name)
        sync_directory(backups.path / GENERATIONS)
    clear_staging(backups)
    pool = Directory(backups.path)
    listed = (each.name for part in (PACKS, CONTENT) for each in pool.list(part))
    unused = set(filter(_OURS.fullmatch, listed))
    for each in reversed(backups.generations()):
        if not unused:
            return
        try:
            with reading_dump(each.checked(TABLES)) as dump:
                unused.difference_update(dump.scalars(select(places.c.file)))
        except (Damaged, StorageError):
            return  # What it uses cannot be known until it has gone itself.
    for name in unused:
        pool.remove(name)
