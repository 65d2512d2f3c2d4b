from contextlib import closing
from types import SimpleNamespace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from repository.circulation.codes import code_of, find_by_code, spaced
from repository.circulation.labels import make_labels, things_to_label
from repository.errors import Conflict, Invalid, NotFound
from repository.fileplan.amending import rename_folder
from repository.fileplan.classes import class_at, create_class
from repository.fileplan.closing import open_new_part
from repository.locations.managing import amend_location
from repository.planning.moving import move_folders
from tests.support.access import group, id_of, policy, protect
from tests.support.bags import export, receive
from tests.support.office import OPERATOR, Office
from tests.support.paper import SHELF, paper_folder


def labels(office, actor=OPERATOR, all_titles=False, **chosen):
    with office.write(actor) as work:
        return make_labels(work, things_to_label(work, **chosen), all_titles=all_titles)


def found(office, codes, actor=OPERATOR):
    return [office.do(actor, find_by_code, each).label for each in codes]


def test_a_code_is_fixed_by_the_id():
    assert code_of(SimpleNamespace(id="0198c0de-0000-7000-8000-00000000002a")) == "0000000000000422"


@given(st.uuids(), st.integers(0, 15), st.integers(1, 9))
def test_one_wrong_digit_is_refused_before_anything_is_looked_up(uuid, place, error):
    digits = list(code_of(SimpleNamespace(id=str(uuid))))
    digits[place] = str((int(digits[place]) + error) % 10)
    with pytest.raises(Invalid, match="not the code on a label"):
        find_by_code(None, "".join(digits))


@pytest.mark.requirement("B.3.19")
def test_codes_survive_renaming_moving_and_a_transfer(office, tmp_path):
    deeds = paper_folder(office)
    made = labels(office, folder_ids=[deeds], location_ids=[SHELF], with_parts=True)
    codes = [each.code for each in made]
    office.do(OPERATOR, rename_folder, deeds, title="Titles")
    office.do(OPERATOR, move_folders, [deeds], id_of(office.do(OPERATOR, create_class, "Land")))
    office.do(OPERATOR, amend_location, "Annex", path="Vault")
    now = ["Land/Titles", "Land/Titles, part 1", "Vault/Room 2/Shelf 14"]
    assert found(office, codes) == now
    assert found(office, [f" {spaced(codes[0])}\r\n", f"]C0{codes[1]}"]) == now[:2]
    with closing(Office(tmp_path / "archive")) as archive:
        receive(archive, export(office, "Land")[0])
        assert found(archive, codes[:2]) == now[:2]


def test_the_code_of_a_hidden_folder_is_one_that_does_not_exist(office):
    deeds, ana = paper_folder(office, marking="secret"), office.user("ana")
    for label in labels(office, folder_ids=[deeds], with_parts=True):
        with pytest.raises(NotFound, match="No folder, part or location has"):
            found(office, [label.code], ana)


def test_a_guarded_folders_label_names_it_only_when_that_is_asked_for(sqlite_office):
    office = sqlite_office
    ids = [paper_folder(office), paper_folder(office, "Estates/Sale", marking="top-secret")]
    ids.append(paper_folder(office, "People/Ana Ruiz"))
    group(office, "Personnel")
    protect(office, office.do(OPERATOR, class_at, "People"), groups=["Personnel"])
    assert [(e.title, e.context, e.caption) for e in labels(office, folder_ids=ids)] == [
        ("Deeds", "Estates", "Folder"),
        ("", "", "Folder · TOP SECRET"),
        ("", "", "Folder"),
    ]
    assert labels(office, all_titles=True, folder_ids=ids[1:2])[0].title == "Sale"
    told = [e.details["with_title"] for e in office.events() if e.action == "folder.labelled"]
    assert told == [True, False, False, True]


def test_a_class_or_a_location_stands_for_the_paper_in_it_that_the_user_sees(office):
    deeds, ana = paper_folder(office, medium="hybrid"), office.user("ana")
    office.do(OPERATOR, open_new_part, deeds)
    paper_folder(office, "Estates/Sale", marking="secret")
    mail = office.folder("Estates/Mail")
    estates = id_of(office.do(OPERATOR, class_at, "Estates"))
    by_class = labels(office, ana, class_ids=[estates], folder_ids=[deeds], with_parts=True)
    assert [each.caption for each in by_class] == ["Folder", "Part 1", "Part 2"]
    by_place = labels(office, ana, location_ids=["Annex"], with_contents=True)
    assert [each.title for each in by_place] == ["Annex", "Room 2", "Shelf 14", "Deeds"]
    with pytest.raises(Conflict, match="no paper"):
        labels(office, folder_ids=[mail])


def test_a_label_does_not_name_a_guarded_class_around_an_open_folder(sqlite_office):
    office, notices = sqlite_office, paper_folder(sqlite_office, "Redundancies/2040/Notices")
    group(office, "Personnel")
    protect(office, office.do(OPERATOR, class_at, "Redundancies"), groups=["Personnel"])
    policy(office, folder_below_class=True)
    protect(office, notices, stands_alone=True)
    [label] = labels(office, office.user("ana"), folder_ids=[notices])
    assert (label.title, label.context) == ("", "")
