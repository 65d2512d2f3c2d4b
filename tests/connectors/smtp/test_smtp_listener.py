import asyncio
import smtplib
import socket
import ssl
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from threading import Event

import pytest
from hypothesis import given
from hypothesis import strategies as st

from connectors.interface import Account, CredentialError, Invalid, Memory, SourceError
from connectors.registry import connector_for
from connectors.smtp.data import pieces_of, unstuffed
from repository.errors import Conflict, StorageError, TooLarge
from tests.support.certificates import write_certificate
from tests.support.programs import eventually, free_port
from tests.support.samples import mail
from tests.support.smtp import RECORDS, client, part, report, running, send

ELSEWHERE = "127.0.0.2"


class Post(ExitStack):
    def __init__(self):
        super().__init__()
        self.port, self.memory, self.taken = free_port(), Memory(), []
        self.before = lambda found: None

    def listener(self, query="", user="", password="sesame"):
        url = f"smtp://{user and user + '@'}127.0.0.1:{self.port}?{query}"
        return connector_for(Account(url=url, password=password, memory=self.memory))

    def start(self, *args, **choices):
        self.stop = self.enter_context(running(self.listener(*args, **choices), self.deliver))
        return self.client()

    def client(self, source="127.0.0.1"):
        return self.enter_context(client(self.port, source))

    def deliver(self, found, place):
        self.before(found)
        self.taken.append(found)

    @property
    def contents(self):
        return [found.blob.read() for found in self.taken]


@pytest.fixture
def post():
    with Post() as post:
        yield post


@pytest.mark.parametrize(
    ("url", "complaint"),
    [
        ("smtp://127.0.0.1", "an address and a port"),
        ("smtp://127.0.0.1:2525/INBOX", "an address and a port"),
        ("smtp://127.0.0.1:2525?allow=192.0.2.7/8", "host bits"),
        ("smtp://127.0.0.1:2525?allow=mail.example.test", "one address or network"),
        ("smtp://127.0.0.1:2525?allow=none", "name a user"),
        ("smtp://127.0.0.1:2525?max_bytes=20MB", "whole number of bytes"),
        ("smtp://127.0.0.1:2525?key_file=/key.pem", "needs cert_file"),
        ("smtp://127.0.0.1:2525?recipient=a@example.test,b@example.test", "not one address"),
    ],
)
def test_a_url_that_can_never_work_is_refused(url, complaint):
    with pytest.raises(Invalid, match=complaint):
        connector_for(Account(url=url))


@pytest.mark.requirement("A.2.17")
def test_bytes_are_kept_as_they_were_sent(post):
    smtp = post.start()
    messages = [
        b".Subject: Dots\r\n\r\n.\r\n..\r\n.a.\r\n",
        b"Subject: Long\r\n\r\n" + b"x" * 300_000 + b"\r\n",
        "Subject: Größe\r\n\r\n".encode() + b"\xff\x00\r\n",
        b"Subject: Bare\n\nline\rfeeds\n\r\n",
    ]
    assert [send(smtp, each, options=["BODY=8BITMIME"]) for each in messages] == [250] * 4
    assert post.contents == messages


@given(st.lists(st.sampled_from([b".", b"\r", b"\n", b"\r\n", b"abc"])), st.integers(1, 9))
def test_a_message_ends_only_at_its_own_end_however_it_arrives(pieces, step):
    message = b"".join(pieces) + b"\r\n" if pieces else b""
    wire = (b"\r\n" + message).replace(b"\r\n.", b"\r\n..")[2:] + b".\r\nQUIT.\r\n"

    async def feed(reader):
        for start in range(0, len(wire), step):
            reader.feed_data(wire[start : start + step])
            await asyncio.sleep(0)
        reader.feed_eof()

    async def read():
        feeding = asyncio.create_task(feed(reader := asyncio.StreamReader(limit=4)))
        sent = b"".join([piece async for piece in pieces_of(reader)])
        await feeding
        return unstuffed(sent), await reader.read()

    assert asyncio.run(read()) == (message, b"QUIT.\r\n")


def test_the_smtp_envelope_is_noted_and_adds_no_recipient(post):
    smtp, to = post.start(), [RECORDS, "büro@example.test"]
    assert send(smtp, mail(), "zoë@example.test", to, ["SMTPUTF8"]) == 250
    assert send(smtp, mail(), "<>", options=["AUTH=<>"]) == 250
    assert post.taken[0].envelopes == ()
    assert post.taken[0].properties == {
        "SMTP sender": "zoë@example.test",
        "SMTP recipients": "records@example.test, büro@example.test",
        "SMTP client": "127.0.0.1",
    }


@pytest.mark.parametrize(
    ("query", "stored"), [("", mail()), ("journal=ordinary", report(part(mail())))]
)
def test_reports_are_unwrapped_unless_that_is_turned_off(post, query, stored):
    send(post.start(query), report(part(mail())))
    assert post.contents == [stored]


def test_only_allowed_networks_may_send(post):
    smtp = post.start(f"allow={ELSEWHERE}&allow=192.0.2.0/24")
    assert (send(smtp, mail("A")), send(post.client(ELSEWHERE), mail("B"))) == (550, 250)
    assert (smtp.rcpt(RECORDS)[0], smtp.docmd("DATA")[0]) == (503, 503)
    assert (smtp.has_extn("auth"), smtp.docmd("AUTH", "PLAIN AAA=")[0]) == (False, 502)
    assert post.contents == [mail("B")]


def test_only_listed_recipients_are_taken(post):
    smtp = post.start("recipient=Records@Example.test")
    assert (send(smtp, mail(), to=["ben@example.test"]), send(smtp, mail())) == (550, 250)


def test_other_senders_must_sign_in(post, caplog):
    smtp = post.start("allow=none", "scanner")
    assert send(smtp, mail()) == 530
    for user, password in (("scanner", "wrong"), ("other", "sesame")):
        with pytest.raises(smtplib.SMTPAuthenticationError, match="535"):
            smtp.login(user, password)
    smtp.login("scanner", "sesame")
    assert send(smtp, mail()) == 250
    assert post.taken[0].properties["SMTP client"] == "127.0.0.1, signed in as scanner"
    assert "sesame" not in caplog.text


def test_off_this_machine_a_password_is_taken_only_over_tls(post, monkeypatch):
    monkeypatch.setattr("connectors.smtp.conversation._is_this_machine", lambda address: False)
    smtp = post.start("allow=none", "scanner")
    assert (smtp.has_extn("auth"), smtp.docmd("AUTH", "LOGIN")[0]) == (False, 538)
    smtp.starttls()
    smtp.login("scanner", "sesame")
    assert send(smtp, mail()) == 250


def test_failed_sign_ins_are_throttled_for_their_address_alone(post):
    smtp = post.start("allow=none", "scanner")
    assert {smtp.docmd("AUTH", "PLAIN AGEAYg==")[0] for _ in range(10)} == {535}
    with pytest.raises(smtplib.SMTPAuthenticationError, match="454"):
        post.client().login("scanner", "sesame")
    assert post.client(ELSEWHERE).login("scanner", "sesame")[0] == 235


def test_a_user_without_a_password_is_an_error(post):
    with pytest.raises(CredentialError, match="no password"):
        post.start(user="scanner", password=None)


def test_the_self_signed_certificate_lasts_from_start_to_start(post):
    smtp = post.start()
    smtp.starttls()
    pinned = ssl.create_default_context(cadata=smtp.sock.getpeercert(True))
    post.close()
    smtp = post.start()
    smtp.starttls(context=pinned)
    assert send(smtp, mail()) == 250


def test_tls_can_be_required_with_the_administrators_certificate(post, tmp_path):
    certificate, key = write_certificate(tmp_path)
    smtp = post.start(f"tls=required&cert_file={certificate}&key_file={key}")
    assert send(smtp, mail()) == 530
    with pytest.raises(ssl.SSLCertVerificationError):
        post.client().starttls(context=ssl.create_default_context())
    smtp.starttls(context=ssl.create_default_context(cafile=certificate))
    assert send(smtp, mail()) == 250
    with pytest.raises(SourceError, match="must hold a certificate and its key"):
        post.listener(f"cert_file={certificate}").check()


def test_the_size_limit_is_exact_whether_or_not_the_size_is_declared(post):
    smtp, dots = post.start("max_bytes=3000"), b".\r\n" * 1000
    assert (send(smtp, dots), send(smtp, b"x" + dots)) == (250, 552)
    for content in (b"x" + dots, b"x" * 500_000):
        smtp.mail("ana@example.test")
        smtp.rcpt(RECORDS)
        assert smtp.data(content)[0] == 552
    assert (send(smtp, mail()), post.contents) == (250, [dots, mail()])


@pytest.mark.parametrize(
    ("error", "code"),
    [(TooLarge, 552), (Invalid, 554), (StorageError, 451), (Conflict, 451), (KeyError, 451)],
)
def test_only_what_can_never_be_taken_is_refused_for_good(post, error, code):
    def fail(found):
        raise error("/srv/secret")

    smtp, post.before = post.start(), fail
    with pytest.raises(smtplib.SMTPDataError) as refusal:
        smtp.sendmail("ana@example.test", [RECORDS], mail())
    assert (refusal.value.smtp_code, b"secret" in refusal.value.smtp_error) == (code, False)


def hold_up(post, content):
    """Returns the events that say its delivery has begun, and that let it finish."""
    begun, release = Event(), Event()

    def before(found):
        if found.blob.read() == content:
            begun.set()
            release.wait(60)

    post.before = before
    return begun, release


def test_a_slow_delivery_blocks_nobody_and_is_answered_even_when_stopping(post):
    smtp, (begun, release) = post.start(), hold_up(post, mail("Slow"))
    with ThreadPoolExecutor() as threads:
        slow = threads.submit(send, smtp, mail("Slow"))
        eventually(begun.is_set)
        assert send(other := post.client(), mail("Quick")) == 250
        post.stop.set()
        assert (other.getreply()[0], slow.done()) == (421, False)
        release.set()
        assert slow.result() == 250
    assert post.contents == [mail("Quick"), mail("Slow")]


def test_mail_waits_while_too_much_is_in_memory(post, monkeypatch):
    monkeypatch.setattr("connectors.smtp.reception._LEAST_ROOM", 0)
    large = b"x" * 990 + b"\r\n"
    first, (_, release) = post.start("max_bytes=1000"), hold_up(post, large)
    with ThreadPoolExecutor() as threads:
        sent = [threads.submit(send, smtp, large) for smtp in (first, post.client(), post.client())]
        eventually(lambda: any(each.done() for each in sent))
        release.set()
    assert sorted(each.result() for each in sent) == [250, 250, 452]
    assert send(first, large) == 250


def test_strangers_cannot_use_up_the_connections(post, monkeypatch):
    monkeypatch.setattr("connectors.smtp.conversation.MOST_CONNECTIONS", 1)
    post.start(f"allow={ELSEWHERE}")
    with pytest.raises(smtplib.SMTPConnectError, match="421"):
        post.client()
    assert send(post.client(ELSEWHERE), mail()) == 250


def test_the_check_passes_whether_or_not_we_hold_the_port(post):
    post.listener().check()
    smtp = post.start()
    post.listener().check()
    assert send(smtp, mail()) == 250


def test_a_port_that_another_program_holds_is_named(post):
    words = f"Cannot listen on 127.0.0.1:{post.port}: another program"
    with socket.create_server(("127.0.0.1", post.port)) as other, ThreadPoolExecutor() as threads:
        threads.submit(lambda: other.accept()[0].close())
        with pytest.raises(SourceError, match=words):
            post.listener().check()
        with pytest.raises(SourceError, match=words):
            post.start()
