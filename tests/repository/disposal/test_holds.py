import pytest

from repository.errors import Conflict, Forbidden, Invalid, NotFound
from repository.holds.placing import holds_on, lift_hold, list_holds, place_hold
from repository.records.declaration import declare
from repository.records.moving import move_records, remove_placement
from tests.support.office import OPERATOR
from tests.support.samples import mail


def paths(holds):
    return [[folder.path for folder in hold.folders] for hold in holds]


@pytest.mark.requirement("A.4.25", "A.4.27")
def test_a_hold_covers_a_group_of_folders_until_an_authorised_user_lifts_it(office):
    officer, clerk = office.user("ola", "records-officer"), office.user("cy", "user")
    ids = [office.folder("Legal/A"), office.folder("Legal/B")]
    with pytest.raises(Forbidden):
        office.do(clerk, place_hold, ids, "Dispute")
    hold = office.do(officer, place_hold, ids, "Dispute")
    assert paths(office.do(clerk, list_holds)) == [["Legal/A", "Legal/B"]]
    with pytest.raises(Forbidden):
        office.do(clerk, lift_hold, hold.stamp.id)
    office.do(officer, lift_hold, hold.stamp.id, "Settled")
    assert office.do(OPERATOR, list_holds) == []
    assert office.actions()[-4:] == ["folder.held"] * 2 + ["folder.released"] * 2


def test_a_hold_needs_a_folder_and_a_reason(office):
    for ids, reason in (([], "Dispute"), ([office.folder()], " ")):
        with pytest.raises(Invalid):
            office.do(OPERATOR, place_hold, ids, reason)


def test_a_record_cannot_leave_a_held_folder_but_can_leave_its_others(office):
    held, other, third = (office.folder(f"Legal/{name}") for name in "ABC")
    record = office.capture(OPERATOR, mail("Offer"), folder_id=held)
    office.do(OPERATOR, declare, record.stamp.id, other)
    office.do(OPERATOR, place_hold, [held], "Dispute")
    with pytest.raises(Conflict, match="on hold"):
        office.do(OPERATOR, move_records, [record.stamp.id], held, third, "Tidying")
    with pytest.raises(Conflict, match="on hold"):
        office.do(OPERATOR, remove_placement, record.stamp.id, held, "Tidying")
    office.do(OPERATOR, move_records, [record.stamp.id], other, third, "Tidying")
    assert paths(office.do(OPERATOR, holds_on, record)) == [["Legal/A"]]


def test_lifting_leaves_the_hold_on_folders_that_the_lifter_cannot_see(office):
    officer = office.user("ola", "records-officer")
    ids = [office.folder("Legal/Open"), office.folder("Legal/Shut", "secret")]
    hold = office.do(OPERATOR, place_hold, ids, "Dispute")
    assert paths(office.do(officer, list_holds)) == [["Legal/Open"]]
    office.do(officer, lift_hold, hold.stamp.id)
    assert paths(office.do(OPERATOR, list_holds)) == [["Legal/Shut"]]
    with pytest.raises(NotFound):
        office.do(officer, lift_hold, hold.stamp.id)
