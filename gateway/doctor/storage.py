"""The disks, the database and the content store."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from gateway.doctor import Check, Finding, Reach, Verdict
from gateway.settings import PREFIX, Settings
from repository.errors import StorageError
from repository.reports.vitals import database_bytes, database_file
from repository.store import Repository
from repository.work import Actor


@dataclass(frozen=True, slots=True)
class Disk:
    #: What is kept there: data, database, content, checkpoints, journal or temporary.
    use: str
    path: Path
    device: int
    size: int
    #: What an ordinary user can still write.
    free: int
    #: Of its space or of its inodes, whichever is nearer the end.
    used_percent: float


def disks(repository: Repository, settings: Settings) -> Iterator[Disk]:
    places = {"data": repository.data}
    with suppress(StorageError), repository.read(Actor.service()) as work:
        places |= {"database": Path(file)} if (file := database_file(work)) else {}
    places["content"] = repository.content.directory
    places |= {"checkpoints": settings.checkpoints} if settings.checkpoints else {}
    places |= {"journal": repository.content.journal} if repository.content.journal else {}
    with suppress(FileNotFoundError):  # Python finds none when every candidate is full.
        places["temporary"] = Path(tempfile.gettempdir())
    for use, place in places.items():
        # Some directories are made only when they are first needed.
        path = next(each for each in (place, *place.absolute().parents) if each.exists())
        room = os.statvfs(path)
        space = _percent(room.f_blocks - room.f_bfree, room.f_bavail)
        used = max(space, _percent(room.f_files - room.f_ffree, room.f_favail))
        size, free = room.f_blocks * room.f_frsize, room.f_bavail * room.f_frsize
        yield Disk(use, path, path.stat().st_dev, size, free, used)


def _percent(used: int, free: int) -> float:
    return 100 * used / (used + free) if used + free else 0


def _disks(repository: Repository, settings: Settings) -> Iterator[Finding]:
    seen, limit = set(), settings.disk_alert_percent
    for disk in disks(repository, settings):
        if disk.device in seen:
            continue
        seen.add(disk.device)
        detail = f"{disk.path}: {disk.used_percent:.0f}% used, {disk.free / 1e9:,.1f} GB free."
        if disk.used_percent < limit:
            summary = f"The {disk.use} disk is less than {limit:g}% full."
            yield Finding(Verdict.OK, summary, "", detail, disk.use)
        else:
            summary = f"The {disk.use} disk is at least {limit:g}% full."
            advice = "Enlarge it, or move other files off it. Capture stops when it is full."
            yield Finding(Verdict.PROBLEM, summary, advice, detail, disk.use)


def _database(repository: Repository, settings: Settings) -> Iterator[Finding]:
    try:
        with repository.read(Actor.service()) as work:
            size, file = database_bytes(work), database_file(work)
    except StorageError as error:
        advice = "See that it is running and can be reached. Nothing is captured meanwhile."
        yield Finding(Verdict.PROBLEM, "The database does not answer.", advice, str(error))
        return
    detail, limit = f"{file or 'PostgreSQL'}: {size / 1e6:,.0f} MB.", settings.database_alert_bytes
    if limit and size >= limit:
        summary = "The database has reached the size at which an alert was asked for."
        advice = f"Give its disk more room, and then raise {PREFIX}DATABASE_ALERT_BYTES."
        yield Finding(Verdict.PROBLEM, summary, advice, detail, "size")
    elif limit or file:
        yield Finding(Verdict.OK, "The database answers.", detail=detail)
    else:
        summary = "The database answers, but its disk cannot be seen from here."
        advice = f"Set {PREFIX}DATABASE_ALERT_BYTES somewhat below that disk's size."
        yield Finding(Verdict.WARNING, summary, advice, detail)


def _content(repository: Repository, settings: Settings) -> Iterator[Finding]:
    content, probe = repository.content, os.urandom(16)
    content.objects.put(name := f"staging/{probe.hex()}", [probe])
    try:
        with content.objects.open(name) as file:
            is_sound = file.read(len(probe) + 1) == probe
    finally:
        content.objects.remove(name)
    # An empty mount point takes the probe as well as the real disk does.
    with repository.read(Actor.service()) as work:
        sample = next(content.large(work.db), None)
    try:
        if sample:
            content.objects.open(content.name_of(*sample)).close()
    except FileNotFoundError:
        is_sound = False
    if is_sound:
        yield Finding(Verdict.OK, "The content store can be written and read.")
    else:
        advice = f"See that {PREFIX}CONTENT_URL is right and its disk mounted. Then run `verify`."
        yield Finding(Verdict.PROBLEM, "The content store lacks what was put in it.", advice)


DATABASE = Check("database", _database, Reach.ALERTS)
DISKS = Check("storage", _disks, Reach.ALERTS, is_local=True)
CHECKS = [DATABASE, DISKS, Check("content", _content, Reach.DOCTOR)]
