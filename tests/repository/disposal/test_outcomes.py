"""What schedules and their conflict rules come to, once runs have been carried out."""

from datetime import date

import pytest

from repository.access.defining import define_role
from repository.disposal.carrying import carry_out
from repository.disposal.deciding import confirm, confirm_again, start_run
from repository.erasure.deleting import delete_folder
from repository.errors import Conflict, Forbidden
from repository.fileplan.classes import class_at
from repository.fileplan.closing import close_folder, open_new_part
from repository.holds.placing import lift_hold, place_hold
from repository.records.declaration import declare
from repository.records.placements import placements_of
from repository.renditions.files import files_in
from repository.renditions.keeping import keep_rendition
from repository.retention.due import asked_for
from repository.retention.progress import record_review
from repository.storage.blob import Blob
from tests.support.access import id_of
from tests.support.disposal import bagged, dispose, due_folder, entries, outcomes, received
from tests.support.metadata import define_type
from tests.support.office import OPERATOR
from tests.support.retention import define, due, give, on, step, target
from tests.support.samples import mail, pdf, word


@pytest.fixture
def office(sqlite_office):
    on(sqlite_office, "2031-01-01")
    return sqlite_office


def folder_for(office, title, months):
    """It holds a plain record of the same title, and is destroyed that long after it opened."""
    folder = office.folder(f"Staff/{title}")
    give(office, folder, define(office, title, "folder-opened", destroy=months))
    office.capture(OPERATOR, mail(title), folder_id=folder)
    return folder


def warning_in(office, first, *others, **stages):
    """A record whose type has a schedule of its own."""
    give(
        office,
        define_type(office, "Warning").key,
        define(office, "W", "declared", **stages),
        "record-type",
    )
    record = office.capture(OPERATOR, mail("Warning"), folder_id=first, record_type="warning")
    for each in others:
        office.do(OPERATOR, declare, id_of(record), each)
    return record


def paths_of(office, record):
    return [e.folder.path for e in office.do(OPERATOR, placements_of, [record])[id_of(record)]]


@pytest.mark.requirement("A.4.9")
@pytest.mark.parametrize(
    ("trigger", "month"),
    [
        ("folder-opened", 1),
        ("part-opened", 1),
        ("last-addition", 2),
        ("part-closed", 3),
        ("last-retrieval", 4),
        ("folder-closed", 5),
        ("last-review", 6),
    ],
)
def test_each_internal_event_starts_the_period(office, trigger, month):
    folder = office.folder()
    give(office, folder, define(office, "LOOK", "last-review", review=1200))
    on(office, "2031-02-01")
    record = office.capture(OPERATOR, mail(), folder_id=folder)
    for number, happen in enumerate(
        (
            lambda: office.do(OPERATOR, open_new_part, folder),
            lambda: office.original(record),
            lambda: office.do(OPERATOR, close_folder, folder),
            lambda: office.do(OPERATOR, record_review, target(office, folder), "Seen", "LOOK"),
        ),
        3,
    ):
        on(office, f"2031-0{number}-01")
        happen()
    give(office, folder, define(office, "S", trigger, destroy=12))
    with office.read(OPERATOR) as work:
        assert min(each.due_on for each in asked_for(work, "2040-01-01")) == date(2032, month, 1)


@pytest.mark.requirement("A.4.7", "A.4.8")
@pytest.mark.parametrize(
    ("months", "day"),
    [(1, "2031-02-01"), (11, "2031-12-01"), (30, "2033-07-01"), (1200, "2131-01-01")],
)
def test_a_period_is_of_months_or_years_or_both(office, months, day):
    assert step(office, folder_for(office, "A", months)) == ("destroy", day)


@pytest.mark.requirement("A.4.12", "A.4.13")
def test_a_review_an_export_and_then_destruction_or_transfer_come_in_turn(office, tmp_path):
    folders = [
        due_folder(
            office, f"Legal/{last}", define(office, last, review=12, export=24, **{last: 36}), last
        )
        for last in ("destroy", "transfer")
    ]
    on(office, "2032-01-01")
    assert [action for _, action in due(office)] == ["review", "review"]
    for each in folders:
        office.do(OPERATOR, record_review, target(office, each), "Go on")
    for year, expected, left in (
        (2033, ["exported"] * 2, 2),
        (2034, ["destroyed", "transferred"], 0),
    ):
        assert due(office) == []
        on(office, f"{year}-01-01")
        run = received(office, bagged(office, dispose(office), tmp_path / str(year)))
        assert (list(outcomes(office, run).values()), len(office.titles())) == (expected, left)


@pytest.mark.requirement("A.4.35")
def test_looking_ahead_makes_nothing_due_and_only_the_servers_clock_does(office):
    due_folder(office, "Legal/A", define(office, "S", destroy=12), "One")
    on(office, "2031-12-31")
    with office.read(OPERATOR) as work:
        assert [each.is_due for each in asked_for(work, "2040-01-01")] == [False]
    with pytest.raises(Conflict, match="Nothing is due"):
        start_run(office, OPERATOR)
    on(office, "2032-01-01")
    assert outcomes(office, dispose(office)) == {"Legal/A": "destroyed"}


@pytest.mark.requirement("A.4.25", "A.4.38")
def test_a_hold_on_a_group_of_folders_pauses_their_disposal_until_it_is_lifted(office):
    folders = [folder_for(office, title, 0) for title in "AB"]
    folder_for(office, "C", 0)
    warning_in(office, folders[0], destroy=0)
    with pytest.raises(Forbidden):
        office.do(office.user("ana"), place_hold, folders, "Dispute")
    hold = office.do(office.user("olga", "records-officer"), place_hold, folders, "Dispute")
    kept = [e.note for e in entries(office, dispose(office)).values() if e.outcome == "skipped"]
    assert ["on hold" in note for note in kept] == [True] * 3
    assert office.titles() == ["A", "B", "Warning"]
    office.do(OPERATOR, lift_hold, id_of(hold))
    dispose(office)
    assert office.titles() == []


@pytest.mark.requirement("A.4.31", "A.4.41")
@pytest.mark.parametrize(
    ("stages", "outcome", "left"),
    [
        ({"destroy": 6}, {"Warning": "destroyed"}, [["A"], []]),
        ({"review": 6}, {"Warning": "for-review"}, [["A", "Warning"]] * 2),
        ({"destroy": 24}, {}, [["A", "Warning"]] * 2),
    ],
    ids=str,
)
def test_a_records_own_schedule_acts_on_it_alone_and_its_folder_waits(
    office, stages, outcome, left
):
    warning_in(office, folder_for(office, "A", 12), **stages)
    on(office, "2031-07-01")
    assert (outcomes(office, dispose(office)) if due(office) else {}) == outcome
    assert office.titles() == left[0]
    on(office, "2032-01-01")
    entry = entries(office, dispose(office))["Staff/A"]
    assert office.titles() == left[1]
    assert not left[1] or "schedule" in entry.note


@pytest.mark.requirement("A.4.42")
@pytest.mark.parametrize("months", [6, 36])
def test_a_record_in_two_folders_goes_from_both_or_holds_the_last_one_back(office, months):
    warning = warning_in(
        office, folder_for(office, "A", 12), folder_for(office, "B", 24), destroy=months
    )
    if months == 6:
        on(office, "2031-07-01")
        assert outcomes(office, dispose(office)) == {"Warning": "destroyed"}
        assert (office.titles(), office.faults()) == (["A", "B"], [])
        return
    on(office, "2032-01-01")
    run = confirm(office, OPERATOR, id_of(start_run(office, OPERATOR)))
    assert "record-kept-elsewhere" in entries(office, run)["Staff/A"].cautions
    assert paths_of(office, warning) == ["Staff/A", "Staff/B"]
    carry_out(office, office.do(OPERATOR, confirm_again, id_of(run)))
    assert paths_of(office, warning) == ["Staff/B"]
    on(office, "2033-01-01")
    entry = entries(office, dispose(office))["Staff/B"]
    assert (entry.outcome, "schedule" in entry.note) == ("skipped", True)
    assert office.titles() == ["B", "Warning"]


@pytest.mark.requirement("A.4.39")
def test_the_lowest_schedule_applies_after_review_and_export_and_no_class_goes(office, tmp_path):
    soon = due_folder(office, "A/B/C/Soon", define(office, "SOON", destroy=12), "Soon")
    due_folder(office, "A/B/C/Late", define(office, "LATE", destroy=120), "Late")
    for path, stages in (("A", {"export": 0}), ("A/B", {"review": 0}), ("A/B/C", {"destroy": 0})):
        give(office, path, define(office, path[-1], **stages), "class")
    assert due(office) == []
    on(office, "2032-01-01")
    assert due(office) == [("A/B/C/Soon", "review")]
    office.do(OPERATOR, record_review, target(office, soon), "Of no lasting value")
    run = received(office, bagged(office, dispose(office), tmp_path / "bag"))
    assert outcomes(office, run) == {"A/B/C/Soon": "exported"}
    assert outcomes(office, dispose(office)) == {"A/B/C/Soon": "destroyed"}
    assert office.titles() == ["Late"]
    assert office.do(OPERATOR, class_at, "A/B/C")


@pytest.mark.requirement("A.4.66")
def test_deleting_and_disposing_can_be_given_to_different_people(office):
    for name, permission in (("deleter", "delete-record"), ("disposer", "dispose")):
        office.do(OPERATOR, define_role, name, [permission])
    deleter, disposer = office.user("dee", "deleter"), office.user("dis", "disposer")
    folder_for(office, "Due", 0)
    kept = folder_for(office, "Kept", 12)
    with pytest.raises(Forbidden):
        start_run(office, deleter)
    with pytest.raises(Forbidden):
        office.do(disposer, delete_folder, kept, "Made in error")
    dispose(office, disposer)
    office.do(deleter, delete_folder, kept, "Made in error")
    assert office.titles() == []


@pytest.mark.requirement("A.4.74")
def test_a_run_destroys_the_renditions_of_a_record_and_of_its_attachments(office):
    folder = folder_for(office, "A", 0)
    letter = mail("Offer", attachments={"a.docx": word("Terms")})
    record = office.capture(OPERATOR, letter, folder_id=folder)
    with office.write(OPERATOR) as work:
        for file in files_in(work, record):
            sealed = office.content.seal(Blob(pdf(file.name)))
            keep_rendition(work, id_of(record), file, "Writer 7", sealed)
    assert len(office.sql("SELECT * FROM renditions")) == 2
    dispose(office)
    assert office.sql("SELECT * FROM renditions") == office.sql("SELECT key FROM contents") == []
