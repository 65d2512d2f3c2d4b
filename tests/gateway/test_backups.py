import shutil
from datetime import timedelta

import pytest

from gateway.app import create_app
from gateway.chores.backups import back_up_if_due
from gateway.cli.backups import Omissible
from gateway.settings import Settings
from repository.backup.layout import Backups, Element
from tests.support.backups import Vault, large
from tests.support.office import OPERATOR
from tests.support.programs import eventually


@pytest.fixture
def settings(tmp_path):
    (tmp_path / "backups").mkdir()
    return Settings(backup_directory=tmp_path / "backups")


@pytest.fixture
def app(office, settings):
    return create_app(office, settings)


@pytest.fixture
def tick(office, settings):
    """Moves the clock on, and gives the numbers of the generations that there are then."""

    def after(hours):
        office.ahead += timedelta(hours=hours)
        back_up_if_due(office, settings, settings.backup_directory)
        return [each.number for each in Backups(settings.backup_directory).generations()]

    return after


@pytest.mark.requirement("A.9.11", "A.9.13")
def test_backups_follow_the_schedule_that_an_administrator_sets(api_of, tick):
    ada, schedule = api_of("ada", "administrator"), {"every_hours": 6, "keep": 2}
    assert ada.patch("/backups/schedule", json=schedule | {"without": ["secret"]}).is_success
    assert [tick(hours) for hours in (0, 5, 1, 6)] == [[1], [1], [1, 2], [2, 3]]
    assert ada.post("/backups").status_code == 202
    assert [tick(0), tick(0)] == [[3, 4], [3, 4]]
    assert ada.get("/backups").json()["backups"][0]["without"] == ["secret"]
    assert ada.patch("/backups/schedule", json={"keep": 0}).is_client_error
    assert api_of("ana", "user").get("/backups").status_code == 403


def test_a_failure_is_logged_shown_and_tried_again(office, settings, signed_in, tick, caplog):
    settings.backup_directory.rmdir()
    for _ in range(2):
        back_up_if_due(office, settings, settings.backup_directory)
    assert [each.levelname for each in caplog.records] == ["ERROR"]
    assert "Create or mount it" in signed_in("ada", "administrator").get("/backups").text
    settings.backup_directory.mkdir()
    assert tick(1) == [1]


def test_the_page_saves_a_schedule_and_keeps_what_was_mistyped(signed_in, api_of):
    ada = signed_in("ada", "administrator")
    page = ada.submit("/backups/schedule", every_hours="daily", keep="3")
    assert "Type a whole number" in page.text
    assert 'value="daily"' in page.text
    assert ada.submit("/backups/schedule", every_hours="2", keep="3", included="files").is_success
    schedule = api_of("bob", "administrator").get("/backups").json()["schedule"]
    assert schedule == {"every_hours": 2, "keep": 3, "without": ["secret", "settings"]}


@pytest.mark.requirement("A.9.16")
def test_the_page_tells_an_administrator_what_a_restore_lost(office, tmp_path, settings, signed_in):
    ada, vault = signed_in("ada", "administrator"), Vault(office, tmp_path)
    vault.take()
    office.folder()
    vault.copy_trail()
    with vault.restored() as new:
        ada = type(ada)(create_app(new, settings))
        ada.submit("/login", username="ada", password="four plain words")
        assert "<dt>Folder created</dt><dd>1</dd>" in ada.get("/backups").text
        assert "restored the repository" in ada.get("/audit").text


def test_the_command_offers_every_element():
    assert list(Omissible) == list(Element)


@pytest.mark.requirement("A.9.14")
def test_the_commands_back_up_a_running_service_and_restore_it(product, office, settings):
    item, own = office.capture(OPERATOR, large(1), "scan"), product.home / "by hand"
    office.close()
    scheduled = settings.backup_directory
    product.env["CAPTURE_GATEWAY_BACKUP_DIRECTORY"] = str(scheduled)
    with product.serving():
        assert product.rows("backup", own)[0]["copied"] == 1
        eventually(lambda: list(scheduled.rglob("later.json")))
    shutil.rmtree(product.data)
    assert product.rows("restore", own)[-1]["faults"] == 0
    assert product.run("get", item.stamp.id).stdout == large(1)
    assert "A restore at" in product.run("verify").stderr
    assert "BACKUP_DIRECTORY=" in next(product.data.rglob("settings.env")).read_text()
