import json

import pytest

from repository.circulation.lending import check_out
from repository.disposal import deciding
from repository.disposal.carrying import carry_out
from repository.disposal.certificates import certificate_of
from repository.disposal.paper import confirm_paper, objection_to, paper_gone_from, pick_list
from repository.erasure.deleting import delete_folder
from repository.errors import Conflict, Forbidden, NotFound
from repository.fileplan.classes import create_class
from repository.fileplan.closing import close_folder, close_part, open_new_part, reopen_part
from repository.fileplan.cut_off import store_rule
from repository.fileplan.cut_off_rule import CutOff
from repository.fileplan.folders import get_folder, list_folders
from repository.fileplan.homes import set_home, shelving
from repository.fileplan.parts import parts_of
from repository.holds.placing import place_hold
from repository.intake.batch import take_in
from repository.metadata.model import Medium
from repository.paper.medium import set_medium
from repository.planning.moving import move_folders
from repository.stubs.stub import get_stub
from repository.transfer.opening import Refused
from tests.support.bags import edit, export, read_bag, receive, sign_anew, snapshot
from tests.support.disposal import bagged, confirmed, dispose, due_folder, outcomes, received
from tests.support.metadata import define as define_field
from tests.support.metadata import define_type
from tests.support.office import OPERATOR, Office
from tests.support.paper import SHELF, paper_folder
from tests.support.reports import table
from tests.support.retention import define, give
from tests.support.samples import mail


def due_paper(office, code, path="Estates/Leases", medium="hybrid", **more):
    folder = paper_folder(office, path, medium, **more)
    if medium == "hybrid":
        office.capture(OPERATOR, mail("Lease"), folder_id=folder)
    office.do(OPERATOR, close_folder, folder)
    give(office, folder, code)
    return folder


def paper_done(office, run, *ids, actor=OPERATOR):
    return carry_out(office, office.do(actor, confirm_paper, run.stamp.id, ids, "Docket 9"))


def standing(office):
    return [each.title for each in office.do(OPERATOR, list_folders)]


@pytest.mark.requirement("B.3.26", "B.3.31")
def test_a_hybrids_records_are_destroyed_only_once_its_paper_has_been(office):
    leases = due_paper(office, define(office, "NOW", destroy=0))
    due_folder(office, "Estates/Post", "NOW", "Letter")
    run = deciding.start_run(office, OPERATOR)
    with pytest.raises(Conflict, match="not been confirmed"):
        paper_done(office, run, leases)
    run = carry_out(office, confirmed(office, run=run))
    assert (run.state, standing(office), office.titles()) == (
        "awaiting-paper",
        ["Leases"],
        ["Lease"],
    )
    with pytest.raises(Conflict, match="in hand"):
        deciding.start_run(office, OPERATOR)
    with pytest.raises(Forbidden):
        paper_done(office, run, leases, actor=office.user("uma", "user"))
    run = paper_done(office, run, leases, actor=office.user("ola", "records-officer"))
    assert (run.state, standing(office), office.titles()) == ("finished", [], [])
    order = ("folder.paper-confirmed", "item.destroyed", "folder.destroyed")
    assert [each for each in office.actions() if each in order][-3:] == list(order)
    told = json.loads(office.do(OPERATOR, certificate_of, run.stamp.id))["certificate"]["entries"]
    both, electronic = sorted(told, key=lambda each: each["label"])
    assert (both["medium"], both["erased"], "paper" in electronic) == ("hybrid", 1, False)
    assert both["paper"].items() >= {"by": "ola", "location": SHELF, "note": "Docket 9"}.items()
    assert office.faults() == []


@pytest.mark.requirement("B.3.31")
@pytest.mark.parametrize(("action", "left"), [("transfer", []), ("export", ["Lease"])])
def test_no_bag_is_made_of_a_hybrid_until_its_paper_has_gone(sqlite_office, tmp_path, action, left):
    office = sqlite_office
    stages = {action: 0} | ({"review": 120} if left else {})
    leases, run = due_paper(office, define(office, "SEND", **stages)), dispose(office)
    with pytest.raises(Conflict, match="waiting for its paper"):
        bagged(office, run, tmp_path / "early")
    run = bagged(office, paper_done(office, run, leases), tmp_path / "bag")
    sent = read_bag(tmp_path / "bag").folders["Leases"]
    [told] = (each for each in sent.events if each.action == "folder.paper-confirmed")
    assert json.loads(told.details)["paper"] == outcomes(office, received(office, run))[sent.path]
    assert office.titles() == left


@pytest.mark.requirement("B.3.24", "B.3.32")
def test_a_stub_speaks_of_each_side_that_the_folder_had(sqlite_office):
    office, code = sqlite_office, define(sqlite_office, "NOW", destroy=0)
    deeds = due_paper(office, code, "Estates/Deeds", "physical", location="Depot")
    leases = due_paper(office, code)
    run = paper_done(office, dispose(office), deeds)
    assert (run.state, standing(office)) == ("awaiting-paper", ["Leases"])
    paper_done(office, run, leases)
    stubs = [office.do(OPERATOR, get_stub, each) for each in (deeds, leases)]
    assert [(s.title, s.medium, s.location, s.paper_confirmed_by) for s in stubs] == [
        ("Deeds", "physical", "Depot", OPERATOR.name),
        ("Leases", "hybrid", SHELF, OPERATOR.name),
    ]
    assert ("Deeds", "physical", "Depot") in table(office, "destructions", "title medium kept_at")


def test_the_pick_list_goes_by_location_and_says_where_each_part_is(sqlite_office):
    office, code = sqlite_office, define(sqlite_office, "NOW", "folder-opened", destroy=0)
    maps = paper_folder(office, "Estates/A", location="Depot")
    for each in (maps, paper_folder(office, "Estates/B"), office.folder("Estates/C")):
        give(office, each, code)
    office.do(OPERATOR, open_new_part, maps)
    office.do(OPERATOR, set_home, maps, "Annex", 2)
    office.do(OPERATOR, check_out, maps, 1, location=SHELF)
    picks = office.do(OPERATOR, pick_list, deciding.start_run(office, OPERATOR))
    assert [(each.entry.label, each.shelves) for each in picks] == [
        ("Estates/B", {SHELF: [1]}),
        ("Estates/A", {"Depot": [1], "Annex": [2]}),
    ]
    out = [(len(each.loans), "checked-out" in each.entry.cautions) for each in picks]
    assert out == [(0, False), (1, True)]


def test_a_hold_that_comes_while_paper_is_awaited_stops_both_sides(sqlite_office):
    office, code = sqlite_office, define(sqlite_office, "NOW", destroy=0)
    leases, deeds = due_paper(office, code), due_paper(office, code, "Estates/Deeds", "physical")
    run = dispose(office)
    office.do(OPERATOR, place_hold, [leases], "Dispute")
    picks = {each.entry.subject_id: each.entry for each in office.do(OPERATOR, pick_list, run)}
    assert "hold" in office.do(OPERATOR, objection_to, run, picks[leases])
    assert office.do(OPERATOR, objection_to, run, picks[deeds]) is None
    with pytest.raises(Conflict, match="set it aside"):
        paper_done(office, run, deeds, leases)
    assert "folder.paper-confirmed" not in office.actions()
    paper_done(office, run, deeds)
    with pytest.raises(NotFound, match="not waiting for the paper"):
        paper_done(office, run, deeds)
    office.do(OPERATOR, deciding.set_aside, run.stamp.id, leases, "On hold")
    assert (carry_out(office, run).state, office.titles()) == ("finished", ["Lease"])


def test_a_folder_that_is_given_paper_after_the_confirmation_is_kept(sqlite_office):
    office = sqlite_office
    post = due_folder(office, "Estates/Post", define(office, "NOW", destroy=0), "Letter")
    run = confirmed(office)
    office.do(OPERATOR, set_medium, post, Medium.HYBRID)
    assert outcomes(office, carry_out(office, run)) == {"Estates/Post": "skipped"}


def open_paper(office, code):
    """A folder that is due though it is open, and whose first part is closed."""
    deeds = paper_folder(office, medium="hybrid")
    office.do(OPERATOR, open_new_part, deeds)
    give(office, deeds, code)
    return deeds


def new_part(office, folder):
    office.do(OPERATOR, open_new_part, folder)


def part_reopened_for_a_while(office, folder):
    office.do(OPERATOR, reopen_part, folder, 1)
    office.do(OPERATOR, close_part, folder, 1)


def new_paper_side(office, folder):
    office.do(OPERATOR, set_medium, folder, Medium.ELECTRONIC, "Sent")
    office.do(OPERATOR, set_medium, folder, Medium.HYBRID)


def lent(office, folder):
    office.user("ana")
    office.do(OPERATOR, check_out, folder, 1, user="ana")


@pytest.mark.parametrize("change", [new_part, part_reopened_for_a_while, new_paper_side, lent])
def test_a_confirmation_does_not_answer_for_paper_that_came_after_it(office, tmp_path, change):
    deeds = open_paper(office, define(office, "SEND", "folder-opened", transfer=0))
    run = paper_done(office, dispose(office), deeds)
    change(office, deeds)
    with pytest.raises(Conflict, match="nothing left"):
        bagged(office, run, tmp_path / "bag")
    assert (outcomes(office, run), standing(office)) == ({"Estates/Deeds": "skipped"}, ["Deeds"])


def test_a_part_that_is_opened_once_the_bag_is_made_keeps_its_folder(sqlite_office, tmp_path):
    office = sqlite_office
    deeds = open_paper(office, define(office, "SEND", "folder-opened", transfer=0))
    run = bagged(office, paper_done(office, dispose(office), deeds), tmp_path / "bag")
    new_part(office, deeds)
    assert outcomes(office, received(office, run)) == {"Estates/Deeds": "skipped"}


def test_the_pick_list_warns_of_a_part_that_the_run_was_not_confirmed_for(sqlite_office):
    office = sqlite_office
    deeds = open_paper(office, define(office, "NOW", "folder-opened", destroy=0))
    run = dispose(office)
    new_part(office, deeds)
    with pytest.raises(Conflict, match="A part has been opened"):
        paper_done(office, run, deeds)


def with_its_newest_part_due_too(office):
    deeds = open_paper(office, define(office, "NOW", "folder-opened", destroy=0))
    newest = office.do(OPERATOR, parts_of, office.do(OPERATOR, get_folder, deeds))[-1].stamp.id
    give(office, newest, define(office, "PART", "part-opened", destroy=0), "part")
    return deeds, newest


def test_the_part_that_follows_one_which_the_run_erased_is_not_new_paper(sqlite_office):
    office = sqlite_office
    deeds, _ = with_its_newest_part_due_too(office)
    run = paper_done(office, dispose(office), deeds)
    assert list(outcomes(office, run).values()) == ["destroyed"] * 2


def test_a_part_that_is_set_aside_does_not_go_with_its_folder(sqlite_office):
    office = sqlite_office
    deeds, part = with_its_newest_part_due_too(office)
    run = dispose(office)
    office.do(OPERATOR, deciding.set_aside, run.stamp.id, part, "Not on its shelf")
    with pytest.raises(Conflict, match="part 2, which has been set aside"):
        paper_done(office, run, deeds)


def test_a_record_that_is_set_aside_does_not_go_with_its_folder(office):
    define_type(office, "Warning")
    give(office, "warning", define(office, "OWN", "declared", destroy=0), "record-type")
    post = office.folder("Estates/Post")
    letter = office.capture(
        OPERATOR, mail("Letter"), folder_id=post, record_type="warning"
    ).stamp.id
    office.do(OPERATOR, close_folder, post)
    give(office, post, define(office, "NOW", destroy=0))
    run = deciding.start_run(office, OPERATOR)
    office.do(OPERATOR, deciding.set_aside, run.stamp.id, letter, "Still needed")
    run = carry_out(office, confirmed(office, run=run))
    assert outcomes(office, run) == {"Letter": "set-aside", "Estates/Post": "skipped"}
    assert office.titles() == ["Letter"]


def test_a_hybrids_part_that_was_filled_and_cut_off_at_once_has_paper(sqlite_office):
    office, leases = sqlite_office, paper_folder(sqlite_office, medium="hybrid")
    office.do(OPERATOR, store_rule, [office.do(OPERATOR, get_folder, leases)], CutOff(records=1))
    arrivals = [office.arrival(OPERATOR, mail(each), folder_id=leases) for each in "AB"]
    office.do(OPERATOR, take_in, arrivals)
    with pytest.raises(Conflict, match="Confirm that its paper"):
        office.do(OPERATOR, delete_folder, leases, "Entered twice", part=2)


def test_a_folder_tells_of_paper_that_has_gone_without_the_path_that_it_once_had(sqlite_office):
    office = sqlite_office
    leases = due_paper(office, define(office, "SEND", transfer=0), "Nightjar/Leases")
    paper_done(office, dispose(office), leases)
    office.do(OPERATOR, move_folders, [leases], office.do(OPERATOR, create_class, "Land").stamp.id)
    [gone] = office.do(OPERATOR, paper_gone_from, office.do(OPERATOR, get_folder, leases))
    assert gone.label == "Land/Leases"


def test_paper_that_went_before_a_run_was_cancelled_is_certified_and_shown(sqlite_office):
    office = sqlite_office
    leases = due_paper(office, define(office, "SEND", transfer=0))
    run = paper_done(office, dispose(office), leases)
    office.do(OPERATOR, deciding.cancel, run.stamp.id)
    [told] = json.loads(office.do(OPERATOR, certificate_of, run.stamp.id))["certificate"]["entries"]
    assert (told["outcome"], told["paper"]["note"]) == ("skipped", "Docket 9")
    [gone] = office.do(OPERATOR, paper_gone_from, office.do(OPERATOR, get_folder, leases))
    assert gone.action == "transfer"


def test_parts_of_paper_go_one_by_one_and_what_replaces_the_last_has_no_paper(sqlite_office):
    office, deeds = sqlite_office, paper_folder(sqlite_office)
    office.do(OPERATOR, open_new_part, deeds)
    office.do(OPERATOR, close_folder, deeds)
    give(office, deeds, define(office, "PARTS", "part-closed", destroy=0))
    run = dispose(office)
    parts = [each.entry.subject_id for each in office.do(OPERATOR, pick_list, run)]
    assert list(outcomes(office, paper_done(office, run, *parts)).values()) == ["destroyed"] * 2
    assert [office.do(OPERATOR, get_stub, each).location for each in parts] == [SHELF] * 2
    assert office.do(OPERATOR, shelving, office.do(OPERATOR, get_folder, deeds)) == {}
    assert dispose(office).state == "finished"


def test_an_administrator_must_say_that_the_paper_has_gone(office):
    deeds, adam = paper_folder(office), office.user("adam", "administrator")
    with pytest.raises(Conflict, match="Confirm that its paper has been destroyed"):
        office.do(adam, delete_folder, deeds, "Entered twice")
    office.do(adam, delete_folder, deeds, "Entered twice", paper_destroyed=True)
    assert office.do(adam, get_stub, deeds).paper_confirmed_by == "adam"
    assert office.actions()[-2:] == ["folder.paper-confirmed", "folder.deleted"]
    assert office.faults() == []


@pytest.mark.requirement("B.3.28")
def test_a_bag_carries_both_sides_of_folders_with_their_classes(sqlite_office, tmp_path):
    office = sqlite_office
    define_field(office, "Box", levels=("folder",), only_for="physical")
    deeds = paper_folder(office, "Estates/Land/Deeds", metadata={"Box": "7"})
    leases = paper_folder(office, "Estates/Quays/Leases", "hybrid", "Depot")
    office.capture(OPERATOR, mail("Lease"), folder_id=leases)
    office.do(OPERATOR, open_new_part, deeds)
    office.do(OPERATOR, set_home, deeds, "Depot", 1)
    with Office(tmp_path / "receiver" / "data") as receiver:
        receive(receiver, export(office, "Estates")[0])
        assert [
            (each.path, each.medium, receiver.do(OPERATOR, shelving, each))
            for each in receiver.do(OPERATOR, list_folders)
        ] == [
            ("Estates/Land/Deeds", "physical", {"Depot": [1], SHELF: [2]}),
            ("Estates/Quays/Leases", "hybrid", {"Depot": [1]}),
        ]
        assert snapshot(receiver, "Estates") == snapshot(office, "Estates")
        assert (receiver.titles("folder:leases"), receiver.faults()) == (["Lease"], [])


@pytest.mark.parametrize(
    ("medium", "cause"), [("physical", "is a physical one"), ("electronic", "but no paper")]
)
def test_a_bag_whose_medium_makes_no_sense_is_refused(sqlite_office, medium, cause):
    office, leases = sqlite_office, paper_folder(sqlite_office, medium="hybrid")
    office.capture(OPERATOR, mail("Lease"), folder_id=leases)
    bag = export(office, "Estates")[0]
    edit(bag / f"data/folders/{leases}.xml", "<medium>hybrid<", f"<medium>{medium}<")
    sign_anew(bag)
    with pytest.raises(Refused, match=cause):
        receive(office, bag)
