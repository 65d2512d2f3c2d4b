"""`doctor`."""

import random
import shutil
from datetime import timedelta

import pytest

from gateway.doctor import Reach, checks_for
from gateway.doctor.setup import diagnose
from gateway.settings import Settings
from repository.jobs.queue import JobKind, enqueue
from tests.support.office import OPERATOR
from tests.support.programs import free_port, need_program


def findings(office, name, **settings):
    [check] = [each for each in checks_for(Reach.DOCTOR) if each.name == name]
    found = list(check.findings(office, Settings(**settings)))
    assert all(bool(each.advice) == (each.verdict != "ok") for each in found)
    return found


def verdict(office, name):
    return findings(office, name)[0].verdict


def test_a_sound_installation_has_no_problem_until_its_secret_is_exposed(product):
    product.run("import", product.write("a.txt", b"Minutes"))
    product.env |= {"CAPTURE_GATEWAY_DISK_ALERT_PERCENT": "100", "CAPTURE_GATEWAY_CLAM": "x"}
    rows = product.rows("doctor")
    names = {"settings", "secret", *(each.name for each in checks_for(Reach.DOCTOR))}
    assert {row["check"] for row in rows} == names
    assert rows[0]["advice"] == "Did you mean CAPTURE_GATEWAY_CLAMD?"
    (product.data / "secret.key").chmod(0o644)
    assert b"To do: Give it mode 600." in product.run("doctor", status=1).stdout


def test_the_doctor_creates_no_store(tmp_path, monkeypatch):
    monkeypatch.setenv("CAPTURE_GATEWAY_DATA", str(tmp_path / "mistyped"))
    assert "no store yet" in list(diagnose())[-1].summary
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("name", "value", "check", "cause"),
    [
        ("DISK_ALERT_PERCENT", "90%", "settings", "CAPTURE_GATEWAY_DISK_ALERT_PERCENT"),
        ("METRICS_TOKEN", "hunter2", "settings", "at least 16"),
        ("TRUSTED_PROXIES", "proxy.example.test", "settings", "IPv4 or IPv6"),
        ("SECRET_FILE", "/nowhere/secret.key", "database", "/nowhere/secret.key"),
        ("DATABASE_URL", "postgresql://ana:hunter2@127.0.0.1:{}/x", "database", "refused"),
    ],
)
def test_what_stops_the_service_from_starting_is_a_finding(
    office, monkeypatch, name, value, check, cause
):
    monkeypatch.setenv("CAPTURE_GATEWAY_DATA", str(office.data))
    monkeypatch.setenv(f"CAPTURE_GATEWAY_{name}", value.format(free_port()))
    last = list(diagnose())[-1]
    assert (last.check, last.verdict) == (check, "problem")
    assert cause in last.detail
    assert "hunter2" not in str(last)


def test_a_content_disk_that_is_not_mounted_is_noticed(office):
    office.capture(OPERATOR, random.Random(1).randbytes(3_000_000), "large.bin")
    assert verdict(office, "content") == "ok"
    shutil.rmtree(office.content.directory)
    assert verdict(office, "content") == "problem"


def test_what_has_waited_too_long_is_noticed(office, tmp_path):
    office.checkpoint()
    office.add_source(tmp_path.as_uri())
    office.do(OPERATOR, enqueue, JobKind.RECOGNISE_TEXT, ["an item"])
    names = ("checkpoints", "jobs", "sources")
    assert [verdict(office, name) for name in names] == ["ok"] * 3
    office.ahead += timedelta(days=2)
    assert [verdict(office, name) for name in names] == ["warning", "warning", "problem"]


def test_a_clock_that_has_gone_back_is_a_problem(office):
    assert verdict(office, "clock") == "ok"
    office.user("ana")
    office.ahead -= timedelta(minutes=5)
    assert verdict(office, "clock") == "problem"


def test_a_trail_that_ends_before_its_checkpoint_is_a_problem(office):
    office.user("ana")
    last = office.checkpoint().sequence
    with office.tampering() as db:
        db.exec_driver_sql(f"DELETE FROM audit_events WHERE sequence = {last}")
    assert verdict(office, "checkpoints") == "problem"


def test_missing_programs_and_fonts_are_named_with_their_packages(office, monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    found = findings(office, "programs", clamd=f"unix://{tmp_path}/clamd.ctl")
    assert [each.verdict for each in found] == ["ok", "warning", "warning", "problem"]
    assert "fonts-noto-cjk" in findings(office, "fonts")[0].advice


def test_a_language_that_tesseract_lacks_is_a_problem(office):
    need_program("tesseract", "tesseract-ocr")
    found = findings(office, "programs", ocr_languages="eng+xx_yy")
    assert found[1].advice == "Install tesseract-ocr-xx-yy."
