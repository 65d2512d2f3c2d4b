from datetime import timedelta

import pytest

from repository.describing.items import describe_item
from repository.disposal.bags import confirm_receipt, failures_of
from repository.disposal.carrying import carry_out
from repository.disposal.deciding import start_run
from repository.errors import Conflict
from repository.holds.placing import place_hold
from repository.records.declaration import declare
from repository.records.folder_documents import keep_in_folder
from repository.stubs.stub import list_stubs
from tests.support.access import id_of, protect
from tests.support.bags import read_bag
from tests.support.disposal import (
    bagged,
    confirmed,
    dispose,
    due_folder,
    entries,
    outcomes,
    received,
)
from tests.support.erasure import files_with
from tests.support.office import OPERATOR
from tests.support.retention import define, give, step
from tests.support.samples import mail


@pytest.fixture
def office(office):
    define(office, "SEND", transfer=0)
    return office


def open_folder(office, path="Legal/A"):
    folder = office.folder(path)
    office.capture(OPERATOR, mail("One"), folder_id=folder)
    give(office, folder, define(office, "OPEN", "folder-opened", transfer=0))
    return folder


@pytest.mark.requirement("A.4.59", "A.4.62", "A.4.63")
def test_one_bag_takes_all_that_is_due_and_nothing_goes_before_its_receipt(office, tmp_path):
    due_folder(office, "Legal/A", "SEND", "One", body="zebrafish")
    copied = due_folder(office, "Legal/B", define(office, "COPY", export=0, destroy=12), "Two")
    run = dispose(office)
    assert run.state == "awaiting-receipt"
    with pytest.raises(Conflict, match="no bag yet"):
        office.do(OPERATOR, confirm_receipt, id_of(run), "", "Accession 7")
    first, run = bagged(office, run, tmp_path / "1"), bagged(office, run, tmp_path / "2.zip")
    with pytest.raises(Conflict, match="newest bag"):
        received(office, first)
    with pytest.raises(Conflict, match="Nothing is due"):
        start_run(office, OPERATOR)
    assert (run.bag.records, office.titles()) == (2, ["One", "Two"])
    assert outcomes(office, received(office, run)) == {
        "Legal/A": "transferred",
        "Legal/B": "exported",
    }
    assert (office.titles(), office.faults(), files_with(office, b"ebrafish")) == (["Two"], [], [])
    assert {each.way for each in office.do(OPERATOR, list_stubs)} == {"transferred"}
    assert step(office, copied)[0] == "destroy"


@pytest.mark.requirement("A.4.60", "A.4.63")
def test_a_folder_with_a_record_that_failed_to_export_is_reported_and_stays(office, tmp_path):
    due_folder(office, "Legal/A", "SEND", "Sound", "Damaged")
    due_folder(office, "Legal/B", "SEND", "Other")
    office.sql(
        f"UPDATE contents SET sealed = key WHERE sha256 = '{office.find('Damaged')[0].sha256}'"
    )
    run = received(office, bagged(office, dispose(office), tmp_path / "bag"))
    assert [each.title for each in office.do(OPERATOR, failures_of, run)] == ["Damaged"]
    assert outcomes(office, run) == {"Legal/A": "skipped", "Legal/B": "transferred"}
    assert office.titles() == ["Damaged", "Sound"]


@pytest.mark.parametrize("change", ["filed", "amended", "marked", "held"])
def test_a_change_after_the_export_keeps_the_folder(office, tmp_path, change):
    folder = open_folder(office)
    run, [record] = bagged(office, dispose(office), tmp_path / "bag"), office.find()
    if change == "filed":
        office.capture(OPERATOR, mail("Two"), folder_id=folder)
    elif change == "amended":
        office.do(OPERATOR, describe_item, id_of(record), {"description": "Added since"})
    elif change == "marked":
        protect(office, record, marking="secret")
    else:
        office.do(OPERATOR, place_hold, [folder], "Dispute")
    assert outcomes(office, received(office, run)) == {"Legal/A": "skipped"}
    assert "One" in office.titles()


@pytest.mark.requirement("B.2.20")
def test_a_document_that_is_declared_after_the_warning_is_transferred_too(office, tmp_path):
    folder = open_folder(office)
    drafts = [id_of(office.capture(OPERATOR, name.encode(), name)) for name in ("a.txt", "b.txt")]
    for draft in drafts:
        office.do(OPERATOR, keep_in_folder, draft, folder)
    run = start_run(office, OPERATOR)
    assert "2 undeclared documents" in entries(office, run)["Legal/A"].cautions["documents"]
    office.do(OPERATOR, declare, drafts[0], folder)
    run = bagged(office, carry_out(office, confirmed(office, run=run)), tmp_path / "bag")
    assert sorted(read_bag(tmp_path / "bag").records) == ["One", "a.txt"]
    assert office.titles() == ["One", "a.txt", "b.txt"]
    received(office, run)
    assert office.titles() == []


@pytest.mark.requirement("B.2.20")
def test_documents_in_a_transferred_folder_are_warned_of_left_out_and_destroyed(office, tmp_path):
    folder = open_folder(office)
    office.do(OPERATOR, keep_in_folder, id_of(office.capture(OPERATOR, b"A", "a.txt")), folder)
    run = bagged(office, dispose(office), tmp_path / "bag")
    assert "is not exported" in entries(office, run)["Legal/A"].cautions["documents"]
    assert run.bag.records == 1
    assert entries(office, received(office, run))["Legal/A"].erased == 2
    assert office.titles() == []


def test_being_exported_does_not_count_as_a_retrieval_that_postpones_the_transfer(office, tmp_path):
    due_folder(office, "Legal/A", define(office, "IDLE", "last-retrieval", transfer=1), "A")
    office.original(office.find()[0])
    office.ahead = timedelta(days=40)
    run = received(office, bagged(office, dispose(office), tmp_path / "bag"))
    assert outcomes(office, run) == {"Legal/A": "transferred"}
