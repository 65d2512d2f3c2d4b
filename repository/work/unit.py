"""A unit of work: one transaction, one actor and one moment."""

from collections.abc import Iterator
from contextlib import AbstractContextManager
from datetime import date, datetime
from typing import Any, Protocol

from sqlalchemy import Connection, select, update

from repository.errors import Forbidden
from repository.storage.content import ContentStore
from repository.text import canonical_json
from repository.work.actor import Actor, Permission
from repository.work.events import Event, PendingEvent
from repository.work.installation import Institution, installation
from repository.work.stamps import Stamp, new_id


class Subject(Protocol):
    """Anything that an event can happen to."""

    @property
    def stamp(self) -> Stamp: ...

    @property
    def label(self) -> str: ...


class Work:
    def __init__(
        self,
        db: Connection,
        actor: Actor,
        now: datetime,
        content: ContentStore,
        institution: Institution,
    ) -> None:
        self.db = db
        self.actor = actor
        self.now = now
        self.content = content
        self.secret = content.secret
        self.events: list[PendingEvent] = []
        self._institution = institution
        self._last_number: int | None = None

    @property
    def today(self) -> date:
        """Where the actor is. Retention and cut-offs count in days of UTC instead."""
        return self.now.astimezone(self.actor.zone).date()

    def require(self, permission: Permission) -> None:
        if not self.actor.may(permission):
            raise Forbidden(f"You are not allowed to {permission.value}.")

    def record(
        self,
        event: Event,
        subject: Subject | None = None,
        /,
        *,
        folder: Subject | None = None,
        **details: Any,
    ) -> None:
        """Add an event, which commits with the change or not at all.

        Give `folder` when the event tells of one: only those who may see it will see the event.
        `details` can never be erased, so they must hold no body text and no secret.
        """
        if folder is not None:
            details["folder"] = folder.label
        self.events.append(
            PendingEvent(
                event,
                subject.stamp.id if subject else None,
                subject.label if subject else None,
                folder.stamp.id if folder else None,
                canonical_json(details),
            )
        )

    def stream_content(self, sha256: str, *, cached: bool = False) -> Iterator[bytes]:
        """As `ContentStore.stream`. It checks no access: ask only for what the actor has found."""
        return self.content.stream(self.db, sha256, cached=cached)

    def remove_unused_file(self, file: str) -> None:
        """As `ContentStore.remove_file`, so only in work that writes."""
        self.content.remove_file(self.db, file)

    def new_stamp(self) -> Stamp:
        if self._last_number is None:
            self._last_number = self.db.execute(select(installation.c.last_number)).scalar_one()
        self._last_number += 1
        return Stamp(
            id=new_id(self.now),
            number=self._last_number,
            institution_code=self._institution.code,
            department=self.actor.department or self._institution.department,
            created_by=self.actor.name,
            created_at=self.now,
            modified_by=self.actor.name,
            modified_at=self.now,
        )

    def modified(self) -> dict[str, Any]:
        """The stamp's fields to set along with any change to an object."""
        return {"modified_by": self.actor.name, "modified_at": self.now}

    def save_numbers(self) -> None:
        """Called once, before the commit."""
        if self._last_number is not None:
            self.db.execute(update(installation).values(last_number=self._last_number))


class Store(Protocol):
    """For the few operations that do slow work between transactions."""

    @property
    def content(self) -> ContentStore: ...

    def read(self, actor: Actor) -> AbstractContextManager[Work]: ...

    def write(self, actor: Actor) -> AbstractContextManager[Work]: ...
