import hashlib
import json

import pytest

from repository.audit import chain
from repository.audit.setup_digests import seal_setup
from repository.audit.verify import verify
from repository.describing.plan import describe_folders, describe_part
from repository.fileplan.amending import rename_class
from repository.fileplan.classes import class_at, create_class
from repository.fileplan.closing import close_folder, open_new_part
from repository.fileplan.folders import get_folder
from repository.fileplan.retiring import delete_class
from repository.storage import migrate
from repository.store import Location, ReadOnlyRepository
from repository.work import Event
from tests.support.metadata import define
from tests.support.office import OPERATOR, Office
from tests.support.tampering import tamper

OF_FOLDER = "object_number IN (SELECT number FROM folders)"


def furnish(office):
    define(office, "Supplier", "text", ("folder",))
    define(office, "Box", "text", ("part",))
    folder = office.folder("Finance/Buying/Steel")
    office.do(OPERATOR, describe_folders, [folder], {"supplier": "Acme"})
    office.do(OPERATOR, describe_part, folder, 1, {"box": "12"})
    office.do(OPERATOR, open_new_part, folder)
    office.do(OPERATOR, close_folder, folder)
    return folder


@pytest.mark.parametrize(
    ("statement", "name", "fault"),
    [
        (
            "UPDATE classes SET marking = 'secret' WHERE title = 'Buying'",
            "Buying",
            "metadata differs",
        ),
        ("UPDATE classes SET path = 'Other' WHERE title = 'Buying'", "Buying", "its path"),
        ("UPDATE folders SET title = 'Iron'", "Iron", "metadata differs"),
        ("UPDATE folders SET closed_at = '2001-01-01T00:00:00Z'", "Steel", "metadata differs"),
        (
            f"UPDATE metadata_values SET value = 'Apex' WHERE {OF_FOLDER}",
            "Steel",
            "metadata differs",
        ),
        (f"DELETE FROM metadata_values WHERE NOT {OF_FOLDER}", "Steel", "parts differ"),
        ("UPDATE parts SET closed_at = '2001-01-01T00:00:00Z'", "Steel", "parts differ"),
        ("DELETE FROM parts WHERE ordinal = 2", "Steel", "parts differ"),
        ("UPDATE folders SET cut_off = 'nonsense'", "Steel", "can no longer be read"),
    ],
)
def test_verify_names_the_class_or_folder_that_was_changed(office, statement, name, fault):
    furnish(office)
    tamper(office, statement)
    [found] = office.faults()
    assert f"({name})" in found
    assert fault in found


def test_verify_names_a_folder_that_has_vanished(office):
    folder = office.folder("A/B")
    tamper(office, "DELETE FROM parts", "DELETE FROM folders")
    assert office.faults() == [
        f"Folder {folder} (A/B): it was created, but is missing from the database."
    ]


def test_renaming_above_and_deleting_are_no_faults(office):
    furnish(office)
    office.do(OPERATOR, rename_class, office.do(OPERATOR, class_at, "Finance").stamp.id, "Money")
    office.do(OPERATOR, delete_class, office.do(OPERATOR, create_class, "Spare").stamp.id)
    assert office.faults() == []


def test_looking_at_a_tampered_folder_does_not_vouch_for_it(office):
    folder = furnish(office)
    tamper(office, "UPDATE folders SET title = 'Iron'")
    with office.read(OPERATOR) as work:
        work.record(Event.FOLDER_VIEWED, get_folder(work, folder))
    assert "metadata differs" in office.faults()[0]


def test_a_classs_digest_has_the_documented_form(office):
    made = office.do(OPERATOR, create_class, "Größe")
    fields = made.stamp.columns() | {"title": "Größe", "marking": "unclassified"}
    fields["created_at"] = f"{fields['created_at']:%Y-%m-%dT%H:%M:%S.%fZ}"
    del fields["modified_by"], fields["modified_at"]
    text = json.dumps(fields, sort_keys=True, separators=(",", ":"), ensure_ascii=False)
    assert office.events()[-1].details["class_sha256"] == hashlib.sha256(text.encode()).hexdigest()


@pytest.fixture
def old_office(office, monkeypatch):
    """Its events have no digests of the plan, and opening it again counts as an upgrade."""
    with monkeypatch.context() as patch:
        # The store's first event has sealed its set-up, so changes to that must be sealed too.
        patch.setattr(chain, "vouch", seal_setup)
        furnish(office)
    office.sql("UPDATE alembic_version SET version_num = '0015'")
    newest = f"UPDATE alembic_version SET version_num = '{migrate.revisions()[-1]}'"
    monkeypatch.setattr(migrate, "upgrade", lambda db: db.exec_driver_sql(newest))
    return office


def test_an_upgrade_seals_an_old_plan_as_it_stands(old_office):
    with Office(old_office.data, old_office.location.database_url) as office:
        assert office.faults() == []
        tamper(office, "UPDATE folders SET title = 'Iron'")
        assert "metadata differs" in office.faults()[0]


def files_in(directory):
    return {path: path.is_file() and path.read_bytes() for path in directory.rglob("*")}


def faults_of_copy(data):
    before = files_in(data)
    with ReadOnlyRepository(Location(data)) as copy:
        result = verify(copy, copy.checkpoints, OPERATOR)
    assert files_in(data) == before
    return result


@pytest.mark.parametrize("office", ["sqlite"], indirect=True)
class TestAReadOnlyCopy:
    def test_is_verified_and_left_untouched(self, office):
        office.capture(OPERATOR, b"Terms", folder_id=office.folder())
        office.close()
        moved = office.data.rename(office.data.with_name("a copy? 100% #1"))
        result = faults_of_copy(moved)
        assert (result.items, result.faults) == (1, [])

    def test_is_read_with_what_was_still_in_its_log(self, office):
        furnish(office)
        tamper(office, "UPDATE folders SET title = 'Iron'")
        assert (office.data / "records.db-wal").stat().st_size
        assert "(Iron)" in faults_of_copy(office.data).faults[0]

    def test_can_be_of_an_older_format(self, old_office):
        old_office.close()
        assert faults_of_copy(old_office.data).faults == []
