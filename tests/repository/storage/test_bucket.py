import random
import subprocess
import sys
from dataclasses import replace
from datetime import timedelta

import pytest

from repository.audit.chain import Head
from repository.audit.rounds import Position, check_slice
from repository.dav.scratch import read_scratch, scratch_at, write_scratch
from repository.erasure.scrubbing import scrub, sweep_bucket
from repository.errors import Damaged, Invalid, StorageError, Unreadable
from repository.intake import take_in_one
from repository.sources.held import erase_unless_used
from repository.storage.blob import Blob
from repository.storage.bucket import Bucket
from repository.storage.objects import Directory
from repository.storage.turns import FileTurns
from tests.support.office import OPERATOR, Office
from tests.support.programs import free_port
from tests.support.s3 import proxy_for

LARGE = random.Random(1).randbytes(2_500_000)


@pytest.fixture
def proxy(bucket):
    with proxy_for(bucket) as proxy:
        yield proxy


@pytest.fixture
def office(tmp_path, proxy):
    with Office(tmp_path / "data", bucket=proxy.bucket) as office:
        yield office


def stored(bucket):
    return [each.name for each in bucket.list() if each.name[2] == "/"]


def sweep_a_day_later(office):
    office.ahead += timedelta(hours=25)
    sweep_bucket(office, timedelta(days=1), seconds=60)


@pytest.mark.parametrize("kind", ["directory", "bucket"])
@pytest.mark.parametrize("size", [0, 10, 8 << 20, (9 << 20) + 1])
def test_objects_are_put_opened_listed_and_removed(kind, size, bucket, tmp_path):
    objects, data = bucket if kind == "bucket" else Directory(tmp_path), (LARGE * 4)[:size]
    objects.put("ab/cd/one", (data[at : at + (1 << 20)] for at in range(0, size, 1 << 20)))
    objects.put("abc/two", [b"other"])
    with objects.open("ab/cd/one") as file:
        assert file.read(1 << 21) + file.read() == data
    assert [(each.name, each.size) for each in objects.list("ab")] == [("ab/cd/one", size)]
    objects.remove("ab/cd/one")
    objects.remove("ab/cd/one")
    with pytest.raises(FileNotFoundError):
        objects.open("ab/cd/one")


def test_an_upload_whose_input_fails_leaves_no_object(bucket):
    def chunks():
        yield bytes(9 << 20)
        raise Unreadable("The file changed.")

    with pytest.raises(Unreadable):
        bucket.put("one", chunks())
    assert list(bucket.list()) == []


def test_large_content_goes_to_the_bucket_sealed_and_once(office, bucket):
    item = office.capture(OPERATOR, LARGE)
    office.capture(office.user("ana", "user"), LARGE)
    office.capture(OPERATOR, b"a note")
    [name] = stored(bucket)
    assert item.sha256 in name
    assert LARGE[:32] not in bucket.open(name).read()
    assert (office.original(item), office.faults()) == (LARGE, [])
    assert not office.content.directory.exists()


def test_nothing_is_uploaded_in_the_writers_turn(office, proxy):
    was_free = []

    def watch(verb, path):
        if verb in ("PUT", "POST"):
            turn = FileTurns(office.data).take("records.db.lock")
            was_free.append(turn is not None)
            turn.release()

    proxy.watch = watch
    office.capture(OPERATOR, LARGE)
    assert set(was_free) == {True}


def test_removing_erased_content_spares_the_same_bytes_on_their_way_in(office, bucket):
    first = office.content.seal(Blob(LARGE))
    with office.write(OPERATOR) as work:
        work.content.keep(work.db, [first])
    office.do(OPERATOR, erase_unless_used, first.sha256)
    arrival = office.arrival(OPERATOR, LARGE)
    scrub(office)
    item = office.do(OPERATOR, take_in_one, arrival).item
    assert (office.original(item), len(stored(bucket))) == (LARGE, 1)


def test_the_sweep_removes_only_old_uploads_that_were_never_kept(office, bucket):
    item = office.capture(OPERATOR, LARGE)
    bucket.put("00/00/of-another-database", [b"unknown"])
    forgotten = office.arrival(OPERATOR, LARGE + b"more")
    sweep_bucket(office, timedelta(days=1), seconds=60)
    assert len(stored(bucket)) == 3
    sweep_a_day_later(office)
    assert (len(stored(bucket)), list(bucket.list("pending"))) == (2, [])
    assert office.original(item) == LARGE
    with pytest.raises(StorageError, match="removed before it could be kept"):
        office.do(OPERATOR, take_in_one, forgotten)


def test_an_upload_outlives_a_commit_whose_outcome_is_unknown(office, bucket):
    def keep_and_fail(work, sealed):
        work.content.keep(work.db, [sealed])
        raise StorageError("The connection was lost.")

    sealed = office.content.seal(Blob(LARGE))
    with pytest.raises(StorageError):
        office.do(OPERATOR, keep_and_fail, sealed)
    sealed.discard()
    assert len(stored(bucket)) == 1
    sweep_a_day_later(office)
    assert stored(bucket) == []


@pytest.mark.parametrize("status", [403, 404, 503])
def test_a_server_that_refuses_is_an_outage_and_not_damage(office, proxy, status):
    item = office.capture(OPERATOR, LARGE)
    proxy.refusing = status
    with pytest.raises(StorageError, match="Could not read from s3://"):
        office.original(item)
    proxy.refusing = None
    assert office.original(item) == LARGE


def test_a_source_loses_nothing_in_an_outage(office, proxy, tmp_path):
    (tmp_path / "drop").mkdir()
    (tmp_path / "drop" / "scan.bin").write_bytes(LARGE)
    office.add_source(f"{(tmp_path / 'drop').as_uri()}?settle=0")
    proxy.refusing = 403
    assert "Could not write to s3://" in office.sync().error
    assert office.quarantine() == []
    proxy.refusing = None
    assert office.sync().counts.captured == 1


def test_a_download_that_is_cut_off_goes_on_and_is_never_called_damaged(office, proxy):
    item = office.capture(OPERATOR, LARGE)
    proxy.longest_answer = 1_100_000
    assert office.original(item) == LARGE
    proxy.longest_answer = 0
    with pytest.raises(StorageError):
        office.original(item)
    proxy.longest_answer = None


@pytest.mark.parametrize("damage", [Bucket.remove, lambda b, name: b.put(name, [b"CGS\1\0half"])])
def test_a_lost_or_altered_object_is_damage_that_a_duplicate_mends(office, bucket, damage):
    item = office.capture(OPERATOR, LARGE)
    damage(bucket, stored(bucket)[0])
    with pytest.raises(Damaged, match=item.sha256):
        office.original(item)
    assert office.receipt(OPERATOR, LARGE).duplicate
    assert (office.original(item), len(stored(bucket))) == (LARGE, 1)


def test_temporary_webdav_files_are_in_the_bucket(office, bucket):
    ana = office.user("ana", "user")
    write_scratch(office, ana, "/draft.tmp", "draft.tmp", Blob(b"unsaved work"))
    with office.read(ana) as work:
        assert b"".join(read_scratch(work, scratch_at(work, "/draft.tmp"))) == b"unsaved work"
    assert len(list(bucket.list("scratch"))) == 1


def test_checkpoints_in_the_bucket_show_a_forged_one_and_a_shortened_trail(office, bucket):
    office.capture(OPERATOR, b"a note")
    newest = office.checkpoint()
    assert office.checkpoints.newest() == newest
    assert [each.sequence for each in office.checkpoints.read()] == [0, newest.sequence]
    office.checkpoints.add(Head(newest.sequence + 5, "f" * 64), office.find()[0].stamp.created_at)
    _, found = check_slice(office, office.checkpoints, OPERATOR, Position(), 1)
    assert found == [
        f"The audit trail does not match the checkpoint signed at event {newest.sequence + 5}."
    ]
    office.checkpoints.keep(replace(newest, hash="0" * 64))
    assert any("not a checkpoint that this installation signed" in f for f in office.faults())


@pytest.mark.parametrize("step", [1, 7, 16, 50])
def test_slices_of_the_checkpoints_have_each_one_once(office, step):
    signed = office.checkpoint()
    for sequence in (2, 3, 3):
        signed = office.checkpoints.add(Head(sequence, signed.hash), office._clock())
    starts = range(0, office.checkpoints.size, step)
    sliced = [each for at in starts for each in office.checkpoints.read(range(at, at + step))]
    assert sliced == list(office.checkpoints.read())


def test_a_store_is_not_opened_with_the_wrong_place_for_its_content(tmp_path, bucket, s3_server):
    with Office(tmp_path / "far", bucket=bucket) as office:
        item = office.capture(OPERATOR, LARGE)
    Office(tmp_path / "near").close()
    other = s3_server.new_bucket()
    for data, place in (("far", None), ("far", other), ("near", other)):
        with pytest.raises(StorageError, match="keeps its large content in"):
            Office(tmp_path / data, bucket=place)
    for each in bucket.list():
        other.put(each.name, [bucket.open(each.name).read()])
    with Office(tmp_path / "far", bucket=other) as office:
        assert office.original(item) == LARGE


def test_a_bucket_that_is_missing_or_out_of_reach_is_named(bucket):
    with pytest.raises(StorageError, match=r"s3://gone/records: .*NoSuchBucket"):
        replace(bucket, name="gone").has("one")
    with pytest.raises(StorageError, match="Could not connect"):
        replace(bucket, endpoint=f"http://127.0.0.1:{free_port()}").open("one")


@pytest.mark.parametrize("url", ["s3://", "s3:/b", "s3://ana:pw@b/p", "s3://b/../p", "s3://b/p?x"])
def test_a_wrong_address_is_refused(url):
    with pytest.raises(Invalid, match="must look like s3://bucket/prefix"):
        Bucket.at(url)


def test_the_client_is_not_imported_until_it_is_used():
    check = "import sys, gateway.cli, gateway.settings; sys.exit('botocore' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", check]).returncode == 0
