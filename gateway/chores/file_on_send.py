"""Looks in Sent Items for the messages that were tagged in the Outlook add-in."""

from connectors.own_mail.on_send import file_sent_mail
from gateway.chores import Chore
from gateway.settings import Settings
from repository.store import Repository


def _file(repository: Repository, settings: Settings) -> None:
    file_sent_mail(repository, settings.preparer(repository))


chore = Chore(_file, every_seconds=30)
