"""Whatever was begun on one server goes on at another."""

import random

import pytest
from selectolax.lexbor import LexborHTMLParser

from gateway.app import create_app
from gateway.notebook import notebook
from gateway.settings import Settings
from tests.gateway.conftest import Visitor
from tests.support.bulk import zipped
from tests.support.cluster import Node
from tests.support.dav import Dav
from tests.support.filing import message

PASSWORD = "four plain words"


@pytest.fixture
def apps(machines):
    return [create_app(each, Settings(sign_in_failures=2)) for each in machines]


@pytest.fixture
def browsers(machines, apps):
    """One browser, whose requests reach either server."""
    machines[0].user("ana", "records-manager", password=PASSWORD)
    here, there = map(Visitor, apps)
    assert here.submit("/login", username="ana", password=PASSWORD).is_success
    there.cookies = here.cookies
    return here, there


def test_a_session_begins_on_one_server_and_ends_on_the_other(browsers):
    here, there = browsers
    assert there.get("/import-sheet").url.path == "/import-sheet"
    there.submit("/logout", form_on="/import-sheet")
    assert here.get("/import-sheet").url.path == "/login"


def test_failures_to_sign_in_add_up_across_servers(machines, apps):
    machines[0].user("ana", password=PASSWORD)
    for app in apps:
        assert Visitor(app).submit("/login", username="ana", password="wrong").status_code != 429
    assert Visitor(apps[0]).submit("/login", username="ana", password=PASSWORD).status_code == 429


def test_a_sheet_uploaded_to_one_server_is_tried_on_the_other(browsers):
    here, there = browsers
    uploads = {"file": ("old.zip", zipped("a.txt")), "sheet": ("old.csv", b"File\na.txt\n")}
    page = LexborHTMLParser(here.submit("/import-sheet", uploads).text)
    tickets = {n: page.css_first(f"[name={n}]").attributes["value"] for n in ("zip", "sheet")}
    tried = there.submit("/import-sheet/dry-run", **tickets, **{"target.0": "file"})
    assert (tried.status_code, "a.txt" in tried.text) == (200, True)


def test_webdav_locks_temporary_files_and_large_saves_are_seen_by_both(machines, apps):
    token = machines[0].token(machines[0].user("ana"))
    here, there = (Dav(app, "ana", token) for app in apps)
    large = random.Random(1).randbytes(700_000)
    here.ask("PUT", "drafts/plan.bin", large)
    here.ask("PUT", "drafts/~WRD0001.tmp", b"unsaved work")
    lock = here.lock("drafts/plan.bin")
    assert there.ask("GET", "drafts/plan.bin").content == large
    assert there.ask("GET", "drafts/~WRD0001.tmp").content == b"unsaved work"
    there.ask("PUT", "drafts/plan.bin", b"Newer", status=423)
    there.ask("PUT", "drafts/plan.bin", b"Newer", If=f"({lock})")
    assert here.ask("GET", "drafts/plan.bin").content == b"Newer"


def test_a_chore_goes_on_from_the_notes_of_another_machine(machines):
    with notebook(machines[0], "round") as notes:
        notes["position"] = 7
    with notebook(machines[1], "round") as notes:
        assert notes == {"position": 7}


def test_a_server_suggests_from_what_another_process_filed(machines, tmp_path):
    office, ana = machines[0], machines[0].user("ana", "user")
    asked = office.capture(ana, message("Re: Roof")).stamp.id
    with Node(tmp_path / "server", office).serving() as service:
        api = service.api(office.token(ana))
        assert api.get(f"/items/{asked}/suggestions").json() == []
        office.capture(ana, message("Roof"), folder_id=office.folder())
        [offered] = api.get(f"/items/{asked}/suggestions").json()
        assert offered["path"] == "Finance/Contracts"
