from threading import Event

import pytest

from connectors.interface import Account, CredentialError, Invalid, Memory, Options, SourceError
from connectors.microsoft import MICROSOFT_OPTIONS, Registration, Tokens
from tests.support import microsoft
from tests.support.microsoft import CLIENT_ID, SECRET, TENANT, Grant
from tests.support.microsoft_https import Reply

APP, READ = "https://graph.microsoft.com/.default", "https://graph.microsoft.com/Mail.Read"


@pytest.fixture
def login(tmp_path):
    with microsoft.running(tmp_path) as login:
        yield login


def tokens(query, password=None, memory=None):
    account = Account(url="graph://", password=password, memory=memory or Memory())
    registration = Registration.of(Options(query, MICROSOFT_OPTIONS))
    return Tokens(registration, account, app_scope=APP, delegated_scopes=[READ])


def signed_in(login, user="ana@example.test", memory=None):
    memory = memory or Memory()
    tokens(login.query, memory=memory).sign_in(lambda ask: login.approve(ask.code, user), Event())
    return memory


def test_a_secret_gives_a_token_that_is_reused_until_it_is_refused(login, monkeypatch):
    monkeypatch.setenv("MSAL_FORCE_REGION", "westus")
    source = tokens(login.query, f"{SECRET}\n")
    first = source.get()
    assert login.access_tokens[first] == Grant({APP}, None)
    assert source.get() == first
    source.discard()
    source.close()
    assert source.get() != first


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", " \n", " ", ""])
def test_a_certificate_signs_in_wherever_it_stands_in_a_chain(login, line_end):
    other = login.new_certificate(uploaded=False).partition("-----END PRIVATE KEY-----\n")[2]
    pem = f"\ufeffBag Attributes\n{other}{login.new_certificate()}".replace("\n", line_end)
    assert tokens(login.query, pem).get() in login.access_tokens


def test_a_certificate_that_cannot_work_is_explained(login):
    pem = login.new_certificate(uploaded=False)
    key, mark, certificate = pem.partition("-----BEGIN CERTIFICATE")
    with pytest.raises(CredentialError, match="not uploaded"):
        tokens(login.query, pem).get()
    for half in (key, mark + certificate):
        with pytest.raises(Invalid, match="both the certificate and its private key"):
            tokens(login.query, half)
    with pytest.raises(Invalid, match="does not belong"):
        tokens(login.query, key + login.ca_file.read_text())


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        (SECRET, "not-the-secret", "client secret is wrong"),
        (TENANT, "other.example.test", "knows no tenant other.example.test"),
        (CLIENT_ID, "0000", "no application with this ID"),
    ],
)
def test_a_refusal_says_what_to_mend(login, old, new, words):
    with pytest.raises(CredentialError, match=words):
        tokens(login.query.replace(old, new), SECRET.replace(old, new)).get()


def test_a_secret_that_the_service_repeats_is_not_shown(login):
    login.troubles = [Reply(400, {"error": "odd", "error_description": f"Bad:\n{SECRET}"})]
    with pytest.raises(CredentialError) as raised:
        tokens(login.query, SECRET).get()
    assert str(raised.value) == "Microsoft refused the sign-in (odd). Bad: …"


@pytest.mark.parametrize(
    ("reply", "wait"),
    [
        (Reply(429, {}, {"Retry-After": "90"}), 90),
        (Reply(503), 0),
        (Reply(200, b"<html>Sign in to the guest network</html>"), 0),
        (Reply(200, {"access_token": "x"}, cut_short=True), 0),
    ],
)
def test_an_outage_is_not_blamed_on_the_credential(login, reply, wait):
    login.troubles = [reply]
    source = tokens(login.query, SECRET)
    with pytest.raises(SourceError) as raised:
        source.get()
    assert (type(raised.value), raised.value.retry_after) == (SourceError, wait)
    assert source.get() in login.access_tokens


def test_a_secret_is_not_sent_to_a_host_that_is_not_trusted(login):
    with pytest.raises(SourceError, match=r"certificate of 127\.0\.0\.1:\d+ is not trusted"):
        tokens(login.query.partition("&ca_file")[0], SECRET).get()
    assert login.asked == []


def test_a_persons_sign_in_outlasts_restarts_while_refresh_tokens_rotate(login):
    login.lifetime = 60
    memory = signed_in(login)
    got = {tokens(login.query, memory=memory).get() for _ in range(3)}
    assert [login.access_tokens[each] for each in got] == [Grant({READ}, "ana@example.test")] * 3


def test_a_revoked_sign_in_asks_for_another_which_a_running_source_then_uses(login):
    memory = signed_in(login)
    running = tokens(login.query, memory=memory)
    running.get()
    login.refresh_tokens.clear()
    running.discard()
    with pytest.raises(CredentialError, match="Sign in to this source again"):
        running.get()
    signed_in(login, "ben@example.test", memory)
    assert login.access_tokens[running.get()].user == "ben@example.test"


def test_a_sign_in_that_is_declined_or_stopped_keeps_the_one_before(login):
    memory, stop = signed_in(login), Event()
    before = memory.load()
    with pytest.raises(CredentialError, match="declined"):
        signed_in(login, None, memory)
    tokens(login.query, memory=memory).sign_in(lambda prompt: stop.set(), stop)
    assert memory.load() == before


def test_a_source_with_no_secret_and_no_sign_in_says_so(login):
    with pytest.raises(CredentialError, match="Nobody is signed in"):
        tokens(login.query).get()


@pytest.mark.parametrize(
    ("query", "words"),
    [
        ("client_id=a", "option 'tenant'"),
        ("tenant=a/b&client_id=a", "option 'tenant'"),
        ("tenant=a", "option 'client_id'"),
        ("tenant=common&client_id=a", "your own tenant"),
        ("tenant=a&client_id=a&login_host=https://127.0.0.1", "HOST or HOST:PORT"),
        ("tenant=a&client_id=a&login_host=127.0.0.1:99999", "HOST or HOST:PORT"),
    ],
)
def test_options_that_can_never_work_are_refused(query, words):
    with pytest.raises(Invalid, match=words):
        tokens(query, SECRET)
