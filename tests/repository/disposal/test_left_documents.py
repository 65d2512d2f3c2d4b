from datetime import timedelta

import pytest

from repository.erasure.left_documents import Fate, Rule, apply_rules, set_rule, settle
from repository.errors import Conflict, Forbidden, Invalid
from repository.fileplan.closing import close_folder
from repository.holds.placing import place_hold
from repository.records.check_out import check_out
from repository.records.declaration import declare
from repository.records.folder_documents import keep_in_folder, take_out_of_folder
from tests.support.office import OPERATOR
from tests.support.workspace import save


@pytest.fixture
def ana(office):
    return office.user("ana")


@pytest.fixture
def folder(office):
    return office.folder()


def kept(office, actor, name, folder):
    item = save(office, actor, name, name.encode()).item
    return office.do(actor, keep_in_folder, item.stamp.id, folder)


def states(office):
    return {item.title: item.state for item in office.find()}


@pytest.mark.requirement("B.2.19")
@pytest.mark.parametrize(
    ("rule", "left"),
    [
        (Rule(Fate.DECLARE), {"old": "record", "new": "record"}),
        (Rule(Fate.DELETE), {}),
        (Rule(Fate.DELETE, 30), {"new": "document"}),
    ],
)
def test_folders_documents_are_all_declared_all_deleted_or_deleted_by_age(
    office, ana, folder, rule, left
):
    kept(office, ana, "old", folder)
    kept(office, ana, "elsewhere", office.folder("A/C"))
    office.ahead = timedelta(days=31)
    kept(office, ana, "new", second := office.folder("A/B"))
    settle(office, office.user("rita", "records-manager"), [folder, second], rule)
    assert states(office) == left | {"elsewhere": "document"}


@pytest.mark.requirement("B.2.19")
def test_the_documents_of_chosen_folders_are_declared_even_after_closing(office, ana, folder):
    second, third = office.folder("A/B"), office.folder("A/C")
    for name, where in (("a", folder), ("b", second), ("c", third), ("d", folder)):
        busy = kept(office, ana, name, where)
    office.do(ana, check_out, busy.stamp.id)
    office.do(OPERATOR, close_folder, second)
    settled = settle(office, OPERATOR, [folder, second], Rule(Fate.DECLARE))
    assert (settled.done, settled.left) == (2, ["'d' is checked out by ana."])
    assert states(office) == {"a": "record", "b": "record", "c": "document", "d": "document"}
    assert office.faults() == []


@pytest.mark.requirement("B.2.19")
def test_deleting_a_folders_documents_leaves_its_records(office, ana, folder):
    kept(office, ana, "draft", folder)
    office.capture(ana, b"Signed", "final", folder_id=folder)
    with pytest.raises(Forbidden):
        settle(office, ana, [folder], Rule(Fate.DELETE))
    assert settle(office, office.user("rita", "records-manager"), [folder], Rule(Fate.DELETE)).done
    assert (states(office), office.faults()) == ({"final": "record"}, [])


@pytest.mark.requirement("B.2.19")
def test_a_standing_rule_deletes_only_what_has_lain_unchanged(office, ana, folder):
    office.do(OPERATOR, set_rule, [folder], Rule(Fate.DELETE, 30))
    late = save(office, ana, "late", b"Old, but only just put there").item
    for name in ("stale", "busy"):
        kept(office, ana, name, folder)
    office.ahead = timedelta(days=29)
    assert apply_rules(office).done == 0
    save(office, ana, "busy", b"A second draft")
    office.do(ana, keep_in_folder, late.stamp.id, folder)
    office.ahead = timedelta(days=31)
    assert (apply_rules(office).done, sorted(states(office))) == (1, ["busy", "late"])
    with pytest.raises(Invalid, match="from 1 to"):
        office.do(OPERATOR, set_rule, [folder], Rule(Fate.DELETE, 0))


def test_a_hold_keeps_documents_in_their_folder(office, ana, folder):
    draft, other = kept(office, ana, "draft", folder).stamp.id, office.folder("A/B")
    office.do(OPERATOR, place_hold, [folder], "A dispute")
    [reason] = settle(office, OPERATOR, [folder], Rule(Fate.DELETE)).left
    assert "on hold" in reason
    for leaving in (
        [take_out_of_folder, draft],
        [keep_in_folder, draft, other],
        [declare, draft, other],
    ):
        with pytest.raises(Conflict, match="on hold"):
            office.do(ana, *leaving)
    assert office.do(ana, declare, draft, folder).state == "record"
