"""Structured logs, and the secrets that stay out of every log."""

import json
import re

import httpx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gateway.logs import without_secrets
from tests.support.programs import eventually, free_port

SECRETS = st.text("abcXYZ0189_-", min_size=20, max_size=60).map("q{}q".format)


@pytest.mark.parametrize(
    "said",
    [
        "Cannot reach postgresql://ana:{}@db.example.test/records now",
        "imaps://ana@example.test:p@ss/{}@mail.example.test/INBOX",
        "GET https://login.example.test/back?state=1&code={} failed",
        "/password/{}",
        "The token cg_{} is unknown",
        "sent Bearer {}",
        "Cookie: theme=dark; other={}",
        "[(b'authorization', b'Digest {}')]",
        "host=db password='two {}' user=ana",
        '{{"access_token": "{}"}}',
    ],
)
@given(secret=SECRETS)
def test_a_secret_in_somebody_elses_error_is_hidden(said, secret):
    assert secret not in without_secrets(said.format(secret))


def test_ordinary_messages_are_left_alone():
    for said in (
        "post: Its password or sign-in was refused. It will be tried again.",
        "imaps://ana@example.test@mail.example.test:993/INBOX: 3 seen, 3 captured",
        "http://127.0.0.1:8080/dav/ana@example.test",
    ):
        assert without_secrets(said) == said


def test_a_whole_session_at_the_fullest_logging_leaves_no_secret_in_any_log(product):
    dead = f"127.0.0.1:{free_port()}"
    secrets = ["mailbox password", "four plain words", "wrong plain words", "hook-key", "m" * 20]
    url = f"imap://ana@{dead}/INBOX"
    product.run("source", "add", "post", url, "--password-stdin", stdin=secrets[0].encode())
    settings = {"LOG_LEVEL": "debug", "LOG_FORMAT": "JSON", "LOG_REQUESTS": "true"}
    settings |= {"ALERT_WEBHOOK": f"http://it:hook-key@{dead}/hook-key", "METRICS_TOKEN": "m" * 20}
    settings |= {"DATABASE_ALERT_BYTES": "1"}
    product.env |= {f"CAPTURE_GATEWAY_{name}": value for name, value in settings.items()}
    token, errors = product.token("ana", password=secrets[1]), product.home / "serve.err"
    with product.serving() as service, httpx.Client(base_url=service.address) as client:
        key = re.search(r"/password/(\S+)", service.printed)[1]
        form = client.get(f"/password/{key}", headers={"X-Request-ID": "nightjar"})
        csrf = re.search(r'name="csrf_token" value="(\w+)"', form.text)[1]
        for password in (secrets[2], secrets[1]):
            fields = {"csrf_token": csrf, "username": "ana", "password": password}
            signed_in = client.post("/login", data=fields)
        assert signed_in.is_redirect
        assert client.get("/search?q=nightjar").is_success
        assert service.api(token).get("/search?q=nightjar").is_success
        assert client.put("/dav/drafts/nightjar.txt", auth=("ana", token), content="a").is_success
        assert client.get("/metrics", headers={"Authorization": "Bearer " + "m" * 20}).is_success
        for failure in ("webhook failed", "It will be tried again"):
            eventually(lambda failure=failure: failure in errors.read_text())

    everything = errors.read_text() + (product.data / "logs" / "latest.jsonl").read_text()
    secrets += [token, key, csrf, "nightjar", *form.cookies.values(), *client.cookies.values()]
    assert [each for each in secrets if each in everything] == []
    lines = [json.loads(line) for line in errors.read_text().splitlines()]
    [line] = [each for each in lines if each.get("request_id") == form.headers["x-request-id"]]
    assert (line["method"], line["route"], line["status"]) == ("GET", "/password/{key}", 200)


def test_a_crash_is_logged_on_one_line_with_its_requests_id_and_no_secret(product):
    crashing = (
        "import os, gateway.api.search, gateway.cli, gateway.monitoring.probes as probes\n"
        "def crash(self): raise ValueError('bad ' + os.environ['CAPTURE_GATEWAY_METRICS_TOKEN'])\n"
        "probes.Probes.readiness = crash\n"
        "gateway.cli.main()"
    )
    product.command[1:] = ["-c", crashing]
    settings = {"LOG_FORMAT": "json", "METRICS_TOKEN": "m" * 20, "PRINT_PASSWORD_LINK": "false"}
    product.env |= {f"CAPTURE_GATEWAY_{name}": value for name, value in settings.items()}
    errors = product.home / "serve.err"
    with product.serving() as service:
        answer = httpx.get(f"{service.address}/readyz")
        line = json.loads(eventually(errors.read_text).splitlines()[0])
        errors.write_text("")  # `serving` takes a traceback for a failure.
    assert (answer.status_code, answer.headers["x-request-id"]) == (500, line["request_id"])
    assert line["traceback"].endswith("ValueError: bad [hidden]")
    assert "/password/" not in service.printed
