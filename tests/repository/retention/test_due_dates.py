"""Due dates follow the facts."""

from importlib import import_module

import pytest
from alembic.migration import MigrationContext
from alembic.operations import Operations

from repository.audit.tracking import set_untracked
from repository.describing.plan import describe_folders
from repository.errors import Conflict, Forbidden, Invalid
from repository.fileplan.closing import close_folder, open_new_part, reopen_folder
from repository.holds.placing import lift_hold, place_hold
from repository.records.items import get_item
from repository.records.moving import move_records
from repository.retention import due as listing
from repository.retention.external import define_event, notify_event, withdraw_notice
from repository.retention.progress import record_review, record_stage, reviews_of
from repository.retention.schedules import amend_schedule
from repository.work import Event
from tests.support import metadata
from tests.support.office import OPERATOR
from tests.support.retention import clashes, define, due, give, on, outlook, step, target, terms
from tests.support.samples import mail


def scheduled(office, trigger="folder-closed", **more):
    on(office, "2031-01-31")
    folder = office.folder()
    give(office, folder, define(office, "S", trigger, **more))
    return folder


def add(office, folder, subject="Offer"):
    return office.capture(OPERATOR, mail(subject), folder_id=folder)


@pytest.mark.requirement("A.4.29")
@pytest.mark.requirement("A.4.35")
def test_a_folder_falls_due_by_the_clock_and_not_while_it_is_reopened(office):
    folder = scheduled(office, destroy=13)
    assert "there is no date, as the folder is open" in outlook(office, folder).sentence
    office.do(OPERATOR, close_folder, folder)
    assert outlook(office, folder).sentence == (
        "This folder will be due on 29 February 2032 to be destroyed, 1 year and 1 month after "
        "the closing of the folder (31 January 2031), under its own schedule S (Rule S)."
    )
    on(office, "2032-02-28")
    assert (due(office), clashes(office, folder)) == ([], {"not-due": "blocks"})
    on(office, "2032-02-29")
    assert (due(office), clashes(office, folder)) == ([("Finance/Contracts", "destroy")], {})
    office.do(OPERATOR, reopen_folder, folder)
    assert due(office) == []
    add(office, folder)
    office.do(OPERATOR, close_folder, folder)
    assert clashes(office, folder) == {"late-addition": "confirm"}


@pytest.mark.requirement("A.4.9")
def test_the_last_addition_does_not_go_back_when_that_record_leaves(office):
    folder = scheduled(office, "last-addition", destroy=12)
    assert step(office, folder) == ("destroy", None)
    add(office, folder)
    on(office, "2031-06-01")
    late = add(office, folder, "Late")
    office.do(OPERATOR, move_records, [late.stamp.id], folder, office.folder("A/B"), "Misfiled")
    assert step(office, folder) == ("destroy", "2032-06-01")


@pytest.mark.requirement("A.4.9")
@pytest.mark.parametrize("untracked", [[], ["item.viewed"]])
def test_downloads_and_views_restart_the_period_whatever_the_trail_tracks(office, untracked):
    office.do(OPERATOR, set_untracked, untracked)
    folder = scheduled(office, "last-retrieval", destroy=12)
    record = add(office, folder)
    assert step(office, folder) == ("destroy", "2032-01-31")
    on(office, "2031-03-01")
    office.original(record)
    assert step(office, folder) == ("destroy", "2032-03-01")
    on(office, "2031-04-01")
    with office.read(OPERATOR) as work:
        work.record(Event.ITEM_VIEWED, get_item(work, record.stamp.id))
    assert step(office, folder) == ("destroy", "2032-04-01")
    on(office, "2031-02-01")
    office.original(record)
    assert step(office, folder) == ("destroy", "2032-04-01")


@pytest.mark.requirement("A.4.37")
@pytest.mark.parametrize(("trigger", "day"), [("opened", "2032-01-31"), ("closed", "2032-06-01")])
def test_a_trigger_of_parts_disposes_of_that_part_alone(office, trigger, day):
    folder = scheduled(office, f"part-{trigger}", destroy=12)
    on(office, "2031-06-01")
    office.do(OPERATOR, open_new_part, folder)
    on(office, day)
    assert due(office) == [("Finance/Contracts, part 1", "destroy")]
    assert clashes(office, folder) == {"not-due": "blocks"}


@pytest.mark.requirement("A.4.36")
def test_the_date_follows_an_amended_field(office):
    metadata.define(office, "Expiry", "date", ("folder",), repeatable=True)
    folder = scheduled(office, "field", field="Expiry", destroy=6)
    for dates, day in (
        (["2031-08-31"], "2032-02-29"),
        (["2040-01-01", "2031-01-01"], "2040-07-01"),
    ):
        office.do(OPERATOR, describe_folders, [folder], {"expiry": dates})
        assert step(office, folder) == ("destroy", day)
    office.do(OPERATOR, describe_folders, [folder], {"expiry": "1931-01-01"})
    assert clashes(office, folder) == {"open": "confirm", "back-dated": "confirm"}
    office.do(OPERATOR, describe_folders, [folder], {"expiry": None})
    assert step(office, folder) == ("destroy", None)


@pytest.mark.requirement("A.4.10")
@pytest.mark.requirement("A.4.11")
def test_an_external_event_starts_the_period_of_the_folders_that_it_is_reported_for(office):
    today = on(office, "2031-01-31")
    first, second, other = (office.folder(path) for path in ("A/1", "A/2", "B/1"))
    for name, top in (("Contract ended", "A"), ("Audit done", "B")):
        office.do(OPERATOR, define_event, name)
        give(office, top, define(office, top, "event", event=name.upper(), destroy=12), "class")
    office.do(OPERATOR, notify_event, "contract ended", today, [first])
    assert [step(office, f)[1] for f in (first, second, other)] == ["2032-01-31", None, None]
    [general] = office.do(OPERATOR, notify_event, "contract ended", today.replace(2020), None)
    newer = office.folder("A/3")
    assert [step(office, f)[1] for f in (first, second, newer)] == [
        "2032-01-31",
        "2021-01-31",
        None,
    ]
    assert clashes(office, second)["back-dated"] == "confirm"
    office.do(OPERATOR, withdraw_notice, general.stamp.id, "Wrong year")
    assert due(office) == []
    for day, folders in ((today.replace(2032), None), (today, [])):
        with pytest.raises(Invalid):
            office.do(OPERATOR, notify_event, "Audit done", day, folders)
    with pytest.raises(Forbidden):
        office.do(office.user("olga", "records-officer"), notify_event, "Audit done", today, None)


@pytest.mark.requirement("A.4.12")
@pytest.mark.requirement("A.4.13")
def test_stages_come_in_turn_and_an_export_that_missed_a_record_comes_again(office):
    folder = scheduled(office, "folder-opened", review=1, export=2, transfer=3)
    on(office, "2035-01-01")
    for action in ("review", "export", "review", "export"):
        assert step(office, folder)[0] == action
        if action == "review":
            office.do(OPERATOR, record_review, target(office, folder), "Nothing of note")
            continue
        office.do(OPERATOR, record_stage, outlook(office, folder))
        assert step(office, folder) == ("transfer", "2031-04-30")
        add(office, folder, str(len(office.find())))


@pytest.mark.requirement("A.4.4")
def test_an_amendment_takes_force_at_once_and_a_lengthened_stage_comes_again(office):
    folder = scheduled(office, "folder-opened", export=0, destroy=12)
    office.do(OPERATOR, record_stage, outlook(office, folder))
    office.do(OPERATOR, amend_schedule, terms("s", "folder-opened", export=0, destroy=24), "Law")
    assert step(office, folder) == ("destroy", "2033-01-31")
    office.do(OPERATOR, amend_schedule, terms("s", "folder-opened", export=6, destroy=24), "Law")
    assert step(office, folder) == ("export", "2031-07-31")
    with pytest.raises(Conflict):
        office.do(OPERATOR, record_stage, outlook(office, folder))


@pytest.mark.requirement("A.4.44")
@pytest.mark.requirement("A.4.47")
@pytest.mark.requirement("A.4.48")
@pytest.mark.requirement("A.4.49")
def test_reviews_add_up_and_their_outcomes_are_schedules(office):
    folder = scheduled(office, "folder-opened", review=0)
    record, reviewer = add(office, folder), office.user("rita", "reviewer")
    define(office, "LATER", "last-review", review=60)
    define(office, "ARCHIVE", "last-review", transfer=12)
    define(office, "NOW", "last-review", destroy=0)
    it = target(office, folder)
    with pytest.raises(Conflict, match="no stage left"):
        office.do(reviewer, record_review, it, "Undecided")
    with pytest.raises(Invalid):
        office.do(reviewer, record_review, it, " ", "LATER")
    with pytest.raises(Forbidden):
        office.do(office.user("ana"), record_review, it, "Mine", "NOW")
    for day, code, expected in (
        ("2031-03-01", "LATER", ("review", "2036-03-01")),
        ("2036-04-01", None, ("review", "2041-04-01")),
        ("2041-04-01", "ARCHIVE", ("transfer", "2042-04-01")),
        ("2041-05-01", "NOW", ("destroy", "2041-05-01")),
    ):
        on(office, day)
        office.do(reviewer, record_review, it, f"Seen on {day}", code)
        assert step(office, folder) == expected
    reviews = office.do(reviewer, reviews_of, it)
    assert [each.schedule for each in reviews] == ["LATER", "LATER", "ARCHIVE", "NOW"]
    assert (reviews[0].reason, reviews[0].reviewed_by) == ("Seen on 2031-03-01", "rita")
    assert office.original(record)
    assert office.faults() == []


def test_a_hold_is_in_the_sentence_and_stops_every_step(office):
    folder = scheduled(office, "folder-opened", export=0)
    hold = office.do(OPERATOR, place_hold, [folder], "Dispute")
    held = outlook(office, folder)
    assert "on hold" in held.sentence
    assert clashes(office, folder) == {"held": "blocks"}
    with pytest.raises(Conflict, match="on hold"):
        office.do(OPERATOR, record_stage, held)
    with pytest.raises(Conflict, match="on hold"):
        office.do(OPERATOR, record_review, held.target, "Looked")
    office.do(OPERATOR, lift_hold, hold.stamp.id)
    assert clashes(office, folder) == {}


def test_a_listing_shows_only_what_is_seen_and_resumes_anywhere(office, monkeypatch):
    monkeypatch.setattr(listing, "BATCH", 2)
    folders = [office.folder(f"A/{n}", "secret" if n == 1 else None) for n in range(4)]
    office.do(OPERATOR, open_new_part, folders[2])
    give(office, "A", define(office, "A", "folder-opened", review=0), "class")
    give(office, folders[2], define(office, "P", "part-opened", review=0))
    with office.read(office.user("ana")) as work:
        found = [each.target for each in listing.find_due(work)]
        assert [each.label for each in found] == ["A/0", "A/2, part 1", "A/2, part 2", "A/3"]
        for at, last in enumerate(found, 1):
            rest = listing.asked_for(work, after=listing.Position.of(last).text)
            assert [each.target for each in rest] == found[at:]


def test_an_upgrade_takes_earlier_retrievals_from_the_trail(office):
    folder = scheduled(office, "last-retrieval", destroy=12)
    record = add(office, folder)
    on(office, "2031-03-01")
    office.original(record)
    office.sql("DELETE FROM retention_activity")
    script = import_module("repository.storage.migrations.versions.0021_retention")
    with office.write(OPERATOR) as work, Operations.context(MigrationContext.configure(work.db)):
        script._fill_activity()
    assert step(office, folder) == ("destroy", "2032-03-01")
