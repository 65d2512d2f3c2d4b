import itertools
import shutil
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from sqlalchemy import delete, insert, update

from connectors.encryption.stored import decrypt_item
from repository.backup.dump import reading_dump
from repository.backup.journal import journal_state
from repository.backup.layout import Backups
from repository.erasure.deleting import delete_folder
from repository.errors import Conflict, Damaged, Invalid, NotFound, StorageError
from repository.holds.placing import place_hold
from repository.metadata.tables import field_values
from repository.moving import move_store
from repository.restore.rolling import journal_after, rolled_forward
from repository.storage import blueprint, migrate
from repository.storage.copying import TRANSIENT, read_rows
from repository.storage.journal.frames import read_frames
from repository.storage.journal.head import position_of
from repository.store import JournalEnding, ReadOnlyRepository
from tests.support.backups import Vault, large, rows_of
from tests.support.encrypting import INSIDE, encrypted, preparer_of, send, supply
from tests.support.erasure import erase, files_with
from tests.support.extracts import extract
from tests.support.faults import Crash, Disk
from tests.support.office import OPERATOR, Office
from tests.support.sections import section
from tests.support.signing import TEXT, cms_sign, history, trust


def with_journal(office, home):
    (home / "journal").mkdir(exist_ok=True)
    return Office(office.data, office.location.database_url, journal=home / "journal")


@pytest.fixture
def vault(sqlite_office, tmp_path):
    """Of an office that keeps a journal. `sqlite_office` was opened before that began."""
    with with_journal(sqlite_office, tmp_path) as office:
        yield Vault(office, tmp_path)


@pytest.fixture
def either(office, tmp_path):
    with with_journal(office, tmp_path) as keeping:
        yield Vault(keeping, tmp_path)


def position(office):
    with office.read(OPERATOR) as work:
        return position_of(work.db)


def assert_same(old, new):
    before, after = rows_of(old), rows_of(new)
    assert before.pop("audit_events") < after.pop("audit_events")
    for table in before.keys() - TRANSIENT - {"jobs", "source_marks"}:
        assert after[table] == before[table], table
    assert new.report.faults == new.report.lost == []


@pytest.mark.requirement("A.9.15")
def test_every_change_since_the_backup_comes_back_even_into_the_other_database(
    either, postgresql_server
):
    office, doomed = either.office, either.office.folder("Finance/Old")
    office.capture(OPERATOR, b"Plan\n\nzebulon " + large(1), "early", folder_id=doomed)
    either.take()
    ana = office.user("ana", "user")
    section(office, "Zürich", users=["ana"])
    scan = office.capture(ana, large(2), "scan")
    office.do(OPERATOR, place_hold, [office.folder("Legal/Dispute")], "A dispute")
    office.capture(OPERATOR, b"Plan\n\nzebulon " + large(3), "zebulon.txt", folder_id=doomed)
    erase(office, delete_folder, doomed)
    was_postgresql = office.location.database_url
    with (
        postgresql_server.database() as url,
        either.restored(None if was_postgresql else url) as new,
    ):
        assert_same(office, new)
        assert new.original(scan, ana) == large(2)
        assert new.titles("zurich", ana) == office.titles("zurich", ana) != []
        assert new.titles("zebulon") == []
        assert len(list(new.content.objects.list())) == len(list(office.content.objects.list()))
    kept = [each.read_bytes() for each in office.content.journal.rglob("*") if each.is_file()]
    assert not any(plain in each for each in kept for plain in (b"zebulon", scan.sha256.encode()))


def test_what_was_signed_decrypted_or_extracted_comes_back_and_can_be_moved(
    vault, postgresql_server
):
    office, folder = vault.office, vault.office.folder()
    ana, cy = office.user("ana"), office.user("cy")
    early = send(office, ana, encrypted(inside=cms_sign(INSIDE)), folder_id=folder)
    vault.take()
    trust(office)
    supply(office)
    decrypt_item(office, OPERATOR, preparer_of(office), early.stamp.id)
    made = extract(office, early, folder, components=[2], phrases=["guilders"])

    def assert_works(new, subject):
        assert new.titles("guilders signature:valid", ana) == ["Ceiling"]
        assert (new.titles("link:extract-of", ana), new.titles("", cy)) == ([made.title], [])
        later = send(new, OPERATOR, encrypted(inside=cms_sign(TEXT), subject=subject))
        assert (history(new, later), new.faults()) == ([["valid"]], [])

    with vault.restored() as new, postgresql_server.database() as url:
        assert_same(office, new)
        assert_works(new, "Restored")
        assert move_store(new.location, url, None).faults == []
        with Office(new.data, url) as moved:
            assert_works(moved, "Moved")


def test_nothing_of_what_was_destroyed_is_in_the_restored_store(vault):
    office, folder = vault.office, vault.office.folder()
    vault.take()
    office.capture(OPERATOR, b"Plan\n\nzebulon", "late", folder_id=folder)
    [(key,)] = office.sql("SELECT key FROM contents")
    erase(office, delete_folder, folder)
    with vault.restored() as new:
        assert files_with(new, b"zebulon") == files_with(new, key) == []
    assert key not in position(office).file.read_bytes()


def test_content_in_a_bucket_is_in_the_journal_too(tmp_path, bucket):
    (journal := tmp_path / "journal").mkdir()
    with Office(tmp_path / "data", bucket=bucket, journal=journal) as office:
        (vault := Vault(office, tmp_path)).take()
        item = office.capture(OPERATOR, large(1))
    assert list((journal / "staging").iterdir()) == []
    with vault.restored() as new:
        assert (new.original(item), new.report.faults) == (large(1), [])


_ROW = st.tuples(st.integers(-2, 2), st.sampled_from(["a", "1", "é\n'\""]), st.integers(0, 1))


def test_any_run_of_changes_is_replayed_exactly(either, tmp_path):
    office, value = either.office, field_values.c
    either.take()
    generation = Backups(either.path).generation()

    def change(db, verb, number, field, place):
        row = {"object_number": number, "field": field, "position": place}
        db.execute(delete(field_values).filter_by(**row))
        if verb == "add":
            db.execute(
                insert(field_values).values(**row, value=field, comparable="", inherited=True)
            )
        elif verb == "rekey":
            those = update(field_values).where(value.position == 1 - place)
            db.execute(those.filter_by(object_number=number, field=field).values(position=place))
        elif verb == "undone":
            with db.begin_nested() as savepoint:
                db.execute(delete(field_values))
                savepoint.rollback()

    @settings(max_examples=15)
    @given(st.lists(st.tuples(st.sampled_from(["add", "add", "rekey", "undone", "remove"]), _ROW)))
    def check(changes):
        with office.write(OPERATOR) as work:
            for verb, row in changes:
                change(work.db, verb, *row)
        start, columns = journal_after(generation, None), (field_values.name, value.keys())
        with (
            rolled_forward(generation, start, office.content.secret, tmp_path / "r") as rolled,
            reading_dump(rolled.tables) as dump,
            office.read(OPERATOR) as work,
        ):
            assert sorted(read_rows(dump, *columns)) == sorted(read_rows(work.db, *columns))

    check()


@pytest.mark.parametrize("kind", ["full", "crash"])
def test_a_fault_at_any_step_loses_nothing_acknowledged_and_leaves_nothing_half(vault, kind):
    office, disk, acknowledged = vault.office, Disk(vault.office.content.journal), []
    vault.take()
    for number in itertools.count():
        disk.fail_at(number, kind)
        with disk.watching(), suppress(Crash, StorageError):
            acknowledged.append(office.capture(OPERATOR, large(number), f"scan {number}").title)
        if not disk.has_failed:
            break
    assert {"link", "write", "sync", "commit"} <= set(disk.steps)
    with vault.restored() as new:
        assert_same(office, new)
        assert set(acknowledged) <= set(new.titles())


def test_the_journal_is_durable_before_the_commit(vault):
    office, disk, seen = vault.office, Disk(vault.office.content.journal), []
    at = position(office)

    def look():
        [frame] = read_frames(at, office.content.secret)
        seen.extend(map(disk.is_durable, [at.file, *frame.contents.iterdir()]))

    disk.before_commit = look
    with disk.watching():
        office.capture(OPERATOR, large(1))
    assert seen == [True, True]


def test_a_torn_last_frame_is_passed_over_but_damage_before_it_is_reported(vault):
    office, secret = vault.office, vault.office.content.secret
    start = position(office)
    office.folder("A/One")
    middle = position(office).length
    office.folder("A/Two")
    whole = start.file.read_bytes()

    def frames_in(data):
        start.file.write_bytes(data)
        return len(list(read_frames(start, secret)))

    assert {frames_in(whole[:end]) for end in range(middle, len(whole), 7)} == {1}
    assert frames_in(whole + bytes(500)) == 2
    for at in range(start.length, middle, 7):
        with pytest.raises(Damaged, match="is damaged at byte"):
            frames_in(whole[:at] + bytes([whole[at] ^ 1]) + whole[at + 1 :])
    with pytest.raises(Damaged):
        frames_in(whole[: start.length] + whole[middle:] + whole[start.length : middle])


def test_a_gap_stops_the_roll_is_a_fault_and_brings_back_nothing_destroyed(vault):
    office, folder = vault.office, vault.office.folder()
    vault.take()
    office.capture(OPERATOR, b"first", "first")
    office.capture(OPERATOR, b"doomed", "doomed", folder_id=folder)
    office.turn_journal_over()
    gap = position(office).file
    erase(office, delete_folder, folder)
    office.turn_journal_over()
    office.capture(OPERATOR, b"last", "last")
    vault.copy_trail()
    gap.unlink()
    with vault.restored() as new:
        [fault] = new.report.faults
        assert "The journal ends early" in fault
        assert new.titles() == ["first"]
        assert [e.object_name for e in new.report.lost if e.action == "item.captured"] == ["last"]


def test_processes_share_a_journal_and_add_what_one_that_knew_of_none_did(either, office, tmp_path):
    either.take()
    with with_journal(office, tmp_path) as second:
        for number, each in enumerate([either.office, second, office, second, either.office]):
            each.capture(OPERATOR, large(number))
    with either.restored() as new:
        assert_same(office, new)


def test_a_process_without_the_setting_changes_nothing(vault):
    with Office(vault.office.data) as other:
        with pytest.raises(StorageError, match="Set CAPTURE_GATEWAY_JOURNAL_DIRECTORY"):
            other.capture(OPERATOR, b"refused")
        assert other.titles() == []


def test_an_old_copy_of_the_database_cannot_overwrite_the_journal(vault, tmp_path):
    office = vault.office
    old = shutil.copytree(office.data, tmp_path / "old")
    for name in "ab":
        office.folder(f"Finance/{name}")
    with (
        Office(old, journal=office.content.journal) as copy,
        pytest.raises(StorageError, match="is ahead of this database"),
    ):
        copy.folder()
    assert office.folder()


def test_a_lost_journal_stops_changes_until_it_is_back_or_given_up(vault, tmp_path):
    office, journal = vault.office, vault.office.content.journal
    vault.take()
    for content in (b"small", large(1)):
        away = journal.rename(tmp_path / "away")
        with pytest.raises(StorageError, match="journal"):
            office.capture(OPERATOR, content, "refused")
        assert not journal.exists()
        away.rename(journal)
    office.capture(OPERATOR, b"kept", "kept")
    JournalEnding(office.location).close()
    with pytest.raises(Conflict, match="keeps no journal"):
        JournalEnding(office.location)
    office.keep_journal()
    assert not office.do(OPERATOR, journal_state).follows_a_backup
    with vault.restored() as new:
        [fault] = new.report.faults
        assert (new.titles(), "began after this backup" in fault) == (["kept"], True)
    vault.take()
    assert office.do(OPERATOR, journal_state).follows_a_backup


def test_a_journal_needs_a_directory_that_is_there_and_apart(sqlite_office, tmp_path):
    with pytest.raises(StorageError, match="Create or mount it"):
        Office(sqlite_office.data, journal=tmp_path / "unmounted")
    with pytest.raises(Invalid, match="kept apart"):
        Office(sqlite_office.data, journal=sqlite_office.data / "locks")
    assert sqlite_office.sql("SELECT name FROM sqlite_master WHERE name LIKE 'journal%'") == []


def test_backups_prune_all_but_what_the_last_two_need(vault, tmp_path):
    office = vault.office
    for number in range(3):
        vault.take()
        office.capture(OPERATOR, large(number), f"scan {number}")
    assert len(list(office.content.journal.glob("*/*.content/*"))) == 2
    with pytest.raises(NotFound, match="Choose a later generation"):
        vault.restore(generation="1")
    assert not vault.new.exists()
    for wishes, items in (({"generation": "2"}, 3), ({"without_journal": True}, 2)):
        with vault.restored(**wishes) as new:
            assert (len(new.titles()), new.report.faults) == (items, [])
        shutil.rmtree(vault.new)
    vault.take(prunes_journal=False)
    with Office(tmp_path / "other", journal=office.content.journal) as other:
        for _ in range(2):
            Vault(other, tmp_path / "its own").take()
    assert len(list(office.content.journal.glob("*/*.content/*"))) == 2


_MIGRATION = """
import os
from alembic import op

revision, down_revision = "9999", "{}"

def upgrade():
    op.execute("ALTER TABLE help_notes RENAME COLUMN text TO words")
    op.execute("CREATE TABLE chance (value TEXT NOT NULL)")
    op.execute(f"INSERT INTO chance VALUES ('{{os.urandom(8).hex()}}')")
"""


def test_the_journal_carries_a_restore_across_an_upgrade(either, tmp_path, monkeypatch):
    either.take()
    items = [either.office.capture(OPERATOR, each) for each in (b"small", large(1))]
    scripts = shutil.copytree(migrate.SCRIPTS, tmp_path / "migrations")
    (scripts / "versions" / "9999_next.py").write_text(_MIGRATION.format(migrate.revisions()[-1]))
    monkeypatch.setattr(migrate, "SCRIPTS", scripts)
    monkeypatch.setattr(blueprint, "is_current", lambda: False)
    if either.office.location.database_url is None:
        before = position(either.office).file.read_bytes()
        ReadOnlyRepository(either.office.location).close()
        assert position(either.office).file.read_bytes() == before
    with with_journal(either.office, tmp_path) as upgraded:
        upgraded.sql("INSERT INTO chance VALUES ('afterwards')")
        upgraded.capture(OPERATOR, b"later")
        with either.restored() as new:
            assert_same(upgraded, new)
            assert list(map(new.original, items)) == [b"small", large(1)]
