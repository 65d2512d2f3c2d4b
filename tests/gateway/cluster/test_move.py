import random

import pytest

from gateway.chores.runner import LEAD
from repository import moving
from repository.errors import Conflict, Invalid, StorageError
from repository.fileplan.folders import get_folder
from repository.moving import move_store
from tests.support.markers import marker
from tests.support.office import OPERATOR, Office
from tests.support.paper import paper_folder
from tests.support.s3 import proxy_for

LARGE = random.Random(1).randbytes(700_000)


@pytest.fixture
def url(postgresql_server):
    with postgresql_server.database() as url:
        yield url


def files_of(data):
    return {path: path.read_bytes() for path in data.rglob("*") if path.is_file()}


@pytest.mark.requirement("A.9.1")
def test_the_command_moves_a_lived_in_store_and_leaves_it_as_it_was(demo, product, url, bucket):
    with Office(demo.data) as old:
        large, titles, events = old.capture(OPERATOR, LARGE), old.titles(), old.events()
        found = old.titles("the")
    before = files_of(demo.data)
    product.env["CAPTURE_GATEWAY_DATA"] = str(demo.data)
    places = ("--content-url", bucket, "--content-endpoint", bucket.endpoint)
    [moved] = product.rows("move", "--database-url", url, *places)
    assert (moved["items"], moved["objects"], moved["faults"]) == (len(titles), 1, [])
    assert moved["searches"] > 20
    assert files_of(demo.data) == before
    with Office(product.data, url, secret_file=demo.data / "secret.key", bucket=bucket) as new:
        assert (new.titles(), new.titles("the"), new.original(large)) == (titles, found, LARGE)
        assert new.events()[: len(events)] == events
        new.capture(new.user("newcomer", "user"), b"A later note", folder_id=new.folder("New/One"))
        assert new.faults() == []


def test_a_move_that_fails_leaves_the_database_empty_and_can_be_run_again(
    office, url, bucket, monkeypatch
):
    office.capture(OPERATOR, LARGE)
    with proxy_for(bucket) as proxy:
        proxy.refusing = 403
        with pytest.raises(StorageError, match="s3://"):
            move_store(office.location, url, proxy.bucket)
    write_rows = moving.write_rows

    def garbling(db, table, columns, rows):
        rows = ((*row[:-1], row[-1] + 1) for row in rows) if table == "installation" else rows
        write_rows(db, table, columns, rows)

    with monkeypatch.context() as patch:
        patch.setattr(moving, "write_rows", garbling)
        with pytest.raises(StorageError, match="copied to installation differ"):
            move_store(office.location, url, bucket)
    assert move_store(office.location, url, bucket).faults == []
    with pytest.raises(Conflict, match="has tables already"):
        move_store(office.location, url, bucket)


def test_content_that_the_original_has_lost_is_reported(office, url, bucket):
    item = office.capture(OPERATOR, LARGE)
    office.content.path_of(item.sha256).unlink()
    [fault] = move_store(office.location, url, bucket).faults
    assert item.sha256 in fault


def test_a_store_that_is_in_use_is_not_moved(office, url, bucket, monkeypatch):
    lead = office.turns.take(LEAD)
    with pytest.raises(Conflict, match="Stop the service"):
        move_store(office.location, url, bucket)
    lead.release()
    monkeypatch.setattr(moving, "note_place", lambda *_: office.capture(OPERATOR, b"Meanwhile"))
    with pytest.raises(Conflict, match="changed while it was being copied"):
        move_store(office.location, url, bucket)


def test_another_stores_bucket_and_a_wrong_database_are_refused(office, url, bucket, tmp_path):
    Office(tmp_path / "other", bucket=bucket).close()
    with pytest.raises(Conflict, match="used by another store"):
        move_store(office.location, url, bucket)
    with pytest.raises(Invalid, match="must look like postgresql://"):
        move_store(office.location, "sqlite:///new.db", bucket)


def test_paper_folders_and_markers_move_with_their_locations(office, url, bucket, tmp_path):
    leases = paper_folder(office, "Estates/Leases", "hybrid")
    plan, folder = marker(office, leases), office.do(OPERATOR, get_folder, leases)
    assert move_store(office.location, url, bucket).faults == []
    secret = office.data / "secret.key"
    with Office(tmp_path / "moved", url, secret_file=secret, bucket=bucket) as new:
        assert (new.do(OPERATOR, get_folder, leases), new.find("quay")) == (folder, [plan])
