"""What `verify` makes of retention and access, and of a proper change that follows tampering."""

from datetime import date
from types import SimpleNamespace

import pytest

from repository.audit.rounds import Position, check_slice
from repository.erasure.left_documents import Fate, Rule, set_rule
from repository.fileplan.closing import close_folder, open_new_part
from repository.holds.placing import lift_hold, place_hold
from repository.records.declaration import declare
from repository.retention.external import define_event, notify_event
from repository.retention.progress import record_review
from repository.retention.schedules import amend_schedule
from tests.support.access import id_of, protect
from tests.support.bags import export
from tests.support.disposal import dispose, due_folder
from tests.support.office import OPERATOR
from tests.support.retention import define, give, target, terms
from tests.support.tampering import tamper

RETENTION, ACCESS = "retention rules differ", "access controls differ"
SHORTENED = "UPDATE schedules SET terms = replace(terms, '120', '1')"
UNHELD = "DELETE FROM held_folders"


@pytest.fixture
def at(office):
    office.user("ana", "user")
    folder, other = office.folder("Finance/Steel"), office.folder("Finance/Wood")
    record = office.capture(OPERATOR, b"Terms", "terms.txt", folder_id=folder)
    office.do(OPERATOR, define_event, "Contract ended")
    for folders in ([folder], None):
        office.do(OPERATOR, notify_event, "Contract ended", date(2020, 1, 1), folders)
    give(office, "Finance", define(office, "TEN", destroy=120), "class")
    office.do(OPERATOR, record_review, target(office, folder), "Still needed")
    office.do(OPERATOR, set_rule, [folder], Rule(Fate.DELETE, 90))
    hold = office.do(OPERATOR, place_hold, [folder], "Case 7")
    protect(office, record, users=["ana"], custodian="ana")
    return SimpleNamespace(folder=folder, other=other, record=record, hold=hold)


def test_each_quiet_change_to_retention_or_access_is_named(office, at):
    assert office.faults() == []
    for statement, who, what in [
        (SHORTENED, "Schedule ", RETENTION),
        ("UPDATE schedule_allocations SET schedule_number = NULL", "(Finance)", RETENTION),
        (UNHELD, "(Steel)", RETENTION),
        ("UPDATE event_notices SET effective_on = '1990-01-01'", "(Contract ended)", RETENTION),
        ("DELETE FROM list_entries", "(terms.txt)", ACCESS),
        (
            "INSERT INTO shares SELECT number, 1 FROM folders WHERE title = 'Wood'",
            "(Wood)",
            ACCESS,
        ),
    ]:
        known = set(office.faults())
        tamper(office, statement)
        [fault] = set(office.faults()) - known
        assert who in fault
        assert what in fault


@pytest.mark.parametrize(
    "statement",
    [
        "UPDATE holds SET reason = 'None'",
        "UPDATE reviews SET reviewed_by = 'ana'",
        "UPDATE folder_document_rules SET days = 1",
        "DELETE FROM event_notices WHERE folder_number IS NOT NULL",
        "UPDATE controls SET descriptors = 'not JSON'",
    ],
)
@pytest.mark.parametrize("office", ["sqlite"], indirect=True)
def test_a_scheduled_round_finds_them_too(office, at, statement):
    tamper(office, statement)
    [fault] = check_slice(office, office.checkpoints, OPERATOR, Position(), 1)[1]
    assert "differ from what the audit trail recorded" in fault


def test_a_schedule_that_has_vanished_is_named(office):
    define(office, "TEN", destroy=120)
    tamper(office, "DELETE FROM schedule_revisions", "DELETE FROM schedules")
    [fault] = office.faults()
    assert "missing from the database" in fault


def test_a_proper_change_does_not_hide_the_tampering_before_it(office, at):
    do, longer = office.do, terms("TEN", destroy=240)
    for statement, change, who in [
        (
            "UPDATE items SET author = 'Mallory'",
            lambda: do(OPERATOR, declare, id_of(at.record), at.other),
            "Item",
        ),
        (
            "UPDATE folders SET title = 'Oak' WHERE title = 'Wood'",
            lambda: do(OPERATOR, open_new_part, at.other),
            "Folder",
        ),
        (SHORTENED, lambda: do(OPERATOR, amend_schedule, longer, "Law"), "Definition"),
        ("DELETE FROM list_entries", lambda: protect(office, at.record, users=["ana"]), "Item"),
        (UNHELD, lambda: do(OPERATOR, close_folder, at.folder), "Folder"),
    ]:
        known = set(office.faults())
        tamper(office, statement)
        change()
        [fault] = set(office.faults()) - known
        assert fault.startswith(who)
        assert "found, before it was changed, that its" in fault


def test_a_removed_hold_is_still_named_once_its_folder_is_destroyed(office):
    folder = due_folder(office, "Finance/Steel", define(office, "NOW", destroy=0), "Terms")
    office.do(OPERATOR, place_hold, [folder], "Case 7")
    tamper(office, UNHELD)
    dispose(office)
    assert office.titles() == []
    [fault] = office.faults()
    assert fault.startswith(f"Folder {folder} (Steel): event")


def test_proper_changes_are_no_faults(office, at):
    office.do(OPERATOR, lift_hold, id_of(at.hold))
    office.do(OPERATOR, amend_schedule, terms("TEN", destroy=240), "Law")
    give(office, "Finance", None, "class")
    protect(office, at.record, users=[], custodian=None)
    assert office.faults() == []


def test_what_has_lost_its_list_is_not_exported_as_open(office, at):
    tamper(office, "DELETE FROM list_entries")
    assert [each.title for each in export(office, "Finance")[1].omissions] == ["terms.txt"]
