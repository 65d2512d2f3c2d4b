"""Waits for news: by IDLE in the main folder, and by asking after the others now and then."""

import time
from functools import partial
from threading import Event

from imapclient import IMAPClient

from connectors.imap.listing import Listing, status_of
from connectors.imap.session import Renumbered

_LONGEST_IDLE_SECONDS = 600
# With very many folders, they are asked after less often.
_STATUSES_PER_SECOND = 5


def wait_for_news(listing: Listing, seconds: float, stop: Event) -> None:
    """Return when a watched folder has changed since `listing`, or the time is up."""
    session = listing.session
    deadline = time.monotonic() + seconds
    idles = listing.main is not None and session.can("IDLE")
    interval = max(session.mailbox.poll_seconds, len(listing.statuses) / _STATUSES_PER_SECOND)
    if idles:
        interval = min(interval if listing.statuses else seconds, _LONGEST_IDLE_SECONDS)
    try:
        while not stop.is_set() and not _main_has_news(listing):
            until = min(time.monotonic() + interval, deadline)
            if idles and (main := listing.main):
                if session.run_in(main.name, main.validity, partial(_idle, until, stop)):
                    return
            else:
                stop.wait(until - time.monotonic())
            if stop.is_set() or time.monotonic() >= deadline or _others_have_news(listing):
                return
    except Renumbered:
        return


def _main_has_news(listing: Listing) -> bool:
    """Word of mail that came while we were not idling has been and gone, so look.

    No command may come between this and IDLE: its reply could carry that word instead.
    """
    if (before := listing.main) is None:
        return False
    now = listing.session.open(before.name)
    if now.next_uid is None and now.messages != before.messages:
        return True
    return (now.validity, now.next_uid) != (before.validity, before.next_uid)


def _others_have_news(listing: Listing) -> bool:
    for folder in listing.watched.folders:
        if before := listing.statuses.get(folder.name):
            now = status_of(listing.session, folder)
            if now is None or (now.validity, now.next_uid) != (before.validity, before.next_uid):
                return True
    return False


def _idle(until: float, stop: Event, client: IMAPClient) -> bool:
    """Whether the server had news."""
    client.idle()
    replies = []
    while not stop.is_set() and (started := time.monotonic()) < until:
        replies = client.idle_check(timeout=0.25)
        # On a lost connection it returns nothing, at once. Ending IDLE then raises.
        is_lost = not replies and time.monotonic() - started < 0.1
        if is_lost or any(b"EXISTS" in reply or b"BYE" in reply for reply in replies):
            break
    _, last_replies = client.idle_done()
    return any(b"EXISTS" in reply for reply in (*replies, *last_replies))
