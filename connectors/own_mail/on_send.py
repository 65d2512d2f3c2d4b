"""File-on-send: captures each tagged message once it is in its sender's Sent Items."""

from contextlib import suppress

from connectors.formats import read_capture
from connectors.formats.choices import Choice
from connectors.interface import Found, SourceError
from connectors.own_mail.opening import own_mailbox
from connectors.preparing import Preparer
from connectors.sending import capture_for
from repository.errors import Conflict, Forbidden, GatewayError, Invalid, NotFound
from repository.intake import Origin, Route
from repository.sources import awaited
from repository.sources.awaited import Awaited
from repository.store import Repository
from repository.work import Actor

_REFUSALS = (Invalid, Conflict, Forbidden, NotFound)


def file_sent_mail(repository: Repository, preparer: Preparer) -> None:
    """One message's trouble is noted for its sender, and keeps no other waiting."""
    with repository.exclusively("file-on-send"):
        with repository.read(Actor.service()) as work:
            due = awaited.still_awaited(work)
        for sender, each in due:
            try:
                _look_for(repository, sender, preparer, each)
            except GatewayError as error:
                _note(repository, sender, each, f"{error} The gateway will try again.")


def _look_for(repository: Repository, sender: Actor, preparer: Preparer, each: Awaited) -> None:
    with own_mailbox(repository, sender, each.mailbox) as mailbox:
        if (ids := mailbox.find_sent(each.addin_id, each.tag)) is None:
            _note(repository, sender, each, None)
            return
        found = mailbox.fetch(ids)
        try:
            _capture(repository, sender, preparer, each, found)
        except _REFUSALS as refusal:
            problem = f"{refusal} File it from Sent Items."
            with repository.write(sender) as work:
                awaited.note_problem(work, each.tag, problem, is_final=True)
            return
        with repository.write(sender) as work:
            awaited.stop_awaiting(work, each.tag)
        with suppress(SourceError):  # The source may be allowed only to read.
            mailbox.categorise(ids)


def _capture(
    repository: Repository, sender: Actor, preparer: Preparer, each: Awaited, found: Found
) -> None:
    capture_for(
        repository,
        sender,
        preparer,
        read_capture(found, preparer.limits),
        Origin(Route.ADD_IN, f"{each.mailbox}, Sent Items"),
        choices=[Choice(name) for name in each.choices],
        folder_id=each.folder_id,
        title=each.title,
        marking=each.marking,
    )


def _note(repository: Repository, sender: Actor, each: Awaited, problem: str | None) -> None:
    if problem != each.problem:
        with repository.write(sender) as work:
            awaited.note_problem(work, each.tag, problem)
