"""Every mandatory and forbidden cell of the reference model's table of roles."""

from datetime import date
from types import SimpleNamespace

import pytest
from sqlalchemy.exc import DBAPIError

from repository.access.defining import amend_role, define_marking, define_role
from repository.access.groups import create_group
from repository.access.profiles import amend_user
from repository.access.roles import GRANTABLE
from repository.access.sections import require_in
from repository.access.users import add_user
from repository.audit.tracking import set_untracked
from repository.backup.schedule import set_schedule
from repository.describing.items import describe_item
from repository.describing.plan import describe_class, describe_folders
from repository.erasure.deleting import delete_item
from repository.errors import Conflict, Forbidden
from repository.extracts.drafting import get_original
from repository.fileplan import closing
from repository.fileplan.classes import create_class
from repository.fileplan.configuring import amend_scheme, create_scheme
from repository.fileplan.folders import create_folder, get_folder
from repository.fileplan.retiring import delete_class, set_active
from repository.holds.placing import place_hold
from repository.intake import take_in_one
from repository.intake.copies import copy_record
from repository.metadata.defining import amend_field, amend_record_type, define_record_type
from repository.metadata.model import InvalidFields, RecordType
from repository.planning.moving import move_folders
from repository.protection.changing import change_access
from repository.protection.people import change_user
from repository.records.declaration import declare
from repository.records.items import get_item
from repository.records.moving import move_records
from repository.reports.catalogue import list_reports
from repository.reports.running import run_report
from repository.retention.allocation import allocate
from repository.retention.external import define_event, notify_event
from repository.retention.model import Kind
from repository.retention.schedules import define_schedule
from repository.retention.targets import get_target
from repository.search.results import count_matches
from repository.stubs.stub import delete_stubs
from repository.work import Permission
from tests.support.access import acting, id_of, undone
from tests.support.metadata import define, define_topics, define_type
from tests.support.office import OPERATOR
from tests.support.retention import give, terms
from tests.support.samples import mail

ROLES = ["user", "reviewer", "records-officer", "records-manager", "administrator"]
LONG_AGO = date(2001, 1, 1)
NOTE = {"description": "A note"}


def needing(permission):
    """For a function that takes several transactions, and so cannot be undone here."""
    return lambda work, _: work.require(permission)


def captured(work, at):
    return id_of(take_in_one(work, at.arrival).item)


def declaring_with(given):
    def act(work, at):
        describe_item(work, captured(work, at), given)
        declare(work, captured(work, at), at.folder)

    return act


def scheduling(kind, name, code):
    return lambda work, at: allocate(work, get_target(work, kind, getattr(at, name)), code)


def searching(work, at):
    assert count_matches(work, "Offer") == 1
    assert get_item(work, at.record).title == "Offer"
    assert get_folder(work, at.folder).title == "Open"


# A letter for each role: M must, H should, X must not, and a dot for the product's own choice.
TABLE = {
    "add a class": ("XX.M.", lambda w, at: create_class(w, "New")),
    "make a class inactive": ("XX.H.", lambda w, at: set_active(w, at.empty, False)),
    "delete a class": ("XXX.H", lambda w, at: delete_class(w, at.empty)),
    "describe a class": ("XX.M.", lambda w, at: describe_class(w, at.empty, NOTE)),
    "set naming": ("XXX.M", lambda w, at: create_scheme(w, "New", separator="-")),
    "describe a folder": (".MM..", lambda w, at: describe_folders(w, [at.folder], NOTE)),
    "create a folder": ("XXMM.", lambda w, at: create_folder(w, "A/New")),
    "close a folder": ("..MM.", lambda w, at: closing.close_folder(w, at.folder)),
    "reopen a folder": ("..MM.", lambda w, at: closing.reopen_folder(w, at.closed)),
    "move a folder": ("...M.", lambda w, at: move_folders(w, [at.folder], at.empty, "Misplaced")),
    "open a part": ("..MM.", lambda w, at: closing.open_new_part(w, at.folder)),
    "close a part": ("..MM.", lambda w, at: closing.close_part(w, at.other, 2)),
    "reopen a part": ("..MM.", lambda w, at: closing.reopen_part(w, at.other, 1)),
    "capture": ("M.MM.", captured),
    "declare": ("M.MM.", lambda w, at: declare(w, captured(w, at), at.folder)),
    "define a record type": ("....M", lambda w, at: define_record_type(w, RecordType("", "Deed"))),
    "describe on declaring": ("M.MMM", declaring_with(NOTE)),
    "assign terms": ("M.MMM", lambda w, at: declaring_with(at.terms)(w, at)),
    "move a record": (
        "..MM.",
        lambda w, at: move_records(w, [at.record], at.folder, at.other, "Misfiled"),
    ),
    "copy to a new record": ("M....", lambda w, at: copy_record(w, at.record, title="Draft")),
    "copy to a folder": ("H....", lambda w, at: copy_record(w, at.record, folder_id=at.other)),
    "make an extract": ("..MM.", lambda w, at: get_original(w, at.record)),
    "search and read": ("MMMMM", searching),
    "define schedules": ("...MM", lambda w, at: define_schedule(w, terms("NEW", destroy=1))),
    "report an event": ("...MM", lambda w, at: notify_event(w, "Sold", LONG_AGO, [at.folder])),
    "schedule or reschedule a folder": ("XMMMM", scheduling(Kind.FOLDER, "folder", "TEN")),
    "schedule a record type": ("X..MM", scheduling(Kind.RECORD_TYPE, "type", "OWN")),
    "schedule a record": ("..MMM", scheduling(Kind.RECORD, "lease", "OWN")),
    "place a hold": ("X.MMM", lambda w, at: place_hold(w, [at.folder], "Case 7")),
    "dispose": ("X.MMM", needing(Permission.DISPOSE)),
    "delete a record": ("XXXXM", lambda w, at: delete_item(w, at.record, "Misfiled")),
    "delete a stub": ("XXXXM", lambda w, at: delete_stubs(w, LONG_AGO)),
    "add a user": ("XXXXM", lambda w, at: add_user(w, "new")),
    "define a marking": ("XXXXM", lambda w, at: define_marking(w, "new", "secret")),
    "change a profile": ("XXXXM", lambda w, at: amend_user(w, w.actor.name, clearance="secret")),
    "define a role": ("XXXXM", lambda w, at: define_role(w, "new")),
    "define a group": ("XXXXM", lambda w, at: create_group(w, "New")),
    "apply controls": (
        "M.MMM",
        lambda w, at: change_access(w, at.record, {"marking": "restricted"}),
    ),
    "configure the trail": ("XXXXM", lambda w, at: set_untracked(w, ["item.viewed"])),
    "run reports": ("..MMM", lambda w, at: run_report(w, list_reports(w)[0].key, {})),
    "preset values": ("X...H", lambda w, at: amend_field(w, "language", default="eng")),
    "set code patterns": ("X...H", lambda w, at: amend_scheme(w, at.scheme, separator="-")),
    "set up backup": ("X.X.H", lambda w, at: set_schedule(w, every_hours=6)),
    "restore": ("X.X.H", needing(Permission.RESTORE)),
}


@pytest.fixture
def at(sqlite_office):
    office = sqlite_office
    at = SimpleNamespace(empty=id_of(office.do(OPERATOR, create_class, "Empty")))
    at.folder, at.other, at.closed = map(office.folder, ("A/Open", "A/Other", "A/Closed"))
    office.do(OPERATOR, closing.close_folder, at.closed)
    office.do(OPERATOR, closing.open_new_part, at.other)
    at.record = id_of(office.capture(OPERATOR, mail("Offer"), folder_id=at.folder))
    at.scheme = office.do(OPERATOR, create_scheme, "Projects").name
    define_topics(office)
    at.terms = {define(office, "Topic", kind="vocabulary", vocabulary="topics").key: "Leases"}
    office.do(OPERATOR, amend_record_type, "default", optional=tuple(at.terms))
    office.do(OPERATOR, define_event, "Sold")
    for code, trigger in (("TEN", "folder-closed"), ("OWN", "declared")):
        office.do(OPERATOR, define_schedule, terms(code, trigger, destroy=120))
    at.type = define_type(office, "Lease").key
    give(office, at.type, None, "record-type")
    typed = {"folder_id": at.other, "record_type": at.type}
    at.lease = id_of(office.capture(OPERATOR, mail("Lease"), **typed))
    return at


def is_allowed(office, actor, act, at):
    at.arrival = office.arrival(actor, mail("Draft"))
    try:
        with undone(office, actor) as work:
            act(work, at)
    except Forbidden:
        return False
    return True


@pytest.mark.requirement("A.5.19", "A.5.20")
@pytest.mark.parametrize("role", ROLES)
def test_each_role_can_do_all_that_it_must_and_nothing_that_it_must_not(sqlite_office, at, role):
    actor = sqlite_office.user("ana", role, clearance="restricted")
    cells = {name: cells[ROLES.index(role)] for name, (cells, _) in TABLE.items()}
    expected = {name: cell != "X" for name, cell in cells.items() if cell != "."}
    assert {n: is_allowed(sqlite_office, actor, TABLE[n][1], at) for n in expected} == expected


@pytest.mark.requirement("A.1.40")
def test_users_can_be_allowed_to_create_folders(sqlite_office, at):
    sqlite_office.user("ana")
    sqlite_office.do(OPERATOR, amend_role, "user", ["create-folder"])
    assert is_allowed(sqlite_office, acting(sqlite_office, "ana"), TABLE["create a folder"][1], at)


@pytest.mark.parametrize("role", ROLES)
def test_any_role_can_be_kept_from_amending_certain_fields(sqlite_office, at, role):
    office, others = sqlite_office, tuple(each for each in ROLES if each != role)
    office.do(OPERATOR, amend_role, role, [each.key for each in GRANTABLE])
    kept = define(office, "Kept", levels=("folder", "item"), amended_by=others).key
    office.do(OPERATOR, amend_record_type, "default", optional=(kept,))
    actor = office.user("ana", role)
    for key, allowed in (("description", True), (kept, False)):
        for act in (
            lambda work, key=key: describe_folders(work, [at.folder], {key: "x"}),
            lambda work, key=key: describe_item(work, at.record, {key: "x"}, reason="Wrong"),
        ):
            if allowed:
                office.do(actor, act)
            else:
                with pytest.raises((Forbidden, Conflict, InvalidFields), match="Kept"):
                    office.do(actor, act)


@pytest.mark.requirement("A.2.14", "A.6.5")
def test_not_even_every_permission_changes_a_records_content_or_the_trail(office):
    office.do(OPERATOR, amend_role, "administrator", [each.key for each in GRANTABLE])
    actor = office.user("ana", *ROLES, clearance="top-secret")
    office.capture(actor, mail(), folder_id=office.folder())
    for statement in (
        "UPDATE items SET sha256 = sha256",
        "UPDATE audit_events SET actor = 'ben'",
        "DELETE FROM audit_events",
    ):
        with pytest.raises(DBAPIError), office.write(actor) as work:
            work.db.exec_driver_sql(statement)


@pytest.mark.requirement("A.5.4")
@pytest.mark.parametrize(("section", "allowed"), [("A", True), ("Empty", False)])
def test_a_local_officer_has_their_rights_only_in_their_section(
    sqlite_office, at, section, allowed
):
    sqlite_office.user("olu", "records-officer", clearance="restricted")
    sqlite_office.do(OPERATOR, change_user, "olu", sections=[section])
    olu = acting(sqlite_office, "olu")
    local = [name for name in TABLE if name.endswith(("a folder", "a part", "move a record"))]
    local = [name for name in local if TABLE[name][0][2] == "M" and "schedule" not in name]
    found = {name: is_allowed(sqlite_office, olu, TABLE[name][1], at) for name in local}
    assert found == dict.fromkeys(local, allowed)
    assert is_allowed(sqlite_office, olu, TABLE["declare"][1], at)
    with pytest.raises(Forbidden, match="outside your section"):
        sqlite_office.do(olu, require_in, Permission.PLACE_HOLD, None)
