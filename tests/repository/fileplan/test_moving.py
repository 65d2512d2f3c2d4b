import pytest

from repository.access.groups import create_group
from repository.errors import Conflict, Forbidden, NotFound
from repository.fileplan.classes import class_at, create_class, place_at
from repository.fileplan.closing import open_new_part
from repository.fileplan.configuring import create_scheme
from repository.fileplan.folders import get_folder
from repository.fileplan.history import moves_of
from repository.fileplan.links import linked_folders, set_link
from repository.fileplan.naming import Style
from repository.fileplan.retiring import delete_class
from repository.metadata.defining import amend_field
from repository.metadata.values import values_of
from repository.planning.moving import move_classes, move_folders
from repository.protection.changing import change_access
from repository.records.moving import move_records
from repository.records.placements import placements_of
from tests.support.office import OPERATOR
from tests.support.samples import mail


def class_id(office, path):
    return office.do(OPERATOR, class_at, path).stamp.id


def move_class(office, path, to, actor=OPERATOR, reason=""):
    place = office.do(actor, place_at, to)
    return office.do(actor, move_classes, [class_id(office, path)], place, reason)


def history(office, folder_id, actor=OPERATOR):
    moves = office.do(actor, moves_of, office.do(actor, get_folder, folder_id))
    return [(move.from_path, move.reason) for move in moves]


@pytest.mark.requirement("A.1.47", "A.1.48", "A.1.50")
def test_a_set_of_folders_moves_with_parts_records_and_one_reason(office):
    first, second = office.folder("A/First"), office.folder("B/Second")
    office.do(OPERATOR, open_new_part, first)
    record = office.capture(OPERATOR, mail(), folder_id=first)
    target = office.do(OPERATOR, create_class, "C").stamp.id
    with pytest.raises(Forbidden):
        office.do(office.user("omar", "records-officer"), move_folders, [first], target)
    office.do(
        office.user("mia", "records-manager"), move_folders, [first, second], target, "Merger"
    )
    [placed] = office.do(OPERATOR, placements_of, [record])[record.stamp.id]
    assert (placed.folder.path, placed.part) == ("C/First", 2)
    assert history(office, first) + history(office, second) == [
        ("A/First", "Merger"),
        ("B/Second", "Merger"),
    ]
    assert office.faults() == []


def test_a_set_with_one_clash_does_not_move_at_all(office):
    chosen = [office.folder("A/Free"), office.folder("A/Same")]
    office.folder("B/same")
    with pytest.raises(Conflict, match="B/Same is taken"):
        office.do(OPERATOR, move_folders, chosen, class_id(office, "B"))
    assert history(office, chosen[0]) == []


@pytest.mark.requirement("A.1.6")
def test_a_class_moves_to_another_scheme_with_all_below_it_seen_or_not(office):
    plain, hidden = office.folder("A/B/C/Plain"), office.folder("A/B/C/Hidden", "secret")
    office.do(OPERATOR, open_new_part, hidden)
    record = office.capture(OPERATOR, mail(), folder_id=hidden)
    office.do(OPERATOR, create_scheme, "New", style=Style.BOTH)
    with pytest.raises(Conflict, match="into itself"):
        move_class(office, "A", "A/B")
    with pytest.raises(Conflict, match="holds folders"):
        move_class(office, office.do(OPERATOR, create_class, "D").path, "A/B/C")
    move_class(office, "A/B", "New::", office.user("mia", "records-manager"), "Reform")
    moved = [office.do(OPERATOR, get_folder, each) for each in (plain, hidden)]
    assert [(each.path, each.reference) for each in moved] == [
        ("New::B/C/Plain", "01.01.0001"),
        ("New::B/C/Hidden", "01.01.0002"),
    ]
    assert history(office, hidden) == [("A/B/C/Hidden", "Reform")]
    [placed] = office.do(OPERATOR, placements_of, [record])[record.stamp.id]
    assert (placed.folder.path, placed.part) == ("New::B/C/Hidden", 2)
    [move] = office.do(OPERATOR, moves_of, office.do(OPERATOR, class_at, "New::B/C"))
    assert (move.from_path, move.reason) == ("A/B/C", "Reform")


@pytest.mark.requirement("A.1.50")
def test_one_reason_serves_all_the_classes_folders_or_records_of_a_move(sqlite_office):
    office = sqlite_office
    one, two, other = map(office.folder, ("A/One", "B/Two", "C/Other"))
    records = [office.capture(OPERATOR, mail(title), folder_id=one) for title in "xy"]
    office.do(OPERATOR, create_class, "Top")
    ids = [each.stamp.id for each in records]
    office.do(OPERATOR, move_records, ids, one, other, "Misfiled")
    office.do(OPERATOR, move_folders, [one, two], class_id(office, "C"), "Merger")
    top = office.do(OPERATOR, place_at, "Top")
    office.do(OPERATOR, move_classes, [class_id(office, each) for each in "AB"], top, "Reform")
    moved = [office.do(OPERATOR, class_at, f"Top/{each}") for each in "AB"]
    assert [office.events(each)[-1].details["reason"] for each in records] == ["Misfiled"] * 2
    assert [history(office, each)[0][1] for each in (one, two)] == ["Merger"] * 2
    assert [office.do(OPERATOR, moves_of, each)[0].reason for each in moved] == ["Reform"] * 2


@pytest.mark.requirement("A.1.49")
@pytest.mark.parametrize(("inherit", "expected"), [(False, "tax"), (True, "law")])
def test_a_moved_folder_and_its_records_inherit_again_only_when_asked(
    sqlite_office, inherit, expected
):
    for path, keyword in (("Finance", "tax"), ("Legal", "law")):
        target = sqlite_office.do(OPERATOR, create_class, path, metadata={"keywords": [keyword]})
    chosen = [sqlite_office.folder("Finance/Case")]
    sqlite_office.capture(OPERATOR, mail(), folder_id=chosen[0])
    [moved] = sqlite_office.do(OPERATOR, move_folders, chosen, target.stamp.id, inherit=inherit)
    values = sqlite_office.do(OPERATOR, values_of, [moved.stamp.number])
    assert values[moved.stamp.number]["keywords"] == (expected,)
    assert [each.metadata["keywords"] for each in sqlite_office.find(expected)] == [(expected,)]


def test_records_follow_a_moved_class_in_what_is_not_their_own_fixed_or_shared(office):
    old = {"keywords": "tax", "mandate": "Old Act", "personal_data_purpose": "Pay"}
    office.do(OPERATOR, create_class, "Finance", metadata=old)
    office.do(OPERATOR, create_class, "Legal", metadata={"keywords": "law", "mandate": "New Act"})
    office.do(OPERATOR, amend_field, "mandate", fixed=True)
    folder, other = office.folder("Finance/Cases/One"), office.folder("Finance/Rest/Two")
    hidden = office.capture(OPERATOR, mail("Hidden"), folder_id=folder, marking="secret")
    office.capture(OPERATOR, mail("Own"), folder_id=folder, metadata={"keywords": "VAT"})
    office.capture(OPERATOR, mail("Shared"), folder_id=folder, more_folder_ids=[other])
    mia = office.user("mia", "records-manager")
    ids, legal = [class_id(office, "Finance/Cases")], office.do(mia, place_at, "Legal")
    office.do(mia, move_classes, ids, legal, inherit=True)
    assert {each.title: each.metadata for each in office.find()} == {
        "Hidden": {"keywords": ("law",), "mandate": ("Old Act",)},
        "Own": {"keywords": ("VAT",), "mandate": ("Old Act",)},
        "Shared": {key: (value,) for key, value in old.items()},
    }
    assert office.events(hidden)[-1].details["reason"] == "Its folder was moved."
    assert office.faults() == []


def test_a_move_raises_markings_and_never_lowers_them(office):
    ana, folder_id = office.user("ana"), office.folder("Open/Cases/One")
    office.capture(OPERATOR, mail(), folder_id=folder_id)
    office.do(OPERATOR, create_class, "Vault", "secret")
    move_class(office, "Open/Cases", "Vault")
    move_class(office, "Vault/Cases", "Open")
    assert (
        office.do(OPERATOR, get_folder, folder_id).marking == office.find()[0].marking == "secret"
    )
    assert (office.find(actor=ana), office.faults()) == ([], [])


def test_the_list_that_guarded_a_folder_goes_with_it(office):
    ana, folder_id = office.user("ana"), office.folder("Board/Minutes")
    office.do(OPERATOR, create_group, "Directors")
    office.do(OPERATOR, change_access, class_id(office, "Board"), {"groups": ["Directors"]})
    office.do(
        OPERATOR, move_folders, [folder_id], office.do(OPERATOR, create_class, "All").stamp.id
    )
    with pytest.raises(NotFound):
        office.do(ana, get_folder, folder_id)


@pytest.mark.parametrize("is_deleted", [False, True])
def test_neither_history_nor_trail_names_a_place_that_the_reader_cannot_see(office, is_deleted):
    auditor = office.user("aud", "auditor")
    office.do(OPERATOR, create_class, "Takeover", "secret")
    folder_id = office.folder("Takeover/Press")
    for path, reason in (("News", "The takeover is public"), ("Archive", "Tidying")):
        target = office.do(OPERATOR, create_class, path).stamp.id
        office.do(OPERATOR, move_folders, [folder_id], target, reason)
    office.do(OPERATOR, change_access, folder_id, {"marking": "unclassified", "reason": "Old"})
    for path in ("Takeover", "News") if is_deleted else ():
        office.do(OPERATOR, delete_class, class_id(office, path))
    assert history(office, folder_id, auditor) == [(None, None), ("News/Press", "Tidying")]
    assert "takeover" not in str(office.events(actor=auditor)).lower()
    assert "folder.moved" in office.actions(actor=auditor)


@pytest.mark.requirement("A.1.51")
def test_a_link_shows_on_both_folders_to_those_who_see_both(office):
    one, two, hidden = (
        office.folder("A/One"),
        office.folder("B/Two"),
        office.folder("B/X", "secret"),
    )
    for other in (two, two, hidden):
        office.do(OPERATOR, set_link, one, other, True)
    auditor = office.user("aud", "auditor")

    def linked(folder_id):
        found = office.do(auditor, linked_folders, office.do(auditor, get_folder, folder_id))
        return [each.path for each in found]

    assert (linked(one), linked(two)) == (["B/Two"], ["A/One"])
    assert office.actions(actor=auditor).count("folder.linked") == 2
    office.do(OPERATOR, set_link, two, one, False)
    assert linked(one) == []
