"""Mails reminders, reservations and orders to those whom they concern."""

from gateway.chores import Chore
from gateway.notices import mail_notice
from gateway.settings import Settings
from gateway.views.times import day
from repository.circulation.labels import unguarded
from repository.circulation.messages import Message, messages_to_mail, note_mailed
from repository.circulation.requests import Kind
from repository.store import Repository
from repository.work import Actor

#: Other chores wait meanwhile, and who may see what can change.
_AT_ONCE = 20


def _worded(message: Message, is_named: bool, site: str | None) -> tuple[str, str]:
    """Mail leaves the gateway's care, so a guarded folder's name and note stay out of it."""
    request = message.request
    what, when = request.volume.label if is_named else "a folder", day(request.wanted_on)
    if message.is_own:
        subject, text = "a folder is brought forward", f"You asked for {what} to come up on {when}."
    elif request.kind is Kind.ORDER:
        subject, text = "a folder has been ordered", f"{request.user} has ordered {what}."
    else:
        subject = "a reserved folder is wanted now" if request.is_due else "a folder is reserved"
        text = f"{request.user} has reserved {what} for {when}."
    link = site and f"{site}/folders/{request.volume.folder.stamp.id}"
    lines = (text, is_named and request.note, link or "Your home page says more.")
    return subject, "\n\n".join(each for each in lines if each) + "\n"


def mail_requests(repository: Repository, settings: Settings) -> None:
    """A failure ends the round. That message waits a while, so the next round reaches the rest."""
    if settings.mail_url is None:
        return
    actor = Actor.service()
    with repository.exclusively("folder-requests"):
        with repository.read(actor) as work:
            messages = messages_to_mail(work)[:_AT_ONCE]
            plain = unguarded(work, (each.request.volume.folder for each in messages))
        for each in messages:
            is_named, went = each.request.volume.folder.stamp.number in plain, False
            try:
                words = _worded(each, is_named, settings.public_url)
                mail_notice("request", settings, each.to.email, *words)
                went = True
            finally:
                with repository.write(actor) as work:
                    note_mailed(work, each, went=went)


chore = Chore(mail_requests, every_seconds=10)
