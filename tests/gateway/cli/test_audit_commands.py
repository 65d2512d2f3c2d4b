import json

import pytest
from typer.testing import CliRunner

from gateway.cli import app, session
from tests.support.office import OPERATOR


@pytest.fixture
def rows(office, monkeypatch, tmp_path):
    """Runs a command in this process, and gives what it prints."""
    monkeypatch.setenv("CAPTURE_GATEWAY_DATA", str(office.data))
    monkeypatch.setenv("CAPTURE_GATEWAY_CHECKPOINT_COPIES", str(tmp_path))
    monkeypatch.setattr("gateway.logs.start_logging", lambda *settings: None)
    office.capture(office.user("ana"), b"Terms", folder_id=office.folder("A/B"))
    office.capture(OPERATOR, b"Other")

    def run(*words):
        result = CliRunner().invoke(app, [*map(str, words), "--json"], catch_exceptions=False)
        assert result.exit_code == 0, result.output
        return [json.loads(line) for line in result.stdout.splitlines()]

    session.settings.cache_clear()
    yield run
    session.settings.cache_clear()


def test_events_are_listed_counted_and_declared(rows):
    [captured] = rows("audit", "list", "--about", "A", "--action", "item.captured")
    assert captured["sentence"].startswith("ana captured")
    [total] = rows("audit", "totals", "--by", "year", "--action", "item.captured")
    assert total["count"] == 2
    assert rows("audit", "declare", "A/B", "--user", "ana")[0]["state"] == "record"


def test_tracking_is_changed_one_event_at_a_time(rows):
    rows("audit", "tracking", "--off", "item.viewed", "--off", "log.viewed")
    now = rows("audit", "tracking", "--on", "log.viewed")
    assert [each["action"] for each in now if not each["tracked"]] == ["item.viewed"]


def test_a_checkpoint_is_sent_and_the_log_exported(office, rows, tmp_path):
    [signed] = rows("audit", "checkpoint", "--send")
    assert [json.loads(each.read_text()) for each in tmp_path.glob("checkpoint-*")] == [signed]
    assert rows("log", "--export", tmp_path / "log.csv") == [{"entries": 0}]
    assert office.actions()[-1] == "log.exported"
