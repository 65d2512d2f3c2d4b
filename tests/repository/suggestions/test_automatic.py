import pytest

from repository.errors import Forbidden, Invalid, NotFound
from repository.fileplan.closing import close_folder
from repository.metadata.defining import amend_record_type
from repository.records.items import inbox
from repository.records.moving import move_records
from repository.records.placements import placements_of
from repository.suggestions.automatic import file_automatically
from repository.suggestions.habits import habits_of
from repository.suggestions.review import confirm, correct, count_to_review, to_review
from repository.suggestions.scopes import automation_of, set_automation
from repository.suggestions.waking import awake
from tests.support.filing import TOPICS, from_source, learn_all, message, settled_habits, told
from tests.support.office import OPERATOR

INVOICE = TOPICS["Money/Invoices"]


@pytest.fixture
def ana(office):
    ana = office.user("ana", clearance="secret")
    for name in ("post", "scans"):
        office.add_source(f"file:///{name}", name, owner="ana")
    return ana


def waiting(office, actor):
    return {each.stamp.id for each in office.do(actor, inbox).items}


def paths(office, item):
    [record] = [each for each in office.find() if each.stamp.id == item.stamp.id]
    return [e.folder.path for e in office.do(OPERATOR, placements_of, [record])[item.stamp.id]]


def test_only_sure_new_captures_of_a_chosen_source_are_filed(office, ana):
    settled_habits(office, ana)
    left = [from_source(office, ana, message(*INVOICE))]
    assert office.do(ana, set_automation, False, ["POST"]).sources == {"post": True, "scans": False}
    sure = from_source(office, ana, message(*INVOICE))
    left += [
        from_source(office, ana, message("Hello", "Nothing known")),
        from_source(office, ana, message(*INVOICE), "scans"),
        from_source(office, ana, message(*INVOICE), marking="secret"),
        office.capture(ana, message(*INVOICE)),
    ]
    assert (file_automatically(office), file_automatically(office)) == (1, 0)
    assert waiting(office, ana) == {each.stamp.id for each in left}
    assert paths(office, sure) == ["Money/Invoices"]
    assert office.actions(sure)[-2:] == ["item.declared", "item.filed-automatically"]

    office.do(OPERATOR, amend_record_type, "default", mandatory=("description",))
    incomplete = from_source(office, ana, message(*INVOICE))
    assert file_automatically(office) == 0
    assert incomplete.stamp.id in waiting(office, ana)
    assert office.faults() == []


def test_nothing_is_filed_for_a_user_whose_history_is_short(office, ana):
    folder_id = office.folder()
    office.do(ana, set_automation, True)
    for _ in range(4):
        office.capture(ana, message(*INVOICE), folder_id=folder_id)
        from_source(office, ana, message(*INVOICE))
        learn_all(office)
        assert file_automatically(office) == 0
    assert office.do(ana, automation_of).threshold is None


def test_guesses_teach_nothing_until_they_are_confirmed_or_corrected(office, ana):
    invoices, hiring = settled_habits(office, ana)
    office.do(ana, set_automation, True)
    probe = office.capture(ana, message(*INVOICE))
    before = told(office, ana, probe), office.do(ana, habits_of)
    right, wrong = (from_source(office, ana, message(*INVOICE)) for _ in range(2))
    assert file_automatically(office) == office.do(ana, count_to_review) == 2
    learn_all(office)
    assert (told(office, ana, probe), office.do(ana, habits_of)) == before
    awake.clear()
    assert told(office, ana, probe) == before[0]

    with pytest.raises(NotFound, match="not waiting for your review"):
        office.do(office.user("ben"), correct, wrong.stamp.id, hiring)
    office.do(ana, confirm, [right.stamp.id])
    assert told(office, ana, probe)[0][2] == "41 records with this subject are here"
    with pytest.raises(Forbidden):
        office.do(ana, move_records, [wrong.stamp.id], invoices, hiring, "Mine to move?")
    office.do(ana, correct, wrong.stamp.id, hiring)
    learn_all(office)
    assert paths(office, wrong) == ["People/Hiring"]
    added = office.do(ana, habits_of).outcomes[len(before[1].outcomes) :]
    assert [was_right for _, was_right in added] == [True, False]
    assert office.do(ana, to_review)[1] == []
    with pytest.raises(NotFound, match="not waiting for your review"):
        office.do(ana, correct, right.stamp.id, hiring)
    assert office.faults() == []


def test_a_closed_folder_does_not_send_its_mail_to_the_next_best(sqlite_office):
    office, ana = sqlite_office, sqlite_office.user("ana")
    invoices, _ = settled_habits(office, ana)
    office.do(ana, set_automation, True)
    office.do(OPERATOR, close_folder, invoices)
    from_source(office, ana, message(*INVOICE))
    assert file_automatically(office) == 0


def test_only_a_filers_own_sources_can_be_chosen(office, ana):
    with pytest.raises(Invalid, match="You have no source called post"):
        office.do(office.user("ben"), set_automation, False, ["post"])
    with pytest.raises(Forbidden):
        office.do(office.user("rex", "reviewer"), set_automation, True)
