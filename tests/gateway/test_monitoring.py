"""Readiness, metrics, and alerts about the service."""

import logging
import os
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta

import pytest
from fastapi.testclient import TestClient
from prometheus_client.parser import text_string_to_metric_families

from gateway.app import create_app
from gateway.chores.fixity import check_on_schedule
from gateway.monitoring.errors import logged
from gateway.monitoring.watch import standing_alerts, watch
from gateway.settings import Settings
from repository.errors import GatewayError, StorageError
from repository.jobs.queue import JobKind, enqueue, postpone, waiting_jobs
from tests.support.office import OPERATOR
from tests.support.tampering import tamper

TOKEN = "a-token-for-prometheus"
SCRAPER = {"Authorization": f"Bearer {TOKEN}"}


@pytest.fixture(autouse=True)
def disk(monkeypatch):
    """Half full, until a test changes how many of its 100 blocks or inodes are free."""
    free = {"blocks": 50, "inodes": 50}

    def statvfs(path):
        blocks, inodes = [100, *[free["blocks"]] * 2], [100, *[free["inodes"]] * 2]
        return os.statvfs_result((4096, 4096, *blocks, *inodes, 0, 255))

    monkeypatch.setattr(os, "statvfs", statvfs)
    return free


@contextmanager
def failing(office, *methods):
    def fail(actor):
        raise StorageError("The database failed: disk I/O error.")

    with pytest.MonkeyPatch.context() as patch:
        for name in methods:
            patch.setattr(office, name, fail)
        yield


def standing(office):
    with office.read(OPERATOR) as work:
        return [each.kind for each in standing_alerts(work)]


def after(**time):
    return datetime.now(UTC) + timedelta(**time)


def scrape(client):
    families = text_string_to_metric_families(client.get("/metrics", headers=SCRAPER).text)
    return {
        (each.name.removeprefix("capture_gateway_"), *each.labels.values()): each.value
        for family in families
        for each in family.samples
    }


def test_a_service_without_its_database_is_alive_but_not_ready(office):
    client = TestClient(create_app(office, Settings(metrics_token=TOKEN)))
    assert client.get("/readyz").json() == {"status": "ready"}
    with failing(office, "read"):
        answer = client.get("/readyz")
        assert (answer.status_code, answer.json()) == (503, {"status": "unavailable"})
        assert client.get("/healthz").json() == {"status": "ok"}
        assert scrape(client)["store_up",] == 0
    assert client.get("/readyz").is_success


def test_metrics_are_off_without_their_token_and_take_no_other(office, visitor):
    assert visitor.get("/metrics", headers={"Authorization": "Bearer "}).status_code == 404
    client = TestClient(create_app(office, Settings(metrics_token=TOKEN)))
    for wrong in ("", TOKEN[:-1], "é", office.token(office.user("adam", "administrator"))):
        headers = {"Authorization": f"Bearer {wrong}".encode()}
        assert client.get("/metrics", headers=headers).status_code == 401


def test_metrics_count_what_happens_and_name_nothing(office, tmp_path):
    (share := tmp_path / "nightjar").mkdir()
    (share / "nightjar.txt").write_text("nightjar")
    os.utime(share / "nightjar.txt", (0, 0))
    office.add_source(share.as_uri(), "nightjar")
    office.sync("nightjar")
    office.do(OPERATOR, enqueue, JobKind.RECOGNISE_TEXT, ["nightjar"])
    office.checkpoint()
    office.user("nightjar")
    client = TestClient(create_app(office, Settings(metrics_token=TOKEN)))
    for number in range(3):
        client.get(f"/nightjar{number}?q=nightjar")
    found = scrape(client)
    assert found["requests_total", "pages", "404"] == 3
    assert found["source_entries", "captured"] == found["sources", "working"] == 1
    assert found["jobs_waiting", "recognise-text"] == found["unsigned_events",] == 1
    assert found["events_total",] == office.events()[-1].sequence
    assert found["disk_free_bytes", "data"] == 50 * 4096
    assert "nightjar" not in str(found)


@pytest.mark.requirement("A.9.21")
@pytest.mark.parametrize("short_of", ["blocks", "inodes"])
def test_a_filling_disk_alerts_administrators_once_by_every_way(
    office, signed_in, hook, postbox, disk, short_of
):
    settings = Settings(alert_webhook=hook.url, alert_to="it@example.test", **postbox.settings)
    adam, ana = signed_in("adam", "administrator"), signed_in("ana")
    disk[short_of] = 11
    watch(office, settings)
    assert "needs attention" not in adam.get("/").text

    disk[short_of], hook.failures = 10, 1
    with pytest.raises(GatewayError, match="webhook answered 500"):
        watch(office, settings)
    for disk[short_of] in (10, 11, 10):
        watch(office, settings)
    ([posted], [mailed]) = hook.posted, postbox.envelopes
    assert posted["alert"] == "storage"
    assert b"The data disk is at least 90% full." in mailed.content
    assert "The service needs attention" in adam.get("/").text
    assert "Raised" in adam.get("/status").text
    assert "needs attention" not in ana.get("/").text
    assert ana.get("/status").status_code == 403

    disk[short_of] = 50
    watch(office, settings, after(minutes=2))
    assert "needs attention" not in adam.get("/").text


@pytest.mark.requirement("A.9.21")
@pytest.mark.parametrize(
    ("broken", "kinds"), [(["write"], ["storage"]), (["read", "write"], ["database", "storage"])]
)
def test_an_alert_goes_out_once_although_it_cannot_be_written_down(
    office, hook, disk, broken, kinds
):
    settings, disk["blocks"] = Settings(alert_webhook=hook.url), 0
    with failing(office, *broken):
        watch(office, settings)
        watch(office, settings)
    watch(office, settings)
    assert [each["alert"] for each in hook.posted] == standing(office) == kinds


def test_an_alert_is_not_repeated_by_another_process(office, hook):
    settings = Settings(alert_webhook=hook.url, database_alert_bytes=1000)
    watch(office, settings)
    with type(office)(office.data) as other:
        watch(other, settings)
    assert [each["alert"] for each in hook.posted] == ["database"]


@pytest.mark.requirement("A.9.21")
def test_a_logged_error_raises_an_alert_that_does_not_quote_it(office, hook, disk):
    settings, disk["blocks"] = Settings(alert_webhook=hook.url), 0
    with logged.counting():
        watch(office, settings)
        watch(office, settings)
        assert standing(office) == ["storage"]
        logging.getLogger("gateway.jobs").error("Could not read nightjar.docx.")
        watch(office, settings)
    assert [each["alert"] for each in hook.posted] == ["storage", "errors"]
    assert "nightjar" not in str(hook.posted)


def test_a_job_that_keeps_failing_raises_an_alert(office, api_of):
    office.do(OPERATOR, enqueue, JobKind.REMOVE_FILE, ["0" * 64])
    for _ in range(4):
        watch(office, Settings())
        assert standing(office) == []
        [job] = office.do(OPERATOR, waiting_jobs, list(JobKind))
        office.do(OPERATOR, postpone, job, "Read-only file system")
    watch(office, Settings())
    status = api_of("adam", "administrator").get("/status").json()
    assert [each["alert"] for each in status["alerts"]] == ["jobs"]
    assert status["findings"][0]["summary"] == "Background jobs keep failing."
    assert api_of("ana").get("/status").status_code == 403


def test_damage_that_a_scheduled_check_found_stands_until_it_is_mended(office):
    office.capture(OPERATOR, b"Minutes", "a.txt")
    check_on_schedule(office, Settings())
    tamper(office, "UPDATE items SET size = size + 1")
    office.ahead += timedelta(days=31)
    check_on_schedule(office, Settings())
    assert standing(office) == ["integrity"]
    tamper(office, "UPDATE items SET size = size - 1")
    assert office.faults() == standing(office) == []
