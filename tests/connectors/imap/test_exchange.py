"""Dovecot, behind a proxy that gives it the habits of Exchange."""

import logging
import re

import pytest

from connectors.interface import CredentialError, SourceError
from repository.sources.counts import Counts
from repository.sources.directions import Rule
from repository.sources.rules import set_rules
from tests.support.imap_proxy import HangUp
from tests.support.imap_sources import connector_of, entries_of, watch
from tests.support.office import OPERATOR
from tests.support.samples import mail


def test_a_server_that_refuses_charsets_in_searches_gives_all_its_mail(office, mailbox, proxy):
    proxy.refuse("CHARSET", "NO [BADCHARSET (US-ASCII)] The charset is not supported.")
    mailbox.append(mail("Prüfung"), mail("Lunch"))
    watch(office, mailbox, via=proxy)
    office.do(OPERATOR, set_rules, "post", [Rule(name="Audits", subject=("ü",), marking="secret")])
    assert office.sync().error is None
    marked = {item.title: item.marking for item in office.find()}
    assert marked == {"Prüfung": "secret", "Lunch": "unclassified"}


def test_sizes_that_are_far_too_small_neither_cut_mail_short_nor_swell_a_reply(mailbox, proxy):
    messages = [mail(str(number), "line\n" * 50_000) for number in range(4)]
    mailbox.append(*messages)
    proxy.rewrite = lambda reply: re.sub(rb"RFC822.SIZE \d+", b"RFC822.SIZE 10", reply)
    with connector_of(mailbox, via=proxy) as connector:
        answers = connector.fetch(entries_of(connector))
        first = next(answers)
        assert proxy.bytes_sent < 2 * len(messages[0])
        assert [each.found.blob.read() for each in (first, *answers)] == messages


@pytest.mark.parametrize("command", ["FETCH.*BODY", "EXAMINE", "^LOGIN"])
def test_throttling_is_waited_out_and_blamed_on_no_message(office, mailbox, proxy, command):
    mailbox.append(mail("A"), mail("B"))
    proxy.refuse(command, "BAD Request is throttled. Suggested Backoff Time: 178755 milliseconds")
    with connector_of(mailbox, via=proxy) as connector, pytest.raises(SourceError) as raised:
        list(connector.fetch(entries_of(connector)))
    assert (type(raised.value), raised.value.retry_after) == (SourceError, 178.755)
    assert len(proxy.sent(command)) == 1


def test_a_session_that_ends_with_its_token_goes_on_over_a_new_one(office, mailbox, proxy):
    def expire_once(command):
        if "BODY" in command:
            proxy.mend()
            raise HangUp(b"* BYE Session invalidated - AccessTokenExpired\r\n")

    mailbox.append(mail())
    proxy.answer = expire_once
    watch(office, mailbox, via=proxy)
    outcome = office.sync()
    assert (outcome.counts, outcome.error) == (Counts(captured=1), None)


def test_being_signed_in_but_not_connected_is_explained(office, mailbox, proxy):
    proxy.refuse("NAMESPACE", "BAD User is authenticated but not connected.")
    watch(office, mailbox, via=proxy)
    assert "did not open the mailbox" in office.sync().error


def test_a_placeholder_is_not_stored_or_deleted_in_place_of_the_real_item(office, mailbox):
    subject = "Retrieval using the IMAP4 protocol failed for the following message: 7"
    mailbox.append(mail(subject), mail(subject, received="from a.example.test; 2 Mar 2026"))
    watch(office, mailbox, after="delete")
    assert office.sync().counts == Counts(captured=1, failed=1)
    [held] = office.quarantine()
    assert (held.place, "placeholder" in held.reason) == ("INBOX, UID 1", True)
    assert len(mailbox.subjects()) == 1


def test_where_keywords_do_not_last_mail_is_flagged(office, mailbox, proxy):
    proxy.rewrite = lambda reply: reply.replace(b" \\*)]", b")]")
    mailbox.append(mail())
    watch(office, mailbox, via=proxy, after="flag")
    office.sync()
    assert mailbox.flags() == [{b"\\Flagged"}]


def test_move_is_used_although_it_is_offered_only_after_signing_in(office, mailbox, proxy):
    mailbox.append(mail())
    watch(office, mailbox, via=proxy, after="move", move_to="Filed")
    office.sync()
    assert (len(proxy.sent("UID MOVE")), proxy.sent("COPY")) == (1, [])


@pytest.mark.parametrize("password", ["hunter2", "hunter2\\\"'s", "hunter2'", "hünter2"])
@pytest.mark.parametrize("status", ["NO", "BAD"])
def test_a_password_that_the_server_repeats_is_shown_nowhere(
    mailbox, proxy, caplog, status, password
):
    caplog.set_level(logging.DEBUG)
    mailbox.password = password
    proxy.answer = lambda command: f"{status} {command}" if command.startswith("LOGIN") else None
    with connector_of(mailbox, via=proxy) as connector, pytest.raises(CredentialError) as raised:
        connector.check()
    assert "nter2" not in f"{raised.value}{raised.value.__context__}{caplog.text}"


@pytest.mark.parametrize(
    "reply", ["NO [UNAVAILABLE] Later", "NO Too many simultaneous connections"]
)
def test_a_busy_server_is_not_taken_for_a_wrong_password(mailbox, proxy, reply):
    proxy.refuse("^LOGIN", reply)
    with connector_of(mailbox, via=proxy) as connector, pytest.raises(SourceError) as raised:
        connector.check()
    assert type(raised.value) is SourceError
