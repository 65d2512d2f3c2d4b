"""Fails each step of a capture, and of a destruction, in turn."""

import hashlib
import random
from contextlib import suppress
from datetime import timedelta
from itertools import count

import pytest
from sqlalchemy import event

from repository.erasure.deleting import delete_item
from repository.erasure.scrubbing import erasing, scrub
from repository.errors import StorageError
from repository.storage import content
from tests.support.erasure import files_with
from tests.support.faults import KINDS, Crash, Disk
from tests.support.office import OPERATOR, Office


@pytest.fixture(autouse=True)
def small_files(monkeypatch):
    monkeypatch.setattr(content, "LARGEST_IN_DATABASE", 1000)


@pytest.fixture(
    params=[*(("sqlite", each) for each in KINDS), ("postgresql", "full")], ids="-".join
)
def sweep(request, tmp_path):
    database, kind = request.param
    office = request.getfixturevalue(f"{database}_office")
    with Disk(tmp_path).watching() as disk:
        yield Sweep(office, disk, kind)


@pytest.fixture
def postgresql_office(tmp_path, postgresql_server):
    with postgresql_server.database() as url, Office(tmp_path / "data", url) as office:
        yield office


class Sweep:
    def __init__(self, office, disk, kind):
        self.office, self.disk, self.kind, self.failed_in = office, disk, kind, set()

    def fails(self, number, operation):
        """False once the operation has fewer steps. Any other error than these fails the test."""
        self.disk.fail_at(number, self.kind)
        with suppress(StorageError, Crash):
            operation()
            self.office.sign_own_events()
        if has_failed := self.disk.has_failed:
            self.failed_in.add(self.disk.steps[number])
        self.disk.fail_at(None)
        return has_failed

    def census(self):
        """These agree unless something is half there."""
        tables = ("items", "contents", "item_texts", "sightings", "placements")
        counted = ", ".join(f"(SELECT count(*) FROM {each})" for each in tables)
        return set(self.office.sql(f"SELECT {counted}")[0])

    def files(self):
        return {each.name for each in self.office.content.directory.glob("??/??/*")}


def document(number):
    """With a word of its own, and directories too, so that each takes the same steps to store."""
    chance = random.Random(number)
    while True:
        text = f"word{number}x {chance.randbytes(600).hex()}".encode()
        if (digest := hashlib.sha256(text)).digest()[0] == number % 256:
            return text, digest.hexdigest()


def test_a_capture_that_fails_at_any_step_loses_nothing_and_leaves_nothing_half_there(
    sweep, tmp_path
):
    office, disk, drop = sweep.office, sweep.disk, tmp_path / "drop"
    drop.mkdir()
    office.add_source(f"{drop.as_uri()}?mode=drop&settle=0", folder_path="Finance/Scans")
    digests = set()
    for number in count():
        text, sha256 = document(number)
        digests.add(sha256)
        (file := drop / f"{number}.txt").write_bytes(text)
        stored = office.content.path_of(sha256)

        has_failed = sweep.fails(number, office.sync)
        found = office.find(f"word{number}x")
        assert sweep.census() == {number + len(found)}
        if not file.exists():  # It has been acknowledged.
            assert found
        if found:
            assert disk.is_durable(stored)

        assert office.sync().error is None
        [record] = office.find(f"word{number}x")
        assert (office.original(record), record.state) == (text, "record")
        assert disk.is_durable(stored)
        assert not file.exists()
        if not has_failed:
            break
    assert sweep.failed_in >= {"write", "sync", "link", "rename", "commit", "reply to a commit"}
    assert sweep.files() == digests
    assert office.source().counts.captured == len(digests)
    assert (office.faults(), office.quarantine()) == ([], [])


def test_a_destruction_that_fails_at_any_step_is_whole_or_undone_and_is_then_finished(sweep):
    office, disk, folder = sweep.office, sweep.disk, sweep.office.folder()
    kept = office.capture(OPERATOR, document(-1)[0] + b"kept", "kept.txt", folder_id=folder)
    for number in count():
        text, sha256 = document(number)
        record = office.capture(OPERATOR, text, "doomed.txt", folder_id=folder)
        done = []

        def destroy(record=record, done=done):
            with erasing(office, OPERATOR) as work:
                delete_item(work, record.stamp.id, "Filed in error")
            done.append(True)

        has_failed = sweep.fails(number, destroy)
        found = office.find(f"word{number}x")
        assert sweep.census() == {1 + len(found)}
        assert office.sql("SELECT count(*) FROM stubs") == [(number + 1 - len(found),)]
        if found:
            assert (done, office.original(record)) == ([], text)
            destroy()

        office.ahead += timedelta(hours=1)
        assert scrub(office)
        assert sweep.files() == {kept.sha256}
        assert office.content.path_of(sha256) not in disk.unsynced_names
        assert files_with(office, f"word{number}x".encode()) == []
        if not has_failed:
            break
    assert sweep.failed_in >= {"statement", "remove", "sync", "commit", "reply to a commit"}
    assert office.faults() == []


def test_content_and_its_directories_are_synced_before_the_commit_that_names_them(office, tmp_path):
    text, sha256 = document(1)
    file, at_commits = office.content.path_of(sha256), []
    with Disk(tmp_path).watching() as disk:
        disk.before_commit = lambda: at_commits.append(disk.is_durable(file))
        office.capture(OPERATOR, text)
    assert at_commits == [True]
    assert "link" in disk.steps


def test_a_database_that_is_really_full_refuses_a_capture_and_takes_it_later(sqlite_office):
    office, limit = sqlite_office, sqlite_office.sql("PRAGMA page_count")[0][0]
    with office.write(OPERATOR) as work:
        engine = work.db.engine

    @event.listens_for(engine, "checkout")
    def cap(connection, *_):
        connection.execute(f"PRAGMA max_page_count = {limit}")

    acknowledged = []
    with pytest.raises(StorageError, match="disk is full"):
        acknowledged.extend(office.capture(OPERATOR, document(n)[0]) for n in range(100))
    assert len(office.find()) == len(acknowledged)
    limit = 1 << 30
    office.capture(OPERATOR, document(len(acknowledged))[0])
    assert (len(office.find()), office.faults()) == (len(acknowledged) + 1, [])
