from threading import Event, Timer

import pytest
from exchangelib.protocol import CachingProtocol

from connectors.interface import Account, CredentialError, Invalid, SourceError
from connectors.registry import connector_for
from repository.sources.counts import Counts
from tests.support.certificates import write_certificate
from tests.support.ews import Exchange, Status, back_off, response
from tests.support.ews_operations import Fault, response_message
from tests.support.programs import eventually, free_port
from tests.support.samples import mail


@pytest.fixture
def secure(tmp_path):
    with Exchange(write_certificate(tmp_path)) as server:
        yield server


@pytest.mark.parametrize(
    ("url", "complaint"),
    [
        ("ews://mail.example.test/Inbox", "names the account and the server"),
        ("ews://a%40example.test@mail.example.test/?transport=http", "expose the password"),
        ("ews://CORP%5Cana@mail.example.test/Inbox", "mailbox=ana@example.org"),
        ("ews://a@mail.example.test/?mailbox=a@example.test,b@example.test", "not a mailbox's"),
        ("ews://a%40example.test@mail.example.test/EWS/Exchange.asmx", "path is the mail folder"),
        ("ews://a%40example.test@mail.example.test/?flag=a,b", "cannot hold a comma"),
        ("ews://a%40example.test@mail.example.test/?access=all", "delegate, impersonation"),
    ],
)
def test_a_url_that_can_never_work_is_refused(url, complaint):
    with pytest.raises(Invalid, match=complaint):
        connector_for(Account(url=url))


def test_the_certificate_is_verified_for_each_source_alone(connect, secure, monkeypatch):
    connect(to=secure, ca_file=secure.certificate[0]).check()
    monkeypatch.setenv("REQUESTS_CA_BUNDLE", str(secure.certificate[0]))
    with pytest.raises(SourceError, match=r"is not trusted: self[- ]signed"):
        connect(to=secure).check()
    with pytest.raises(SourceError, match="cannot be used: No such file"):
        connect(to=secure, ca_file="/nowhere/ca.pem").check()


def test_no_password_stays_in_the_librarys_cache(connect):
    connect().check()
    assert {credentials for _, credentials in CachingProtocol._protocol_cache} == {None}


@pytest.mark.parametrize(
    ("user", "line"), [("CORP\\records", "CORP:records"), ("svc@corp.test", ":svc@corp.test")]
)
def test_ntlm_signs_in_over_tls(connect, secure, tmp_path, monkeypatch, user, line):
    (tmp_path / "users").write_text(f"{line}:{secure.password}")
    monkeypatch.setenv("NTLM_USER_FILE", str(tmp_path / "users"))
    secure.scheme, secure.user = "NTLM", user
    options = {"to": secure, "mailbox": "ana@example.test", "ca_file": secure.certificate[0]}
    connector = listening(secure, connect(**options))
    secure.ana.inbox.add(mail())
    await_news(connector)
    with pytest.raises(CredentialError, match="Check the account and password"):
        connect(password="wrong", **options).check()
    with pytest.raises(CredentialError, match="takes only auth=ntlm"):
        connect(auth="basic", **options).check()


def test_a_refused_password_is_tried_once_however_many_mailboxes(exchange, connect):
    connector = connect(password="wrong", mailbox=["ana@example.test", "ben@example.test"])
    with pytest.raises(CredentialError, match=r"refused to let ana@example\.test sign in"):
        list(connector.list_new({}))
    assert exchange.refused_sign_ins == 1


def test_a_password_may_be_in_any_script(exchange, connect):
    exchange.password = "пароль"
    connect().check()
    assert exchange.refused_sign_ins == 0


def test_a_server_that_is_down_is_named():
    url = f"ews://a%40example.test@127.0.0.1:{free_port()}/"
    with pytest.raises(SourceError, match=r"^Cannot reach 127\.0\.0\.1:\d+: Connection refused\.$"):
        connector_for(Account(url=url, password="x")).check()


def test_an_older_server_is_spoken_to_in_its_own_version(office, exchange, watch):
    exchange.versions, exchange.build = ["Exchange2010_SP2"], (14, 3, 123, 4)
    exchange.ana.inbox.add(mail())
    watch(after="delete")
    assert (office.sync().counts, exchange.ana.inbox.items) == (Counts(captured=1), [])
    assert "SuppressReadReceipts" not in exchange.asked("DeleteItem")[0].body.attrib


def refuse(exchange, *refusals):
    left = list(refusals)

    def before(request):
        if left:
            raise left.pop(0)

    exchange.before = before


def test_a_short_back_off_is_waited_out(office, exchange, watch):
    exchange.ana.inbox.add(mail())
    watch()
    refuse(exchange, *[Fault("ErrorServerBusy", back_off(20))] * 2)
    outcome = office.sync()
    assert (outcome.counts, outcome.error) == (Counts(captured=1), None)


BUSY_INSIDE = response_message("GetFolder", "ErrorServerBusy", back_off(45_000, "m"))


@pytest.mark.parametrize(
    ("refusals", "seconds"),
    [
        ([Fault("ErrorServerBusy", back_off(297_000))], 297),
        ([Fault("ErrorServerBusy")], 60),
        ([Fault("ErrorServerBusy", back_off(10))] * 4, 0.01),
        ([Status(200, {}, response("GetFolder", BUSY_INSIDE))], 45),
        ([Status(503, {"Retry-After": "30"})], 30),
    ],
)
def test_a_long_back_off_is_left_to_the_loop(exchange, connect, refusals, seconds):
    refuse(exchange, *refusals)
    with pytest.raises(SourceError, match="is busy") as raised:
        connect().check()
    assert (raised.value.retry_after, len(exchange.requests)) == (seconds, len(refusals))


@pytest.mark.parametrize(
    ("refusal", "words"),
    [
        (Status(302, {"Location": "/owa"}), "status 302. Check that it serves"),
        (Status(403, {}), "EWS is enabled"),
        (Status(200, {}, b"<html>Sign in</html>"), "is not EWS"),
    ],
)
def test_what_is_not_ews_is_put_in_plain_words(exchange, connect, refusal, words):
    refuse(exchange, refusal)
    with pytest.raises(SourceError, match=words):
        connect().check()


def await_news(connector):
    """Fails if it is not news that ends the wait."""
    (timer := Timer(60, (stop := Event()).set)).start()
    connector.wait(3600, stop)
    timer.cancel()
    assert not stop.is_set()


def listening(exchange, connector):
    list(connector.list_new({}))
    await_news(connector)  # A new subscription is itself a cue.
    eventually(lambda: exchange.streams)
    return connector


def is_quiet(connector):
    """Whether only `stop` ends a wait."""
    Timer(0.3, (stop := Event()).set).start()
    connector.wait(3600, stop)
    return stop.is_set()


@pytest.mark.parametrize("access", ["delegate", "impersonation"])
def test_mail_in_any_mailbox_ends_a_wait_over_one_stream(exchange, connect, access):
    boxes = [exchange.add_mailbox(f"user{number}@example.test") for number in range(5)]
    connector = listening(exchange, connect(mailbox=[b.address for b in boxes], access=access))
    assert is_quiet(connector)
    boxes[-1].inbox.add(mail())
    await_news(connector)
    assert (exchange.streams, len(exchange.subscriptions)) == (1, 5)
    connector.close()
    eventually(lambda: (exchange.streams, exchange.subscriptions) == (0, {}))


def test_a_lost_subscription_is_replaced(exchange, connect):
    connector = listening(exchange, connect())
    exchange.subscriptions.clear()
    await_news(connector)
    assert len(exchange.subscriptions) == 1


def test_without_notifications_the_source_is_polled(exchange, connect):
    exchange.notifies = False
    list((connector := connect()).list_new({}))
    assert is_quiet(connector)
    connector.wait(0.05, Event())
    assert eventually(lambda: exchange.asked("Subscribe"))
    assert exchange.asked("GetStreamingEvents") == []
