"""A store that each release made opens in this one, with all that it held."""

import shutil
from datetime import timedelta
from pathlib import Path

import pytest
from fastapi.testclient import TestClient

from gateway.app import create_app
from gateway.settings import Settings
from repository.backup import safety
from repository.erasure.deleting import delete_item
from repository.errors import StorageError
from repository.restore.restoring import Wishes, restore
from repository.storage import migrate
from repository.storage.database import open_database
from repository.store import Location, Repository
from tests.formats.stores import RELEASED, answers, lay_out
from tests.support.erasure import erase, files_with
from tests.support.faults import Disk
from tests.support.office import OPERATOR, Office

OLDEST = RELEASED[0]


def as_far_as(now, then):
    """`now` without the fields that objects have gained since."""
    if isinstance(now, dict) and isinstance(then, dict):
        return {name: as_far_as(now[name], then[name]) for name in then if name in now}
    if isinstance(now, list) and isinstance(then, list) and len(now) == len(then):
        return list(map(as_far_as, now, then))
    return now


def assert_whole(office, recorded):
    trail = list(map(list, office.sql("SELECT sequence, action FROM audit_events")))
    assert all(each[:2] in trail for each in recorded["trail"])
    assert office.faults() == []
    app = create_app(office, Settings())
    for name, said in recorded["answers"].items():
        headers = {"Authorization": f"Bearer {recorded['tokens'][name]}"}
        api = TestClient(app, "http://gateway/api/v1", headers=headers)
        now = answers(api)
        assert now.keys() == said.keys()
        assert as_far_as(now, said) == said
        for route, then in recorded.get("routes", {}).items() if name == "mia" else ():
            assert as_far_as(api.get(route).json(), then) == then


def format_of(data, url):
    database = open_database(url, data / "records.db")
    with database.reading() as db:
        found = db.exec_driver_sql("SELECT version_num FROM alembic_version").scalar()
    database.close()
    return found


@pytest.mark.parametrize("release", RELEASED)
def test_a_released_store_is_whole_and_can_be_worked_in(release, database_url, tmp_path):
    recorded = lay_out(release, tmp_path, database_url)
    assert format_of(tmp_path, database_url) == release
    assert len({len(each["search "]) for each in recorded["answers"].values()}) == 3
    with Office(tmp_path, database_url) as office:
        assert_whole(office, recorded)
        office.capture(OPERATOR, b"New turbines", "new", folder_id=office.folder("New/New"))
        erase(office, delete_item, office.find("ledger")[0].stamp.id)
        assert (office.titles("new OR ledger"), office.faults()) == (["new"], [])


def test_each_released_format_is_listed_in_the_manual():
    manual = (Path(__file__).parents[2] / "docs" / "storage.md").read_text("utf-8")
    assert all(f"| {each} |" in manual for each in RELEASED)


def test_the_copy_from_before_an_upgrade_can_be_restored(database_url, tmp_path):
    old, new = tmp_path / "old", tmp_path / "new"
    recorded = lay_out(OLDEST, old, database_url)
    Office(old, database_url).close()
    shutil.copytree(old / "content", new / "content")
    shutil.copy(old / "secret.key", new)
    done = restore(old / "before-upgrade", Location(new), Wishes())
    assert (done.manifest.store_format, done.faults) == (OLDEST, [])
    with Office(new) as office:
        assert_whole(office, recorded)


def test_the_copy_goes_with_the_first_erasure_since_it_has_the_keys(tmp_path):
    lay_out(OLDEST, tmp_path, None)
    with Office(tmp_path) as office:
        [advice] = office.find("settle")
        [(key,)] = office.sql(f"SELECT key FROM contents WHERE sha256 = '{advice.sha256}'")
        office.expire_safety_copy()
        assert "tables.db" in files_with(office, key)
        erase(office, delete_item, advice.stamp.id)
        assert files_with(office, key) == []


def test_the_copy_goes_after_a_fortnight(tmp_path):
    lay_out(OLDEST, tmp_path, None)
    with Office(tmp_path) as office:
        office.ahead = safety.KEPT_FOR + timedelta(minutes=1)
        office.expire_safety_copy()
    assert not (tmp_path / "before-upgrade").exists()


def test_with_no_room_for_the_copy_there_is_no_upgrade_unless_it_is_waived(tmp_path):
    lay_out(OLDEST, tmp_path, None)
    (tmp_path / "locks").mkdir()
    with Disk(tmp_path / "before-upgrade").watching() as disk:
        disk.fail_at(0, "full")
        with pytest.raises(StorageError, match=r"not been upgraded.*No space left"):
            Office(tmp_path)
    assert format_of(tmp_path, None) == OLDEST
    Repository(Location(tmp_path, copy_before_upgrade=False)).close()
    assert format_of(tmp_path, None) == migrate.revisions()[-1]
    assert not (tmp_path / "before-upgrade").exists()


def test_a_store_from_a_newer_release_is_refused_and_left_as_it_is(office):
    office.sql("UPDATE alembic_version SET version_num = '9999'")
    events = office.sql("SELECT count(*) FROM audit_events")
    office.close()

    def files():
        return {each: each.read_bytes() for each in office.data.rglob("*") if each.is_file()}

    before = files()
    with pytest.raises(StorageError, match="format 9999, which is newer than this release"):
        Repository(office.location)
    assert files() == before
    assert office.sql("SELECT count(*) FROM audit_events") == events
