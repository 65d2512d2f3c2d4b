import re
import subprocess
import zipfile

import bagit
import pytest
from lxml import etree

from repository.errors import Conflict, Forbidden, NotFound, StorageError
from repository.fileplan.folders import get_folder
from repository.fileplan.parts import parts_of
from repository.records.folder_documents import keep_in_folder
from repository.transfer import layout, packing
from repository.transfer.exporting import Export, export_bag
from repository.transfer.selection import Selection
from tests.support.access import acting, id_of, policy, protect
from tests.support.bags import export, furnish, read_bag
from tests.support.office import OPERATOR
from tests.support.programs import need_program
from tests.support.samples import mail, pdf
from tests.support.workspace import archive


def everything_in(bag):
    return b"".join(path.read_bytes() for path in bag.rglob("*") if path.is_file())


@pytest.mark.requirement("A.4.50", "A.4.51", "A.4.52", "A.4.55", "A.4.56")
def test_a_class_goes_out_as_a_valid_bag_with_all_that_is_in_it(office):
    at = furnish(office)
    bag, report = export(office, "Finance")
    bagit.Bag(str(bag)).validate()
    schema = etree.XMLSchema(file=bag / layout.SCHEMA)
    documents = list(bag.glob("data/**/*.xml"))
    assert len(documents) == 5
    assert all(schema.validate(etree.parse(each)) for each in documents)
    assert (report.records, report.omissions) == ({id_of(at.offer), id_of(at.terms)}, [])
    offer, terms = (bag / layout.RECORDS / id_of(each) for each in (at.offer, at.terms))
    assert (offer / "original-offer.eml").read_bytes() == at.offer_bytes
    assert (offer / "component-1-offer.txt").read_bytes() == b"Ten pounds"
    assert (terms / "version-1-original-terms.zip").read_bytes() == archive("first")
    assert (offer / "rendition-of-component-1-offer.txt.pdf").read_bytes() == pdf("Ten pounds")
    found = read_bag(bag)
    assert [each.path for each in found.transfer.classes] == ["Finance", "Finance/Deals"]
    assert [bool(part.closed_at) for part in found.folders["Leases"].parts] == [True, True]
    assert {"value", "topic"} <= {each.key for each in found.transfer.definitions.fields}


@pytest.mark.requirement("A.4.53", "A.4.61")
def test_a_record_in_several_folders_goes_out_once_with_its_place_in_each_exported(sqlite_office):
    at = furnish(sqlite_office)
    both = read_bag(export(sqlite_office, "Leases", "Finance/Deals/Sales")[0])
    assert [each.folder_id for each in both.records["Offer"].placements] == [at.leases, at.sales]
    again = read_bag(export(sqlite_office, "People/Staff")[0])
    assert [each.folder_id for each in again.records["Offer"].placements] == [at.staff]
    assert sqlite_office.original(at.offer) == at.offer_bytes
    assert sqlite_office.actions(at.offer).count("item.exported") == 2


@pytest.mark.requirement("A.4.54")
def test_only_the_events_of_what_is_exported_go_with_it(sqlite_office):
    at = furnish(sqlite_office)
    sqlite_office.original(at.review)
    found = read_bag(export(sqlite_office, "People/Staff")[0])
    actions = [each.action for each in found.records["Review"].events]
    assert actions == ["item.captured", "item.declared", "item.linked", "item.downloaded"]
    assert [e.action for e in found.folders["Staff"].events] == ["folder.created", "part.opened"]
    assert found.transfer.classes[0].events == ()
    as_manager = read_bag(export(sqlite_office, "People/Staff", actor=at.ana)[0])
    assert [each.action for each in as_manager.records["Review"].events] == actions[:3]


def test_one_part_or_one_record_can_go_without_the_rest_of_its_folder(sqlite_office, tmp_path):
    office, at = sqlite_office, furnish(sqlite_office)
    first = office.do(OPERATOR, parts_of, office.do(OPERATOR, get_folder, at.leases))[0]
    report = export_bag(office, OPERATOR, Selection(part_ids=[id_of(first)]), tmp_path / "part")
    assert report.records == {id_of(at.offer)}
    assert [p.selected for p in read_bag(tmp_path / "part").folders["Leases"].parts] == [
        True,
        False,
    ]
    report = export_bag(office, OPERATOR, Selection(record_ids=[id_of(at.terms)]), tmp_path / "one")
    assert (report.records, report.folders) == ({id_of(at.terms)}, {at.leases})


@pytest.mark.requirement("A.4.60")
def test_damaged_and_altered_records_are_named_and_the_rest_go_out(office):
    folder = office.folder()
    sound, damaged, altered = (office.capture(OPERATOR, mail(t), folder_id=folder) for t in "ABC")
    office.sql(f"UPDATE contents SET sealed = \"key\" WHERE sha256 = '{damaged.sha256}'")
    office.sql("UPDATE items SET author = 'Somebody else' WHERE title = 'C'")
    bag, report = export(office, "Finance")
    assert report.records == {id_of(sound)}
    assert [each.object_id for each in report.omissions] == [id_of(damaged), id_of(altered)]
    text = (bag / layout.REPORT).read_text()
    assert re.search("Not exported: B .*cannot be read.*\nNot exported: C .*differs", text)
    assert office.actions(damaged)[-1] == "item.not-exported"
    bagit.Bag(str(bag)).validate()


def test_a_folder_that_was_tampered_with_is_not_signed(sqlite_office):
    folder = sqlite_office.folder()
    sqlite_office.sql("UPDATE folders SET opened_at = '2001-01-01T00:00:00.000000Z'")
    _, report = export(sqlite_office, "Finance")
    assert (report.folders, [each.object_id for each in report.omissions]) == (set(), [folder])
    assert sqlite_office.faults()


def test_a_document_kept_in_a_folder_stays_behind_and_is_reported(sqlite_office):
    folder, draft = sqlite_office.folder(), sqlite_office.capture(OPERATOR, mail("Draft"))
    sqlite_office.do(OPERATOR, keep_in_folder, id_of(draft), folder)
    _, report = export(sqlite_office, "Finance")
    assert (report.records, report.omissions) == (set(), [])
    assert [each.title for each in report.documents] == ["Draft"]


def test_what_the_exporter_may_not_see_is_in_no_part_of_the_bag(office):
    at, ben = furnish(office), office.user("ben", "records-officer")
    protect(office, at.sales, groups=["Legal"])
    bag, report = export(office, "Finance", actor=ben)
    assert (report.records, report.omissions) == ({id_of(at.offer)}, [])
    for hidden in (id_of(at.terms), "terms.zip", at.sales, "Sales"):
        assert hidden.encode() not in everything_in(bag)
    assert "only what ben is allowed to see" in (bag / layout.REPORT).read_text()
    assert office.actions(at.terms)[-1] == "item.not-exported"
    with pytest.raises(NotFound):
        Export(office, ben, Selection(folder_ids=[at.sales]))


def test_what_is_withheld_is_named_where_the_policy_shows_it(sqlite_office):
    at, ben = furnish(sqlite_office), sqlite_office.user("ben", "records-officer")
    policy(sqlite_office, show_withheld=True)
    ben = acting(sqlite_office, ben.name)
    _, report = export(sqlite_office, "Finance", actor=ben)
    assert [each.object_id for each in report.omissions] == [id_of(at.terms)]


def test_exporting_is_a_right_of_its_own(sqlite_office):
    with pytest.raises(Forbidden):
        Export(sqlite_office, sqlite_office.user("ben"), Selection([], [sqlite_office.folder()]))


def test_a_zip_file_unpacks_to_a_valid_bag(sqlite_office, tmp_path):
    furnish(sqlite_office)
    zipfile.ZipFile(export(sqlite_office, "Finance", suffix=".zip")[0]).extractall(tmp_path / "out")
    [bag] = (tmp_path / "out").iterdir()
    bagit.Bag(str(bag)).validate()


@pytest.mark.requirement("B.1.9")
def test_openssl_checks_the_signature_with_the_installations_public_key(sqlite_office):
    furnish(sqlite_office)
    bag, _ = export(sqlite_office, "Finance")
    key = sqlite_office.checkpoints.file.with_name("public-key.pem")
    command = [need_program("openssl", "openssl"), "pkeyutl", "-verify", "-pubin", "-inkey", key]
    command += ["-rawin", "-in", layout.TAG_MANIFEST, "-sigfile", layout.SIGNATURE]
    assert subprocess.run(command, cwd=bag, capture_output=True).returncode == 0


def test_nothing_is_overwritten_and_a_failure_leaves_no_bag(sqlite_office, tmp_path, monkeypatch):
    selection = Selection(folder_ids=[sqlite_office.folder()])
    with pytest.raises(Conflict, match="is in use"):
        export_bag(sqlite_office, OPERATOR, selection, sqlite_office.data)

    def full(path):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(packing, "sync_directory", full)
    for name in ("bag", "bag.zip"):
        with pytest.raises(StorageError, match="No space left"):
            export_bag(sqlite_office, OPERATOR, selection, tmp_path / name)
        assert not (tmp_path / name).exists()
