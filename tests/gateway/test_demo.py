import re
import subprocess
from datetime import UTC, datetime

import httpx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gateway.demo.building import build, settings_in
from gateway.demo.people import PEOPLE
from gateway.demo.story import matters
from gateway.settings import Settings
from repository.access.roles import Role
from repository.access.users import actor_for, get_user
from repository.capture import walk
from repository.errors import Conflict
from repository.retention.due import find_due
from repository.search.results import search
from repository.sources.registry import list_sources
from repository.suggestions.suggesting import suggest_folders
from repository.work import Event
from tests.support.office import OPERATOR, Office


@pytest.fixture
def harbour(demo):
    with Office(demo.data) as office:
        yield office


def person(harbour, name):
    return harbour.do(OPERATOR, lambda work: actor_for(work, get_user(work, name)))


def test_the_demo_verifies_and_was_filed_over_past_years(harbour):
    assert harbour.faults() == []
    days = [item.stamp.created_at for item in harbour.find()]
    assert len({day.year for day in days}) >= 9
    assert max(days) <= datetime.now(UTC)


def test_the_demo_has_something_for_each_role_to_do(harbour):
    assert {each.role for each in PEOPLE.values()} == set(Role)
    with harbour.read(OPERATOR) as work:
        due = {(each.action.value, each.is_held) for each in find_due(work)}
        (source,) = list_sources(work)
    assert due == {("review", False), ("transfer", False), ("destroy", False), ("destroy", True)}
    assert (source.counts.captured, source.counts.failed, source.last_error) == (1, 1, None)
    destroyed = f"SELECT count(*) FROM audit_events WHERE action = '{Event.FOLDER_DESTROYED}'"
    assert harbour.sql(destroyed) == [(1,)]


def test_every_sample_is_read_without_a_warning(harbour):
    items = harbour.find()
    assert [item.title for item in items if item.warnings] == []
    (forward,) = harbour.find("Fwd chemisage")
    assert [each.name for each in walk(forward.components)][-1] == "Devis.pdf"
    assert max(len(item.versions) for item in items) == 3


def test_markings_and_groups_hide_things_in_the_demo(harbour):
    for query, sees, does_not in (("budget", "uma", "ben"), ("shortlist", "mei", "adam")):
        assert harbour.find(query, person(harbour, sees))
        assert not harbour.find(query, person(harbour, does_not))


def test_a_waiting_reply_is_suggested_its_threads_folder(harbour):
    with harbour.read(person(harbour, "uma")) as work:
        (reply,) = search(work, "unharmed").items
        best = suggest_folders(work, [reply])[reply.stamp.id][0]
    assert best.folder.path == "Finance/Contracts/Dredging of the inner basin"


@settings(max_examples=25)
@given(st.datetimes(datetime(2025, 1, 1), datetime(2060, 1, 1), timezones=st.just(UTC)))  # noqa: DTZ001
def test_on_any_day_the_story_is_past_and_nothing_is_filed_in_a_closed_folder(now):
    for matter in matters(now):
        assert max(each.at for each in matter.papers) < (matter.closed or now) <= now


def test_no_demo_is_made_among_other_files(tmp_path):
    (tmp_path / "data").mkdir()
    with pytest.raises(Conflict, match="is not empty"):
        build(tmp_path, "four plain words")


def test_the_environment_neither_sets_up_a_demo_nor_makes_a_store_one(monkeypatch, tmp_path):
    for name in Settings.model_fields.keys() | {"is_demo"}:
        monkeypatch.setenv(f"CAPTURE_GATEWAY_{name.upper()}", "1")
    polluted = settings_in(tmp_path)
    monkeypatch.undo()
    assert polluted == settings_in(tmp_path)
    monkeypatch.setenv("CAPTURE_GATEWAY_IS_DEMO", "true")
    assert not Settings().is_demo


def test_the_command_serves_a_store_of_its_own_and_then_removes_it(product):
    (scratch := product.home / "scratch").mkdir()
    product.env["TMPDIR"] = str(scratch)
    product.env["CAPTURE_GATEWAY_DATABASE_URL"] = f"sqlite:///{product.home}/real.db"
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with product.start("demo", "--port", 0, **pipes) as process:
        try:
            printed = ""
            while "http://" not in printed:
                printed += (line := process.stdout.readline())
                assert line, process.stderr.read()
            address = re.search(r"http://127\.0\.0\.1:\d+", printed)[0]
            with httpx.Client(base_url=address, trust_env=False, timeout=60) as browser:
                form = browser.get("/login").text
                fields = {
                    "csrf_token": re.search(r'"csrf_token" value="(\w+)"', form)[1],
                    "username": "uma",
                    "password": re.search(r"password (\w+)", printed)[1],
                }
                browser.post("/login", data=fields)
                inbox, missing = browser.get("/inbox").text, browser.get("/nowhere").text
        finally:
            process.terminate()
    assert process.returncode == 0
    assert "Cake in the harbour office" in inbox
    assert all("This is a demo." in page for page in (form, inbox, missing))
    assert all(name in printed for name in PEOPLE)
    assert list(product.home.rglob("*")) == [scratch]
