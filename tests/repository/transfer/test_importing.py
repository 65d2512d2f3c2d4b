from dataclasses import replace
from itertools import count

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from connectors.formats import Limits
from connectors.preparing import Preparer
from connectors.upkeep.checking import check_again
from repository.audit.provenance import latest_findings
from repository.capture import Text
from repository.erasure.deleting import delete_folder, delete_item
from repository.erasure.left_documents import Fate, Rule, rule_of, set_rule
from repository.errors import Conflict, Forbidden, StorageError
from repository.fileplan.classes import create_class
from repository.fileplan.closing import close_folder, open_new_part
from repository.fileplan.configuring import create_scheme
from repository.fileplan.folders import create_folder, folder_at, get_folder
from repository.holds.placing import list_holds, place_hold
from repository.intake import stage, take_in_one
from repository.planning.moving import move_folders
from repository.records.declaration import declare
from repository.records.items import get_item, get_items
from repository.records.links import links_of
from repository.records.moving import move_records
from repository.records.placements import placements_of
from repository.storage.blob import LARGEST_IN_MEMORY
from repository.transfer import importing
from repository.transfer.history import imported_history
from repository.transfer.incoming_records import RecordIntake
from tests.support.access import id_of, protect
from tests.support.bags import export, furnish, receive, snapshot
from tests.support.metadata import define, held
from tests.support.office import OPERATOR
from tests.support.samples import mail, read
from tests.support.workspace import archive, contents


def counts(report):
    return [getattr(report.counts, n) for n in ("captured", "duplicate", "excluded", "failed")]


def paths_of(office, item):
    return [p.folder.path for p in office.do(OPERATOR, placements_of, [item])[id_of(item)]]


@pytest.mark.requirement("A.2.63", "A.2.65", "A.4.52")
@pytest.mark.parametrize("outward", [True, False])
def test_export_then_import_gives_equal_records_metadata_and_structure(office, receiver, outward):
    sender, receiver = (office, receiver) if outward else (receiver, office)
    at = furnish(sender)
    sender.do(OPERATOR, create_scheme, "Projects", style="both", separator="-")
    bridge = sender.folder("Projects::Bridges/Survey")
    sender.do(OPERATOR, place_hold, [bridge, at.staff], "An inquiry")
    sender.do(OPERATOR, move_folders, [at.sales], id_of(sender.do(OPERATOR, create_class, "Old")))
    protect(sender, at.staff, marking="restricted", expires_on="2099-01-01")
    sender.do(OPERATOR, set_rule, [at.staff], Rule(Fate.DECLARE, 30))
    tops = ("Finance", "People", "Old", "Projects::Bridges")
    report = receive(receiver, export(sender, *tops, suffix=".zip" * outward)[0])
    assert (counts(report), report.classes, report.folders) == ([3, 0, 0, 0], 5, 4)
    assert snapshot(receiver, *tops) == snapshot(sender, *tops)
    assert receiver.faults() == []
    assert receiver.original(at.offer) == at.offer_bytes
    assert contents(receiver, at.terms) == [archive("first"), archive("second")]
    assert receiver.titles("pounds") == ["Offer"]
    assert receiver.do(OPERATOR, get_folder, at.leases).is_closed
    staff = receiver.do(OPERATOR, get_folder, at.staff)
    assert receiver.do(OPERATOR, rule_of, staff) == Rule(Fate.DECLARE, 30)
    assert [len(each.folders) for each in receiver.do(OPERATOR, list_holds)] == [2]


@pytest.mark.requirement("A.2.64")
def test_imported_events_stay_with_the_record_guarded_by_the_trail(sqlite_office, receiver):
    at = furnish(sqlite_office)
    check_again(
        sqlite_office, OPERATOR, Preparer(sqlite_office.content, Limits()), id_of(at.review)
    )
    hashes = [each.hash for each in sqlite_office.events(at.review)]
    receive(receiver, export(sqlite_office, "People")[0])
    review = receiver.do(OPERATOR, get_item, id_of(at.review))
    earlier = receiver.do(OPERATOR, imported_history, review)
    assert [each.hash for each in earlier][: len(hashes)] == hashes
    findings = receiver.do(OPERATOR, latest_findings, review)
    assert findings == sqlite_office.do(OPERATOR, latest_findings, at.review) != []
    with receiver.tampering() as db:
        db.exec_driver_sql(
            "UPDATE audit_events SET details = replace(details, 'item.declared', 'item.viewed')"
        )
    assert receiver.faults()


def test_an_event_that_names_a_folder_which_stayed_behind_is_shown_without_it(
    sqlite_office, receiver
):
    at, ben = furnish(sqlite_office), receiver.user("ben")
    receive(receiver, export(sqlite_office, "People")[0])
    events = receiver.do(ben, imported_history, receiver.do(ben, get_item, id_of(at.offer)))
    filings = [each.details for each in events if each.action in ("item.declared", "item.placed")]
    assert filings[:2] == ["{}", "{}"]
    assert "People/Staff" in filings[2]


def test_importing_twice_or_into_the_sender_changes_nothing(sqlite_office, receiver):
    furnish(sqlite_office)
    bag, _ = export(sqlite_office, "Finance")
    receive(receiver, bag)
    for office in (receiver, sqlite_office):
        before, report = len(office.events()), receive(office, bag)
        assert (counts(report), report.notes) == ([0, 2, 0, 0], {})
        assert office.actions()[before:] == ["bag.imported"]


@pytest.mark.requirement("A.4.53")
def test_bags_that_come_apart_join_up_their_pointers_and_links(sqlite_office, receiver):
    at = furnish(sqlite_office)
    for path in ("Leases", "People", "Sales"):
        receive(receiver, export(sqlite_office, path)[0])
    offer = receiver.do(OPERATOR, get_item, id_of(at.offer))
    assert paths_of(receiver, offer) == [
        "Finance/Deals/Leases",
        "People/Staff",
        "Finance/Deals/Sales",
    ]
    assert len(receiver.do(OPERATOR, links_of, offer)) == 2
    assert receiver.faults() == []


def test_a_record_that_was_moved_here_is_not_put_back(sqlite_office, receiver):
    at, elsewhere = furnish(sqlite_office), receiver.folder("Other/Elsewhere")
    bag, _ = export(sqlite_office, "People")
    receive(receiver, bag)
    receiver.do(OPERATOR, move_records, [id_of(at.review)], at.staff, elsewhere, "Tidying")
    receive(receiver, bag)
    assert paths_of(receiver, receiver.do(OPERATOR, get_item, id_of(at.review))) == [
        "Other/Elsewhere"
    ]
    assert receiver.faults() == []


def test_what_was_deleted_here_is_not_brought_back(sqlite_office, receiver):
    at = furnish(sqlite_office)
    bag, _ = export(sqlite_office, "Finance")
    receive(receiver, bag)
    receiver.do(OPERATOR, delete_item, id_of(at.terms), "Sent in error")
    receiver.do(OPERATOR, delete_folder, at.sales, "Sent in error")
    report = receive(receiver, bag)
    assert (counts(report), report.folders, receiver.titles()) == ([0, 1, 1, 0], 0, ["Offer"])
    assert receiver.faults() == []


def test_a_file_too_large_for_memory_makes_the_trip(sqlite_office, receiver):
    data = b"\0\1" * (LARGEST_IN_MEMORY // 2 + 1)
    item = sqlite_office.capture(OPERATOR, data, "disk.bin", folder_id=sqlite_office.folder())
    receive(receiver, export(sqlite_office, "Finance", suffix=".zip")[0])
    assert receiver.original(item) == data
    assert list(receiver.content.directory.glob("staging/*")) == []


def test_a_later_bag_adds_the_parts_and_records_that_are_new(sqlite_office, receiver):
    at = furnish(sqlite_office)
    receive(receiver, export(sqlite_office, "People")[0])
    sqlite_office.do(OPERATOR, open_new_part, at.staff)
    late = sqlite_office.capture(OPERATOR, mail("Late"), folder_id=at.staff)
    assert counts(receive(receiver, export(sqlite_office, "People")[0])) == [1, 2, 0, 0]
    late = receiver.do(OPERATOR, get_item, id_of(late))
    assert receiver.do(OPERATOR, placements_of, [late])[id_of(late)][0].part == 2
    assert receiver.faults() == []


def test_a_bag_from_elsewhere_adds_nothing_to_a_folder_that_was_closed_here(
    sqlite_office, receiver
):
    folder = sqlite_office.folder()
    receive(receiver, export(sqlite_office, "Finance")[0])
    receiver.capture(OPERATOR, mail("Late"), folder_id=folder)
    sqlite_office.do(OPERATOR, close_folder, folder)
    report = receive(sqlite_office, export(receiver, "Finance")[0])
    assert counts(report) == [0, 0, 0, 1]
    assert "not open here" in report.omissions[0].reason


def test_an_interrupted_import_resumes(office, receiver, monkeypatch):
    furnish(receiver)
    bag, store, calls = export(receiver, "Finance", "People")[0], RecordIntake.receive, count()

    def failing_once(self, parcels):
        store(self, parcels)
        if next(calls) == 1:
            raise StorageError("The disk is full.")

    monkeypatch.setattr(importing, "AT_ONCE", 1)
    monkeypatch.setattr(RecordIntake, "receive", failing_once)
    with pytest.raises(StorageError):
        receive(office, bag)
    assert (office.titles(), office.faults()) == (["Offer"], [])
    assert counts(receive(office, bag)) == [2, 1, 0, 0]
    assert snapshot(office, "Finance", "People") == snapshot(receiver, "Finance", "People")
    assert office.faults() == []


def test_a_namesake_folder_or_field_is_kept_apart_from_ours(sqlite_office, receiver):
    at, ours = furnish(sqlite_office), receiver.folder("Finance/Deals/Leases")
    define(receiver, "Value", "date")
    report = receive(receiver, export(sqlite_office, "Finance")[0])
    assert id_of(receiver.do(OPERATOR, folder_at, "Finance/Deals/Leases (2)")) == at.leases != ours
    assert held(receiver, id_of(at.offer))["value_2"] == ("12.50",)
    assert "The field Value (2) was added." in report.notes
    assert list(receive(receiver, export(sqlite_office, "Finance")[0]).notes) == [
        f"The class {path} was here, and keeps its own details."
        for path in ("Finance", "Finance/Deals")
    ]


def test_classes_that_cannot_fit_among_ours_store_nothing(sqlite_office, receiver):
    furnish(sqlite_office)
    receiver.folder("Finance/Budget")
    before = receiver.events()
    with pytest.raises(Conflict, match="Finance holds folders here"):
        receive(receiver, export(sqlite_office, "Finance")[0])
    assert receiver.events() == before


def test_records_can_be_filed_in_a_further_folder_as_they_come(sqlite_office, receiver):
    at = furnish(sqlite_office)
    receive(receiver, export(sqlite_office, "People")[0], also_in="Accessions/2026")
    [review] = receiver.do(OPERATOR, get_items, [id_of(at.review)])
    assert paths_of(receiver, review) == ["People/Staff", "Accessions/2026"]
    assert receiver.faults() == []


def test_importing_is_a_right_of_its_own(sqlite_office, receiver):
    furnish(sqlite_office)
    bag, _ = export(sqlite_office, "Finance")
    with pytest.raises(Forbidden):
        receive(receiver, bag, receiver.user("ben", "records-officer"))
    manager = receiver.user("cy", "records-manager")
    assert [counts(receive(receiver, bag, manager)) for _ in "12"] == [[2, 0, 0, 0], [0, 2, 0, 0]]


_ANY = st.text(
    st.characters(codec="utf-8", exclude_characters="\0") | st.sampled_from("\r\x01<&]/")
)
_NAMES = _ANY | st.sampled_from(["../../x", "CON", "é" * 300 + ".txt", "a/record.xml", " ", "%0A"])
_serial = count()


@settings(max_examples=8)
@given(
    records=st.lists(
        st.tuples(_NAMES, _NAMES, _ANY, st.sets(st.integers(0, 2), min_size=1), st.booleans()),
        max_size=4,
    )
)
def test_any_names_text_and_filing_survive_the_round_trip(sqlite_office, receiver, records):
    office, top = sqlite_office, f"Top {next(_serial)}"
    folders = [id_of(office.do(OPERATOR, create_folder, f"{top}/<{n}> & é")) for n in range(3)]
    for title, name, text, places, opens_part in records:
        capture = read(mail(f"{top} {next(_serial)}", attachments={"a.bin": name.encode() + b"."}))
        capture = replace(
            capture,
            title=title,
            filename=name,
            text=Text(text),
            properties={text: title},
            components=(replace(capture.components[0], name=name),),
        )
        arrival = replace(office.arrival(OPERATOR, b"x"), staged=stage(office.content, capture))
        item = office.do(OPERATOR, take_in_one, arrival, None).item
        office.do(OPERATOR, declare, id_of(item), *(folders[n] for n in places))
        if opens_part:
            office.do(OPERATOR, open_new_part, folders[min(places)])
    bag, _ = export(office, top)
    assert all(len(path.name) < 100 and path.name.isascii() for path in bag.rglob("*"))
    assert counts(receive(receiver, bag)) == [len(records), 0, 0, 0]
    assert snapshot(receiver, top) == snapshot(office, top)
    assert receiver.faults() == []
