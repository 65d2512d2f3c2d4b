import json
import shutil
import sqlite3
from contextlib import suppress

import pytest

from repository.backup import pool
from repository.backup.layout import Backups, Element
from repository.backup.taking import back_up
from repository.backup.writing import Choices
from repository.erasure.deleting import delete_item
from repository.errors import Conflict, Forbidden, Invalid, StorageError
from repository.storage import content
from tests.support.backups import Vault, large
from tests.support.erasure import erase
from tests.support.faults import Crash, Disk
from tests.support.office import OPERATOR, Office


def everything_in(vault):
    return b"".join(each.read_bytes() for each in vault.files(""))


def test_content_is_copied_once_whether_small_or_large(vault):
    office = vault.office
    office.capture(OPERATOR, large(1))
    office.capture(OPERATOR, large(2)[:400_000])
    assert vault.take().copied == 2
    size = len(everything_in(vault))
    office.capture(OPERATOR, b"a note")
    assert vault.take().copied == 1
    assert len(everything_in(vault)) - size < size - 1_000_000 + 100_000
    with vault.restored() as new:
        assert {new.original(each) for each in new.find()} == {
            large(1),
            large(2)[:400_000],
            b"a note",
        }


def test_what_is_done_during_a_backup_is_not_in_it(office, tmp_path, monkeypatch):
    vault, add = Vault(office, tmp_path), pool.Filling.add
    office.capture(OPERATOR, b"early", "early")

    def meanwhile(self, db, *, large):
        office.capture(OPERATOR, f"late {large}".encode(), "late")
        return add(self, db, large=large)

    monkeypatch.setattr(pool.Filling, "add", meanwhile)
    vault.take()
    with vault.restored() as new:
        assert (new.titles(), new.report.faults) == (["early"], [])


@pytest.mark.parametrize("stored_again", [False, True])
def test_a_destruction_during_a_backup_leaves_it_whole(office, tmp_path, monkeypatch, stored_again):
    vault, add = Vault(office, tmp_path), pool.Filling.add
    office.capture(OPERATOR, large(1), "kept")
    doomed = [office.capture(OPERATOR, large(2), "doomed")]

    def meanwhile(self, db, **choices):
        if doomed:
            item = doomed.pop()
            office.do(OPERATOR, delete_item, item.stamp.id, "Filed in error")
            office.content.path_of(item.sha256).unlink()  # As the scrub does.
            if stored_again:
                office.capture(OPERATOR, large(2), "again")
        return add(self, db, **choices)

    monkeypatch.setattr(pool.Filling, "add", meanwhile)
    assert vault.take().manifest.damaged == []
    with vault.restored() as new:
        assert (new.titles(), new.report.faults) == (["again"] * stored_again + ["kept"], [])


@pytest.mark.parametrize("kind", ["crash", "full"])
def test_a_backup_that_stops_at_any_step_leaves_a_good_one(vault, monkeypatch, kind):
    monkeypatch.setattr(content, "LARGEST_IN_DATABASE", 20)
    monkeypatch.setattr("repository.backup.writing.dump_tables", lambda db, dump: None)
    office, backups = vault.office, Backups(vault.path)
    vault.take()
    with Disk(vault.path).watching() as disk:
        monkeypatch.setattr("tests.support.faults._CHANGES", ())
        for number in range(80):
            office.capture(OPERATOR, f"small {number}".encode())
            office.capture(OPERATOR, f"this one is large enough for a file {number}".encode())
            disk.fail_at(number, kind)
            with suppress(Crash, StorageError):
                vault.take(keep=1)
            has_failed = disk.has_failed
            disk.fail_at(None)
            for each in backups.generations()[-1:] or [None]:
                assert all(map(each.checked, each.manifest().files))
                assert_has_its_content(vault, each)
            if not has_failed:
                break
            vault.take(keep=1)
    assert (has_failed, len(backups.generations()), vault.files("staging")) == (False, 1, [])


def assert_has_its_content(vault, generation):
    db = sqlite3.connect(generation.path / "tables.db")
    places = db.execute("SELECT file, start + length FROM backup_places").fetchall()
    db.close()
    assert len(places) == generation.manifest().items
    assert all((vault.path / file).stat().st_size >= end for file, end in places)


def test_destroyed_content_and_its_key_go_with_the_last_generation_that_had_them(vault):
    office = vault.office
    items = [office.capture(OPERATOR, each) for each in (large(1), b"a note")]
    keys = [key for (key,) in office.sql("SELECT key FROM contents")]
    vault.take(keep=2)
    for each in items:
        erase(office, delete_item, each.stamp.id)
    vault.take(keep=2)
    assert all(key in everything_in(vault) for key in keys)
    vault.take(keep=2)
    assert not any(key in everything_in(vault) for key in keys)
    assert vault.files("content") == vault.files("packs") == []


def test_a_backup_without_files_does_not_prune_the_last_one_with_them(vault):
    item = vault.office.capture(OPERATOR, large(1))
    vault.take()
    vault.take(keep=1, without={Element.FILES})
    with vault.restored(generation="1") as new:
        assert new.original(item) == large(1)


def test_damage_in_the_store_is_reported_and_never_costs_the_last_sound_copy(vault):
    item = vault.office.capture(OPERATOR, b"a note")
    vault.take(keep=1)
    with vault.office.tampering() as db:
        db.exec_driver_sql("UPDATE contents SET key = x'00'")
    assert vault.take(keep=1).manifest.damaged == [item.sha256]
    with vault.restored(generation="1") as new:
        assert new.original(item) == b"a note"


def test_copies_that_have_decayed_are_made_afresh(vault):
    for each in (large(1), b"a note"):
        vault.office.capture(OPERATOR, each)
    vault.take()
    for file in (*vault.files("content"), *vault.files("packs")):
        file.write_bytes(bytes(file.stat().st_size))
    assert vault.take(check=True).copied == 2
    shutil.rmtree(vault.path / "content")
    shutil.rmtree(vault.path / "packs")
    assert vault.take().copied == 2
    assert vault.restore().faults == []


def test_no_text_password_or_secret_is_in_the_clear_under_a_passphrase(vault):
    vault.office.capture(OPERATOR, b"Note\n\nthe tender goes to zebulon", "note.txt")
    vault.take(passphrase="four plain words", settings={"URL": "hunter2"})
    secret = (vault.office.data / "secret.key").read_bytes().strip()
    assert not any(each in everything_in(vault) for each in (b"zebulon", b"hunter2", secret))
    assert {each.stat().st_mode & 0o077 for each in vault.files("")} == {0}
    for wrong, complaint in ((None, "Give its passphrase"), ("four", "not the passphrase")):
        with pytest.raises(Invalid, match=complaint):
            vault.restore(passphrase=wrong)
    assert not vault.new.exists()
    assert vault.restore(passphrase="four plain words").settings == {"URL": "hunter2"}


@pytest.mark.requirement("A.9.13")
def test_elements_that_were_left_out_can_come_from_elsewhere(vault):
    item, old = vault.office.capture(OPERATOR, large(1)), vault.office.data
    vault.take(without=list(Element))
    assert [each.name for each in vault.files("generations")] == [
        "checkpoints.jsonl",
        "manifest.json",
        "tables.db",
    ]
    with pytest.raises(Invalid, match="made without the secret"):
        vault.restore()
    shutil.copytree(old / "content", vault.new / "content")
    (vault.new / "secret.key").write_text("ab" * 32)
    with pytest.raises(Invalid, match="not the secret of this backup"):
        vault.restore()
    shutil.copy(old / "secret.key", vault.new)
    with vault.restored() as new:
        assert (new.original(item), new.report.faults, new.report.settings) == (large(1), [], None)


@pytest.mark.requirement("A.9.12")
def test_a_backup_goes_only_where_it_can_harm_nothing(vault, tmp_path):
    office = vault.office
    for place in (office.data, office.data / "inside"):
        with pytest.raises(Invalid, match="kept apart"):
            back_up(office, OPERATOR, place, Choices())
    (tmp_path / "site" / "staging").mkdir(parents=True)
    with pytest.raises(Conflict, match="not a backup, but has 'staging'"):
        back_up(office, OPERATOR, tmp_path / "site", Choices())
    vault.take()
    with Office(tmp_path / "other") as other, pytest.raises(Conflict, match="another installation"):
        back_up(other, OPERATOR, vault.path, Choices())
    with pytest.raises(Forbidden):
        back_up(office, office.user("ana", "user"), vault.path, Choices())
    assert office.actions().count("backup.failed") == 3


@pytest.mark.parametrize(
    ("file", "field", "value"),
    [
        ("capture-*", "format", 2),
        ("manifest.*", "format", 2),
        ("manifest.*", "store_format", "9999"),
    ],
)
def test_a_backup_from_a_newer_release_is_refused(vault, file, field, value):
    vault.take()
    [path] = vault.path.rglob(file)
    path.write_text(json.dumps(json.loads(path.read_text()) | {field: value}))
    with pytest.raises(StorageError, match="newer than this release"):
        vault.restore()
    assert not vault.new.exists()
