from datetime import UTC, datetime, timedelta

import pytest

from repository.circulation.lending import check_in, check_out, shelve
from repository.circulation.loans import list_loans, loan_history
from repository.circulation.requests import Kind, ask_for, list_requests
from repository.circulation.shelves import kept_at, lent_to
from repository.erasure.deleting import delete_folder
from repository.errors import Conflict, Forbidden, Invalid, NotFound
from repository.fileplan.closing import open_new_part
from repository.fileplan.folders import get_folder
from repository.locations.finding import get_location
from repository.locations.managing import add_location, delete_location
from tests.support.backups import Vault
from tests.support.office import OPERATOR
from tests.support.paper import SHELF, paper_folder


def in_days(count):
    return datetime.now(UTC).date() + timedelta(days=count)


def out(office, actor=OPERATOR, **which):
    return [(each.part, each.holder) for each in office.do(actor, list_loans, **which)]


@pytest.mark.requirement("B.3.20")
def test_a_loan_is_passed_on_renewed_and_checked_in_and_all_of_it_is_kept(office):
    deeds, olga = paper_folder(office), office.user("olga", "records-officer")
    ana, _ = office.user("ana"), office.user("ben")
    office.do(olga, check_out, deeds, user="ANA", due_on=in_days(7), note="For the survey")
    assert office.do(ana, check_out, deeds, user="ben").due_on == in_days(7)
    office.ahead = timedelta(days=7)
    assert out(office, overdue=True) == []
    office.ahead = timedelta(days=9)
    assert out(office, ana, overdue=True) == [(None, "ben")]
    assert out(office, ana, mine=True) == []
    office.do(olga, check_out, deeds, user="ben", due_on=in_days(20))
    assert out(office, overdue=True) == []
    office.do(olga, check_in, deeds)
    assert out(office) == []
    history = office.do(ana, loan_history, office.do(ana, get_folder, deeds))
    assert [(e.holder, e.stamp.created_by, e.ending) for e in history] == [
        ("ben", "olga", "checked-in"),
        ("ben", "ana", "renewed"),
        ("ana", "olga", "passed-on"),
    ]
    assert [(e.actor, e.action, e.details) for e in office.events()[-4:]] == [
        ("olga", "folder.checked-out", {"to": "ana", "due_on": str(in_days(7))}),
        ("ana", "folder.passed-on", {"from": "ana", "to": "ben", "due_on": str(in_days(7))}),
        ("olga", "folder.loan-renewed", {"to": "ben", "due_on": str(in_days(20))}),
        ("olga", "folder.checked-in", {"from": "ben"}),
    ]
    assert office.faults() == []


def test_a_holder_may_only_pass_paper_on_to_a_colleague(sqlite_office):
    office = sqlite_office
    deeds, ana, ben = paper_folder(office), office.user("ana"), office.user("ben")
    with pytest.raises(Forbidden):
        office.do(ana, check_out, deeds, user="ana")
    office.do(OPERATOR, check_out, deeds, user="ana", due_on=in_days(1))
    for actor, act, choices in (
        (ben, check_out, {"user": "ben"}),
        (ana, check_out, {"user": "ana", "due_on": in_days(99)}),
        (ana, check_out, {"location": SHELF}),
        (ana, check_in, {}),
        (ana, shelve, {"part": None, "location": "Annex"}),
    ):
        with pytest.raises(Forbidden):
            office.do(actor, act, deeds, **choices)


@pytest.mark.requirement("B.3.20")
def test_the_loans_of_a_marked_folder_are_kept_from_those_who_may_not_see_it(office):
    deeds, ben = paper_folder(office, marking="secret"), office.user("ben", "records-officer")
    office.user("ana", clearance="secret")
    with pytest.raises(Conflict, match="ben may not see this folder"):
        office.do(OPERATOR, check_out, deeds, user="ben")
    office.do(OPERATOR, check_out, deeds, location="Annex")
    assert out(office, ben) == []
    assert office.do(ben, lent_to, office.do(ben, get_location, "Annex")) == []
    assert office.do(ben, kept_at, office.do(ben, get_location, SHELF)) == []
    with pytest.raises(NotFound):
        office.do(ben, check_in, deeds)


def test_parts_go_out_singly_but_never_along_with_their_whole_folder(office):
    deeds = paper_folder(office)
    office.do(OPERATOR, open_new_part, deeds)
    office.user("ana")
    office.do(OPERATOR, check_out, deeds, 1, user="ana")
    office.do(OPERATOR, check_out, deeds, 2, location="Annex")
    assert out(office) == [(2, "Annex"), (1, "ana")]
    with pytest.raises(Conflict, match="Part 2 of Estates/Deeds is checked out to Annex"):
        office.do(OPERATOR, check_out, deeds, user="ana")
    for part in (1, 2):
        office.do(OPERATOR, check_in, deeds, part)
    office.do(OPERATOR, check_out, deeds, user="ana")
    with pytest.raises(Conflict, match="The whole of Estates/Deeds is checked out to ana"):
        office.do(OPERATOR, check_in, deeds, 1)


def test_a_wrong_check_out_is_refused_with_its_cause(sqlite_office):
    office = sqlite_office
    deeds, mail = paper_folder(office), office.folder()
    office.user("ana")
    office.do(OPERATOR, check_out, deeds, user="ana")
    for folder, choices, cause in (
        (deeds, {"user": "ana"}, "with ana already"),
        (deeds, {"user": "nobody"}, "no user called"),
        (deeds, {}, "either a user or a location"),
        (deeds, {"user": "ana", "location": SHELF}, "either a user or a location"),
        (deeds, {"user": "ana", "due_on": in_days(-2)}, "has passed"),
        (deeds, {"user": "ana", "part": 0}, "no part 0"),
        (mail, {"user": "ana"}, "no paper"),
    ):
        with pytest.raises((Invalid, Conflict, NotFound), match=cause):
            office.do(OPERATOR, check_out, folder, **choices)


def test_shelving_checks_paper_in_and_a_location_is_free_once_its_loans_have_ended(office):
    deeds, box = paper_folder(office), office.do(OPERATOR, add_location, "Box 7")
    office.do(OPERATOR, add_location, "Bindery")
    office.do(OPERATOR, check_out, deeds, 1, location="Bindery")
    with pytest.raises(Conflict, match="not empty"):
        office.do(OPERATOR, delete_location, "Bindery")
    office.do(OPERATOR, shelve, deeds, 1, "Box 7")
    office.do(OPERATOR, delete_location, "Bindery")
    [kept] = office.do(OPERATOR, kept_at, box)
    assert (kept.volume.label, kept.loans) == ("Estates/Deeds, part 1", [])
    [loan] = office.do(OPERATOR, loan_history, kept.volume.folder)
    assert loan.holder == "Bindery"


def test_erasure_takes_the_loans_and_requests_of_a_part_and_then_of_its_folder(office):
    deeds, ana = paper_folder(office), office.user("ana")
    office.do(OPERATOR, open_new_part, deeds)
    for part in (None, 1):
        office.do(OPERATOR, check_out, deeds, part, user="ana")
        office.do(OPERATOR, check_in, deeds, part)
        office.do(ana, ask_for, Kind.RESERVATION, deeds, part, on=in_days(3))
    for part, left in ((1, 1), (None, 0)):
        office.do(OPERATOR, delete_folder, deeds, "Made in error", part=part, paper_destroyed=True)
        for table in ("loans", "folder_requests"):
            assert office.sql(f"SELECT count(*) FROM {table}") == [(left,)]


def test_loans_and_requests_are_restored_from_a_backup(office, tmp_path):
    deeds, ana, vault = paper_folder(office), office.user("ana"), Vault(office, tmp_path)
    loan = office.do(OPERATOR, check_out, deeds, location="Annex", due_on=in_days(7))
    request = office.do(ana, ask_for, Kind.RESERVATION, deeds, 1, on=in_days(9))
    vault.take()
    with vault.restored() as restored:
        assert (restored.do(ana, list_loans), restored.do(ana, list_requests)) == (
            [loan],
            [request],
        )
