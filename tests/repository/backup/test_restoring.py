import shutil

import pytest

from repository.audit.chain import Head
from repository.audit.restores import newest_binding
from repository.audit.rounds import Position, check_slice
from repository.audit.verify import verify
from repository.erasure.deleting import delete_folder, delete_item
from repository.errors import Conflict, Damaged, NotFound, StorageError
from repository.fileplan.closing import close_folder
from repository.holds.placing import lift_hold, place_hold
from repository.records.moving import move_records
from repository.sources.decisions import reject
from repository.work import Event
from tests.support.backups import Vault, large, rows_of
from tests.support.erasure import erase, files_with
from tests.support.faults import Crash
from tests.support.office import OPERATOR, Office
from tests.support.sections import section


@pytest.mark.requirement("A.9.11", "A.9.14", "A.9.17")
def test_everything_comes_back_from_either_database_into_either(office, database_url, tmp_path):
    vault, ana = Vault(office, tmp_path), office.user("ana", "user")
    section(office, "Zürich", users=["ana"])
    scan = office.capture(ana, large(1), "scan")
    before = rows_of(office)
    vault.take(settings={"CAPTURE_GATEWAY_DEPARTMENT": "Registry"})
    with vault.restored(database_url) as new:
        after = rows_of(new)
        assert before.pop("audit_events") < after.pop("audit_events")
        assert after | {"jobs": 0} == before | {"jobs": 0}
        assert new.report.settings == {"CAPTURE_GATEWAY_DEPARTMENT": "Registry"}
        assert new.titles("zurich", ana) == office.titles("zurich", ana) != []
        assert new.original(scan, ana) == large(1)
        new.capture(ana, b"Work goes on")
        assert new.report.faults == new.faults() == []


def test_content_and_checkpoints_come_back_from_a_bucket_into_another(tmp_path, s3_server):
    first, second = s3_server.new_bucket(), s3_server.new_bucket()
    with Office(tmp_path / "data", bucket=first) as office:
        item, vault = office.capture(OPERATOR, large(1)), Vault(office, tmp_path)
        assert (vault.take().copied, vault.take().copied) == (1, 0)
        for number in range(9):
            office.capture(OPERATOR, f"late {number}".encode())
    for bucket in (second, None, first):
        with vault.restored(elsewhere={"bucket": bucket}) as new:
            assert (new.original(item), new.report.faults) == (large(1), [])
            assert bool(new.report.unknown) == (bucket is first)
        shutil.rmtree(vault.new)


@pytest.mark.requirement("A.9.16")
@pytest.mark.parametrize("survivor", ["copied trail", "newer generation", "old directory"])
def test_each_later_change_is_named_and_each_destruction_is_repeated(vault, survivor):
    office, folder = vault.office, vault.office.folder()
    office.capture(OPERATOR, b"kept", "kept")
    doomed = office.capture(OPERATOR, b"Plan\n\nzebulon " + large(1), "doomed", folder_id=folder)
    vault.take()
    erase(office, delete_folder, folder)
    late = office.capture(OPERATOR, b"late", "late")
    wishes = {"generation": "1"}
    if survivor == "copied trail":
        vault.copy_trail()
    elif survivor == "newer generation":
        vault.take()
    else:
        office.sign_own_events()
        wishes["salvage"] = office.data
    with vault.restored(**wishes) as new:
        report = new.report
        captures = [each for each in report.lost if each.action == "item.captured"]
        assert [(each.object_id, each.object_name) for each in captures] == [
            (late.stamp.id, "late")
        ]
        assert (report.erased_again, report.unknown, report.faults) == (2, 0, [])
        assert (new.titles(), files_with(new, b"zebulon")) == (["kept"], [])
        assert not new.content.path_of(doomed.sha256).exists()
        assert "again after a restore" in new.sql("SELECT reason FROM stubs")[0][0]
        [restored] = [each for each in new.events() if each.action is Event.REPOSITORY_RESTORED]
        assert restored.details["lost"]["item.captured"] == 1
        assert new.capture(OPERATOR, b"next").stamp.number > late.stamp.number


def test_a_quarantined_copy_of_what_was_destroyed_since_is_not_restored(vault, tmp_path):
    office, closed = vault.office, vault.office.folder("Legal/Closed")
    (share := tmp_path / "share").mkdir()
    (share / "a.txt").write_bytes(b"Terms")
    office.add_source(f"{share.as_uri()}?settle=0", folder_path="Legal/Closed")
    office.do(OPERATOR, close_folder, closed)
    office.sync()
    assert office.quarantine()[0].held
    vault.take()
    erase(office, delete_item, office.capture(OPERATOR, b"Terms", "a.txt").stamp.id)
    vault.copy_trail()
    with vault.restored() as new:
        assert new.quarantine() == new.sql("SELECT * FROM contents") == []


def test_what_was_rejected_from_quarantine_since_is_rejected_again(vault, tmp_path):
    office, closed = vault.office, vault.office.folder("Legal/Closed")
    (share := tmp_path / "share").mkdir()
    for name in "ab":
        (share / f"{name}.txt").write_text(f"Terms {name}")
    office.add_source(f"{share.as_uri()}?settle=0", folder_path="Legal/Closed")
    office.do(OPERATOR, close_folder, closed)
    office.sync()
    rejected, waiting = office.quarantine()
    vault.take()
    office.do(OPERATOR, reject, rejected.id, "Private")
    vault.copy_trail()
    with vault.restored() as new:
        assert (new.report.erased_again, new.report.lost) == (1, [])
        new.sync()
        assert [each.id for each in new.quarantine()] == [waiting.id]
        assert new.sql("SELECT sha256 FROM contents") == [(waiting.held.sha256,)]


def test_what_cannot_be_erased_again_is_a_fault_and_nothing_else_is_erased(vault):
    office = vault.office
    held, emptied, other = (office.folder(f"Finance/{name}") for name in "abc")
    item = office.capture(OPERATOR, b"held", "held", folder_id=held)
    moved = office.capture(OPERATOR, b"moved", "moved", folder_id=emptied)
    hold = office.do(OPERATOR, place_hold, [held], "A dispute")
    vault.take()
    office.do(OPERATOR, lift_hold, hold.stamp.id, "Settled")
    office.do(OPERATOR, move_records, [moved.stamp.id], emptied, other, "Misfiled")
    erase(office, delete_item, item.stamp.id)
    erase(office, delete_folder, emptied)
    vault.copy_trail()
    with vault.restored() as new:
        assert new.titles() == ["held", "moved"]
        assert [each.split()[1] for each in new.report.faults] == [item.stamp.id, emptied]


def test_a_destruction_that_no_checkpoint_vouches_for_is_not_repeated(vault):
    item = vault.office.capture(OPERATOR, b"kept", "kept")
    vault.take()
    erase(vault.office, delete_item, item.stamp.id)
    vault.copy_trail()
    next(vault.path.rglob("later.json")).unlink()
    with vault.restored() as new:
        assert new.titles() == ["kept"]
        assert "item.deleted" in [each.action for each in new.report.lost]


def test_the_copy_of_the_trail_survives_a_torn_write(vault):
    vault.take()
    vault.copy_trail()
    with next(vault.path.rglob("later.jsonl")).open("ab") as file:
        file.write(b'\n{"sequence":')
    vault.office.capture(OPERATOR, b"late", "late")
    assert (vault.copy_trail() > 0, vault.copy_trail()) == (True, 0)
    assert {each.object_name for each in vault.restore().lost} == {"late"}


def test_checkpoints_of_the_lost_trail_count_the_loss_and_are_no_fault(vault):
    office = vault.office
    head = vault.take().manifest.sequence
    for number in range(5):
        office.capture(OPERATOR, f"late {number}".encode())
    last = office.checkpoint()
    shutil.copytree(office.data / "checkpoints", vault.new / "checkpoints")
    with vault.restored() as new:
        assert (new.report.unknown, new.report.faults) == (last.sequence - head, [])
        assert last in new.checkpoints.read()
        assert newest_binding(new, new.checkpoints).sequence < last.sequence
        for number in range(9):
            new.capture(OPERATOR, f"other {number}".encode())
        assert new.faults() == check_slice(new, new.checkpoints, OPERATOR, Position(), 1)[1] == []


def test_a_restore_excuses_no_later_shortening_and_a_forged_one_excuses_none(vault):
    vault.take()
    with vault.restored() as new:
        [event] = [each for each in new.events() if each.action is Event.REPOSITORY_RESTORED]
        beyond = new.checkpoints._sign(Head(900, "0" * 64), event.at.replace(year=2090))
        forged = event.details["restored_to"] | {"at": "2099-01-01T00:00:00.000000Z"}
        with new.write(OPERATOR) as work:
            work.record(Event.REPOSITORY_RESTORED, restored_to=forged)
        [fault] = verify(new, new.checkpoints, OPERATOR, outside=[beyond]).faults
    assert "cut short" in fault


@pytest.mark.requirement("A.9.16")
def test_content_that_the_backup_has_lost_is_named_and_mended_by_a_capture(vault):
    contents = (large(1), b"a note")
    items = [vault.office.capture(OPERATOR, each) for each in contents]
    vault.take()
    for file in (*vault.files("content"), *vault.files("packs")):
        file.unlink()
    with vault.restored() as new:
        assert {each.split()[1] for each in new.report.faults} == {e.stamp.id for e in items}
        for each in contents:
            new.capture(OPERATOR, each)
        assert new.faults() == []


def test_damaged_tables_are_refused_and_an_earlier_generation_will_do(vault):
    vault.take()
    (vault.path / "generations" / vault.take().generation / "tables.db").write_bytes(b"half")
    with pytest.raises(Damaged, match=r"altered or cut short\. Choose an earlier generation"):
        vault.restore()
    with pytest.raises(NotFound, match="no generation '7'"):
        vault.restore(generation="7")
    assert vault.restore(generation="1").faults == []


def test_a_store_is_never_restored_over(office, tmp_path):
    vault = Vault(office, tmp_path)
    vault.take()
    office.capture(OPERATOR, b"late", "late")
    if url := office.location.database_url:
        with pytest.raises(Conflict, match="holds a store already"):
            vault.restore(url)
    vault.new = office.data
    with pytest.raises(Conflict, match="is not empty"):
        vault.restore(url)
    assert (office.titles(), office.faults()) == (["late"], [])


def test_a_restore_that_was_killed_is_no_store_and_can_be_run_again(vault, monkeypatch):
    vault.office.capture(OPERATOR, large(1), "scan")
    vault.take()

    def crash(work):
        raise Crash

    with monkeypatch.context() as patch:
        patch.setattr("repository.restore.restoring.fill_index", crash)
        with pytest.raises(Crash):
            vault.restore()
    with pytest.raises(StorageError, match="restore the database"):
        Office(vault.new)
    with vault.restored() as new:
        assert (new.titles(), new.report.faults) == (["scan"], [])


def test_a_store_that_has_not_had_its_destructions_repeated_does_not_open(vault, monkeypatch):
    vault.take()
    monkeypatch.setattr("repository.restore.restoring.erase_again", lambda *_: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        vault.restore()
    with pytest.raises(StorageError, match="restore into this database did not finish"):
        Office(vault.new)
