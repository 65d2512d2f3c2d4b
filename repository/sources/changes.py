"""Editing, pausing and removing a source. A pass that began before a change commits no more."""

from dataclasses import dataclass
from enum import IntEnum

from sqlalchemy import delete, select, update

from repository.access.users import get_user
from repository.errors import Invalid
from repository.fileplan.folders import ensure_folder, require_takes_records
from repository.sources.clearance import cleared_source
from repository.sources.counts import Counts
from repository.sources.cursor import forget_cursor
from repository.sources.entries import REJECTED, Fate
from repository.sources.health import NO_ALERT
from repository.sources.ledger import add_to_counts
from repository.sources.ledger_tables import quarantine, source_entries, source_memories
from repository.sources.memory import memory_of, save_memory
from repository.sources.registry import (
    Source,
    get_source,
    password_of,
    set_columns,
    wrapped_password,
)
from repository.sources.tables import sources
from repository.work import Event, Work


class Reach(IntEnum):
    """How far a change of URL goes. Each includes those before it."""

    #: What is watched besides, or done afterwards.
    CHOICES = 0
    #: Another folder or directory.
    PLACE = 1
    #: Another way of signing in, so that the secret could go to somebody else.
    SIGN_IN = 2
    #: Perhaps another account, in which the same refs mean other things.
    ACCOUNT = 3


@dataclass(frozen=True, slots=True, kw_only=True)
class Edit:
    """None leaves a thing as it is, and "" takes it away."""

    url: str | None = None
    folder_path: str | None = None
    owner: str | None = None
    password: str | None = None


def password_after(work: Work, source: Source, edit: Edit, reach: Reach) -> str | None:
    """The secret that the source would have. A stored one never follows it elsewhere."""
    if edit.password is not None:
        return edit.password or None
    if source.has_password and reach >= Reach.SIGN_IN:
        raise Invalid(
            "This changes where or how the source signs in, so give its password or secret again."
        )
    return password_of(work, source)


def amend_source(
    work: Work, name: str, edit: Edit, reach: Reach, *, confined: bool = False
) -> Source:
    """`reach` and `confined` describe the edit's URL, which its connector has accepted."""
    source = cleared_source(work, name)
    url, password = edit.url or source.url, password_after(work, source, edit, reach)
    memory = memory_of(work, source) if reach < Reach.SIGN_IN else None
    values: dict[str, object] = {"url": url, "password": None}
    if password is not None:
        values["password"] = wrapped_password(work, source.stamp, url, password)
    if url != source.url:
        values["confined"] = confined
    if edit.owner is not None:
        values["owner_number"] = get_user(work, edit.owner).stamp.number if edit.owner else None
    if edit.folder_path is not None:
        folder = ensure_folder(work, edit.folder_path) if edit.folder_path else None
        values["folder_number"] = folder and folder.stamp.number
        if folder and folder.stamp.number != source.folder_number:
            require_takes_records(folder)
    if reach >= Reach.PLACE:
        forget_cursor(work, source)
        # With no folder in its key, the same ref in the new place would pass for the old one.
        _forget_entries(work, source, everywhere=reach is Reach.ACCOUNT)
    if reach is Reach.ACCOUNT:
        _leave_account(work, source, "The source was pointed at another account.")
        values |= {"last_success_at": None, "last_error": None}
    set_columns(work, source, **values, **work.modified())
    amended = get_source(work, name)
    work.db.execute(delete(source_memories).filter_by(source_number=source.stamp.number))
    if memory is not None:
        save_memory(work, amended, memory)
    work.record(Event.SOURCE_AMENDED, amended, folder=amended.folder, url=url, owner=amended.owner)
    if edit.password is not None:
        work.record(Event.SOURCE_PASSWORD_SET, amended)
    return amended


def _forget_entries(work: Work, source: Source, *, everywhere: bool) -> None:
    theirs = delete(source_entries).filter_by(source_number=source.stamp.number)
    work.db.execute(theirs if everywhere else theirs.filter_by(folder=None))


def _leave_account(work: Work, source: Source, why: str) -> None:
    """What is held stays, with no ref to acknowledge. The rest can no longer be fetched."""
    theirs = {"source_number": source.stamp.number}
    given_up = work.db.execute(select(quarantine).filter_by(**theirs, held_sha256=None)).all()
    if given_up:
        # Each was named, to those who may know, by the event that put it in quarantine.
        reason = f"{why} What was in quarantine and not held is still where it was."
        work.record(Event.SOURCE_EXCLUDED, source, reason=reason, count=len(given_up))
        add_to_counts(work, source, Counts(excluded=len(given_up)))
    work.db.execute(delete(quarantine).filter_by(**theirs, held_sha256=None))
    work.db.execute(update(quarantine).filter_by(**theirs).values(ref=""))


def set_paused(work: Work, name: str, paused: bool) -> Source:
    """A paused source is not contacted, and raises no alert. It goes on from where it was."""
    source = get_source(work, name)
    if source.paused != paused:
        fresh = {"progressed_at": work.now, **NO_ALERT}
        set_columns(work, source, paused=paused, **fresh, **work.modified())
        work.record(Event.SOURCE_PAUSED if paused else Event.SOURCE_RESUMED, source)
    return get_source(work, name)


def note_signed_in(work: Work, source: Source) -> None:
    set_columns(work, get_source(work, source.name), **work.modified())
    work.record(Event.SOURCE_SIGNED_IN, source)


def rescan_source(work: Work, name: str) -> Source:
    """Have the next pass list everything, and put what rules left out to today's rules."""
    source = cleared_source(work, name)
    forget_cursor(work, source)
    declined = delete(source_entries).filter_by(
        source_number=source.stamp.number, fate=Fate.DECLINED.value
    )
    work.db.execute(declined.where(~source_entries.c.reason.startswith(REJECTED)))
    set_columns(work, source, **work.modified())
    work.record(Event.SOURCE_RETRY_ASKED, source, everything=True)
    return source


def remove_source(work: Work, name: str) -> Source:
    """Its items, sightings and events stay, and so does all that it has held in quarantine."""
    source = cleared_source(work, name)
    number = source.stamp.number
    _leave_account(work, source, "The source was removed.")
    work.db.execute(update(quarantine).filter_by(source_number=number).values(source_number=None))
    forget_cursor(work, source)
    _forget_entries(work, source, everywhere=True)
    work.db.execute(delete(source_memories).filter_by(source_number=number))
    counts = get_source(work, name).counts.as_dict()
    work.db.execute(delete(sources).filter_by(number=number))
    work.record(Event.SOURCE_REMOVED, source, folder=source.folder, url=source.url, counts=counts)
    return source
