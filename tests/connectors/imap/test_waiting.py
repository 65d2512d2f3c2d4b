from threading import Event

import pytest

from connectors.interface import SourceError
from tests.support.imap_sources import connector_of, entries_of, wait_until
from tests.support.programs import eventually
from tests.support.samples import mail


def test_idle_ends_when_mail_arrives_or_has_already(mailbox):
    with connector_of(mailbox, poll=3600) as connector:
        assert entries_of(connector) == []
        assert wait_until(connector, lambda: mailbox.append(mail()))
        assert wait_until(connector, lambda: None)


def test_idle_works_over_tls(mailbox):
    with connector_of(mailbox, ca_file=mailbox.server.certificate, poll=3600) as connector:
        entries_of(connector)
        assert wait_until(connector, lambda: mailbox.append(mail()))


def test_news_in_the_same_packet_as_the_start_of_idle_is_noticed(mailbox, proxy):
    proxy.rewrite = lambda reply: reply + b"* 1 EXISTS\r\n" if reply.startswith(b"+") else reply
    with connector_of(mailbox, via=proxy, poll=3600) as connector:
        entries_of(connector)
        assert wait_until(connector, lambda: None)


@pytest.mark.parametrize("step", ["EXAMINE", "SEARCH", "FETCH", "IDLE"])
@pytest.mark.parametrize("turn", [1, 2])
def test_mail_is_noticed_at_whatever_step_it_arrives(mailbox, proxy, step, turn):
    arrived = Event()

    def deliver():
        if not arrived.is_set():
            arrived.set()
            mailbox.append(mail("Late"))

    mailbox.append(mail())
    proxy.answer = lambda _: deliver() if len(proxy.sent(step)) == turn else None
    with connector_of(mailbox, via=proxy, poll=3600) as connector:
        assert len(entries_of(connector)) == 2 or wait_until(connector, deliver)


def test_a_connection_lost_during_idle_is_an_error_and_not_a_spin(mailbox):
    with connector_of(mailbox) as connector:
        entries_of(connector)
        with pytest.raises(SourceError):
            wait_until(connector, mailbox.drop_connections)


def test_idle_is_renewed_while_all_is_quiet(mailbox, proxy, monkeypatch):
    monkeypatch.setattr("connectors.imap.waiting._LONGEST_IDLE_SECONDS", 0.1)
    mailbox.append(mail())
    with connector_of(mailbox, via=proxy) as connector:
        entries_of(connector)

        def deliver_after_two_renewals():
            eventually(lambda: len(proxy.sent("^IDLE")) > 2, 20)
            mailbox.append(mail())

        assert wait_until(connector, deliver_after_two_renewals)
    assert len(proxy.sent("^IDLE")) > 2


def test_mail_in_another_watched_folder_ends_the_wait(mailbox):
    mailbox.create("Projects")
    with connector_of(mailbox, include="*", poll=0.5) as connector:
        entries_of(connector)
        assert wait_until(connector, lambda: mailbox.append(mail(), folder="Projects"))


def test_a_server_without_idle_is_polled(mailbox, proxy):
    proxy.hide("IDLE")
    with connector_of(mailbox, via=proxy, poll=0.5) as connector:
        entries_of(connector)
        assert wait_until(connector, lambda: mailbox.append(mail()))
    assert proxy.sent("^IDLE") == []


def test_a_wait_with_no_news_ends_when_its_time_is_up(mailbox):
    with connector_of(mailbox) as connector:
        entries_of(connector)
        connector.wait(0.1, Event())
        assert entries_of(connector) == []


def test_the_service_connects_again_after_it_is_cut_off(product, mailbox):
    product.env["CAPTURE_GATEWAY_POLL_SECONDS"] = "3600"
    password = mailbox.password.encode()
    product.run("source", "add", "post", mailbox.url(), "--password-stdin", stdin=password)
    mailbox.append(mail("A"))
    with product.serving():
        eventually(lambda: product.count() == 1)
        assert mailbox.drop_connections()
        mailbox.append(mail("B"))
        eventually(lambda: product.count() == 2)
