from contextlib import closing
from datetime import UTC, datetime, timedelta, timezone
from threading import Event, Timer
from urllib.parse import quote

import pytest

from connectors.imap.session import Mailbox
from connectors.interface import Account, Entry, Excluded, Mark, SourceError
from connectors.registry import connector_for
from repository.sources.counts import Counts
from repository.sources.registry import set_source_password
from tests.support.office import OPERATOR
from tests.support.programs import free_port
from tests.support.samples import mail, word


@pytest.fixture
def office(sqlite_office):
    return sqlite_office


def watch(office, mailbox, folder="INBOX", **choices):
    office.add_source(mailbox.url(folder), password=mailbox.password, **choices)


def connector_of(mailbox):
    return closing(connector_for(Account(url=mailbox.url(), password=mailbox.password)))


@pytest.mark.requirement("A.2.1", "A.2.9", "A.2.45")
def test_mail_is_captured_whole_and_left_unread(office, mailbox):
    content = mail(attachments={"lease.docx": word("escrow")})
    mailbox.append(content, received=datetime(2026, 7, 1, 12, tzinfo=timezone(timedelta(hours=2))))
    ana = office.user("ana")
    watch(office, mailbox, owner="ana")
    assert office.sync().counts == Counts(captured=1)
    [item] = office.find("escrow", ana)
    assert (office.original(item), mailbox.flags()) == (content, [set()])
    assert item.acquired == item.message.received == datetime(2026, 7, 1, 10, tzinfo=UTC)


def test_a_later_pass_sees_only_what_is_new(office, mailbox):
    watch(office, mailbox)
    assert office.sync().counts == Counts()
    mailbox.append(mail("A"))
    assert (office.sync().counts, office.sync().counts) == (Counts(captured=1), Counts())
    mailbox.append(mail("B"))
    assert office.sync().counts == Counts(captured=1)


def test_a_large_folder_is_searched_in_windows(office, mailbox, monkeypatch):
    monkeypatch.setattr("connectors.imap.connector._UIDS_PER_SEARCH", 3)
    monkeypatch.setattr("connectors.imap.connector._UIDS_PER_COMMAND", 2)
    mailbox.append(*(mail(str(number)) for number in range(10)))
    watch(office, mailbox)
    assert (office.sync().counts, office.sync().counts) == (Counts(captured=10), Counts())


def test_reused_uids_do_not_hide_new_mail(office, mailbox):
    folder = "Entwürfe R&D"
    watch(office, mailbox, folder)
    with mailbox.client() as client:
        client.create_folder(folder)
        client.append(folder, mail("A"))
        office.sync()
        client.delete_folder(folder)
        client.create_folder(folder)
    mailbox.append(mail("B"), mail("A"), folder=folder)
    assert office.sync().counts == Counts(captured=1, duplicate=1)
    assert office.titles() == ["A", "B"]


def test_one_accounts_cursor_does_not_hide_anothers_mail(dovecot_server):
    first, second = dovecot_server.new_mailbox(), dovecot_server.new_mailbox()
    for mailbox in (first, second):
        mailbox.append(mail())
    with connector_of(first) as one, connector_of(second) as other:
        [*_, mark], [*_, own_mark] = one.list_new({}), other.list_new({})
        assert list(map(type, other.list_new({mark.key: own_mark.value}))) == [Entry, Mark]


def test_mail_that_vanishes_after_it_is_listed_is_accounted_for(mailbox):
    mailbox.append(mail())
    with connector_of(mailbox) as connector:
        entry, _ = connector.list_new({})
        with mailbox.client() as client:
            client.select_folder("INBOX")
            client.delete_messages([1])
            client.expunge()
        assert [type(answer) for answer in connector.fetch([entry])] == [Excluded]


def test_an_oversized_message_waits_at_its_source(office, mailbox):
    mailbox.append(mail(body="x " * 900), mail("Small"))
    watch(office, mailbox)
    assert office.sync(message_bytes=1000).counts == Counts(captured=1, failed=1)
    assert office.quarantine()[0].place == "INBOX, UID 1"
    assert office.sync().counts == Counts(captured=1)


def test_a_wrong_password_is_named_and_loses_nothing(office, mailbox):
    mailbox.append(mail())
    office.add_source(mailbox.url(), password="wröng-hunter2")
    error = office.sync().error
    assert "Authentication failed" in error
    assert "hunter2" not in error
    office.do(OPERATOR, set_source_password, "post", mailbox.password)
    assert office.sync().counts == Counts(captured=1)


def test_an_unreachable_server_and_a_missing_folder_are_named(office, mailbox):
    port = free_port()
    office.add_source(f"imap://ana@127.0.0.1:{port}/INBOX", "down", password="x")
    watch(office, mailbox, "Nowhere")
    assert office.sync("down").error == f"Cannot reach 127.0.0.1:{port}: Connection refused."
    assert office.sync().error.startswith("The folder Nowhere cannot be opened: ")


@pytest.mark.parametrize("scheme", ["imaps", "imap"])
def test_tls_is_used_and_its_certificate_is_checked(office, mailbox, monkeypatch, scheme):
    monkeypatch.setattr(Mailbox, "is_local", False)
    server = mailbox.server
    port = server.tls_port if scheme == "imaps" else server.port
    url, trust = (
        f"{scheme}://{quote(mailbox.user)}@127.0.0.1:{port}",
        f"?ca_file={server.certificate}",
    )
    mailbox.append(mail())
    urls = {
        "unknown": url,
        "misnamed": url.replace("127.0.0.1", "localhost") + trust,
        "post": url + trust,
    }
    for name, each in urls.items():
        office.add_source(each, name, password=mailbox.password)
    assert "is not trusted: self-signed" in office.sync("unknown").error.replace("self s", "self-s")
    assert "is not trusted: Hostname mismatch" in office.sync("misnamed").error
    assert office.sync().counts == Counts(captured=1)


def wait_until(connector, event):
    """Whether the connector's wait was ended by `event`, and not by our giving up."""
    gave_up = Event()
    timers = [Timer(0.5, event), Timer(60, gave_up.set)]
    for timer in timers:
        timer.start()
    try:
        connector.wait(3600, gave_up)
    finally:
        for timer in timers:
            timer.cancel()
    return not gave_up.is_set()


def test_idle_ends_when_mail_arrives_or_has_already(mailbox):
    with connector_of(mailbox) as connector:
        assert list(connector.list_new({})) == []
        assert wait_until(connector, lambda: mailbox.append(mail()))
        assert wait_until(connector, lambda: None)


def test_a_connection_lost_during_idle_is_an_error_and_not_a_spin(mailbox):
    with connector_of(mailbox) as connector:
        connector.check()
        with pytest.raises(SourceError):
            wait_until(connector, mailbox.drop_connections)
