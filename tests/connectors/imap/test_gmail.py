"""Dovecot, behind a proxy that gives it Gmail's special folders and labels."""

import re

import pytest

from connectors.interface import SourceError
from repository.sources.counts import Counts
from tests.support.imap_sources import connector_of, folders_read, watch
from tests.support.samples import mail

ALL, STARRED, BIN = "[Google Mail].Alle", "[Google Mail].Markiert", "[Google Mail].Papierkorb"
ROLES = {ALL: "\\All", STARRED: "\\Flagged", BIN: "\\Trash"}


@pytest.fixture
def gmail(mailbox, proxy):
    """Its `labels` are those of each message in All Mail, by UID."""

    def rewrite(reply):
        for name, role in ROLES.items():
            if reply.startswith(b"* LIST") and name.encode() in reply:
                return reply.replace(b"(", b"(%s " % role.encode(), 1)
        return reply.replace(b"IMAP4rev1", b"IMAP4rev1 X-GM-EXT-1")

    def answer(command):
        if "X-GM-LABELS" in command:
            each = proxy.labels.items() if "FETCH" in command else ()
            return [
                *(f"* {uid} FETCH (UID {uid} X-GM-LABELS ({has}))" for uid, has in each),
                "OK Done",
            ]
        return None

    mailbox.create(*ROLES, "Work")
    proxy.rewrite, proxy.answer, proxy.labels = rewrite, answer, {}
    return proxy


def test_all_mail_is_found_by_its_role_in_any_language(mailbox, gmail):
    mailbox.append(mail(), folder=ALL)
    assert folders_read(mailbox, "\\All", gmail) == ["[Google Mail]/Alle"]


def test_mail_with_several_labels_is_one_item_and_is_met_under_its_labels_first(
    office, mailbox, gmail
):
    for folder in (ALL, STARRED, "Work"):
        mailbox.append(mail(), folder=folder)
    assert folders_read(mailbox, via=gmail, include="*") == ["Work", "[Google Mail]/Alle"]
    watch(office, mailbox, via=gmail, include="*")
    assert office.sync().counts == Counts(captured=1, duplicate=1)


def test_an_excluded_label_is_not_captured_by_way_of_all_mail(office, mailbox, gmail):
    mailbox.append(mail("Doctor"), mail("Offer"), folder=ALL)
    gmail.labels = {1: r'"\\Inbox" "Pers&APY-nlich/Arzt"', 2: r'"\\Important" Work 2026'}
    watch(office, mailbox, "\\All", gmail, exclude="Persönlich")
    assert (office.sync().counts, office.titles()) == (Counts(captured=1, excluded=1), ["Offer"])


def test_deleting_moves_mail_to_the_bin_since_expunging_would_only_unlabel(office, mailbox, gmail):
    mailbox.append(mail("A"))
    watch(office, mailbox, via=gmail, after="delete")
    assert office.sync().error is None
    assert (mailbox.subjects(), mailbox.subjects(BIN)) == ([], ["A"])


def test_moving_from_all_mail_only_adds_the_label(office, mailbox, gmail):
    mailbox.append(mail("A"), folder=ALL)
    watch(office, mailbox, "\\All", gmail, after="move", move_to="Filed")
    office.sync()
    assert mailbox.subjects(ALL) == mailbox.subjects("Filed") == ["A"]


def test_flagging_adds_a_label_that_is_not_itself_watched(office, mailbox, gmail):
    mailbox.create("Captured")
    for folder in ("INBOX", "Captured"):
        mailbox.append(mail(), folder=folder)
    watch(office, mailbox, via=gmail, after="flag", include="*")
    assert office.sync().counts == Counts(captured=1)
    [command] = gmail.sent("STORE")
    assert re.fullmatch(r'UID STORE 1 \+X-GM-LABELS.SILENT \("Captured"\)', command)


def test_the_download_cap_is_waited_out_and_is_no_credential_error(mailbox, gmail):
    gmail.refuse("^LOGIN", "NO [ALERT] Account exceeded command or bandwidth limits. (Failure)")
    with connector_of(mailbox, via=gmail) as connector, pytest.raises(SourceError) as raised:
        connector.check()
    assert (type(raised.value), raised.value.retry_after) == (SourceError, 900)
