import pytest

from repository.erasure.deleting import delete_folder
from repository.errors import Conflict, Forbidden, Invalid, NotFound
from repository.holds.placing import place_hold
from repository.records.declaration import declare
from repository.reports.catalogue import REPORTS
from repository.reports.saved import delete_saved, list_saved, save_report
from repository.retention.progress import record_review
from repository.transfer.exporting import Export
from repository.transfer.selection import Selection
from repository.work import Event
from tests.support.access import group, id_of, protect
from tests.support.office import OPERATOR
from tests.support.reports import rows, set_clock, table
from tests.support.retention import define, give, target
from tests.support.samples import mail
from tests.support.sections import letter, section


def saved_names(office, actor):
    return [each.name for each in office.do(actor, list_saved)]


def put_to_work(office, at):
    """Gives every report something to say of a section."""
    office.do(OPERATOR, place_hold, [at.folder], f"{at.word} inquiry")
    for item in office.find(at.word):
        office.original(item)
    give(office, at.word, "R", "class")
    office.do(OPERATOR, record_review, target(office, office.folder(f"{at.word}/a/r")), "Needed")
    b"".join(Export(office, OPERATOR, Selection(class_ids=[at.top])).zipped())
    office.do(OPERATOR, delete_folder, office.folder(f"{at.word}/a/{at.word} 3"), "In error")


@pytest.mark.requirement("A.5.51")
@pytest.mark.parametrize("controls", [{"marking": "secret"}, {"groups": ["Insiders"]}], ids=str)
def test_no_report_changes_for_an_outsider_as_hidden_things_arrive(office, controls):
    group(office, "Insiders")
    outsider = office.user("out", "records-manager", "administrator")
    define(office, "R", "folder-opened", review=1, destroy=12)
    put_to_work(office, shown := section(office, "canteen"))

    def everything(actor):
        return {
            key: rows(office, key, actor, **dict.fromkeys({"period"} & {*r.parameters}, "any-time"))
            for key, r in REPORTS.items()
            if key not in ("capacity", "users", "schedules")
        }

    before, whole = everything(outsider), everything(OPERATOR)
    assert before == whole
    hidden = section(office, "nightjar", **controls)
    beside = office.capture(OPERATOR, letter("nightjar", 3), folder_id=shown.folder)
    protect(office, beside, **controls)
    if "groups" in controls:
        office.do(OPERATOR, declare, shown.twin, hidden.folder)
    put_to_work(office, hidden)

    assert everything(outsider) == before
    unchanged = [key for key, found in everything(OPERATOR).items() if found == whole[key]]
    assert unchanged == ([] if "groups" in controls else ["access-lists"])


def test_a_hidden_section_is_one_that_does_not_exist_even_in_the_trail(office):
    outsider = office.user("out", "administrator")
    hidden = section(office, "nightjar", marking="secret")
    for typed in ("nightjar", "nothing", hidden.folder, hidden.path):
        with pytest.raises(Invalid, match=f"There is no class or folder '{typed}'"):
            rows(office, "volume", outsider, section=typed)
    office.do(OPERATOR, save_report, "Nightjar's volume", "volume", {"section": "nightjar"})
    rows(office, "nightjar's volume")
    assert saved_names(office, outsider) == []
    assert "nightjar" not in str(office.events(actor=outsider)).lower()
    assert "report.run" not in office.actions(actor=outsider)
    run = office.events()[-1]
    assert (run.action, run.details["report"]) == (Event.REPORT_RUN, "volume")


@pytest.mark.requirement("A.7.1")
def test_reports_are_only_for_those_who_are_authorised(office):
    with pytest.raises(Forbidden):
        rows(office, "volume", office.user("ana"))
    assert rows(office, "volume", office.user("olga", "records-officer")) == []


@pytest.mark.parametrize(
    ("given", "complaint"),
    [
        ({"form": "2026-01-01"}, "no parameter 'form'. It takes: period, from, to"),
        ({"from": "03/04/2026"}, "could be 2026-03-04 or 2026-04-03"),
        ({"from": "2026-02-01", "to": "2026-01-31"}, "before it starts"),
        ({"period": "soon"}, "'soon' is not a choice"),
        ({"period": "last-year", "user": "nobody\x00"}, "no user called 'nobody'"),
        ({"group": ","}, "no group called"),
        ({"from": "2020-01-01", "to": "2026-01-01", "by": "day"}, "2,193 days"),
    ],
)
def test_a_bad_parameter_is_refused_by_name(sqlite_office, given, complaint):
    with pytest.raises(Invalid, match=complaint):
        rows(sqlite_office, "capture", **given)


@pytest.mark.requirement("A.7.2")
def test_a_saved_report_moves_with_the_calendar_and_takes_other_values(office):
    rita, ana, ben = office.user("rita", "records-manager"), office.user("ana"), office.user("ben")
    folder = office.folder()
    given = {"period": "last-month", "user": "ana", "by": "month"}
    office.do(rita, save_report, "Monthly", "capture", given)
    for moment, owners in (("2040-01-15", [ana, ben, ben]), ("2040-02-15", [ana] * 4)):
        set_clock(office, f"{moment}T12:00")
        for n, owner in enumerate(owners):
            office.capture(owner, mail(f"{moment} {n}"), folder_id=folder)

    def first(**given):
        return table(office, "monthly", "period messages", rita, **given)[0]

    assert first() == ("2040-01", 1)
    assert first(user="ben") == ("2040-01", 2)
    assert first(user="") == ("2040-01", 3)
    assert first(from_="2040-02-01") == ("2040-02", 4)
    set_clock(office, "2040-03-01T12:00")
    assert first() == ("2040-02", 4)


def test_a_saved_report_is_personal_unless_somebody_with_the_right_shares_it(office):
    rita, olga = office.user("rita", "records-manager"), office.user("olga", "records-officer")
    mine = office.do(rita, save_report, "Mine", "volume", {})
    office.do(rita, save_report, "Ours", "volume", {}, shared=True)
    office.do(OPERATOR, save_report, "Staff", "users", {})
    assert (saved_names(office, rita), saved_names(office, olga)) == (["Mine", "Ours"], ["Ours"])
    with pytest.raises(NotFound):
        office.do(olga, delete_saved, id_of(mine))
    with pytest.raises(Forbidden):
        office.do(olga, delete_saved, "Ours")
    with pytest.raises(Forbidden):
        office.do(olga, save_report, "Hers", "volume", {}, shared=True)
    for taken in ("MINE", "Volume"):
        with pytest.raises(Conflict):
            office.do(rita, save_report, taken, "volume", {})
    office.do(rita, delete_saved, "mine")
    assert saved_names(office, rita) == ["Ours"]
    assert office.actions()[-2:] == ["report.saved", "report.deleted"]
