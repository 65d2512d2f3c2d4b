"""Finds the source that reaches a user's own mailbox."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import replace
from typing import Any

from connectors.interface import SourceError
from connectors.own_mail import OwnMailbox
from connectors.sync.managing import described, scheme_of
from connectors.sync.sources import connector_of
from repository.errors import Conflict, Unreadable
from repository.sources.owners import owners_of
from repository.sources.registry import Source, list_sources
from repository.store import Repository
from repository.text import one_line
from repository.work import Actor


def own_source(repository: Repository, actor: Actor, address: str) -> Source:
    """Whose a mailbox is rests on how the source was set up, never on what the caller says."""
    with repository.read(Actor.service()) as work:
        for source in list_sources(work):
            if source.paused or scheme_of(source) not in ("graph", "ews"):
                continue
            mailboxes = described(source).mailboxes()
            if address.lower() in mailboxes:
                # Owning a source of many mailboxes does not make each of them one's own.
                strict = replace(source, owner_number=None) if len(mailboxes) > 1 else source
                owner = owners_of(work, strict, mailboxes).get(address.lower())
                if owner is not None and owner == actor.user_number:
                    return source
    raise Conflict(
        f"The gateway does not know {one_line(address)} as your mailbox. Ask an administrator "
        "to add it as a Microsoft 365 or Exchange source, with you as its owner."
    )


@contextmanager
def own_mailbox(repository: Repository, actor: Actor, address: str) -> Iterator[OwnMailbox]:
    source = own_source(repository, actor, address)
    connector: Any = connector_of(repository, Actor.service(), source)
    try:
        with closing(connector):
            yield connector.own_mailbox(address.lower())
    except SourceError as error:
        raise Unreadable(f"The gateway could not use your mailbox. {error}") from error
