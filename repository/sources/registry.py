"""Adding and finding sources."""

from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum

from sqlalchemy import ColumnElement, func, insert, select, true, update

from repository.access.tables import users
from repository.access.users import get_user
from repository.errors import Conflict, Damaged, Invalid, NotFound, StorageError
from repository.fileplan.folders import Folder, ensure_folder, folders_where, require_takes_records
from repository.fileplan.tables import folders
from repository.sources.counts import Counts
from repository.sources.directions import Directions
from repository.sources.ledger_tables import quarantine
from repository.sources.tables import sources
from repository.text import checked_name, name_key, one_line
from repository.work import Event, Permission, Stamp, Work


class Alert(StrEnum):
    CREDENTIAL = "credential"
    STALE = "stale"


class SourceChanged(StorageError):
    """The source was edited, paused or removed meanwhile. Whatever was offered can be again."""


@dataclass(frozen=True, slots=True)
class Source:
    stamp: Stamp
    name: str
    url: str
    owner: str | None
    owner_number: int | None
    #: Where its captures are declared, if it has such a folder and the actor sees it.
    folder: Folder | None
    folder_number: int | None
    directions: Directions
    has_password: bool
    paused: bool
    #: Set if its directory was chosen over HTTP, and so must not come to be a link elsewhere.
    confined: bool
    #: Since it was added. `failed` is what is in quarantine now.
    counts: Counts
    last_success_at: datetime | None
    last_error: str | None
    #: When it was added or resumed, or last finished a pass or a batch without trouble.
    well_at: datetime
    alert: Alert | None
    alerted_at: datetime | None
    #: The ways by which the alert has gone out.
    alert_told: tuple[str, ...]

    @property
    def label(self) -> str:
        return self.name


def add_source(
    work: Work,
    name: str,
    url: str,
    *,
    folder_path: str | None = None,
    owner: str | None = None,
    password: str | None = None,
    confined: bool = False,
) -> Source:
    """Add a source whose `url` its connector has accepted. The folder is created if need be."""
    work.require(Permission.MANAGE_SOURCES)
    name = checked_name(name, "A source's name", longest=100)
    if confined and ("/" in name or not name.strip(".")):
        raise Invalid("A source's name is part of web addresses, so cannot read as a path.")
    if _sources_where(work, sources.c.name_key == name_key(name)):
        raise Conflict(f"There is already a source called {name}.")
    folder = ensure_folder(work, folder_path) if folder_path is not None else None
    if folder is not None:
        require_takes_records(folder)
    stamp = work.new_stamp()
    work.db.execute(
        insert(sources).values(
            **stamp.columns(),
            name=name,
            name_key=name_key(name),
            url=url,
            confined=confined,
            password=None if password is None else wrapped_password(work, stamp, url, password),
            owner_number=None if owner is None else get_user(work, owner).stamp.number,
            folder_number=folder.stamp.number if folder else None,
        )
    )
    source = get_source(work, name)
    work.record(Event.SOURCE_ADDED, source, folder=folder, url=url, owner=source.owner)
    return source


def _password_label(stamp: Stamp, url: str) -> str:
    """With the URL in it, a URL altered in the database cannot draw the password elsewhere."""
    return f"password of {stamp.id} for {url}"


def wrapped_password(work: Work, stamp: Stamp, url: str, password: str) -> bytes:
    return work.secret.wrap(password.encode(errors="replace"), _password_label(stamp, url))


def password_of(work: Work, source: Source) -> str | None:
    """For the connector alone. It is never shown or logged."""
    work.require(Permission.MANAGE_SOURCES)
    wrapped = work.db.scalar(select(sources.c.password).filter_by(number=source.stamp.number))
    if wrapped is None:
        return None
    try:
        return work.secret.unwrap(wrapped, _password_label(source.stamp, source.url)).decode()
    except Damaged as error:
        raise Damaged("The stored password cannot be read. Set it again.") from error


def get_source(work: Work, name: str) -> Source:
    work.require(Permission.MANAGE_SOURCES)
    if found := _sources_where(work, sources.c.name_key == name_key(name)):
        return found[0]
    raise NotFound(f"There is no source called {one_line(name)}.")


def source_with_id(work: Work, source_id: str) -> Source:
    work.require(Permission.MANAGE_SOURCES)
    if found := _sources_where(work, sources.c.id == one_line(source_id)):
        return found[0]
    raise NotFound("There is no such source. It may have been removed.")


def list_sources(work: Work) -> list[Source]:
    work.require(Permission.MANAGE_SOURCES)
    return _sources_where(work, true())


def is_unchanged(work: Work, source: Source) -> bool:
    query = select(sources.c.modified_at).filter_by(number=source.stamp.number)
    return bool(work.db.scalar(query) == source.stamp.modified_at)


def require_unchanged(work: Work, source: Source) -> None:
    """What was read under older settings, perhaps from another account, must not be noted."""
    if not is_unchanged(work, source):
        raise SourceChanged(f"{source.name} was changed, paused or removed meanwhile.")


def set_columns(work: Work, source: Source, **values: object) -> None:
    work.db.execute(update(sources).filter_by(number=source.stamp.number).values(**values))


def source_numbered(work: Work, number: int) -> Source:
    """For work done on a source's behalf, which needs no right to manage it."""
    return _sources_where(work, sources.c.number == number)[0]


def _sources_where(work: Work, condition: ColumnElement[bool]) -> list[Source]:
    failed = select(func.count()).where(quarantine.c.source_number == sources.c.number)
    rows = work.db.execute(
        select(sources, users.c.name.label("owner"), failed.scalar_subquery().label("failed"))
        .outerjoin(users)
        .where(condition)
        .order_by(sources.c.name_key)
    ).all()
    targets = folders.c.number.in_(select(sources.c.folder_number).where(condition))
    seen = {folder.stamp.number: folder for folder in folders_where(work, targets)}
    return [
        Source(
            stamp=Stamp.of(row),
            name=row.name,
            url=row.url,
            owner=row.owner,
            owner_number=row.owner_number,
            folder=seen.get(row.folder_number),
            folder_number=row.folder_number,
            directions=Directions.of(row.directions),
            has_password=row.password is not None,
            paused=row.paused,
            confined=row.confined,
            counts=Counts(row.captured, row.duplicate, row.excluded, row.failed),
            last_success_at=row.last_success_at,
            last_error=row.last_error,
            well_at=max(filter(None, (row.created_at, row.last_success_at, row.progressed_at))),
            alert=row.alert and Alert(row.alert),
            alerted_at=row.alerted_at,
            alert_told=tuple(row.alert_told or ()),
        )
        for row in rows
    ]
