import importlib
import pkgutil
from concurrent.futures import ThreadPoolExecutor

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy.exc import DBAPIError, IntegrityError

import repository
from repository.errors import Invalid, StorageError
from repository.fileplan.folders import create_folder, list_folders
from repository.storage.schema import metadata
from repository.storage.secret import Secret
from repository.store import Location, Repository
from tests.support.office import OPERATOR, Office
from tests.support.programs import free_port
from tests.support.samples import mail


@pytest.mark.filterwarnings("ignore:.*expression-based index")
def test_the_migrations_make_the_schema_that_the_code_describes(office):
    for module in pkgutil.walk_packages(repository.__path__, "repository."):
        if "migrations" not in module.name:
            importlib.import_module(module.name)
    only_ours = {"include_name": lambda name, *_: not (name or "").startswith("search_words")}
    with office.read(OPERATOR) as work:
        context = MigrationContext.configure(work.db, opts=only_ours | {"compare_type": False})
        assert compare_metadata(context, metadata) == []


def test_a_store_opens_again_with_all_that_it_held(office):
    item = office.capture(OPERATOR, mail())
    with Office(office.data, office.location.database_url) as again:
        assert again.find() == [item]


def test_several_first_starts_at_once_make_one_store(tmp_path, database_url):
    def start(number):
        with Office(tmp_path / "data", database_url) as office:
            office.capture(OPERATOR, mail(f"From process {number}"))

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(start, range(4)))
    with Office(tmp_path / "data", database_url) as office:
        assert office.actions().count("repository.created") == 1
        assert (len(office.find()), office.faults()) == (4, [])


@pytest.mark.requirement("A.6.4", "A.9.2")
def test_a_change_and_its_event_commit_together_or_not_at_all(office):
    before = office.actions()

    def fail_midway(work):
        create_folder(work, "Finance/Audit")
        raise RuntimeError

    with pytest.raises(RuntimeError):
        office.do(OPERATOR, fail_midway)
    assert (office.do(OPERATOR, list_folders), office.actions()) == ([], before)


def test_a_change_is_undone_if_its_event_cannot_be_written(office, monkeypatch):
    def refuse(*_):
        raise StorageError("The disk is full.")

    with monkeypatch.context() as patch:
        patch.setattr("repository.store.units.append_events", refuse)
        with pytest.raises(StorageError):
            office.capture(OPERATOR, mail())
    assert office.find() == []


def test_reading_work_cannot_change_anything(office):
    with (
        pytest.raises((StorageError, DBAPIError), match=r"read-?only"),
        office.read(OPERATOR) as work,
    ):
        create_folder(work, "Finance/Audit")


@pytest.mark.requirement("A.9.2")
def test_the_database_refuses_a_reference_to_nothing(office):
    office.capture(OPERATOR, mail(), folder_id=office.folder())
    for statement in ("DELETE FROM folders", "DELETE FROM parts", "DELETE FROM contents"):
        with pytest.raises(IntegrityError):
            office.sql(statement)


def test_a_store_from_a_newer_release_is_refused(office):
    office.sql("UPDATE alembic_version SET version_num = '9999'")
    with pytest.raises(StorageError, match="newer than this release"):
        Repository(office.location)


def test_a_lost_secret_is_reported_and_never_replaced(office):
    (office.data / "secret.key").unlink()
    with pytest.raises(StorageError, match=r"secret\.key.*No such file"):
        Repository(office.location)
    assert not (office.data / "secret.key").exists()


def test_another_installations_secret_is_refused(office):
    Secret.create(office.data / "secret.key")
    with pytest.raises(StorageError, match="not the secret of this database"):
        Repository(office.location)


def test_a_used_data_directory_is_not_quietly_given_an_empty_database(tmp_path, database_url):
    Office(tmp_path / "data", database_url).close()
    with pytest.raises(StorageError, match="database is empty"):
        Repository(Location(tmp_path / "data", f"sqlite:///{tmp_path}/other.db"))


def test_a_database_that_cannot_be_used_is_named_without_its_password(tmp_path):
    (tmp_path / "records.db").write_bytes(b"not a database" * 100)
    with pytest.raises(StorageError, match="not a database"):
        Repository(Location(tmp_path))
    with pytest.raises(StorageError, match="refused") as refusal:
        Repository(Location(tmp_path, f"postgresql://ana:hunter2@127.0.0.1:{free_port()}/records"))
    assert "hunter2" not in str(refusal.value)
    with pytest.raises(Invalid, match="must look like"):
        Repository(Location(tmp_path, "records.db"))
