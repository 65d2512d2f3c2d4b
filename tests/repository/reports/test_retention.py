import pytest

from repository.erasure.deleting import delete_folder, delete_item
from repository.fileplan.closing import close_folder
from repository.holds.placing import place_hold
from repository.retention.progress import record_review
from repository.transfer.exporting import Export, export_bag
from repository.transfer.selection import Selection
from tests.support.access import id_of
from tests.support.disposal import dispose, due_folder
from tests.support.metadata import define_type
from tests.support.office import OPERATOR
from tests.support.reports import rows, table
from tests.support.retention import define, give, on, target
from tests.support.samples import mail

WHERE = "title level schedule allocation inherited_from"


@pytest.fixture
def folders(office):
    """Two that inherit, one with its own schedule, and two records of a scheduled type."""
    on(office, "2040-01-31")
    define(office, "F1", destroy=1)
    define(office, "L1", "folder-opened", review=3, destroy=60)
    define(office, "W", "declared", destroy=2)
    define(office, "W2", "declared", destroy=24)
    define_type(office, "Warning")
    made = {name: office.folder(f"Staff/Cases/{name}") for name in ("Ana", "Ben", "Cy")}
    office.folder("Sales/Unscheduled")
    give(office, "Staff", "F1", "class")
    give(office, made["Cy"], "L1")
    give(office, "Warning", "W", "record-type")
    for name, folder in made.items():
        office.capture(OPERATOR, mail(name), folder_id=folder)
    office.capture(OPERATOR, b"Notes", "notes.txt", folder_id=made["Ana"])
    typed = {"folder_id": made["Ana"], "record_type": "warning"}
    office.capture(OPERATOR, mail("Late"), **typed)
    give(office, id_of(office.capture(OPERATOR, mail("Rude"), **typed)), "W2", "record")
    for name in ("Ana", "Ben"):
        office.do(OPERATOR, close_folder, made[name])
    return made


@pytest.mark.requirement("A.7.9")
def test_what_falls_due_is_listed_charted_and_typed_with_each_record_counted_once(office, folders):
    office.do(OPERATOR, place_hold, [folders["Ben"]], "Inquiry")
    found = table(office, "due", "title action due allocation hold records")
    assert [(title, action, str(day), *rest) for title, action, day, *rest in found] == [
        ("Staff/Cases/Ana", "destroy", "2040-02-29", "inherited", None, 2),
        ("Staff/Cases/Ben", "destroy", "2040-02-29", "inherited", "held", 1),
        ("Staff/Cases/Cy", "review", "2040-04-30", "own", None, 1),
        ("Late", "destroy", "2040-03-31", "inherited", None, 1),
        ("Total", None, "None", None, None, 5),
    ]
    assert table(office, "due", "title", action="review")[:-1] == [("Staff/Cases/Cy",)]
    assert table(office, "due", "title", from_="2040-03-01", section="Staff/Cases/Ana") == [
        *(("Late",), ("Rude",), ("Total",))
    ]
    assert rows(office, "due", to="2040-02-28") == []
    steps = table(office, "coming-disposals", "period review destroy of_which_held records")
    assert steps[:4] == [
        *(("2040-01", 0, 0, 0, 0), ("2040-02", 0, 2, 1, 3)),
        *(("2040-03", 0, 1, 0, 1), ("2040-04", 1, 0, 0, 1)),
    ]
    assert table(office, "due-by-type", "action record_type format records") == [
        ("destroy", "General record", "message/rfc822", 2),
        ("destroy", "General record", "text/plain", 1),
        ("destroy", "Warning", "message/rfc822", 1),
        ("review", "General record", "message/rfc822", 1),
        ("Total", None, None, 5),
    ]


def test_a_folder_that_goes_by_parts_is_counted_part_by_part(office):
    on(office, "2040-01-15")
    folder = office.folder("Sales/Orders")
    give(office, folder, define(office, "P", "part-opened", export=1))
    office.capture(OPERATOR, mail(), folder_id=folder)
    assert table(office, "due", "title level records")[:-1] == [("Sales/Orders, part 1", "part", 1)]


@pytest.mark.requirement("A.7.9")
def test_schedules_are_listed_and_so_is_where_each_applies(office, folders):
    assert table(office, "schedules", "code rule")[0] == (
        ("F1", "Destroy 1 month after the closing of the folder.")
    )
    assert table(office, "allocations", WHERE, schedule="f1") == [
        ("Staff", "class", "F1", "own", None),
        ("Staff/Cases", "class", "F1", "inherited", "Staff"),
        ("Staff/Cases/Ana", "folder", "F1", "inherited", "Staff"),
        ("Staff/Cases/Ben", "folder", "F1", "inherited", "Staff"),
    ]
    in_class = table(office, "allocations", "schedule", section="Staff/Cases")
    assert sorted(set(in_class)) == [("F1",), ("L1",), ("W",), ("W2",)]
    assert rows(office, "allocations", section="Sales") == []
    assert table(office, "allocations", WHERE, **{"record-type": "warning"}) == [
        ("Warning", "record-type", "W", "own", None),
        ("Late", "record", "W", "inherited", "Warning"),
        ("Rude", "record", "W2", "own", None),
    ]


@pytest.mark.requirement("A.7.9")
def test_review_decisions_are_counted_even_for_what_has_since_gone(office, folders):
    rita = office.user("rita", "records-manager")
    for name, code in (("Ana", None), ("Ben", None), ("Cy", "F1")):
        office.do(rita, record_review, target(office, folders[name]), "Looked at", code)
    office.do(OPERATOR, delete_folder, folders["Ben"], "Filed in error")
    assert table(office, "reviews", "decision schedule_before schedule_after reviews", rita) == [
        ("kept", "F1", "F1", 2),
        ("rescheduled", "L1", "F1", 1),
        ("Total", None, None, 3),
    ]
    assert rows(office, "reviews", period="last-year") == []


@pytest.mark.requirement("A.7.10")
def test_an_export_is_reported_with_its_classes_folders_and_failures(office, tmp_path):
    first, second, third = map(office.folder, ("A/One", "A/Two", "B/Three"))
    item = office.capture(OPERATOR, mail("Broken"), folder_id=first)
    office.sql(f"UPDATE contents SET sealed = key WHERE sha256 = '{item.sha256}'")
    bag = export_bag(office, OPERATOR, Selection(folder_ids=[third, first, second]), tmp_path / "b")
    (name, *rest), *lines = table(office, "exports", "title level outcome", bag=bag.bag_id)
    assert (rest, lines) == (
        ["bag", "exported"],
        [
            *(("A", "class", "exported"), ("One", "folder", "exported")),
            *(("Two", "folder", "exported"), ("B", "class", "exported")),
            *(("Three", "folder", "exported"), ("Broken", "record", "failed")),
        ],
    )
    assert len(rows(office, "exports", bag=f"{name}.zip")) == 7


def test_an_export_that_was_broken_off_is_not_reported_as_a_success(office):
    files = Export(office, OPERATOR, Selection(folder_ids=[office.folder("A/One")])).files()
    next(each for each in files if each.path.startswith("data/folders"))
    assert table(office, "exports", "outcome") == [("unfinished",)] * 3


@pytest.mark.requirement("A.7.11")
def test_what_was_destroyed_is_listed_under_its_class_and_folder(office):
    gone, kept = office.folder("A/Gone"), office.folder("B/Kept")
    office.capture(OPERATOR, mail("First"), folder_id=gone)
    single = office.capture(OPERATOR, mail("Second"), folder_id=kept)
    office.do(OPERATOR, delete_folder, gone, "Test data")
    office.do(OPERATOR, delete_item, id_of(single), "Court order")
    found = table(office, "destructions", "title level outcome reason")
    assert [each for each in found if each[1] != "part"] == [
        ("A", "class", None, None),
        ("Gone", "folder", "deleted", "Test data"),
        ("First", "record", "deleted", "Test data"),
        ("B", "class", None, None),
        ("Kept", "folder", None, None),
        ("Second", "record", "deleted", "Court order"),
    ]
    assert table(office, "destructions", "title", section="B/Kept")[-1] == ("Second",)
    assert rows(office, "destructions", period="last-year") == []


@pytest.mark.requirement("A.7.11")
def test_the_outcome_of_one_disposal_run_is_found_by_its_number(office):
    define(office, "NOW", destroy=0)
    due_folder(office, "A/Earlier", "NOW", "Old")
    dispose(office)
    due_folder(office, "B/Later", "NOW", "New")
    run = dispose(office)
    assert table(office, "destructions", "title outcome", run=run.stamp.number) == [
        *(("B", None), ("Later", "destroyed"), ("New", "destroyed"))
    ]
