import logging

import pytest

from gateway import system_log
from gateway.system_log import keeping_log

log = logging.getLogger("gateway.test")


@pytest.fixture
def ada(office, api_of, caplog):
    caplog.set_level(logging.INFO, "gateway")
    with keeping_log(office.data):
        log.info("post: 3 captured")
        log.warning("post: %s failed", "Nightjar.eml", extra={"public": "post: a Timeout"})
        log.error("=1+1\nA second line")
        log.error("Nightjar", exc_info=KeyError("Nightjar"))
        logging.getLogger("imapclient").warning("Nightjar")
    return api_of("ada", "administrator")


def messages(client, **asked):
    return [each["message"] for each in client.get("/logs", params=asked).json()]


def test_the_log_is_filtered_and_holds_no_names_of_files(ada):
    assert messages(ada, level="warning", search="POST") == ["post: a Timeout"]
    assert messages(ada, level="error") == [
        "Something failed unexpectedly: KeyError.",
        "=1+1 A second line",
    ]
    assert messages(ada, until="2001-01-01") == messages(ada, search="nightjar") == []
    assert len(messages(ada, since="2001-01-01")) == 5
    assert "'=1+1" in ada.get("/logs/export", params={"format": "csv"}).text


def test_only_those_with_the_right_read_it(ada, api_of, signed_in):
    auditor = api_of("aud", "auditor")
    assert [auditor.get(each).status_code for each in ("/logs", "/logs/export")] == [403, 403]
    visitor = signed_in("root", "administrator")
    assert "a Timeout" in visitor.get("/logs").text
    assert "is not a time" in visitor.get("/logs", params={"since": "soon"}).text


def test_only_the_newest_entries_are_kept_and_half_a_line_is_skipped(office, ada, monkeypatch):
    monkeypatch.setattr(system_log, "LARGEST_FILE", 1000)
    with keeping_log(office.data):
        for number in range(100):
            log.error("%d", number)
    with (office.data / "logs" / "latest.jsonl").open("a") as file:
        file.write('{"at": "20')
    kept = messages(ada)
    assert 10 < len(kept) < 30
    assert kept == [str(99 - back) for back in range(len(kept))]
