"""Tokens from stand-ins for Microsoft and Google, checked by Dovecot's own XOAUTH2."""

import logging
import time
from contextlib import closing
from threading import Event, Thread
from types import SimpleNamespace
from urllib.parse import quote

import pytest

from connectors.interface import Account, CredentialError, Invalid, Memory, SourceError
from connectors.registry import connector_for
from repository.sources.counts import Counts
from tests.support import microsoft as microsoft_login
from tests.support.imap_oauth import dovecot_with_oauth, running_google
from tests.support.imap_sources import entries_of
from tests.support.microsoft_https import Reply
from tests.support.samples import mail


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with dovecot_with_oauth(tmp_path_factory.mktemp("oauth")) as server:
        yield server


@pytest.fixture
def mailbox(server):
    mailbox = server.new_mailbox()
    mailbox.append(mail())
    return mailbox


@pytest.fixture
def microsoft(server, mailbox, tmp_path):
    """The application, and Ana, have been given rights to the mailbox."""
    allowed = {
        (None, "https://outlook.office365.com/.default"),
        ("ana@example.test", "https://outlook.office.com/IMAP.AccessAsUser.All"),
    }

    def mailbox_for(token):
        grant = login.access_tokens.get(token)
        return mailbox.user if grant and (grant.user, *grant.scopes) in allowed else None

    with microsoft_login.running(tmp_path, (server.certificate, server.key)) as login:
        server.mailbox_for = mailbox_for
        login.url = f"{address(mailbox)}?auth=microsoft&{login.query}"
        yield login


@pytest.fixture
def google(server, mailbox):
    with running_google(server.certificate, server.key) as google:
        server.mailbox_for = google.access_tokens.get
        google.url = f"{address(mailbox)}?auth=google&ca_file={server.certificate}"
        yield google


def address(mailbox):
    return f"imaps://{quote(mailbox.user)}@127.0.0.1:{mailbox.server.tls_port}/INBOX"


def connected(service, secret=None, memory=None):
    return closing(
        connector_for(Account(url=service.url, password=secret, memory=memory or Memory()))
    )


def sign_in_to_google(google, connector, user, **choices):
    people = []

    def prompt(shown):
        people.append(Thread(target=google.consent, args=(shown.url, user), kwargs=choices))
        people[0].start()

    try:
        connector.sign_in(prompt, Event())
    finally:
        people[0].join()


def test_microsoft_lets_the_application_in_by_its_secret(office, microsoft):
    office.add_source(microsoft.url, password=microsoft.secret)
    assert office.sync().counts == Counts(captured=1)


def test_a_person_signs_in_once_to_a_shared_mailbox_and_the_token_is_renewed(microsoft):
    memory = Memory()
    with connected(microsoft, memory=memory) as connector:
        with pytest.raises(CredentialError, match="Nobody is signed in"):
            connector.check()
        connector.sign_in(lambda shown: microsoft.approve(shown.code, "ana@example.test"), Event())
    microsoft.access_tokens.clear()
    with connected(microsoft, memory=memory) as connector:
        assert len(entries_of(connector)) == 1
    assert microsoft.asked[-1] == "refresh_token"


def test_a_token_that_does_not_open_the_mailbox_is_a_credential_error(microsoft, caplog):
    caplog.set_level(logging.DEBUG)
    with connected(microsoft) as connector:
        connector.sign_in(lambda shown: microsoft.approve(shown.code, "ben@example.test"), Event())
        with pytest.raises(CredentialError, match="gives IMAP access") as raised:
            connector.check()
    assert not any(token in f"{raised.value}{caplog.text}" for token in microsoft.access_tokens)


def test_a_google_service_account_reads_a_users_mail(office, google):
    office.add_source(google.url, password=google.key_file())
    assert office.sync().counts == Counts(captured=1)


def test_a_connection_is_replaced_before_its_token_ends(google, mailbox, time_passes):
    with connected(google, google.key_file()) as connector:
        entries = entries_of(connector)
        time_passes(3400)
        assert mailbox.drop_connections()
        [answer] = connector.fetch(entries)
    assert (answer.found.blob.read(), len(google.access_tokens)) == (mail(), 2)


@pytest.fixture
def time_passes(monkeypatch):
    def move_on(seconds):
        clock = SimpleNamespace(time=lambda: time.time() + seconds)
        monkeypatch.setattr("connectors.imap.google.time", clock)

    return move_on


def test_a_service_account_without_delegation_is_told_what_to_ask_for(google):
    google.delegated.clear()
    with connected(google, google.key_file()) as connector:
        with pytest.raises(CredentialError, match=r"domain-wide delegation for .*gmail.imap_admin"):
            connector.check()
        with pytest.raises(Invalid, match="needs no sign-in"):
            connector.sign_in(print, Event())


def test_a_persons_consent_to_google_lasts_until_it_is_revoked(google, mailbox):
    memory = Memory()
    with connected(google, google.client_file(), memory) as connector:
        with pytest.raises(CredentialError, match="Nobody is signed in"):
            connector.check()
        sign_in_to_google(google, connector, mailbox.user)
    google.access_tokens.clear()
    with connected(google, google.client_file(), memory) as connector:
        assert len(entries_of(connector)) == 1
    google.refresh_tokens.clear()
    with connected(google, google.client_file(), memory) as connector:
        with pytest.raises(CredentialError, match="Sign in to this source again"):
            connector.check()
        assert memory.load()


def test_consent_that_is_declined_partial_or_abandoned_saves_nothing(google, mailbox):
    memory, stop = Memory(), Event()
    with connected(google, google.client_file(), memory) as connector:
        with pytest.raises(CredentialError, match="declined"):
            sign_in_to_google(google, connector, None)
        with pytest.raises(CredentialError, match="Gmail was not allowed"):
            sign_in_to_google(google, connector, mailbox.user, scope="openid")
        connector.sign_in(lambda shown: stop.set(), stop)
    assert memory.load() is None


def test_a_client_secret_that_google_refuses_is_not_shown(google, mailbox):
    with connected(google, google.client_file("hunter2")) as connector:
        with pytest.raises(CredentialError, match="invalid_client") as raised:
            sign_in_to_google(google, connector, mailbox.user)
        assert "hunter2" not in str(raised.value)


def test_an_outage_at_google_is_no_credential_error(google):
    google.troubles.append(Reply(503, b"Later", {"Retry-After": "7"}))
    with connected(google, google.key_file()) as connector:
        with pytest.raises(SourceError) as raised:
            connector.check()
        connector.check()
    assert (type(raised.value), raised.value.retry_after) == (SourceError, 7)


def test_a_key_file_is_read_as_an_editor_may_save_it_and_refused_when_cut_short(google):
    text = google.key_file()
    with connected(google, "\ufeff" + text.replace("\n", "\r\n") + "\r\n") as connector:
        connector.check()
    for bad in (text[:-40], "[]", '{"web": {}}', text.replace("https://", "http://")):
        with pytest.raises(Invalid, match="JSON file"):
            connected(google, bad)
    damaged = text.replace("MII", "", 1)
    with connected(google, damaged) as connector, pytest.raises(CredentialError, match="damaged"):
        connector.check()
