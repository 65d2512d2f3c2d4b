"""The changes to a source that its connector has a say in: adding, editing, testing, signing in."""

from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import replace
from threading import Event
from urllib.parse import urlsplit

from connectors.addresses import Address
from connectors.confinement import Confinement, directory_of
from connectors.interface import Account, Connector, Listener, SignInPrompt
from connectors.registry import connector_for
from connectors.sync.sources import connector_of, in_words
from repository.errors import Invalid
from repository.sources import mapping
from repository.sources.changes import Edit, amend_source, note_signed_in, password_after
from repository.sources.clearance import cleared_source
from repository.sources.registry import Source, add_source
from repository.store import Repository
from repository.text import name_key, one_line
from repository.work import Actor, Permission, Work


def add(work: Work, name: str, given: Edit, confinement: Confinement) -> Source:
    """Nothing is contacted: a source that is down today is still a source."""
    work.require(Permission.MANAGE_SOURCES)
    url, password = confinement.admit(work, given.url or ""), given.password or None
    connector_for(Account(url=url, password=password))
    return add_source(
        work,
        name,
        url,
        folder_path=given.folder_path or None,
        owner=given.owner or None,
        password=password,
        confined=not work.actor.sees_everything,
    )


def edit(work: Work, name: str, given: Edit, confinement: Confinement) -> Source:
    source = cleared_source(work, name)
    url = confinement.admit(work, given.url or source.url, source.url)
    form = connector_for(Account(url=url)).form
    reach = Address.of(source.url, form).reach_to(Address.of(url, form))
    connector_for(Account(url=url, password=password_after(work, source, given, reach)))
    stays = directory_of(url) == directory_of(source.url)
    confined = source.confined if stays else not work.actor.sees_everything
    return amend_source(work, name, replace(given, url=url), reach, confined=confined)


def scheme_of(source: Source) -> str:
    return urlsplit(source.url).scheme


def described(source: Source) -> Connector:
    """Its connector with no secret, which can say what it is and is never to connect."""
    return connector_for(Account(url=source.url))


def signs_in(connector: Connector) -> bool:
    return type(connector).sign_in is not Connector.sign_in


def _require_mailbox(work: Work, name: str, mailbox: str | None) -> None:
    mailboxes: Sequence[str | None] = described(cleared_source(work, name)).mailboxes()
    if not mailboxes:
        raise Invalid("This source has no mailbox folders.")
    if mailbox is not None and name_key(mailbox) not in mailboxes:
        known = ", ".join(filter(None, mailboxes)) or "only one, which needs no naming"
        raise Invalid(f"This source has no mailbox '{one_line(mailbox)}'. It has: {known}.")


def map_folder(
    work: Work, name: str, mailbox_folder: str, folder_path: str, mailbox: str | None = None
) -> Source:
    if mailbox or not described(cleared_source(work, name)).has_subdirectories:
        _require_mailbox(work, name, mailbox or None)
    return mapping.map_folder(work, name, mailbox_folder, folder_path, mailbox)


def set_mailbox_owner(work: Work, name: str, mailbox: str, owner: str | None) -> Source:
    if owner:
        _require_mailbox(work, name, mailbox)
    return mapping.set_mailbox_owner(work, name, mailbox, owner)


def mirror_favourites(work: Work, name: str, under: str | None) -> Source:
    if under:
        _require_mailbox(work, name, None)
    return mapping.mirror_favourites(work, name, under)


def try_out(repository: Repository, actor: Actor, name: str) -> str | None:
    """Why the source cannot be reached and read just now, or None. Nothing is captured."""
    with repository.read(actor) as work:
        source = cleared_source(work, name)
    try:
        with closing(connector_of(repository, actor, source)) as connector:
            connector.check()
    except Exception as failure:
        return in_words(failure)
    # Only the process that listens can tell whether the port was to be had.
    return source.last_error if isinstance(connector, Listener) else None


def sign_in(
    repository: Repository,
    actor: Actor,
    name: str,
    prompt: Callable[[SignInPrompt], None],
    stop: Event,
) -> None:
    """Returns when a person has signed in, or `stop` is set."""
    with repository.read(actor) as work:
        source = cleared_source(work, name)
    with closing(connector_of(repository, actor, source)) as connector:
        connector.sign_in(prompt, stop)
    if not stop.is_set():
        with repository.write(actor) as work:
            note_signed_in(work, source)
