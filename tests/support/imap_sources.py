"""Short ways to drive the IMAP connector."""

from contextlib import closing
from threading import Event, Timer

from connectors.interface import Account, Entry
from connectors.registry import connector_for


def watch(office, mailbox, folder="INBOX", via=None, **options):
    """Adds the source `post`, which goes through the proxy `via` if that is given."""
    office.add_source(mailbox.url(folder, via and via.port, **options), password=mailbox.password)


def connector_of(mailbox, folder="INBOX", via=None, also_watch=(), **options):
    url = mailbox.url(folder, via and via.port, **options)
    account = Account(url=url, password=mailbox.password, also_watch=frozenset(also_watch))
    return closing(connector_for(account))


def entries_of(connector):
    return [each for each in connector.list_new({}) if isinstance(each, Entry)]


def folders_read(*args, **kwargs):
    """The folder of each message that such a connector lists, in order."""
    with connector_of(*args, **kwargs) as connector:
        return [entry.folder for entry in entries_of(connector)]


def wait_until(connector, event):
    """Whether the connector's wait was ended by `event`, and not by our giving up."""
    gave_up = Event()
    timers = [Timer(0.5, event), Timer(30, gave_up.set)]
    for timer in timers:
        timer.start()
    try:
        connector.wait(3600, gave_up)
    finally:
        for timer in timers:
            timer.cancel()
            timer.join()
    return not gave_up.is_set()
